// Given where a list starts, finds its end and splits it into items.

import { PLACE_AND_TIME_ADVERBS, TIME_NOUNS } from '../../english/words/function-words.js';
import { hasUse } from '../../english/words/vocabulary.js';
import { COMMON, USUAL } from '../../english/words/word-classes.js';
import { STAKES } from '../grammar/leftovers.js';
import { endsSentence, phrase, type Scanner, type Span } from '../grammar/scanner.js';
import type { Token } from '../grammar/tokens.js';
import { ALL_DIFFERENT, MAY_REPEAT } from '../numbers.js';
import { ABSENT, EXCEPT, LIKELY_EXCEPT } from './remarks.js';
import { INTO_TEAMS } from './teams.js';

export type Separator = 'line' | 'bar' | 'semicolon' | 'marker' | 'versus' | 'comma' | 'or' | 'slash' | 'and' | 'space';

export interface Run extends Span {
  items: Span[];
  separator: Separator;
}

/** Phrases that end a list. */
const AFTER_A_LIST = [
  EXCEPT,
  INTO_TEAMS,
  MAY_REPEAT,
  phrase(`(?<=, )(?:${STAKES.source})`),
  phrase(`(?=with|no)(?:${ALL_DIFFERENT.source})`),
  phrase(
    String.raw`but|randomly|at random|privately|secretly|please|thanks|1 each|->|=>|#|for (?:me|us)|who(?: \S+){2}`,
    String.raw`in(?:to)? (?:\S+ ){0,2}?order|(?:from|by) (?:best|worst|most|least)`,
    String.raw`(?<=, )(?:which|what|go$|you (?:pick|choose|decide)|\d+ / \d+$)|and keep`,
    '(?:so|because|since) (?:i|we|he|she|they|just)|(?:i|we) need|based on|< -|(?<=, )[0-9]+ (?:teams|groups)|settle it',
    String.raw`(?<![,;] |or )(?:pick|choose) an?|with \S+ (?:going )?(?:first|last)|(?:has|have) to`,
    'all (?:want|work|need)|each (?:send|give|get)',
    String.raw`(?:and |you )?(?:pick|choose|decide|draw|rank|shuffle|split)(?= \d| them| these| a winner| someone| for|$| [.!?])`,
  ),
];
const PICK_REQUEST = phrase('(?:pick|choose) (?:my|our|the|for)');
const FIXED_PHRASE = phrase(
  'mac and cheese|fish and chips|rock and roll|salt and (?:pepper|vinegar)|dungeons and dragons',
  '[a-z] and [a-z](?<=d and d|r and b|q and a)',
);
const BULLET = phrase(String.raw`[•·*+-]|\d\d? [.)]|[a-e] \)`);
const SEPARATORS: [Separator, RegExp][] = [
  ['semicolon', phrase(';')],
  ['marker', phrase(String.raw`•|\d\d? [.)]|[a-e] \)`)],
  ['versus', phrase('vs|v|,(?=.* vs )')],
  ['comma', phrase('(?:, )?or|,(?: and)?')],
  ['slash', phrase('/')],
  ['and', phrase('and|plus')],
];
const MAX_NAME_WORDS = 3;

const followsAList = (scanner: Scanner, place: number): boolean =>
  AFTER_A_LIST.some((pattern) => scanner.peek(pattern, place));
const isMark = ({ type }: Token): boolean => type === 'mark';
export const isClauseWord = ({ role, word }: Token): boolean =>
  role === 'auxiliary' || role === 'subject' || role === 'wh' || word === 'you';
const isNameLike = ({ isCapitalised, type, role }: Token): boolean =>
  (isCapitalised === true && role !== 'subject') || type === 'name';
const keyOf = (scanner: Scanner, span: Span): string =>
  scanner
    .text(span)
    .map(({ text }) => text.toLowerCase())
    .join('');

/** Trims a leading bullet or "or", and punctuation at either end. */
export function trimmed(scanner: Scanner, span: Span): Span {
  let { start, end } = span;
  const isStray = (place: number): boolean => isMark(scanner.at(place)) && !/^[()[\]]$/.test(scanner.at(place).word);
  const bullet = scanner.peek(BULLET, start);
  if (bullet && bullet.end < end && !scanner.isJoined(bullet.end)) start = bullet.end;
  while (start < end && (isStray(start) || (start + 1 < end && scanner.at(start).word === 'or'))) start++;
  while (start < end && isStray(end - 1)) end--;
  return { start, end };
}

export function splitAt(scanner: Scanner, { start, end }: Span, separator: RegExp): Span[] {
  const pieces: Span[] = [];
  let [from, depth] = [start, 0];
  for (let place = start; place < end; place++) {
    const found = depth === 0 ? scanner.peek(separator, place) : undefined;
    if (found) pieces.push({ start: from, end: place });
    if (found) from = found.end;
    else depth = Math.max(0, depth + (scanner.at(place).word === '(' ? 1 : scanner.at(place).word === ')' ? -1 : 0));
    place = (found ?? scanner.peek(FIXED_PHRASE, place))?.end ?? place + 1;
    place--;
  }
  return [...pieces, { start: from, end }]
    .map((piece) => trimmed(scanner, piece))
    .filter((piece) => piece.end > piece.start);
}

/** Parses the list that starts at this token. It ends with its sentence, or at a remark about it. */
export function readRun(scanner: Scanner, start: number, stop?: RegExp): Run {
  const whole = trimmed(scanner, { start, end: endOfRun(scanner, start, stop) });
  const opensWithMarker = scanner.peek(BULLET, start) !== undefined;
  for (const [separator, pattern] of SEPARATORS) {
    const items = separator === 'marker' && !opensWithMarker ? [] : splitAt(scanner, whole, pattern);
    if (items.length < 2) continue;
    if (separator === 'and' && items.length === 4 && items.some(({ start }) => !isNameLike(scanner.at(start))))
      return inTwoPairs(items);
    const lastOr = items.findLastIndex(({ start }) => scanner.at(start - 1).word === 'or');
    // Anything after "a, b or c," is not an option.
    if (separator === 'comma' && lastOr > 0) items.length = lastOr + 1;
    const hasOr = scanner.in(whole).some(({ word }) => word === 'or');
    // Split the last piece at "and": "ann, bo and cy".
    const isAndLast = separator === 'comma' && !hasOr && scanner.at((items.at(-1)?.start ?? 0) - 1).word !== 'and';
    const cut = isAndLast ? [...items.slice(0, -1), ...splitAt(scanner, items.at(-1) ?? whole, phrase('and'))] : items;
    return withoutTail(scanner, {
      start,
      end: cut.at(-1)?.end ?? whole.end,
      items: cut,
      separator: separator === 'comma' && hasOr ? 'or' : separator,
    });
  }
  const items: Span[] = [];
  for (let place = whole.start; place < whole.end; place++) {
    const last = items.at(-1);
    if (items.length > 1 && scanner.at(place).role && items.every(({ start }) => scanner.at(start).type === 'name'))
      break;
    if (last && scanner.isJoined(place) && scanner.at(place).type !== 'name') last.end++;
    else items.push({ start: place, end: place + 1 });
  }
  return { start, end: items.at(-1)?.end ?? whole.end, items, separator: 'space' };
}

/** In "salt and lime and oil and vinegar", only the middle "and" is a separator. */
function inTwoPairs([a, b, c, d]: Span[]): Run {
  const [start, end] = [a?.start ?? 0, d?.end ?? 0];
  return {
    start,
    end,
    separator: 'and',
    items: [
      { start, end: b?.end ?? 0 },
      { start: c?.start ?? 0, end },
    ],
  };
}

function endOfRun(scanner: Scanner, start: number, stop: RegExp | undefined): number {
  const names = new Set<string>();
  const earlier: Span[] = [];
  const namesAt = (place: number): boolean =>
    /^(?:me|myself)$/.test(scanner.at(place).word) ||
    Array.from({ length: MAX_NAME_WORDS }).some((_, more) =>
      names.has(keyOf(scanner, { start: place, end: place + more + 1 })),
    );
  const isNumbered = scanner.peek(BULLET, start) !== undefined;
  let from = start;
  for (let place = start; place < scanner.length; place++) {
    const token = scanner.at(place);
    const isDash = token.word === '-' && !scanner.isJoined(place) && scanner.at(place + 1).type !== 'number';
    const isColon = token.word === ':' && scanner.at(place + 1).type !== 'number';
    const endsANumber = isNumbered && token.word === '.' && scanner.at(place - 1).type === 'number';
    if (
      scanner.isUsed(place) ||
      (endsSentence(token) && !endsANumber && scanner.at(place + 1).word !== 'or') ||
      isDash ||
      isColon
    )
      return place;
    if (place === start) continue;
    const next = token.word === '(' ? place + 1 : place;
    const exception = scanner.at(place - 1).word === 'or' ? undefined : scanner.peek(LIKELY_EXCEPT, next);
    // An exclusion after a single item, which may name a saved list: "pick from hosts, not Bo".
    const isAfterOneItem =
      earlier.length === 1 && scanner.at(place - 1).word === ',' && !scanner.search(phrase(',|or'), place);
    const excepts = exception && (namesAt(exception.end) || scanner.at(exception.end).word === scanner.at(from).word);
    if ((excepts && place > from) || (exception && (earlier.length > 1 ? namesAt(exception.end) : isAfterOneItem)))
      return place;
    if ((stop && scanner.peek(stop, place)) || followsAList(scanner, next)) return place;
    if (!/^(?:[,;/]|or|and|vs)$/.test(token.word)) continue;
    if (place > from) earlier.push({ start: from, end: place });
    names.add(keyOf(scanner, { start: from, end: place }));
    if (isNameLike(scanner.at(from)) && !scanner.at(from).role)
      names.add(keyOf(scanner, { start: from, end: from + 1 }));
    from = place + 1;
    if (isMark(token) && isRemark(scanner, from, earlier, namesAt)) return place;
  }
  return scanner.length;
}

/** A possible remark is compared only with this many of the latest items. Comparing with all would be quadratic. */
const ITEMS_COMPARED = 12;

/** Whether the words up to the next punctuation are a remark about the list rather than another item. */
function isRemark(
  scanner: Scanner,
  start: number,
  earlier: readonly Span[],
  namesAt: (place: number) => boolean,
): boolean {
  let end = start + 1;
  while (
    end < scanner.length &&
    !isMark(scanner.at(end)) &&
    !followsAList(scanner, end) &&
    !scanner.peek(LIKELY_EXCEPT, end)
  )
    end++;
  const words = scanner.in({ start, end });
  const all = earlier.slice(-ITEMS_COMPARED).flatMap((item) => scanner.in(item));
  const isAbsence = scanner.search(ABSENT, start + 1, end + 1) !== undefined;
  const isClause = words.some(isClauseWord) && !all.some(isClauseWord);
  if (scanner.at(start).word === 'or' || words.length < 2)
    return words.length === 1 && hasUse('closes', scanner.at(start).word);
  if (earlier.length < 2) return isClause && isAbsence;
  const areNames = all.every(isNameLike);
  if (scanner.peek(PICK_REQUEST, start) && start > 0 && !all.some(({ role }) => role)) return true;
  // In "Ann, Bo, Cy will present", Cy is the last of the names.
  if (areNames && isNameLike(scanner.at(start)) && !scanner.at(start).role && !namesAt(start) && !isAbsence)
    return false;
  const hasNonNames = !words.every((word) => isNameLike(word) || word.word === 'and' || word.word === 'or');
  const mentions = words.some(({ word }, offset) => word !== 'me' && namesAt(start + offset));
  return (
    (isClause && hasNonNames) ||
    (mentions && ((areNames && hasNonNames) || isAbsence || scanner.at(start + 1).word === "'s"))
  );
}

/**
 * Trims trailing words from the last item: "Ann, Bo, Cy to take the notes" ends at Cy. `gate` checks the trimmed words.
 */
function withoutTail(scanner: Scanner, run: Run): Run {
  const last = run.items.at(-1) ?? run;
  const others = run.items.slice(0, -1).map((item) => scanner.in(item));
  const opensATail = ({ role, word, costs }: Token): boolean =>
    (word !== 'of' && /^(?:preposition|subordinator|adverb|wh|auxiliary)$/.test(role ?? '')) ||
    /^(?:this|next|each|every|my|our)$/.test(word) ||
    (!role && costs.adverb === USUAL && costs.noun > COMMON && word.endsWith('ly'));
  const cut = scanner.tokens.findIndex(
    (token, place) => place > last.start && place < last.end && !token.isCapitalised && opensATail(token),
  );
  if (
    cut < 0 ||
    others.some((item) => item.slice(1).some(opensATail)) ||
    scanner.in({ start: last.start, end: cut }).some(isMark)
  )
    return run;
  const [head, opener] = [scanner.at(last.start), scanner.at(cut)];
  const areNames = others.flat().every(isNameLike) && isNameLike(head);
  const isName =
    (areNames && !scanner.at(last.end - 1).isCapitalised) ||
    head.type === 'name' ||
    head.type === 'number' ||
    head.word.length === 1 ||
    head.costs.name <= COMMON;
  const isTime = PLACE_AND_TIME_ADVERBS.has(opener.word) || TIME_NOUNS.has(scanner.at(last.end - 1).word);
  const isAction = head.costs.verb === USUAL && head.costs.noun > USUAL;
  const isTitle = scanner.at(last.end - 1).isCapitalised && !isTime;
  const isPurpose =
    (opener.word === 'for' || (opener.word === 'to' && (last.end - cut > 2 || areNames)) || isTime) &&
    !isAction &&
    !isTitle;
  const isParticle = last.end - cut === 1 && opener.role === 'preposition' && !areNames;
  if (isParticle || head.role || !(isPurpose || (isName && !isAction && others.every(([first]) => !first?.role))))
    return run;
  return { ...run, end: cut, items: run.items.with(-1, { start: last.start, end: cut }) };
}

/** Trims leading words from the first item: "who pays Ann, Bo, Cy" starts at Ann. */
export function withoutLead(scanner: Scanner, run: Run): Run {
  const [first, ...others] = run.items;
  if (!first || run.separator === 'space' || !others.every((item) => scanner.in(item).every(isNameLike))) return run;
  let start = first.end;
  while (start > first.start && (start > 1 || start === first.end) && isNameLike(scanner.at(start - 1))) start--;
  // The whole first piece is a lead-in: "Badminton doubles tonight, Ying, Paul, Sunita".
  if (start === first.end && others.length > 2 && first.end - first.start > 2)
    return { ...run, start: others[0]?.start ?? 0, items: others };
  const isAllNames = scanner.in(first).every(isNameLike);
  return start === first.end || isAllNames
    ? run
    : { ...run, start, items: run.items.with(0, { start, end: first.end }) };
}
