import { type Part, type RichText, shown } from '../../text/parts.js';
import { nameToken, symbolToken, type Token, withParts } from './tokens.js';

/** Stands for an entity in the text that is scanned, so that nothing inside it is read as English. */
export const ENTITY = '\uFFFC';

export function textToScan(content: RichText): string {
  let text = '';
  for (const part of content) text += part.entity ? ENTITY : part.text;
  return text;
}

/** Gives each token that was scanned from `content` the entities and the hidden text that it covers. */
export function attachParts(tokens: readonly Token[], content: RichText): Token[] {
  const text = textToScan(content);
  const owners = content.flatMap((part) => Array<Part>(part.entity ? 1 : part.text.length).fill(part));
  let end = 0;
  return tokens.map((token) => {
    const start = text.indexOf(token.text, end);
    end = start + token.text.length;
    const parts: Part[] = [];
    for (let index = start; index < end; index++) {
      const owner = owners[index] as Part;
      if (index === start || owner !== owners[index - 1]) parts.push(owner.entity ? owner : { ...owner, text: '' });
      if (!owner.entity) (parts.at(-1) as Part).text += text[index];
    }
    return parts.some(({ entity, isHidden }) => entity || isHidden) ? withParts(retyped(token, parts), parts) : token;
  });
}

function retyped(token: Token, parts: RichText): Token {
  if (!token.text.includes(ENTITY)) return token;
  const text = parts.map(shown).join('');
  if (token.text === ENTITY && parts[0]?.entity?.kind === 'emoji') return symbolToken(text, 'emoji', token.spaceBefore);
  // "@Ann's" has to be a word to be read as a possessive.
  const isPossessive = token.text !== ENTITY && token.text.startsWith(ENTITY);
  return nameToken(text, isPossessive ? 'word' : 'literal', token.spaceBefore);
}

/** The parts behind a stretch of `textToScan`. */
export function sliceRichText(content: RichText, start: number, end: number): RichText {
  let offset = 0;
  return content.flatMap((part) => {
    const from = offset;
    offset += part.entity ? 1 : part.text.length;
    if (offset <= start || from >= end) return [];
    return part.entity ? part : { ...part, text: part.text.slice(Math.max(0, start - from), end - from) };
  });
}
