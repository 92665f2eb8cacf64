// Merges dice written in words, or the name of a saved roll, into one `<dice>` token.

import { textToScan } from '../../english/words/entities.js';
import { phrase, Scanner } from '../grammar/scanner.js';
import { type Token, tokensOf } from '../grammar/tokens.js';
import type { Roll } from '../plan.js';
import { type Expression, type Faces, mapDice } from './expression.js';

/** Saved rolls by name, parsed lazily. */
export type SavedRolls = ReadonlyMap<string, () => Roll[]>;

const DEFAULT_SIDES = 6;
const FATE = { count: 4, faces: { from: -1, to: 1 } };
const COUNT = String.raw`(?:(?<count>\d+) )?`;
const SIZED = [
  // "two six-sided dice", "2 dice with 20 sides each", "d twenty"
  String.raw`${COUNT}(?<sides>\d+) (?:- )?side(?:d|rs?)(?: dic?e)?`,
  String.raw`${COUNT}dic?e (?:roll )?(?:with|of) (?<sides>\d+) (?:sides|faces)(?: each)?`,
  String.raw`${COUNT}d(?: -)? (?<sides>\d+)s?`,
  `${COUNT}(?<fate>fate|fudge) (?:dice|roll|(?<isOne>die))|(?<=roll |roll for )(?:fate|fudge)(?=$| [+-])`,
].map((source) => phrase(source));
/** These count as dice only if the message has no other dice. */
const UNSIZED = [
  phrase(`${COUNT}(?<percent>percentiles?)(?: dic?e| roll)?`),
  phrase(`${COUNT}(?:regular |normal |standard )?dic?e`),
];
/** "two d20s", "3 dice, d8" */
const COUNTED = phrase(String.raw`(?<count>\d+)(?: dice(?: ,)?| more| extra)? <dice>`);
/** The words that a dice count can follow. After any other, a number may be part of a name: "goblin 2 d20". */
const BEFORE_A_COUNT = /^(?:rolls?|r|throw|toss|chuck|get|do|need|add|plus|minus|exploding|\+|\d+)$/;
const BEFORE_A_NAME = /^(?:roll|r|cast|my|the|an?|\+|plus|and)$/;

export const diceOf = (count: number, faces: Faces): Expression => ({ type: 'dice', count, faces });

/**
 * Returns a scanner with the `<dice>` tokens merged. A follow-up skips `UNSIZED`: there "the dice" means the last roll.
 */
export function withDiceRead(scanner: Scanner, saved: SavedRolls = new Map(), isFollowUp = false): Scanner {
  const names = [...saved.keys()].sort((a, b) => b.length - a.length);
  const named = replaceTerms(scanner, (each, place) => savedAt(each, place, names, saved));
  const sized = replaceTerms(named, (each, place) => countedAt(each, place) ?? diceWordsAt(each, place, SIZED));
  const hasDice = (each: Scanner): boolean => each.tokens.some(({ type }) => type === 'dice');
  return (isFollowUp ? [] : UNSIZED).reduce(
    (sofar, pattern) =>
      hasDice(sofar) ? sofar : replaceTerms(sofar, (each, place) => diceWordsAt(each, place, [pattern])),
    sized,
  );
}

type Term = { end: number; rolls: Roll[] } | undefined;

function replaceTerms(scanner: Scanner, termAt: (scanner: Scanner, place: number) => Term): Scanner {
  const tokens: Token[] = [];
  for (let place = 0; place < scanner.length; ) {
    const term = termAt(scanner, place);
    const token = scanner.at(place);
    const end = scanner.at((term?.end ?? 0) - 1).end;
    tokens.push(term ? { ...token, word: '<dice>', type: 'dice', role: undefined, end, rolls: term.rolls } : token);
    place = term?.end ?? place + 1;
  }
  return tokens.every((token, place) => token === scanner.at(place)) ? scanner : new Scanner(scanner.content, tokens);
}

function diceWordsAt(scanner: Scanner, place: number, patterns: readonly RegExp[]): Term {
  const found = patterns.map((pattern) => scanner.peek(pattern, place)).find(Boolean);
  if (!found) return undefined;
  const { count, sides, percent, isOne } = found.groups;
  const isFate = /^(?:fate|fudge)$/.test(scanner.at(place + (count ? 1 : 0)).word);
  const faces = isFate ? FATE.faces : { from: 1, to: percent ? 100 : Number(sides ?? DEFAULT_SIDES) };
  return {
    end: found.end,
    rolls: [{ expression: diceOf(Number(count ?? (isFate && !isOne ? FATE.count : 1)), faces) }],
  };
}

function countedAt(scanner: Scanner, place: number): Term {
  const found = scanner.peek(COUNTED, place);
  const [roll] = (found && scanner.at(found.end - 1).rolls) ?? [];
  if (!found || !roll || !/^d/i.test(scanner.typed(found.end - 1))) return undefined;
  const before = scanner.at(place - 1);
  const isCount =
    before.type !== 'word' ||
    before.role ||
    BEFORE_A_COUNT.test(before.word) ||
    /^\D|s$/.test(scanner.typed(place) + scanner.typed(found.end - 1));
  let isFirst = true;
  const expression = mapDice(roll.expression, (dice) => {
    const count = isFirst ? Number(found.groups.count) : dice.count;
    isFirst = false;
    return { ...dice, count };
  });
  return isCount ? { end: found.end, rolls: [{ expression }] } : undefined;
}

/** A saved name is a roll only where dice are expected. In "roll d20 for stealth" it is a label. */
function savedAt(scanner: Scanner, place: number, names: readonly string[], saved: SavedRolls): Term {
  const before = scanner.at(place - 1);
  const isAfterRollFor = before.word === 'for' && scanner.at(place - 2).word === 'roll';
  if (names.length === 0 || !(before.type === 'mark' || isAfterRollFor || BEFORE_A_NAME.test(before.word)))
    return undefined;
  const rest = textToScan(scanner.content).slice(scanner.at(place).start).toLowerCase();
  const name = names.find((each) => rest.startsWith(each) && !/^[\p{L}\d]/u.test(rest.slice(each.length)));
  const end = place + tokensOf([{ text: name ?? '' }]).length;
  return name && scanner.at(end).type !== 'dice' ? { end, rolls: saved.get(name)?.() ?? [] } : undefined;
}
