import { Lists } from '../rules/lists.js';
import { compilePhrase } from '../rules/phrase.js';
import type { Report } from '../rules/problems.js';
import { compileRule, type Rule } from '../rules/rule.js';
import { Rulebook } from '../rules/rulebook.js';
import { QUOTAS, Refusal, type Settings, type TaughtRule } from './settings.js';

const NO_LISTS = new Lists();

export function ruleId({ number }: TaughtRule): string {
  return `taught-${number}`;
}

function compile(rule: TaughtRule, report: Report): Rule {
  return compileRule({ id: ruleId(rule), match: rule.phrase, replies: rule.replies }, NO_LISTS, [], report);
}

function wordCount({ phrases }: Rule): number {
  return phrases[0] ? phrases[0].runs.flat().length - phrases[0].gaps.length / 10 : 0;
}

/** Admins cannot reorder rules, so the phrase with more words goes first: a general one never hides a specific one. */
export function inMatchOrder(rules: readonly TaughtRule[]): { taught: TaughtRule; rule: Rule }[] {
  return rules
    .map((taught) => ({ taught, rule: compile(taught, () => {}) }))
    .filter(({ rule }) => rule.phrases.length > 0)
    .sort((a, b) => wordCount(b.rule) - wordCount(a.rule));
}

export function taughtRulebook(rules: readonly TaughtRule[]): Rulebook {
  return new Rulebook(
    inMatchOrder(rules).map(({ rule }) => rule),
    NO_LISTS,
  );
}

/** Two phrases are the same if they differ only in what matching ignores. */
export function phraseKey(phrase: string): string {
  try {
    return JSON.stringify(compilePhrase(phrase));
  } catch {
    return phrase;
  }
}

/** Adds rules to `settings`. A phrase that is already taught gains the replies, so nobody's teaching is overwritten. */
export function teach(settings: Settings, lessons: readonly Omit<TaughtRule, 'number'>[]): TaughtRule[] {
  const byPhrase = new Map(settings.rules.map((rule) => [phraseKey(rule.phrase), rule]));
  return lessons.map(({ phrase, replies }) => {
    if (phrase.length > QUOTAS.phraseLength)
      throw new Refusal(`A phrase can have ${QUOTAS.phraseLength} characters. Shorten it.`);
    let rule = byPhrase.get(phraseKey(phrase));
    if (!rule) {
      rule = { number: ++settings.lastNumber, phrase, replies: [] };
      byPhrase.set(phraseKey(phrase), rule);
      if (settings.rules.push(rule) > QUOTAS.rules)
        throw new Refusal(`A community can teach ${QUOTAS.rules} phrases. Remove some first.`);
    }
    rule.replies = [...new Set([...rule.replies, ...replies])];
    if (rule.replies.length > QUOTAS.repliesPerRule || rule.replies.join('').length > QUOTAS.replyLength) {
      throw new Refusal(
        `A phrase can have ${QUOTAS.repliesPerRule} replies, of ${QUOTAS.replyLength} characters in all. Give "${phrase}" fewer or shorter ones.`,
      );
    }
    compile(rule, (_path, message) => {
      throw new Refusal(message);
    });
    return rule;
  });
}
