import { merged, type Part, type RichText } from './parts.js';

const FIRST_PRIVATE_LETTER = 0xe000;
const PRIVATE_LETTER = /([\uE000-\uF8FF])/;

/** Plain text that can be cut and rewritten, with one private letter for each entity, and the way back. */
export function flatten(content: RichText): { text: string; restore(text: string): RichText } {
  const entities = new Map<string, Part>();
  const pieces = content.map((part) => {
    if (!part.entity)
      return part.text
        .split(PRIVATE_LETTER)
        .filter((_, place) => place % 2 === 0)
        .join('');
    const letter = String.fromCharCode(FIRST_PRIVATE_LETTER + entities.size);
    entities.set(letter, part);
    return letter;
  });
  const hiddenWords = content.flatMap(({ text, isHidden }) => (isHidden ? (text.match(/\p{L}{2,}/gu) ?? []) : []));
  // Rewriting loses the places of spoilers, so text that holds one of their words is hidden whole.
  const partOf = (text: string): Part =>
    hiddenWords.some((word) => text.includes(word)) ? { text, isHidden: true } : { text };
  return {
    text: pieces.join(''),
    restore: (text) => merged(text.split(PRIVATE_LETTER).map((piece) => entities.get(piece) ?? partOf(piece))),
  };
}
