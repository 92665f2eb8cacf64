import { type Part, shown, type Wording } from '../../text/parts.js';
import { nameToken, symbolToken, type Token, withParts } from './tokens.js';

/** Stands for a thing in the text that is scanned, so that nothing inside it is read as English. */
export const THING = '\uFFFC';

export function textToScan(wording: Wording): string {
  let text = '';
  for (const part of wording) text += part.thing ? THING : part.text;
  return text;
}

/** Gives each token that was scanned from `wording` the things and the hidden text that it covers. */
export function attachParts(tokens: readonly Token[], wording: Wording): Token[] {
  const text = textToScan(wording);
  const owners = wording.flatMap((part) => Array<Part>(part.thing ? 1 : part.text.length).fill(part));
  let end = 0;
  return tokens.map((token) => {
    const start = text.indexOf(token.text, end);
    end = start + token.text.length;
    const parts: Part[] = [];
    for (let index = start; index < end; index++) {
      const owner = owners[index] as Part;
      if (index === start || owner !== owners[index - 1]) parts.push(owner.thing ? owner : { ...owner, text: '' });
      if (!owner.thing) (parts.at(-1) as Part).text += text[index];
    }
    return parts.some(({ thing, isHidden }) => thing || isHidden) ? withParts(retyped(token, parts), parts) : token;
  });
}

function retyped(token: Token, parts: Wording): Token {
  if (!token.text.includes(THING)) return token;
  const text = parts.map(shown).join('');
  if (token.text === THING && parts[0]?.thing?.kind === 'emoji') return symbolToken(text, 'emoji', token.spaceBefore);
  // "@Ann's" has to be a word to be read as a possessive.
  const isPossessive = token.text !== THING && token.text.startsWith(THING);
  return nameToken(text, isPossessive ? 'word' : 'literal', token.spaceBefore);
}

/** The parts behind a stretch of `textToScan`. */
export function sliceWording(wording: Wording, start: number, end: number): Wording {
  let offset = 0;
  return wording.flatMap((part) => {
    const from = offset;
    offset += part.thing ? 1 : part.text.length;
    if (offset <= start || from >= end) return [];
    return part.thing ? part : { ...part, text: part.text.slice(Math.max(0, start - from), end - from) };
  });
}
