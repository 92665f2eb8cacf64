import type { Part, RichText } from '../text/parts.js';

/** A stretch of a reply. An echo is the user's own words, which a platform must show as inert text. */
export interface ReplyPart extends Part {
  isEcho: boolean;
}

export type Reply = readonly ReplyPart[];

/** An echo no longer than this is not worth cutting to make a reply fit. */
const SHORT_ECHO = 20;

export function authored(text: string): ReplyPart {
  return { text, isEcho: false };
}

export function echoed(content: string | RichText): ReplyPart[] {
  if (typeof content === 'string') return [{ text: content, isEcho: true }];
  return content.map(({ text, entity, isHidden }) => ({ text, entity, isHidden, isEcho: true }));
}

/** Makes text of the entities that a platform cannot show, and joins echoes so that they are escaped as one. */
export function flattened(reply: Reply, canShow: (part: ReplyPart) => boolean): Reply {
  const parts: ReplyPart[] = [];
  for (const each of reply) {
    const part = each.entity && !canShow(each) ? { ...each, entity: undefined } : each;
    const last = parts.at(-1);
    const isAlike = last?.isEcho === part.isEcho && Boolean(last.isHidden) === Boolean(part.isHidden);
    if (isAlike && !last.entity && !part.entity) parts[parts.length - 1] = { ...last, text: last.text + part.text };
    else parts.push(part);
  }
  return parts;
}

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, Math.max(0, length - 1)).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/**
 * Renders a reply within `limit`, measured after escaping. The echoes give way first, so that the oracle still
 * finishes its sentence, and text is cut before it is escaped, so that no escape is cut in half.
 */
export function fit(reply: Reply, limit: number, render: (reply: Reply) => string): string {
  let parts = reply;
  let text = render(parts);
  if (text.length > limit) {
    // A tag cannot be cut, and is longer than what it shows.
    parts = flattened(parts, () => false);
    text = render(parts);
  }
  while (text.length > limit) {
    const shrinkable = parts.filter((part) => part.isEcho && part.text.length > SHORT_ECHO);
    const longest = (shrinkable.length > 0 ? shrinkable : parts).reduce((a, b) =>
      b.text.length > a.text.length ? b : a,
    );
    const length = Math.floor(longest.text.length * Math.max(0.5, Math.min(0.95, limit / text.length)));
    parts =
      length < 2
        ? parts.slice(0, -1)
        : parts.map((part) => (part === longest ? { ...part, text: clip(part.text, length) } : part));
    text = render(parts);
  }
  return text;
}

const PICTURE =
  /https?:\/\/(?:(?:[^\s:]|:(?!\/\/))+\.(?:gif|png|jpe?g|webp)\b|(?:\w+\.)?(?:tenor|giphy|imgur)\.com\/)/i;

/** An author who links a picture means it to be seen. Any other preview is clutter. */
export function linksAPicture(reply: Reply): boolean {
  return reply.some(({ text, isEcho }) => !isEcho && PICTURE.test(text));
}
