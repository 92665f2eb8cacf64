// Checks the words that a draw did not use. Each run is ignored as a courtesy, shown as the label, or causes a refusal.

import { TIME_NOUNS } from '../../english/words/function-words.js';
import { hasUse, wordsWithUse } from '../../english/words/vocabulary.js';
import { COMMON, USUAL } from '../../english/words/word-classes.js';
import { clipped, merged, type RichText } from '../../text/parts.js';
import { type Draw, Refusal } from '../plan.js';
import { endsSentence, OPENING_COURTESY, phrase, type Scanner, type Span } from './scanner.js';
import type { Token } from './tokens.js';

/** Where the draw is in the message, and how to treat the words around it. */
export interface Layout {
  /** The words that name the draw. A leftover among them is a condition: "a prime number". */
  core: Span;
  /** Whether plain words may follow with no "for" or "to": "2d6 fire damage". */
  takesBareWords?: boolean;
  /** Whether the span names one of the draw's items. If so, it is a condition and not a label. */
  namesAnItem?(span: Span): boolean;
  /** Used spans to include in the label anyway. */
  shown?: Span[];
  /** The number of items in the draw. */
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
/** Ignored on their own, but before other words they start a condition. */
const LINK = phrase('and|but|no|like|then|so');
const PRIVATELY = phrase('privately|secretly|in (?:private|secret)');
const SUBJECT = String.raw`(?:i|we|he|she|they|you)(?:'\w+)?`;
const RANKED = '(?:high|low|highest|lowest|higher|lower|best|loser|winner)';
/** The start of a clause on what the result decides: "heads I run 3 times a week". See `takeAside` for its end. */
export const STAKES = phrase(
  String.raw`if (?:\S+ ){2,8}?${SUBJECT}|(?:heads|tails|odds|evens) (?:[,=:] )?(?:${SUBJECT}|means|is|for|\S+ \S+s)`,
  `(?:the )?${RANKED}(?: roll| card| number)? (?:wins|deals|goes|loses|pays|buys|gets|does)`,
);
const COMMENT = phrase(String.raw`#\S*|/ /`);
const PURPOSE = phrase(
  'for|to|on|against|vs|because|cuz|since|before|after|while|as|at|in the|from|about|down',
  'will|should|must|has to|today|tonight|tomorrow|here|this|next|last',
);
const PURPOSE_PREPOSITION = phrase('to|for|on|against');
const NOTHING_TO_APPLY = `(?:pressure|modifier|mod|bonus)`;
const WISH = `no ${NOTHING_TO_APPLY}|good luck|pray|hope|wish|tell (?:me|us) (?:if|whether|who|which|what)`;
const OWN_SUBJECT = String.raw`${SUBJECT}|it's|it is|it was|that's|who\S*|what\S*|which|(?:the|my|our|all) \S+ \S+`;
/** The start of an independent clause: "I need luck", "who pays". */
const REMARK = phrase(`(?:(?:and|so|but|then) )?(?:${OWN_SUBJECT}|${WISH})`);
/** A clause with one of these words refers to the draw, so it may be a condition. */
const DRAW_REFERENCE = phrase('dic?e|rolls?|total|results?|numbers?|cards?|coins?|teams?|groups?|them|it|only');
const OPENS_A_CONDITION = /preposition|conjunction|subordinator|adverb/;
const WORDS_IN_A_CLAUSE = 3;
const OPENS_A_CLAUSE = phrase(`(?:but|so|because) ${SUBJECT}`);
const NEGATING = phrase("can|not|never|\\S+n't|cannot");
const MAX_QUOTED_LENGTH = 40;

/**
 * Consumes a comment or a stakes clause, and returns its span for the label. It runs to the next used token or the end
 * of the message; a stakes clause also stops at dice.
 */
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

export function cannotApply(words: RichText): Refusal {
  return new Refusal('I cannot apply “', clipped(words, MAX_QUOTED_LENGTH), '” to that draw');
}

/** The runs of unused words that can go in the label. Throws a `Refusal` that quotes any other run. */
export function leftovers(scanner: Scanner, layout: Layout): Span[] {
  return unusedRuns(scanner).flatMap((run) => {
    const words = withoutCourtesies(scanner, run);
    if (words && !isLabel(scanner, words, layout)) throw cannotApply(scanner.text(words));
    return words ?? [];
  });
}

/** Reads the label and the privacy flag from the unused words. Throws a `Refusal` if they may hold a condition. */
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

/** Trims courtesies from both ends of the run. Undefined if nothing is left. */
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
  const isPurpose =
    (scanner.peek(PURPOSE, run.start) ?? scanner.peek(PURPOSE_PREPOSITION, run.start + nouns)) !== undefined;
  const isAfterPunctuation = scanner.at(run.start - 1).type === 'mark';
  const isPlain = ({ type, word }: Token, offset: number): boolean => {
    if (type !== 'number') return type !== 'symbol' && type !== 'dice';
    // Allowed numbers: part of a name ("level 5", "PR 412"), the pronoun "one", or a repeat of a number in the draw.
    const before = scanner.at(run.start + offset - 1);
    const isName =
      offset > 0 &&
      /^\d/.test(scanner.typed(run.start + offset)) &&
      before.type === 'word' &&
      isNoun(before) &&
      (isLeadIn || isPurpose);
    // Dice notation includes its count, so an earlier number ("after 3 days") counts something else.
    const countsSomethingElse = takesBareWords && isLeadIn && offset > 0 && isNoun(scanner.at(run.start + offset + 1));
    const isRepeated =
      word === `${size}` || scanner.tokens.some((each, place) => each.word === word && scanner.isUsed(place));
    return (
      isName ||
      countsSomethingElse ||
      /^one$/i.test(scanner.typed(run.start + offset)) ||
      (isRepeated && words.length >= WORDS_IN_A_CLAUSE)
    );
  };
  if (!words.every(isPlain) || namesAnItem?.(run)) return false;
  // A participle straight after used words is a condition: "two teams balanced by skill from …".
  const isManner =
    scanner.isUsed(run.start - 1) &&
    scanner.at(run.start).word.endsWith('ed') &&
    scanner.at(run.start).costs.participle <= COMMON;
  // An unused negation reverses the rule after it: "nothing can count lower than 3".
  if (!isLeadIn && scanner.isUsed(run.end) && scanner.peek(NEGATING, run.end - 1)) return false;
  if (run.start < core.end) return (isLeadIn && !isManner) || words.every(isNoun);
  if (
    isPurpose ||
    scanner.peek(REMARK, run.start) ||
    (scanner.isUsed(run.end) &&
      (words.every(isNoun) ||
        (isAfterPunctuation && words.length === 1 && !words[0]?.role && scanner.at(run.end).type === 'dice')))
  )
    return true;
  const isApart = endsSentence(scanner.at(run.start - 1)) || scanner.at(run.start - 1).word === '(';
  const isClause =
    isAfterPunctuation &&
    words.length >= (takesBareWords || isApart ? 2 : WORDS_IN_A_CLAUSE) &&
    !OPENS_A_CONDITION.test(words[0]?.role ?? '') &&
    !/^(?:no|each|all|every)$/.test(words[0]?.word ?? '') &&
    !scanner.search(DRAW_REFERENCE, run.start, run.end);
  return isClause || words.every(takesBareWords ? isLabelWord : ({ word }) => TIME_NOUNS.has(word));
}

/** Excludes likely adjectives: "page" in "page number" is a label, but "prime" in "prime number" is a condition. */
const isNoun = ({ role, costs }: Token): boolean =>
  !role && (costs.gerund === USUAL || (costs.noun <= COMMON && costs.noun < costs.adjective));

/** Accepts nouns and adjectives, but not words such as "maximised" or "evenly", which say how to draw. */
function isLabelWord({ type, role, word, costs }: Token): boolean {
  const isNoun = Math.min(costs.noun, costs.plural, costs.name, costs.gerund, costs.adjective) <= COMMON;
  const isManner = Math.min(costs.participle, costs.adverb) < Math.min(costs.noun, costs.adjective);
  return type === 'name' || word === "'s" || (!role && !/\d/.test(word) && isNoun && !isManner);
}
