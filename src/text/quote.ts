const QUOTED_LENGTH = 40;

/** The start of an author's text, to name it in a message. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 2 * QUOTED_LENGTH + 1).replace(/[\s\p{Cc}]+/gu, ' ')];
  return `"${characters.slice(0, QUOTED_LENGTH).join('')}${characters.length > QUOTED_LENGTH ? '…' : ''}"`;
}
