import { type Message, readMessage } from '../english/message.js';
import type { Caution, Tact } from '../guard/caution.js';
import { type Concern, examine, examineFollowUp } from '../guard/guard.js';
import { fillable, fittingRules, type Match, type Situation, usesFacts } from '../rules/matcher.js';
import type { Facts } from '../rules/placeholders.js';
import type { Rulebook } from '../rules/rulebook.js';
import { normalize } from '../text/normalize.js';
import { plainText, type Wording } from '../text/parts.js';
import { builtInRequest, MAX_QUESTION_LENGTH } from './built-in.js';
import { examineFacts, findWrittenFor } from './declining.js';
import { questionMeant } from './following.js';
import { NOTHING_RECALLED, type Recollection } from './memory.js';
import { builtInOutcome, composed, declined, type Outcome, withoutEchoes } from './outcome.js';
import type { Random } from './random.js';
import { awaited, runNow, type Steps } from './steps.js';

/** How the oracle speaks in one place. */
export interface Voice {
  /** Earlier ones outrank later ones. */
  rulebooks: readonly Rulebook[];
  caution: Caution;
}

/** What the oracle is to take as known, where it has no memory. */
export type Given = Partial<Recollection> & { facts?: Facts };

/** Gives undefined when the store has failed. */
type ReadFacts = () => Steps<Facts | undefined>;

/** Longer than any platform's message, and short enough that looking through it stays quick. */
const MAX_CARE_LENGTH = 40_000;
const ONLY_CARE: Caution = { tact: 'off', avoid: [] };

/** A pack by itself, with no community's additions. */
export function voiceOf(rulebook: Rulebook, tact: Tact): Voice {
  return { rulebooks: [rulebook], caution: { tact, avoid: [] } };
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
  voice: Voice,
  said: string | Wording,
  random: Random,
  { facts = {}, ...recalled }: Given = {},
): Outcome {
  return runNow(consulting(voice, said, { ...NOTHING_RECALLED, ...recalled }, () => awaited(facts), random));
}

/** Care, then "forget me", then tact, then the rules. It changes nothing: `takeTurn` stores what comes of it. */
export function* consulting(
  voice: Voice,
  said: string | Wording,
  { previous, recent }: Recollection,
  readFacts: ReadFacts,
  random: Random,
): Steps<Outcome> {
  const { rulebooks, caution } = voice;
  const text = typeof said === 'string' ? said : plainText(said);
  if (isTooLong(text)) {
    const [concern, unread] = [careFor(text), readMessage('')];
    return concern ? declined(concern, unread, recent, random) : builtInOutcome('too-long', unread, recent);
  }
  const message = readMessage(said);
  const concern = examine(message, caution) ?? examineFollowUp(message, previous?.rule);
  if (concern?.rule === 'care') return declined(concern, message, recent, random);
  const request = builtInRequest(message);
  if (request === 'forget-me') return builtInOutcome(request, message, recent);
  if (concern) {
    const situation = { message, previous, facts: {} };
    const written = findWrittenFor(concern, rulebooks, situation, caution);
    if (!written) return declined(concern, message, recent, random);
    return {
      ...composed(written, situation, recent, random),
      turn: { rule: written.rule.id },
      reading: withoutEchoes(message.reading),
      concern,
    };
  }

  const found = yield* findFirstMatch(rulebooks, message, previous, readFacts);
  // Only a rule that names the words of "help" or "again" takes them from the engine; a catch-all does not.
  const rule = typeof found === 'string' ? undefined : found.match.rule;
  if (request && !rule?.phrases.length) return builtInOutcome(request, message, recent);
  const meant = questionMeant(message, previous, rule);
  if (meant) return yield* consulting(voice, meant, { previous: undefined, recent }, readFacts, random);
  if (typeof found === 'string') return builtInOutcome(found, message, recent);
  const { match, situation } = found;
  const outcome = composed(match, situation, recent, random);
  const overFacts = examineFacts(match, outcome.facts ?? situation.facts, outcome.reply, caution);
  return overFacts ? declined(overFacts, message, recent, random) : outcome;
}

/** Few answers involve a fact, so the facts are read only on reaching a rule that uses one. */
function* findFirstMatch(
  rulebooks: Voice['rulebooks'],
  message: Message,
  previous: Situation['previous'],
  readFacts: ReadFacts,
): Steps<{ match: Match; situation: Situation } | 'no-match' | 'memory-failed'> {
  let facts: Facts | undefined;
  for (const fitting of fittingRules(rulebooks, message, previous)) {
    if (!facts && usesFacts(fitting.rule)) {
      facts = yield* readFacts();
      if (!facts) return 'memory-failed';
    }
    const situation = { message, previous, facts: facts ?? {} };
    const match = fillable(fitting, situation);
    if (match) return { match, situation };
  }
  return 'no-match';
}
