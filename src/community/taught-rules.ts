import { compilePhrase } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import { Rulebook } from '../match/rulebook.js';
import { compileRule } from '../pack/compile-rule.js';
import { Lists } from '../pack/lists.js';
import type { Report } from '../pack/problems.js';
import { QUOTAS, Refusal, type Settings, type TaughtRule } from './settings.js';

export type Lesson = Omit<TaughtRule, 'number'>;

const NO_LISTS = new Lists();

export function ruleId({ number }: TaughtRule): string {
  return `taught-${number}`;
}

export function wordingsOf({ phrase, others = [] }: Lesson): string[] {
  return [phrase, ...others];
}

/** A wording with a capture or a "*" is a pattern, and stays exact. */
export function byKind(rule: TaughtRule): { match: string[]; like: string[] } {
  const isLoose = (wording: string): boolean =>
    rule.isLoose === true && (rule.isPlainText === true || !/[{}*]/.test(wording));
  return { match: wordingsOf(rule).filter((each) => !isLoose(each)), like: wordingsOf(rule).filter(isLoose) };
}

function compile(rule: TaughtRule, report: Report): Rule {
  return compileRule({ id: ruleId(rule), ...byKind(rule), replies: rule.replies }, NO_LISTS, [], report);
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
    'always',
    true,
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
export function teach(settings: Settings, lessons: readonly Lesson[]): TaughtRule[] {
  const byWording = new Map(
    settings.rules.flatMap((rule) => wordingsOf(rule).map((each) => [phraseKey(each), rule] as const)),
  );
  return lessons.map((lesson) => {
    const wordings = wordingsOf(lesson);
    if (wordings.some(({ length }) => length > QUOTAS.phraseLength))
      throw new Refusal(`A phrase can have ${QUOTAS.phraseLength} characters. Shorten it.`);
    const [known, rival] = new Set(wordings.flatMap((each) => byWording.get(phraseKey(each)) ?? []));
    if (known && rival)
      throw new Refusal(`Those wordings belong to #${known.number} and #${rival.number}. Remove one of them first.`);
    const rule: TaughtRule = known ?? { number: ++settings.lastNumber, phrase: lesson.phrase, replies: [] };
    if (!known && settings.rules.push(rule) > QUOTAS.rules)
      throw new Refusal(`A community can teach ${QUOTAS.rules} phrases. Remove some first.`);
    byWording.set(phraseKey(rule.phrase), rule);
    for (const wording of wordings) {
      if (!byWording.has(phraseKey(wording))) rule.others = [...(rule.others ?? []), wording];
      byWording.set(phraseKey(wording), rule);
    }
    rule.isLoose ||= lesson.isLoose;
    if (!known) rule.isPlainText = lesson.isPlainText;
    rule.replies = [...new Set([...rule.replies, ...lesson.replies])];
    checkRule(rule);
    return rule;
  });
}

/** Throws a `Refusal` for a rule that is over a quota or cannot be compiled. */
export function checkRule(rule: TaughtRule): void {
  if (wordingsOf(rule).length > QUOTAS.wordingsPerRule)
    throw new Refusal(`An answer can have ${QUOTAS.wordingsPerRule} wordings. Give "${rule.phrase}" fewer.`);
  if (rule.replies.length > QUOTAS.repliesPerRule || rule.replies.join('').length > QUOTAS.replyLength) {
    throw new Refusal(
      `A phrase can have ${QUOTAS.repliesPerRule} replies, of ${QUOTAS.replyLength} characters in all. Give "${rule.phrase}" fewer or shorter ones.`,
    );
  }
  compile(rule, (_path, message) => {
    throw new Refusal(inChatTerms(message));
  });
}

/** A pack's remedies that chat has no way to follow. */
function inChatTerms(message: string): string {
  return message
    .replace(', or use "regex"', '')
    .replace('placeholder or list', 'placeholder')
    .replace(/ Add "remember" to a rule\./, ' Only a pack can use facts.');
}
