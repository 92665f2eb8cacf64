import { compact } from '../common/compact.js';
import { many } from '../common/many.js';
import { PatternError } from '../common/pattern-error.js';
import { captureNames, compilePhrase, literalPhrase, type Phrase } from '../match/phrase.js';
import { compileRegex } from '../match/regex.js';
import type { Rule } from '../match/rule.js';
import { ASKER_PLACEHOLDERS, FACT_PREFIX, READING_PLACEHOLDERS, TYPED_SUFFIX } from '../reply/placeholders.js';
import { parseTemplate, placeholdersOf, type Template, templateId, VERDICTS } from '../reply/template.js';
import { compileEach } from './compile-each.js';
import { LIMITS } from './limits.js';
import type { Lists } from './lists.js';
import { prebuiltPhrase, prebuiltRegex } from './prebuilt.js';
import { type Report, suggest } from './problems.js';
import { inferRole, namesWords } from './role.js';
import type { RuleSource } from './schema.js';

/** The shipped packs' retired rules, each with the rule that answers in its place. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['too-serious', 'tact'],
  ['remark-fragment', 'nudge'],
]);

const UNKNOWN_NAMES_EXPLAINED = 5;
/** What other bots call {user}. */
const NAMES_FOR_THE_ASKER = /^(?:(?:user|display|nick)_?name|name|nick|author|asker|sender|member|mention)(?:\.|$)/;

const phraseFor = (source: string): Phrase => prebuiltPhrase(source) ?? compilePhrase(source);

export function compileRule(source: RuleSource, lists: Lists, facts: readonly string[], report: Report): Rule {
  const phrases = compileEach(source.match, ['match'], report, phraseFor);
  const [regex] = compileEach(source.regex, ['regex'], report, (text) => compileRegex(text, prebuiltRegex(text)));
  // It stays on the rule, so that its size counts towards the total that ends the compiling.
  if (regex && regex.size > LIMITS.regexSize)
    report(['regex'], `The regex compiles to over ${LIMITS.regexSize} steps. Use smaller repeat counts, or split it.`);
  const captures = [...phrases.flatMap(captureNames), ...(regex?.captureNames ?? [])].map((name) => name.toLowerCase());
  // A pack's own list of that name was there first.
  const asker = ASKER_PLACEHOLDERS.filter((name) => !lists.has(name));
  const values = [
    ...captures,
    ...captures.map((name) => name + TYPED_SUFFIX),
    ...asker,
    ...READING_PLACEHOLDERS,
    ...facts.map((fact) => FACT_PREFIX + fact),
  ];
  // A pattern that did not compile has unknown captures, and one report is enough.
  const knowsCaptures = phrases.length === many(source.match).length && (regex !== undefined || !source.regex);

  const compileReply = (text: string): Template => {
    const pieces = parseTemplate(text);
    const names = placeholdersOf({ pieces }).map(({ name }) => name);
    const unknown = names.filter((name) => !values.includes(name) && !lists.has(name));
    if (unknown.length > 0 && knowsCaptures)
      throw new PatternError(
        [...new Set(unknown)]
          .slice(0, UNKNOWN_NAMES_EXPLAINED)
          .map((name) => explainUnknown(name, values, lists))
          .join(' '),
      );
    const longest = names.length > 0 ? LIMITS.replyLength : LIMITS.answerLength;
    if (lists.longestExpansion(pieces) > longest) {
      const kind = names.length > 0 ? 'with a placeholder' : 'shown in parts';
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
  const replies = [
    ...compileEach(source.replies, ['replies'], report, compileReply),
    ...VERDICTS.flatMap((verdict) =>
      compileEach(source.verdicts?.[verdict], ['verdicts', verdict], report, (text) => ({
        ...compileReply(text),
        verdict,
      })),
    ),
  ];
  if (!source.replies && Object.keys(source.verdicts ?? {}).length === 0) {
    report([], `The rule "${source.id}" has nothing to say. Add "replies" with at least one entry.`);
  }
  const rule = {
    id: source.id,
    phrases: phrases.concat(compileEach(source.like, ['like'], report, literalPhrase)),
    like: compact(many(source.like)),
    rank: 0,
    isStable: source.stable === 'true',
    hasReceipt: source.receipt === 'true',
    unless: compileEach(source.unless, ['unless'], report, phraseFor),
    regex,
    kinds: compact(many(source.kind)),
    after: compact(many(source.after).flatMap((id) => [id, ...many(SUCCESSORS.get(id))])),
    replies: compact(replies),
    twice: compileEach(source.twice, ['twice'], report, compileReply),
    needs: compact([...new Set(replies.flatMap(({ needs }) => needs))]),
    alwaysNeeds: replies[0]?.needs.find((name) => replies.every(({ needs }) => needs.includes(name))),
    remember: compact(
      Object.entries(source.remember ?? {}).flatMap(([fact, text]) =>
        compileEach(text, ['remember', fact], report, (value): [string, Template] => [
          fact.toLowerCase(),
          compileReply(value),
        ]),
      ),
    ),
  };
  return Object.assign(rule, { role: source.role ?? inferRole(rule), namesWords: namesWords(rule) });
}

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
