import type { Caution } from '../guard/caution.js';
import { type Concern, examine, isAbout, isAllOfIt } from '../guard/guard.js';
import { type Candidate, fillable, findMatches, type Match, type Situation } from '../match/matcher.js';
import { matchPhrase, type Phrase } from '../match/phrase.js';
import { isBanter } from '../match/precedence.js';
import type { Rulebook } from '../match/rulebook.js';
import { type Message, readMessage } from '../message.js';
import { FACT_PREFIX, type Facts } from '../reply/placeholders.js';
import type { Reply } from '../reply/reply.js';

/** How far down the matching rules to look for one that was written for a declined topic. */
const MAX_RULES_TRIED = 20;

export function findWrittenFor(
  concern: Concern,
  rulebooks: readonly Rulebook[],
  situation: Situation,
  caution: Caution,
  near: Candidate | undefined,
): Match | undefined {
  const matches = findMatches(rulebooks, situation, MAX_RULES_TRIED);
  const exact = matches.flatMap((match) => asWrittenFor(concern, match, situation.message, caution) ?? [])[0];
  // A message near enough to be answered loosely is the author's own question in other words.
  const loose = near && concern.families.length > 0 ? fillable(near, situation) : undefined;
  return exact ?? (loose && withFixedReplies(loose));
}

function withFixedReplies(match: Match): Match | undefined {
  const replies = match.replies.filter(({ needs }) => needs.length === 0);
  return replies.length > 0 && match.rule.remember.length === 0 ? { ...match, replies } : undefined;
}

/**
 * The match, cut down to its fixed replies, if an author wrote its rule for this very topic: "* my medication *" was,
 * and "how many *" was not.
 */
function asWrittenFor(concern: Concern, match: Match, message: Message, caution: Caution): Match | undefined {
  // A pressed question has no topic of its own, so only a rule meant to follow a declined one may take it.
  if (concern.families.length === 0 && !match.rule.after.includes(concern.rule)) return undefined;
  const namesTopic = (phrase: Phrase): boolean => {
    if (phrase.gaps.length === 0 && matchPhrase(phrase, message.passages[0])) return true;
    if (!message.passages.some((passage) => matchPhrase(phrase, passage))) return false;
    const words = phrase.runs.map((run) => run.join(' ')).join(' something ');
    // "i am scared *" was not written for abuse.
    return isAbout(words, concern, caution) && (!isBanter(match.rule) || isAllOfIt(words, message, caution));
  };
  return match.rule.phrases.some(namesTopic) ? withFixedReplies(match) : undefined;
}

/** A fact is said of the asker, and said again later beside other words, so it is judged in both settings. */
export function examineFacts({ rule }: Match, facts: Facts, reply: Reply, caution: Caution): Concern | undefined {
  const recalled = rule.needs.flatMap((name) => (name.startsWith(FACT_PREFIX) ? name.slice(FACT_PREFIX.length) : []));
  const values = [...recalled, ...rule.remember.map(([name]) => name)].flatMap((name) => facts[name] ?? []);
  if (values.length === 0) return undefined;
  const echoes = reply.flatMap(({ text, isEcho }) => (isEcho ? text : []));
  for (const text of [...values.map((value) => `I am ${value}`), echoes.join(' ')]) {
    const concern = examine(readMessage(text), caution);
    if (concern) return concern;
  }
  return undefined;
}
