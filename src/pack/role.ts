import { DRAW_PLACEHOLDERS } from '../draws/kinds.js';
import { ROLES } from '../english/words/function-words.js';
import type { Role, Rule } from '../match/rule.js';

type Conditions = Pick<Rule, 'phrases' | 'regex' | 'after' | 'replies' | 'alwaysNeeds'>;

export function namesWords({ phrases, regex }: Conditions): boolean {
  const isTelling = (words: string[]): boolean => words.length > 1 || words.some((word) => !ROLES.has(word));
  return regex !== undefined || phrases.some(({ runs, gaps }) => gaps.length === 0 || isTelling(runs.flat()));
}

/** The role of a rule that declares none, from what it says. */
export function inferRole(rule: Conditions): Role {
  const { phrases, regex, after, replies, alwaysNeeds = '' } = rule;
  const settlesSomething =
    alwaysNeeds === 'pick' || alwaysNeeds === 'said.language' || DRAW_PLACEHOLDERS.includes(alwaysNeeds);
  // A rule that needs no particular words, and settles nothing that was put to it, can only make its answer up.
  if (phrases.length === 0 && !regex && after.length === 0 && !settlesSomething) return 'guess';
  const tossesACoin = new Set(replies.map(({ verdict }) => verdict)).size > 1;
  return namesWords(rule) && !tossesACoin ? 'answer' : 'banter';
}
