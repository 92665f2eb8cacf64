// Parses the people who each get a roll: "for Ann, Bo +2 and Cy".

import type { RichText } from '../../text/parts.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';

export interface Roller {
  name: RichText;
  bonus: number;
}

const LEAD = phrase(
  '(?:each )?for(?: each of(?: these| the following)?| both| each \\S+(?= :))?(?: :| <line>)?|between|:',
);
const ROLLING = phrase('(?:both |each |all )?rolls?');
const SEPARATOR = phrase(', and|,|and|<line>(?: -)?');
const BONUS = phrase(String.raw`(?:\( |at |with |has |is )?(?<size>[+-]\d+)(?: \))?`);
const MEANS_EACH = phrase('each|apiece|both|initiative|init');
const MAX_NAME_WORDS = 3;
const ENDS_A_NAME = /^(?:rolls?|initiative|using|apiece|adv|advantage|disadvantage|plus|minus|please|thanks)$/;

export function takeRollers(scanner: Scanner): Roller[] {
  for (let place = 0; place < scanner.length; place++) {
    const lead = scanner.peek(LEAD, place);
    if (!lead && place > 0) continue;
    const { rollers, end } = runAt(scanner, lead?.end ?? 0);
    // Two lower-case words are not enough to be names: "for fire and ice".
    const areNames = rollers.length > 2 || rollers.every(({ name }) => /^(?:\P{Ll}|me$)/u.test(name[0]?.text ?? ''));
    const isRolling = lead
      ? scanner.at(end).type !== 'dice' || scanner.at(end + 1).word === 'each'
      : scanner.peek(ROLLING, end);
    if (rollers.length > 1 && isRolling && (areNames || scanner.search(MEANS_EACH))) {
      scanner.use({ start: place, end });
      return rollers;
    }
    place = Math.max(place, lead ? end - 1 : 0);
  }
  return [];
}

function runAt(scanner: Scanner, start: number): { rollers: Roller[]; end: number } {
  const rollers: Roller[] = [];
  let end = start;
  for (let name = nameAt(scanner, start); name; ) {
    const bonus = scanner.peek(BONUS, name.end);
    rollers.push({ name: scanner.text(name), bonus: Number(bonus?.groups.size ?? 0) });
    end = bonus?.end ?? name.end;
    const separator = scanner.peek(SEPARATOR, end);
    name = separator && nameAt(scanner, separator.end);
  }
  return { rollers, end };
}

/** "Ann", "me", "the old goblin", "goblin 2" */
function nameAt(scanner: Scanner, start: number): Span | undefined {
  if (scanner.at(start).word === 'me') return { start, end: start + 1 };
  const first = /^(?:the|my)$/.test(scanner.at(start).word) ? start + 1 : start;
  let end = first;
  for (; end - first < MAX_NAME_WORDS && !scanner.isUsed(end); end++) {
    const { type, role, word } = scanner.at(end);
    const isNumbered = end > first && /^\d+$/.test(word) && scanner.at(end + 1).word !== 'times';
    if (!(type === 'name' || isNumbered || (type === 'word' && !role && word !== 'and' && !ENDS_A_NAME.test(word))))
      break;
  }
  return end > first ? { start, end } : undefined;
}
