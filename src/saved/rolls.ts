import { asOneRoll } from '../draws/dice/dice.js';
import { PREAMBLE } from '../english/questions/orders.js';
import type { SavedRoll } from './shelf.js';

const ROLLING = new RegExp(`^${PREAMBLE}(?:[!/.]?roll|[!/.]r|cast) (?:for |my |an? |the )?(\\p{L}.*)$`, 'iu');
const PLAIN_DICE = /^(?:d[\d%]|dic?e\b)/i;

/** What follows "roll", if it could begin with the name of a saved roll. */
export function wordsAfterRoll(text: string): string | undefined {
  const [, words] = ROLLING.exec(text) ?? [];
  return words && !PLAIN_DICE.test(words) ? words : undefined;
}

/** "fireball + 2" as "(8d6) + 2" */
export function withSavedRolls(words: string, rolls: readonly SavedRoll[]): string | undefined {
  const saved = rolls
    .filter(({ name }) => words.toLowerCase().startsWith(name) && !/^[\p{L}\d]/u.test(words.slice(name.length)))
    .sort((a, b) => b.name.length - a.name.length)[0];
  if (!saved) return undefined;
  const rest = words.slice(saved.name.length);
  const notation = asOneRoll(saved.roll);
  // Brackets let "* 2" take the whole roll. Round several rolls they are refused, as they should be.
  const head =
    /^ ?(?:[*/]|times|divided)/.test(rest) || (notation && rest) ? `(${notation ?? saved.roll})` : saved.roll;
  const [, joiner, others = ''] = /^( ?\+ ?|,? and |, )(\p{L}.*)$/u.exec(rest) ?? [];
  const more = joiner && withSavedRolls(others, rolls);
  return head + (more ? (joiner.includes('+') ? ' + ' : ', ') + more : rest);
}
