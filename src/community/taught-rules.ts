import { isDeepStrictEqual } from 'node:util';
import { many } from '../common/many.js';
import type { Work } from '../common/slices.js';
import { indexing } from '../faq/word-index.js';
import { compilePhrase } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import { Rulebook } from '../match/rulebook.js';
import { withChoicesAsLists } from '../pack/alternatives.js';
import { compileRule } from '../pack/compile-rule.js';
import { type ListSource, Lists } from '../pack/lists.js';
import type { Report } from '../pack/problems.js';
import type { RuleSource } from '../pack/schema.js';
import type { Template } from '../reply/template.js';
import { QUOTAS, Refusal, type Settings, type TaughtRule } from './settings.js';

export type Lesson = Omit<TaughtRule, 'number'>;

interface CompiledRule {
  taught: TaughtRule;
  rule: Rule;
  /** The lists that stand for its replies' choices. */
  choices: [name: string, entries: readonly Template[]][];
}

export interface Taught {
  rules: readonly TaughtRule[];
  compiled: readonly CompiledRule[];
  rulebook: Rulebook;
}

/** There is no room for another wording. */
export class Full extends Refusal {}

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

export function compileWithChoices(source: RuleSource, report: Report): Omit<CompiledRule, 'taught'> {
  const sources = new Map<string, ListSource>();
  const add = (name: string, entries: string[]): void => void sources.set(name, { entries, report });
  const replies = source.replies && many(source.replies).map((reply) => withChoicesAsLists(reply, add));
  const lists = sources.size > 0 ? new Lists(sources) : NO_LISTS;
  const rule = compileRule({ ...source, replies }, lists, [], report);
  return { rule, choices: [...sources.keys()].map((name) => [name, lists.get(name)]) };
}

function compileTaught(taught: TaughtRule, report: Report = () => {}): CompiledRule {
  return { taught, ...compileWithChoices({ id: ruleId(taught), ...byKind(taught), replies: taught.replies }, report) };
}

function wordCount({ phrases }: Rule): number {
  return phrases[0] ? phrases[0].runs.flat().length - phrases[0].gaps.length / 10 : 0;
}

/** Admins cannot reorder rules, so the phrase with more words goes first: a general one never hides a specific one. */
export function inMatchOrder(rules: readonly TaughtRule[]): CompiledRule[] {
  return sorted(rules.map((taught) => compileTaught(taught)));
}

function sorted(rules: readonly CompiledRule[]): CompiledRule[] {
  return rules.filter(({ rule }) => rule.phrases.length > 0).sort((a, b) => wordCount(b.rule) - wordCount(a.rule));
}

/** Takes over from `earlier` whatever has not changed. */
export function* compilingTaught(rules: readonly TaughtRule[], earlier: Taught | undefined): Work<Taught> {
  if (earlier && isDeepStrictEqual(earlier.rules, rules)) return earlier;
  const known = new Map(earlier?.compiled.map((each) => [each.taught.number, each]));
  const compiled: CompiledRule[] = [];
  for (const taught of rules) {
    const same = known.get(taught.number);
    // A rulebook adds phrases without accents to its rules, so those are left behind.
    const phrases = same?.rule.phrases.slice(0, wordingsOf(taught).length) ?? [];
    yield void compiled.push(
      same && isDeepStrictEqual(same.taught, taught)
        ? { ...same, rule: { ...same.rule, phrases } }
        : compileTaught(taught),
    );
  }
  const choices = new Map(compiled.flatMap((each) => each.choices));
  const lists = { get: (name: string) => choices.get(name) ?? [] };
  const rulebook = new Rulebook(
    sorted(compiled).map(({ rule }) => rule),
    lists,
    'always',
    true,
  );
  yield* indexing(rulebook);
  return { rules, compiled, rulebook };
}

/** A rulebook of no rules, that only rewords "I do not know". */
export function withDontKnow(line: string): Rulebook {
  return new Rulebook([], NO_LISTS, 'always', false, new Map([['dont-know', [{ id: 0, pieces: [line], needs: [] }]]]));
}

/** Two phrases are the same if they differ only in what matching ignores. */
export function phraseKey(phrase: string): string {
  try {
    return JSON.stringify(compilePhrase(phrase));
  } catch {
    return phrase;
  }
}

/** The community's rules, by each of their wordings. It is changed along with the settings. */
export class TaughtRules {
  private readonly byWording: Map<string, TaughtRule>;

  constructor(private readonly settings: Settings) {
    this.byWording = new Map(settings.rules.flatMap((rule) => wordingsOf(rule).map((each) => [phraseKey(each), rule])));
  }

  /** The rule that has one of these wordings. */
  find(lesson: Lesson): TaughtRule | undefined {
    const [known, rival] = new Set(wordingsOf(lesson).flatMap((each) => this.byWording.get(phraseKey(each)) ?? []));
    if (known && rival)
      throw new Refusal(`Those wordings belong to #${known.number} and #${rival.number}. Remove one of them first.`);
    return known;
  }

  /** A phrase that is already taught gains the wordings, and gains the replies or has them replaced. If it throws, nothing changes. */
  teach(lesson: Lesson, replies: 'add' | 'replace'): TaughtRule {
    const { settings } = this;
    if (wordingsOf(lesson).some(({ length }) => length > QUOTAS.phraseLength))
      throw new Refusal(`A phrase can have ${QUOTAS.phraseLength} characters. Shorten it.`);
    const known = this.find(lesson);
    const added = new Set(
      wordingsOf(lesson)
        .map(phraseKey)
        .filter((key) => !this.byWording.has(key)),
    ).size;
    if (added > 0 && this.byWording.size + added > QUOTAS.wordings)
      throw new Full(`A community can teach ${QUOTAS.wordings} wordings. Remove some first.`);
    const wordings = [...(known ? wordingsOf(known) : []), ...wordingsOf(lesson)];
    const keys = wordings.map(phraseKey);
    const [phrase = '', ...others] = wordings.filter((_, place) => keys.indexOf(keys[place] ?? '') === place);
    const rule: TaughtRule = {
      number: known?.number ?? settings.lastNumber + 1,
      phrase,
      others: others.length > 0 ? others : undefined,
      isLoose: known?.isLoose || lesson.isLoose,
      isPlainText: (known ?? lesson).isPlainText,
      replies: [...new Set([...(known && replies === 'add' ? known.replies : []), ...lesson.replies])],
      source: lesson.source ?? known?.source,
      isGone: undefined,
    };
    checkRule(rule);
    if (known) Object.assign(known, rule);
    else settings.rules.push(rule);
    settings.lastNumber = Math.max(settings.lastNumber, rule.number);
    for (const key of keys) this.byWording.set(key, known ?? rule);
    return known ?? rule;
  }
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
  compileTaught(rule, (_path, message) => {
    throw new Refusal(inChatTerms(message));
  });
}

/** A pack's remedies that chat has no way to follow. */
function inChatTerms(message: string): string {
  return message
    .replace(', or use "regex"', '')
    .replace(/^Unknown list (\S+); a list can only hold.*/, 'A choice can hold only text and rolls. Move $1 out of it.')
    .replace('placeholder or list', 'placeholder')
    .replace(/ Add "remember" to a rule\./, ' Only a pack can use facts.');
}
