import { type Message, readMessage } from '../english/message.js';
import { asksAgain, changed, proposedChange } from '../english/questions/follow-ups.js';
import { ROLES } from '../english/words/function-words.js';
import type { Turn } from '../rules/matcher.js';
import type { Rule } from '../rules/rule.js';
import type { Wording } from '../text/parts.js';

/** "* the *" is a catch-all in all but name. */
function namesWords({ phrases, regex }: Rule): boolean {
  const isTelling = (words: string[]): boolean => words.length > 1 || words.some((word) => !ROLES.has(word));
  return regex !== undefined || phrases.some(({ runs, gaps }) => gaps.length === 0 || isTelling(runs.flat()));
}

/**
 * The whole question that a message such as "again" or "and Sam?" stands for, if it is one of those. `rival` is the
 * rule that would answer it as it is, and does so if it names the message's words.
 */
export function questionMeant(
  message: Message,
  previous: Turn | undefined,
  rival: Rule | undefined,
): Wording | undefined {
  if (!previous?.question || (rival && namesWords(rival))) return undefined;
  const [{ tokens }] = message.passages;
  if (asksAgain(tokens)) return previous.question;
  const change = proposedChange(tokens);
  if (!change) return undefined;
  const { kind, focus, draw } = readMessage(previous.question).reading;
  const canChange = kind !== 'statement' && kind !== 'choice' && kind !== 'question' && !draw;
  return canChange ? changed(focus, change) : undefined;
}
