import { compact } from '../common/compact.js';
import { many } from '../common/many.js';
import { compilePhrase, literalPhrase, type Phrase } from '../match/phrase.js';
import { compileRegex } from '../match/regex.js';
import type { Rule } from '../match/rule.js';
import type { Template } from '../reply/template.js';
import { compileEach } from './compile-each.js';
import { capturesOf, compileVoice, needsOf, replyCompiler } from './compile-replies.js';
import { LIMITS } from './limits.js';
import type { Lists } from './lists.js';
import { prebuiltPhrase, prebuiltRegex } from './prebuilt.js';
import type { Report } from './problems.js';
import { inferRole, namesWords } from './role.js';
import type { RuleSource } from './schema.js';

/** The shipped packs' retired rules, each with the rule that answers in its place. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['too-serious', 'tact'],
  ['remark-fragment', 'nudge'],
]);

const phraseFor = (source: string): Phrase => prebuiltPhrase(source) ?? compilePhrase(source);

export function compileRule(source: RuleSource, lists: Lists, facts: readonly string[], report: Report): Rule {
  const phrases = compileEach(source.match, ['match'], report, phraseFor);
  const [regex] = compileEach(source.regex, ['regex'], report, (text) => compileRegex(text, prebuiltRegex(text)));
  // It stays on the rule, so that its size counts towards the total that ends the compiling.
  if (regex && regex.size > LIMITS.regexSize)
    report(['regex'], `The regex compiles to over ${LIMITS.regexSize} steps. Use smaller repeat counts, or split it.`);
  const knowsCaptures = phrases.length === many(source.match).length && (regex !== undefined || !source.regex);
  const compileReply = replyCompiler(knowsCaptures ? capturesOf({ phrases, regex }) : undefined, lists, facts);
  const replies = compileVoice(source, compileReply, report);
  const rule = {
    id: source.id,
    phrases: phrases.concat(compileEach(source.like, ['like'], report, literalPhrase)),
    like: compact(many(source.like)),
    rank: 0,
    isStable: source.stable === 'true',
    hasReceipt: source.receipt === 'true',
    unless: compileEach(source.unless, ['unless'], report, phraseFor),
    daily: compileEach(source.daily, ['daily'], report, phraseFor),
    regex,
    kinds: compact(many(source.kind)),
    after: compact(many(source.after).flatMap((id) => [id, ...many(SUCCESSORS.get(id))])),
    replies,
    twice: compileEach(source.twice, ['twice'], report, compileReply),
    needs: needsOf(replies),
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
