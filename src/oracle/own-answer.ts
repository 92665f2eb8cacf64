import type { Concern } from '../guard/guard.js';
import { objectsBeyond } from '../guard/guard.js';
import type { Match } from '../match/matcher.js';
import { fillable, findMatches } from '../match/matcher.js';
import { matchPhrase } from '../match/phrase.js';
import type { Context } from './context.js';

/** How far down the matching rules to look for one that was written for a declined topic. */
const MAX_RULES_TRIED = 20;

/** An author's fixed answer to the very question that tact would decline. */
export function findOwnAnswer(concern: Concern, context: Context): Match | undefined {
  const { config, message, previous, faq } = context;
  const matches = findMatches(config.rulebooks, message, previous, MAX_RULES_TRIED);
  const exact = matches
    .filter((match) => isWrittenFor(match, concern, context))
    .flatMap((match) => withFixedReplies(match) ?? [])[0];
  // A message near enough to be answered loosely is the author's own question in other words.
  const loose = faq.answer && !concern.isInsisting ? fillable(faq.answer, message, {}) : undefined;
  return exact ?? (loose && withFixedReplies(loose));
}

function withFixedReplies(match: Match): Match | undefined {
  const replies = match.replies.filter(({ needs }) => needs.length === 0);
  return replies.length > 0 && match.rule.remember.length === 0 ? { ...match, replies } : undefined;
}

/** "* my medication *" was written for "is my medication covered?", and not for "can I mix my medication with gin?" */
function isWrittenFor({ rule }: Match, concern: Concern, { message, config }: Context): boolean {
  // A pressed question has no topic of its own, so only a rule meant to follow a declined one may take it.
  if (rule.role === 'guess' || (concern.isInsisting && !rule.after.includes(concern.rule))) return false;
  return rule.phrases.some((phrase) => {
    if (phrase.gaps.length === 0 && matchPhrase(phrase, message.passages[0])) return true;
    const isMatched = !concern.isInsisting && message.passages.some((passage) => matchPhrase(phrase, passage));
    return isMatched && !objectsBeyond(new Set(phrase.runs.flat()), message, config.caution.tact);
  });
}
