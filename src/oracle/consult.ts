import type { Random } from '../common/random.js';
import { awaited, runNow, type Steps } from '../common/steps.js';
import type { Adjustment } from '../draws/draw.js';
import { adjusted } from '../draws/table.js';
import { judgeNearness, type Near, nearestTopics, offerTaken } from '../faq/ranking.js';
import type { Caution, Tact } from '../guard/caution.js';
import { type Concern, examine, examineFollowUp } from '../guard/guard.js';
import { findCandidates } from '../match/matcher.js';
import { type Chosen, firstMatch, givesWayTo, isUnwantedGuess, type ReadFacts } from '../match/precedence.js';
import type { Guess } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';
import { readMessage } from '../message.js';
import type { Facts } from '../reply/placeholders.js';
import { ASKER_PLACEHOLDERS } from '../reply/placeholders.js';
import { normalize } from '../text/normalize.js';
import { plainText, type RichText } from '../text/parts.js';
import { builtInRequest, MAX_QUESTION_LENGTH } from './built-in.js';
import { examineFacts, findWrittenFor } from './declining.js';
import { questionMeant } from './follow-ups.js';
import { NOTHING_RECALLED, type Recollection } from './memory.js';
import { helpOutcome, offering } from './offers.js';
import { builtInOutcome, composed, declined, type Outcome, withoutEchoes } from './outcome.js';

/** How the oracle speaks in one place. */
export interface Config {
  /** Earlier ones outrank later ones. */
  rulebooks: readonly Rulebook[];
  caution: Caution;
  guess: Guess;
}

/** What the oracle is to take as known, where it has no memory. */
export type Given = Partial<Recollection> & { facts?: Facts };

/** What is looked up only if the answer needs it. */
export interface Lookups {
  facts: ReadFacts;
  name(): Steps<string | undefined>;
}

/** Longer than any platform's message, and short enough that looking through it stays quick. */
const MAX_CARE_LENGTH = 40_000;
const ONLY_CARE: Caution = { tact: 'off', avoid: [] };

/** A pack by itself, with no community's additions. */
export function configOf(rulebook: Rulebook, tact: Tact): Config {
  return { rulebooks: [rulebook], caution: { tact, avoid: [] }, guess: rulebook.guess };
}

function careFor(text: string): Concern | undefined {
  return examine(readMessage(text.slice(0, MAX_CARE_LENGTH)), ONLY_CARE);
}

export function textNeedsCare(text: string): boolean {
  return careFor(text) !== undefined;
}

function isTooLong(text: string): boolean {
  if (text.length <= MAX_QUESTION_LENGTH) return false;
  return text.length > MAX_CARE_LENGTH || normalize(text).length > MAX_QUESTION_LENGTH;
}

/** Answers one message from what it is given, and keeps nothing. */
export function consult(
  config: Config,
  said: string | RichText,
  random: Random,
  { facts = {}, ...recalled }: Given = {},
): Outcome {
  return runNow(
    consulting(
      config,
      said,
      { ...NOTHING_RECALLED, ...recalled },
      { facts: () => awaited(facts), name: () => awaited(undefined) },
      random,
    ),
  );
}

/** Care, then "forget me", then tact, then the rules: exact, near, and last a guess. It changes nothing: `takeTurn` stores what comes of it. */
export function* consulting(
  config: Config,
  said: string | RichText,
  { previous, recent }: Recollection,
  lookups: Lookups,
  random: Random,
  adjustment?: Adjustment,
): Steps<Outcome> {
  const { rulebooks, caution } = config;
  const text = typeof said === 'string' ? said : plainText(said);
  if (isTooLong(text)) {
    const [concern, unread] = [careFor(text), readMessage('')];
    return concern ? declined(concern, unread, recent, random) : builtInOutcome('too-long', unread, recent);
  }
  const asked = readMessage(said);
  const message = adjustment && asked.draw ? { ...asked, draw: adjusted(asked.draw, adjustment) } : asked;
  const concern = examine(message, caution) ?? examineFollowUp(message, previous?.rule);
  if (concern?.rule === 'care') return declined(concern, message, recent, random);
  const request = builtInRequest(message);
  if (request === 'forget-me') return builtInOutcome(request, message, recent);
  const offer = offerTaken(message, previous);
  if (offer) return yield* consulting(config, offer, { previous: undefined, recent }, lookups, random);
  const near = judgeNearness(rulebooks, message, previous);
  if (concern) {
    const situation = { message, previous, facts: {} };
    const written = findWrittenFor(concern, rulebooks, situation, caution, near.answer);
    if (!written) return declined(concern, message, recent, random);
    const outcome = composed(written, situation, recent, random);
    return { ...outcome, turn: { rule: written.rule.id }, reading: withoutEchoes(message.reading), concern };
  }

  const exact = yield* firstMatch(
    findCandidates(rulebooks, message, previous),
    { message, previous, adjustment },
    lookups.facts,
  );
  const rule = typeof exact === 'string' ? undefined : exact.match.rule;
  // Only a rule that names the words of "help" or "again" takes them from the engine; a catch-all does not.
  if (request && !rule?.phrases.length)
    return request === 'help' ? helpOutcome(rulebooks, message, recent) : builtInOutcome(request, message, recent);
  const losesTo = (rival: Near | undefined, isOnlyOffered: boolean): rival is Near =>
    rival !== undefined &&
    (typeof exact === 'string' ? exact === 'no-match' : givesWayTo(rival, exact.match, message, isOnlyOffered));
  const loose = losesTo(near.answer, false)
    ? yield* firstMatch([near.answer], { message, previous }, lookups.facts)
    : 'no-match';
  if (typeof loose !== 'string') return yield* answered(loose, caution, lookups, recent, random);
  const meant = questionMeant(message, previous, rule);
  if (meant)
    return yield* consulting(
      config,
      meant.question,
      { previous: undefined, recent },
      lookups,
      random,
      meant.adjustment,
    );
  if (losesTo(near.offers[0], true))
    return offering(
      'did-you-mean',
      near.offers.map(({ question }) => question),
      message,
      recent,
    );
  if (exact !== 'memory-failed' && isUnwantedGuess(config.guess, rule, message))
    return offering('dont-know', nearestTopics(near, rulebooks), message, recent);
  return typeof exact === 'string'
    ? builtInOutcome(exact, message, recent)
    : yield* answered(exact, caution, lookups, recent, random);
}

function* answered(
  { match, situation }: Chosen,
  caution: Caution,
  lookups: Lookups,
  recent: readonly number[],
  random: Random,
): Steps<Outcome> {
  const namesAsker = match.rule.needs.some((name) => ASKER_PLACEHOLDERS.includes(name));
  const name = namesAsker ? yield* lookups.name() : undefined;
  // A display name is no more trusted than a name that was told.
  const asker = name && !examine(readMessage(`I am ${name}`), caution) ? name : undefined;
  const outcome = composed(match, asker ? { ...situation, asker } : situation, recent, random);
  const overFacts = examineFacts(match, outcome.facts ?? situation.facts, outcome.reply, caution);
  return overFacts ? declined(overFacts, situation.message, recent, random) : outcome;
}
