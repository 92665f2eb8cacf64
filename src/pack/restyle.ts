import { DRAW_PLACEHOLDERS, ROLL } from '../draws/kinds.js';
import type { Rule } from '../match/rule.js';
import type { Template } from '../reply/template.js';
import { capturesOf, compileVoice, needsOf, replyCompiler, type Voice } from './compile-replies.js';
import type { Lists } from './lists.js';
import { type Report, suggest } from './problems.js';

export interface Restyling {
  voice: Voice;
  report: Report;
}

/** What the engine says itself, and a pack may reword. Care is not among them. */
export const ENGINE_LINES =
  'forget-me too-long no-match memory-failed ask-again help farewell tact did-you-mean dont-know'.split(' ');

export const CARE_IS_FIXED = 'The reply with helplines cannot be reworded. Remove "care".';

/** The rule with new replies. It matches what it matched before, and keeps its role. */
export function restyled(rule: Rule, { voice, report }: Restyling, lists: Lists, facts: readonly string[]): Rule {
  const replies = compileVoice({ id: rule.id, ...voice }, replyCompiler(capturesOf(rule), lists, facts), report);
  const asResult = (name: string | undefined): string | undefined => (name === ROLL ? 'draw.dice' : name);
  const result = [...DRAW_PLACEHOLDERS, 'pick'].find((name) => name === asResult(rule.alwaysNeeds));
  if (result && !replies.every((reply) => reply.needs.map(asResult).includes(result)))
    report([], `Each reply of "${rule.id}" must show its result. Put {${result}} in it.`);
  return {
    ...rule,
    replies,
    needs: [...new Set([...rule.needs, ...needsOf(replies)])],
    matchesWith: rule.matchesWith ?? rule.replies,
  };
}

export function compileEngineLine(id: string, { voice, report }: Restyling, lists: Lists): Template[] {
  const replies = compileVoice({ id, ...voice }, replyCompiler([], lists, []), report);
  const needs = needsOf(replies);
  if (needs[0]) report([], `"${id}" can hold only text and lists, so that it says nothing back. Remove {${needs[0]}}.`);
  return replies;
}

export function explainUnknownId(id: string, known: readonly string[], lists: Lists, extendsAPack: boolean): string {
  const problem = `There is no rule "${id}" to restyle.`;
  if (lists.names().includes(id)) return `${problem} That is a list, so put yours under "lists".`;
  return `${problem} ${extendsAPack ? suggest(id, known) : 'Name the pack that has it, as in "extends: oracle".'}`;
}
