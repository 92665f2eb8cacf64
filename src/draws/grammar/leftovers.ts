// The one gate for words that a draw did not use. Each is a courtesy, is shown as the label, or refuses the draw.

import { TIME_NOUNS } from '../../english/words/function-words.js';
import { hasUse, wordsWithUse } from '../../english/words/vocabulary.js';
import { COMMON, USUAL } from '../../english/words/word-classes.js';
import { clipped, merged, type RichText } from '../../text/parts.js';
import { type Draw, Refusal } from '../plan.js';
import { endsSentence, OPENING_COURTESY, phrase, type Scanner, type Span } from './scanner.js';
import type { Token } from './tokens.js';

/** What a reader knows about where its draw lies. */
export interface Layout {
  /** The words that name the draw. A leftover among them is a condition: "a prime number". */
  core: Span;
  /** Whether plain words may follow with no "for" or "to": "2d6 fire damage". */
  takesBareWords?: boolean;
  /** Whether the words name one of the draw's items, which makes them a condition. */
  namesAnItem?(span: Span): boolean;
  /** Used words that are shown as well. */
  shown?: Span[];
  /** How many items it has. */
  size?: number;
}

const COURTESIES = [
  OPENING_COURTESY,
  ...wordsWithUse('closes'),
  '(?:many )?thanks|thank you|cheers|totally|settle it|do the draw|for (?:me|us)|at random|random',
  'real quick|quick|fairly|go|(?:just )?1(?=$| [,.!?]| please)(?<=just 1)|that|where',
  'if you (?:can|would|could|will)|<emoji>|[/$]',
  "(?:tell|give|show) (?:me|us) (?:the (?:total|result|results|sum)|what (?:i|we|you) (?:get|got))|let's see",
  "(?:i|we) (?:need|want)|(?:i|we)'d like|(?:can|could) (?:i|we) (?:get|have)|what do (?:i|we) get",
];
const COURTESY = phrase(...COURTESIES);
/** These are courtesies alone, but in front of other words they open a condition. */
const LINK = phrase('and|but|no|like|then|so');
const PRIVATELY = phrase('privately|secretly|in (?:private|secret)');
const SUBJECT = String.raw`(?:i|we|he|she|they|you)(?:'\w+)?`;
const RANKED = '(?:high|low|highest|lowest|higher|lower|best|loser|winner)';
/** What hangs on the result: "heads I run 3 times a week". It runs to the end of the message. */
export const STAKES = phrase(
  String.raw`if (?:\S+ ){2,8}?${SUBJECT}|(?:heads|tails|odds|evens) (?:[,=:] )?(?:${SUBJECT}|means|is|for|\S+ \S+s)`,
  `(?:the )?${RANKED}(?: roll| card| number)? (?:wins|deals|goes|loses|pays|buys|gets|does)`,
);
const COMMENT = phrase(String.raw`#\S*|/ /`);
const PURPOSE = phrase(
  'for|to|on|against|vs|because|cuz|since|before|after|while|as|at|in the|from|about|down',
  'will|should|must|has to|today|tonight|tomorrow|here|this|next|last',
);
const AIM = phrase('to|for|on|against');
const NOTHING_TO_APPLY = `(?:pressure|modifier|mod|bonus)`;
const WISH = `no ${NOTHING_TO_APPLY}|good luck|pray|hope|wish|tell (?:me|us) (?:if|whether|who|which|what)`;
const OWN_SUBJECT = String.raw`${SUBJECT}|it's|it is|it was|that's|who\S*|what\S*|which|(?:the|my|our|all) \S+ \S+`;
/** A clause of its own: "I need luck", "who pays". */
const REMARK = phrase(`(?:(?:and|so|but|then) )?(?:${OWN_SUBJECT}|${WISH})`);
/** A clause that speaks of these is about the draw. */
const OF_THE_DRAW = phrase('dic?e|rolls?|total|results?|numbers?|cards?|coins?|teams?|groups?|them|it|only');
const OPENS_A_CONDITION = /preposition|conjunction|subordinator|adverb/;
const WORDS_IN_A_CLAUSE = 3;
const OPENS_A_CLAUSE = phrase(`(?:but|so|because) ${SUBJECT}`);
const NEGATING = phrase("can|not|never|\\S+n't|cannot");
const MOST_QUOTED = 40;

/** Marks a comment or the stakes as used, and gives them to be shown. */
export function takeAside(scanner: Scanner, place: number): Span | undefined {
  const isComment = place > 0 && !scanner.isJoined(place) && scanner.peek(COMMENT, place);
  if (!isComment && !scanner.peek(STAKES, place)) return undefined;
  let end = place;
  while (end < scanner.length && !scanner.isUsed(end) && (isComment || scanner.at(end).type !== 'dice')) end++;
  scanner.use({ start: place, end });
  return { start: scanner.at(place).word === '#' ? place + 1 : place, end };
}

export function takeAsides(scanner: Scanner, start: number): Span[] {
  return scanner.tokens.flatMap((_, place) => (place >= start && takeAside(scanner, place)) || []);
}

export function unreadable(words: RichText): Refusal {
  return new Refusal('I cannot apply “', clipped(words, MOST_QUOTED), '” to that draw');
}

/** The runs of unused words that may be shown. Throws a `Refusal` that names any other. */
export function leftovers(scanner: Scanner, layout: Layout): Span[] {
  return unusedRuns(scanner).flatMap((run) => {
    const words = withoutCourtesies(scanner, run);
    if (words && !isLabel(scanner, words, layout)) throw unreadable(scanner.text(words));
    return words ?? [];
  });
}

/** Passes what is left of the message through the gate. */
export function gate(scanner: Scanner, layout: Layout): Pick<Draw, 'label' | 'isPrivate'> {
  const isPrivate = takePrivately(scanner);
  return { label: labelOf(scanner, [...leftovers(scanner, layout), ...(layout.shown ?? [])]), isPrivate };
}

export const takePrivately = (scanner: Scanner): true | undefined => scanner.findAll(PRIVATELY).length > 0 || undefined;

export function labelOf(scanner: Scanner, spans: readonly Span[]): RichText {
  const inOrder = spans.filter(({ start, end }) => end > start).sort((a, b) => a.start - b.start);
  return merged(inOrder.flatMap((span) => [{ text: ', ' }, ...scanner.text(span)]).slice(1));
}

function unusedRuns(scanner: Scanner): Span[] {
  const runs: Span[] = [];
  for (const [place, { type }] of scanner.tokens.entries()) {
    if (scanner.isUsed(place) || type === 'mark') continue;
    const last = runs.at(-1);
    if (last?.end === place && !scanner.peek(OPENS_A_CLAUSE, place)) last.end++;
    else runs.push({ start: place, end: place + 1 });
  }
  return runs;
}

/** Undefined if it is all courtesies. */
function withoutCourtesies(scanner: Scanner, run: Span): Span | undefined {
  const words: Span = { start: -1, end: -1 };
  for (let place = run.start; place < run.end; ) {
    const courtesy = scanner.peek(COURTESY, place)?.end ?? (hasUse('laughs', scanner.at(place).word) ? place + 1 : 0);
    if (!courtesy) words.end = place + 1;
    if (words.start < 0 && (!courtesy || (place > 0 && scanner.peek(LINK, place)))) words.start = place;
    place = courtesy || place + 1;
  }
  return words.end < 0 ? undefined : words;
}

function isLabel(scanner: Scanner, run: Span, { core, takesBareWords, namesAnItem, size }: Layout): boolean {
  const words = scanner.in(run);
  const isLeadIn = run.end <= core.start;
  // "d20+3 medicine to stop the bleeding" has a bare noun before its purpose.
  const nouns = takesBareWords
    ? Math.max(
        0,
        words.findIndex((word) => !isNoun(word)),
      )
    : 0;
  const isPurpose = (scanner.peek(PURPOSE, run.start) ?? scanner.peek(AIM, run.start + nouns)) !== undefined;
  const isSetOff = scanner.at(run.start - 1).type === 'mark';
  const isPlain = ({ type, word }: Token, offset: number): boolean => {
    if (type !== 'number') return type !== 'symbol' && type !== 'dice';
    // "Level 5" and "PR 412" are names, "the one" is no number, and a clause may repeat one that the draw has.
    const before = scanner.at(run.start + offset - 1);
    const isName =
      offset > 0 &&
      /^\d/.test(scanner.typed(run.start + offset)) &&
      before.type === 'word' &&
      isNoun(before) &&
      (isLeadIn || isPurpose);
    // Dice state their own count, so "after 3 days" in front of them counts something else.
    const isScenery = takesBareWords && isLeadIn && offset > 0 && isNoun(scanner.at(run.start + offset + 1));
    const isRepeated =
      word === `${size}` || scanner.tokens.some((each, place) => each.word === word && scanner.isUsed(place));
    return (
      isName ||
      isScenery ||
      /^one$/i.test(scanner.typed(run.start + offset)) ||
      (isRepeated && words.length >= WORDS_IN_A_CLAUSE)
    );
  };
  if (!words.every(isPlain) || namesAnItem?.(run)) return false;
  // "Two teams balanced by skill from …"
  const isManner =
    scanner.isUsed(run.start - 1) &&
    scanner.at(run.start).word.endsWith('ed') &&
    scanner.at(run.start).costs.participle <= COMMON;
  // In "nothing can count lower than 3", the unread words turn the rule round.
  if (!isLeadIn && scanner.isUsed(run.end) && scanner.peek(NEGATING, run.end - 1)) return false;
  if (run.start < core.end) return (isLeadIn && !isManner) || words.every(isNoun);
  if (
    isPurpose ||
    scanner.peek(REMARK, run.start) ||
    (scanner.isUsed(run.end) &&
      (words.every(isNoun) ||
        (isSetOff && words.length === 1 && !words[0]?.role && scanner.at(run.end).type === 'dice')))
  )
    return true;
  const isApart = endsSentence(scanner.at(run.start - 1)) || scanner.at(run.start - 1).word === '(';
  const isClause =
    isSetOff &&
    words.length >= (takesBareWords || isApart ? 2 : WORDS_IN_A_CLAUSE) &&
    !OPENS_A_CONDITION.test(words[0]?.role ?? '') &&
    !/^(?:no|each|all|every)$/.test(words[0]?.word ?? '') &&
    !scanner.search(OF_THE_DRAW, run.start, run.end);
  return isClause || words.every(takesBareWords ? canName : ({ word }) => TIME_NOUNS.has(word));
}

/** A "page number" is for something, where a "prime number" is of a kind. */
const isNoun = ({ role, costs }: Token): boolean =>
  !role && (costs.gerund === USUAL || (costs.noun <= COMMON && costs.noun < costs.adjective));

/** A noun or an adjective, where "maximised" or "evenly" would say how to draw. */
function canName({ type, role, word, costs }: Token): boolean {
  const isNoun = Math.min(costs.noun, costs.plural, costs.name, costs.gerund, costs.adjective) <= COMMON;
  const isManner = Math.min(costs.participle, costs.adverb) < Math.min(costs.noun, costs.adjective);
  return type === 'name' || word === "'s" || (!role && !/\d/.test(word) && isNoun && !isManner);
}
