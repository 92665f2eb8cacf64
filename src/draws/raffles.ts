// Parses requests to open a raffle, and commands on an open one.

import { DAY_MS } from '../common/time.js';
import { textToScan } from '../english/words/entities.js';
import type { RichText } from '../text/parts.js';
import { durationAt } from './grammar/durations.js';
import { cannotApply, takePrivately } from './grammar/leftovers.js';
import type { Reader } from './grammar/reader.js';
import { phrase, Scanner, type Span } from './grammar/scanner.js';
import { MAX_ITEMS } from './lists/items.js';
import { type Draw, type Joined, type Plan, Refusal } from './plan.js';

const MAX_OPEN_DAYS = 30;
const MAX_PRIZE_LENGTH = 200;
const RAFFLE = '(?:raffle|giveaway)';
const OPENING = phrase(`(?:(?:start|run|hold|open|do|make|create|host) (?:an? )?|new )?${RAFFLE}(?: off)?`);
const WINNERS = phrase(String.raw`(?:(?:for|with) )?(?<count>\d+) winners?`, String.raw`winners : (?<named>\d+)`);
const ROLE = phrase('(?:only )?(?:for|open to) (?:only )?<role>(?: only)?', '<role> only');
const BEFORE_THE_END = phrase(
  '(?:(?:that|which|it) )?(?:ends?|ending|closes?|closing|drawn?) (?:in|after)|(?:with)?in(?: the next)?',
  '(?:open |running )?for(?: the next)?|lasting|lasts',
);
const BEFORE_THE_PRIZE = phrase('for|of|:|prize(?: :| is)?');
/** One of these words in a prize indicates a raffle term that was not parsed. */
const TERM_KEYWORD = phrase('ends?|ending|closes?|closing|until|till|only|winners?|except|must|<role>|<time>');
const NOT_AN_OPENING = phrase('between|among|amongst|from|winners?|results?|help(?=$| [.?!])');
const WITH_TICKETS = phrase(String.raw`(?!for |of )[a-z]\S* \d+ (?:tickets?|entry|entries)`);
const FILLER = phrase('please|and');

export const joinedIn = (plan: Plan): Joined | undefined =>
  'list' in plan ? plan.list.sources.find((source) => source.type === 'joined') : undefined;

/** Throws a `Refusal` for terms that are out of bounds. */
export function raffleOf(count: number, terms: Omit<Joined, 'type'>): Draw {
  if (count < 1 || count > MAX_ITEMS) throw new Refusal(`a raffle has from 1 to ${MAX_ITEMS} winners`);
  if (textToScan(terms.prize ?? []).length > MAX_PRIZE_LENGTH)
    throw new Refusal(`a prize has ${MAX_PRIZE_LENGTH} characters at most`);
  const role = /^@(?:everyone|here|channel)$/.test(terms.role?.text ?? '') ? undefined : terms.role;
  const list = { items: [], sources: [{ type: 'joined' as const, ...terms, role }], without: [] };
  return { plan: { kind: 'pick', count, mayRepeat: false, list }, label: [], standing: 'order' };
}

function requireOpenTime(ms: number): number {
  if (ms <= 0 || ms > MAX_OPEN_DAYS * DAY_MS) throw new Refusal(`a raffle can be open for up to ${MAX_OPEN_DAYS} days`);
  return ms;
}

/** Takes "ends in 2 hours" from anywhere in the message. */
export function takeOpenTime(scanner: Scanner): number | undefined {
  for (let start = 0; start < scanner.length; start++) {
    const lead = scanner.peek(BEFORE_THE_END, start);
    const isAfterComma = scanner.at(start - 1).word === ',';
    const duration = lead || isAfterComma ? durationAt(scanner, lead?.end ?? start) : undefined;
    // In "for 2 weeks of server time", the time is the prize.
    const isWhole =
      duration &&
      (scanner.at(duration.end).type === 'mark' || /^(?:for|with|and|please|\d+)$/.test(scanner.at(duration.end).word));
    if (!duration || !isWhole) continue;
    scanner.use({ start, end: duration.end });
    return requireOpenTime(duration.ms);
  }
  return undefined;
}

/** Parses the value of a command's end-time option. */
export function readOpenTime(words: RichText): number | undefined {
  const scanner = new Scanner(words);
  if (scanner.length === 0) return undefined;
  const duration = durationAt(scanner, scanner.peek(BEFORE_THE_END, 0)?.end ?? 0);
  if (duration?.end !== scanner.length)
    throw new Refusal('I cannot read “', words, '” as an end. Write it as “2 hours”');
  return requireOpenTime(duration.ms);
}

/** The runs of unused words, split at punctuation and at the parsed terms. */
function unusedRuns(scanner: Scanner): Span[] {
  const runs: Span[] = [];
  for (const [place, { word }] of scanner.tokens.entries()) {
    if (scanner.isUsed(place) || /^(?:[,;.!?]+|<line>)$/.test(word)) continue;
    const last = runs.at(-1);
    if (last?.end === place) last.end++;
    else runs.push({ start: place, end: place + 1 });
  }
  return runs.filter(({ start, end }) => scanner.peek(FILLER, start)?.end !== end);
}

/** "raffle Ann, Bo, Cy" and "raffle: tea 6 tickets, coffee 2" are picks from a list, not raffles to join. */
function hasTypedEntrants(scanner: Scanner, verb: Span, laterRuns: Span[]): boolean {
  const isName = (run: Span): boolean =>
    scanner
      .in(run)
      .every(({ isCapitalised, type, word }) => isCapitalised || type === 'name' || /^(?:and|or)$/.test(word));
  return laterRuns.length > 0 && (laterRuns.every(isName) || scanner.search(WITH_TICKETS, verb.end) !== undefined);
}

/** "raffle a key, 2 winners, for @role, ends in 2 hours" */
export const readRaffle: Reader = (scanner) => {
  const verb = scanner.order(OPENING);
  if (!verb || scanner.at(verb.end).role === 'auxiliary' || scanner.peek(NOT_AN_OPENING, verb.end)) return undefined;
  const read = (): Draw | undefined => {
    if (takePrivately(scanner)) throw new Refusal('a raffle cannot be private, since people must see it to join');
    if (scanner.in({ start: 0, end: verb.start }).some(({ type }) => type === 'number' || type === 'name'))
      throw cannotApply(scanner.text({ start: 0, end: verb.start }));
    scanner.use({ start: 0, end: verb.end });
    const [winners, allowed, openMs] = [scanner.find(WINNERS), scanner.find(ROLE), takeOpenTime(scanner)];
    const [prize, ...others] = unusedRuns(scanner);
    const namesAPool = winners && scanner.peek(NOT_AN_OPENING, winners.end);
    if (!allowed && !openMs && (namesAPool || hasTypedEntrants(scanner, verb, others))) return undefined;
    const term = prize && scanner.search(TERM_KEYWORD, prize.start, prize.end);
    const unread = others[0] ?? (term && { start: term.start, end: prize.end });
    if (unread)
      throw new Refusal(
        cannotApply(scanner.text(unread)).reason,
        '. Say it as “raffle a key, 2 winners, for @role, ends in 2 hours”',
      );
    const start = prize && (scanner.peek(BEFORE_THE_PRIZE, prize.start)?.end ?? prize.start);
    return raffleOf(Number(winners?.groups.count ?? winners?.groups.named ?? 1), {
      prize: prize && scanner.text({ start: start ?? 0, end: prize.end }),
      role: allowed && scanner.text(allowed).find(({ entity }) => entity?.kind === 'role'),
      openMs,
    });
  };
  return { at: verb.start, read };
};

export interface RaffleCommand {
  verb: 'join' | 'leave' | 'draw' | 'cancel' | 'replace' | 'entrants';
  /** Words of the prize, to tell several raffles apart. */
  prize: RichText;
  winner: RichText;
}

const THE_RAFFLE = `(?:(?:the|my|this) )?${RAFFLE}(?: for)?`;
const ORDERS: [RaffleCommand['verb'], RegExp][] = [
  ['join', phrase(`(?:join|enter) ${THE_RAFFLE}`)],
  ['leave', phrase(`leave ${THE_RAFFLE}`)],
  ['draw', phrase(`(?:draw|end|close) ${THE_RAFFLE}`)],
  ['cancel', phrase(`cancel ${THE_RAFFLE}`)],
  ['replace', phrase(String.raw`(?:replace|reroll|redraw) (?:(?<winner>(?:\S+ ){1,4}?)(?:in|of) )?${THE_RAFFLE}`)],
  [
    'entrants',
    phrase(
      `who(?: has| have|'s)? (?:joined|entered)(?: ${THE_RAFFLE}|(?=$| [?]))`,
      `who(?:'s| is) in ${THE_RAFFLE}|(?:show|list) (?:the )?${RAFFLE}s?`,
    ),
  ],
];

/** "cancel the raffle", "replace Bo in the raffle for a key" */
export function readRaffleCommand(content: RichText): RaffleCommand | undefined {
  if (!/raffle|giveaway|joined|entered/i.test(textToScan(content))) return undefined;
  const scanner = new Scanner(content);
  for (const [verb, pattern] of ORDERS) {
    const found = scanner.order(pattern);
    if (!found) continue;
    scanner.use({ start: 0, end: found.end });
    const [prize, more] = unusedRuns(scanner);
    // "Draw the raffle from Ann, Bo" has its own list.
    if (more || (scanner.peek(NOT_AN_OPENING, found.end)?.end === found.end + 1 && prize && prize.end > found.end + 1))
      return undefined;
    const named = (found.groups.winner ?? '').replace(/^(?:the|a) winner $/, '').split(' ').length - 1;
    const isPrize = prize && !scanner.peek(NOT_AN_OPENING, prize.start);
    return {
      verb,
      prize: isPrize ? scanner.text(prize) : [],
      winner: scanner.text({ start: found.start + 1, end: found.start + 1 + named }),
    };
  }
  return undefined;
}
