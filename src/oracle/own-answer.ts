import type { Caution } from '../guard/caution.js';
import type { Concern } from '../guard/guard.js';
import { isAbout, isAllOfIt } from '../guard/guard.js';
import type { Match } from '../match/matcher.js';
import { fillable, findMatches } from '../match/matcher.js';
import type { Phrase } from '../match/phrase.js';
import { matchPhrase } from '../match/phrase.js';
import type { Message } from '../message.js';
import type { Context } from './context.js';
import { isBanter } from './precedence.js';

/** How far down the matching rules to look for one that was written for a declined topic. */
const MAX_RULES_TRIED = 20;

/** An author's fixed answer to the very question that tact would decline. */
export function findOwnAnswer(concern: Concern, { config, message, previous, faq }: Context): Match | undefined {
  const matches = findMatches(config.rulebooks, message, previous, MAX_RULES_TRIED);
  const exact = matches.flatMap((match) => asWrittenFor(concern, match, message, config.caution) ?? [])[0];
  // A message near enough to be answered loosely is the author's own question in other words.
  const loose = faq.answer && concern.families.length > 0 ? fillable(faq.answer, message, {}) : undefined;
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
