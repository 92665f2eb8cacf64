/** Something in a message that counts as one word, and that only the guard looks inside. */
export interface Entity {
  kind: 'person' | 'role' | 'channel' | 'command' | 'emoji' | 'time' | 'link' | 'code';
  /** The platform's id for a person, where finding their name takes a request. */
  id?: string;
  /** The platform's markup that shows it again. Absent for anything that could ping or be clicked. */
  tag?: string;
  /** For a time of the bot's own, the moment, which a platform may show in each reader's zone. */
  at?: number;
  /** Other ways in which a phrase or a prefix may spell it, such as its raw tag. */
  aliases?: readonly string[];
}

export interface Part {
  /** What a reader sees. */
  text: string;
  entity?: Entity | undefined;
  /** Behind spoiler bars. */
  isHidden?: boolean | undefined;
}

/** A message, or some of its words. */
export type RichText = readonly Part[];

export function richTextOf(text: string): RichText {
  return [{ text }];
}

/** Splits `markup` at each match of the global `pattern`, which `toPart` turns into a part. */
export function splitAtTags(markup: string, pattern: RegExp, toPart: (tag: RegExpExecArray) => Part): Part[] {
  const parts: Part[] = [];
  let start = 0;
  for (const tag of markup.matchAll(pattern)) {
    parts.push({ text: markup.slice(start, tag.index) }, toPart(tag));
    start = tag.index + tag[0].length;
  }
  return merged([...parts, { text: markup.slice(start) }]);
}

/** Joins neighbouring stretches of text, and drops empty ones. */
export function merged(parts: RichText): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    const continues = last && !last.entity && !part.entity && Boolean(last.isHidden) === Boolean(part.isHidden);
    if (continues) joined[joined.length - 1] = { ...last, text: last.text + part.text };
    else if (part.text !== '') joined.push(part);
  }
  return joined;
}

export function inBackticks(code: string): string {
  return code.includes('`') ? `\`\` ${code} \`\`` : `\`${code}\``;
}

/** A part as plain Markdown, spoiler bars aside. */
export function shown({ text, entity }: Part): string {
  return entity?.kind === 'code' ? inBackticks(text) : text;
}

/** Writes the parts, with one pair of spoiler bars round each hidden run. */
export function withSpoilers<Each extends Part>(parts: readonly Each[], write: (part: Each) => string): string {
  let text = '';
  let isHiding = false;
  for (const part of parts) {
    if (Boolean(part.isHidden) !== isHiding) text += '||';
    isHiding = Boolean(part.isHidden);
    text += write(part);
  }
  return isHiding ? `${text}||` : text;
}

/** The words as plain Markdown, not escaped for any platform. */
export function plainText(content: RichText): string {
  return withSpoilers(content, shown);
}

export function onOneLine(content: RichText): RichText {
  return content.map((part) => ({ ...part, text: part.text.replaceAll('\n', ' ') }));
}

/** The start of the words, with an ellipsis if there were more. */
export function clipped(content: RichText, length: number): RichText {
  let left = length;
  return content.flatMap((part) => {
    const room = left;
    left -= part.text.length;
    if (room <= 0 || left >= 0 || part.entity) return room > 0 ? part : [];
    return { ...part, text: `${part.text.slice(0, room).replace(/[\uD800-\uDBFF]$/, '')}…` };
  });
}
