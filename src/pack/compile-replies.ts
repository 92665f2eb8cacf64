import { compact } from '../common/compact.js';
import { PatternError } from '../common/pattern-error.js';
import { captureNames } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import { ASKER_PLACEHOLDERS, FACT_PREFIX, READING_PLACEHOLDERS, TYPED_SUFFIX } from '../reply/placeholders.js';
import { isFixedText, parseTemplate, placeholdersOf, type Template, templateId, VERDICTS } from '../reply/template.js';
import { compileEach } from './compile-each.js';
import { LIMITS } from './limits.js';
import type { Lists } from './lists.js';
import { type Report, suggest } from './problems.js';
import type { RuleSource } from './schema.js';

export type Voice = Pick<RuleSource, 'replies' | 'verdicts'>;
type CompileReply = (text: string) => Template;

const UNKNOWN_NAMES_EXPLAINED = 5;
/** What other bots call {user}. */
const NAMES_FOR_THE_ASKER = /^(?:(?:user|display|nick)_?name|name|nick|author|asker|sender|member|mention)(?:\.|$)/;

export const capturesOf = ({ phrases, regex }: Pick<Rule, 'phrases' | 'regex'>): string[] =>
  [...new Set([...phrases.flatMap(captureNames), ...(regex?.captureNames ?? [])])].map((name) => name.toLowerCase());

/** `captures` is undefined if a pattern did not compile. Unknown names then pass, since one report is enough. */
export function replyCompiler(
  captures: readonly string[] | undefined,
  lists: Lists,
  facts: readonly string[],
): CompileReply {
  const values = [
    ...(captures ?? []).flatMap((name) => [name, name + TYPED_SUFFIX]),
    // A pack's own list of that name takes precedence.
    ...ASKER_PLACEHOLDERS.filter((name) => !lists.has(name)),
    ...READING_PLACEHOLDERS,
    ...facts.map((fact) => FACT_PREFIX + fact),
  ];
  return (text: string): Template => {
    const pieces = parseTemplate(text);
    const names = placeholdersOf({ pieces }).map(({ name }) => name);
    const unknown = names.filter((name) => !values.includes(name) && !lists.has(name));
    if (unknown.length > 0 && captures)
      throw new PatternError(
        [...new Set(unknown)]
          .slice(0, UNKNOWN_NAMES_EXPLAINED)
          .map((name) => explainUnknown(name, values, lists))
          .join(' '),
      );
    const longest = isFixedText({ pieces }) ? LIMITS.answerLength : LIMITS.replyLength;
    if (lists.longestExpansion(pieces) > longest) {
      const kind = isFixedText({ pieces }) ? 'shown in parts' : 'with a placeholder';
      throw new PatternError(
        `The reply can be over ${longest} characters long, which is the most for one ${kind}. Shorten it.`,
      );
    }
    const needs = names.filter((name) => values.includes(name));
    if (needs.length > LIMITS.valuesPerReply)
      throw new PatternError(
        `The reply repeats the user's words over ${LIMITS.valuesPerReply} times. Use fewer placeholders.`,
      );
    return { id: templateId(text), pieces: compact(pieces), needs: compact(needs) };
  };
}

export function compileVoice(source: Voice & { id: string }, compileReply: CompileReply, report: Report): Template[] {
  if (!source.replies && Object.keys(source.verdicts ?? {}).length === 0)
    report([], `The rule "${source.id}" has nothing to say. Add "replies" with at least one entry.`);
  return compact([
    ...compileEach(source.replies, ['replies'], report, compileReply),
    ...VERDICTS.flatMap((verdict) =>
      compileEach(source.verdicts?.[verdict], ['verdicts', verdict], report, (text) => ({
        ...compileReply(text),
        verdict,
      })),
    ),
  ]);
}

export const needsOf = (replies: readonly Template[]): string[] =>
  compact([...new Set(replies.flatMap(({ needs }) => needs))]);

function explainUnknown(name: string, values: string[], lists: Lists): string {
  if (name.startsWith(FACT_PREFIX)) {
    return `No rule remembers {${name}}. Add "remember" to a rule. ${suggest(
      name,
      values.filter((each) => each.startsWith(FACT_PREFIX)),
    )}`.trim();
  }
  if (name.includes('|')) return `{${name}} is a choice, which needs "format: 2" at the top of the file.`;
  const isAsker = NAMES_FOR_THE_ASKER.test(name) && values.includes('user');
  const meant = values.find((each) => each.endsWith(`.${name}`)) ?? name;
  const remedy = isAsker ? 'Write {user} for the person who asked.' : suggest(meant, [...values, ...lists.names()]);
  return `Unknown placeholder or list {${name}}. ${remedy}`;
}
