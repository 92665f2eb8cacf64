const FENCE = '```';
/** Where to cut, the best first. */
const BREAKS = ['\n\n', '\n', '. ', ' '];
/** A part may be left this short for the sake of a better break. */
const LEAST_SHARE = 0.25;
const LINK_OR_CODE = /\[[^[\]\n]*\]\([^\s)[]*\)|`[^`\n]+`/g;

/** Markdown in parts of about `most` characters. A code block is cut only if it is longer than a part, and is then closed and reopened. */
export function inParts(markdown: string, most: number): string[] {
  const parts: string[] = [];
  let rest = markdown;
  while (rest.length > most) {
    const end = endOfPart(rest, most);
    const part = rest.slice(0, end).trimEnd();
    const isInBlock = part.split(FENCE).length % 2 === 0;
    parts.push(isInBlock ? `${part}\n${FENCE}` : part);
    rest = isInBlock ? `${FENCE}\n${rest.slice(end).replace(/^\n+/, '')}` : rest.slice(end).trimStart();
  }
  return [...parts, rest];
}

function endOfPart(text: string, most: number): number {
  const masked = text
    .slice(0, 2 * most)
    .replace(LINK_OR_CODE, (span) => 'x'.repeat(span.length))
    .slice(0, most);
  const outsideBlocks = masked
    .split(FENCE)
    .map((piece, place) => (place % 2 === 0 ? piece : 'x'.repeat(piece.length)))
    .join(FENCE);
  const endsIn = (window: string): number[] =>
    BREAKS.flatMap((mark) => (window.includes(mark) ? window.lastIndexOf(mark) + mark.length : []));
  const isLongEnough = (end: number): boolean => end >= LEAST_SHARE * most;
  const outside = endsIn(outsideBlocks);
  const whole = /[\uD800-\uDBFF]$/.test(masked) ? most - 1 : most;
  return outside.find(isLongEnough) ?? outside.find((end) => end > 2) ?? endsIn(masked).find(isLongEnough) ?? whole;
}
