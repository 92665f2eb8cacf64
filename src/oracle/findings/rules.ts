// Which rule matches a message, and what kind of match it is.

import type { Steps } from '../../common/steps.js';
import { shows } from '../../draws/kinds.js';
import { wordsOf } from '../../draws/lists/naming.js';
import { termsOf, WEIGHT } from '../../faq/terms.js';
import type { Candidate, Match } from '../../match/matcher.js';
import { fillable, findCandidates, usesFacts } from '../../match/matcher.js';
import { matchPhrase } from '../../match/phrase.js';
import type { Rule } from '../../match/rule.js';
import type { Message } from '../../message.js';
import type { Facts } from '../../reply/placeholders.js';
import { lettersAndDigits } from '../../text/normalize.js';
import { plainText } from '../../text/parts.js';
import type { Config } from '../config.js';
import type { Chosen, Resources } from '../context.js';
import type { Turn } from '../memory/memory.js';

type Found = Chosen | 'failed' | undefined;

export const showsTheDraw = (match: Candidate | undefined, { draw }: Message): boolean =>
  draw !== undefined && Boolean(match?.rule.needs.some((name) => shows(name, draw.plan)));

/** Whether the match is an author's `answer` rule that matched by its words and does not show the draw. */
export const isAuthoredAnswer = (match: Match | undefined, message: Message): boolean =>
  match?.rule.role === 'answer' && match.rule.namesWords && !showsTheDraw(match, message);

/** Small talk such as "I need *" or "can you *", whose phrase has none of the message's topic words. */
export function isCatchAll(match: Match | undefined, { passages }: Message): boolean {
  const phrase = match?.rule.phrases.find((each) => passages.some((passage) => matchPhrase(each, passage)));
  return (
    match?.rule.role === 'banter' && termsOf(phrase?.runs.flat() ?? []).every(({ weight }) => weight < WEIGHT.topic)
  );
}

/** Whether the message is exactly the words of one of the rule's phrases. Always false for a `guess` rule. */
export function isExactMatch({ role, phrases }: Rule, { passages: [whole] }: Message): boolean {
  return role !== 'guess' && phrases.some(({ runs }) => matchPhrase({ runs: [runs.flat()], gaps: [] }, whole));
}

export function* bestMatch(
  config: Config,
  message: Message,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Found> {
  const candidates = findCandidates(config.rulebooks, message, previous);
  const first = yield* firstMatch(
    message.draw?.standing === 'order' ? candidatesForDraw([...candidates], message) : candidates,
    message,
    resources,
  );
  if (first === 'failed' || !first?.rule.like.length) return first;
  // Prefer an entry whose question equals the message ("Hi, nice to see you") to one whose question it only contains.
  const own = [...findCandidates([first.rulebook], message, previous)].filter(({ rule }) =>
    rule.like.some((question) => lettersAndDigits(question) === lettersAndDigits(message.text)),
  );
  return (yield* firstMatch(own, message, resources)) ?? first;
}

/**
 * For an ordered draw, skips the small talk of the pack that shows it, and any rule that matched only words inside its
 * options.
 */
function candidatesForDraw(candidates: readonly Candidate[], message: Message): readonly Candidate[] {
  if (message.asked?.isCommand) return candidates.filter((each) => showsTheDraw(each, message));
  const drawCandidate = candidates.find((each) => showsTheDraw(each, message) && fillable(each, message, {}));
  if (!drawCandidate) return candidates;
  const inOptions = new Set(message.reading.options.flatMap((option) => wordsOf(plainText(option))));
  const isSmallTalk = ({ rule, rulebook }: Candidate): boolean =>
    rule.role !== 'answer' && rulebook === drawCandidate.rulebook && rule.rank === drawCandidate.rule.rank;
  const isInOptions = ({ rule }: Candidate): boolean =>
    rule.phrases.some(
      (phrase) =>
        matchPhrase(phrase, message.passages[0]) &&
        phrase.runs.flat().some(Boolean) &&
        phrase.runs.flat().every((word) => inOptions.has(word)),
    );
  return candidates.filter((each) => showsTheDraw(each, message) || !(isSmallTalk(each) || isInOptions(each)));
}

/** The first rule that can answer. Facts are loaded lazily, since few rules use them. */
export function* firstMatch(candidates: Iterable<Candidate>, message: Message, resources: Resources): Steps<Found> {
  let facts: Facts | undefined;
  for (const candidate of candidates) {
    if (!facts && usesFacts(candidate.rule)) {
      facts = yield* resources.facts();
      if (!facts) return 'failed';
    }
    const match = fillable(candidate, message, facts ?? {});
    if (match) return { facts: facts ?? {}, ...match };
  }
  return undefined;
}
