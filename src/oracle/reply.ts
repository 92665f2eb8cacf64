/** A stretch of a reply. An echo is the user's own words, which a platform must show as inert text. */
export interface Part {
  text: string;
  isEcho: boolean;
}

export type Reply = readonly Part[];

export function authored(text: string): Part {
  return { text, isEcho: false };
}

export function echoed(text: string): Part {
  return { text, isEcho: true };
}

export function plainText(reply: Reply): string {
  let text = '';
  for (const part of reply) text += part.text;
  return text;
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
  while (text.length > limit) {
    const shrinkable = parts.filter((part) => part.isEcho && part.text.length > 20);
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
