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

export type RuleInput = Omit<TaughtRule, 'number'>;

interface CompiledRule {
  taught: TaughtRule;
  rule: Rule;
  /** The lists generated from its replies' inline choices. */
  choices: [name: string, entries: readonly Template[]][];
}

export interface Taught {
  rules: readonly TaughtRule[];
  compiled: readonly CompiledRule[];
  rulebook: Rulebook;
}

/** The community's quota of wordings is used up. */
export class WordingQuotaRefusal extends Refusal {}

const NO_LISTS = new Lists();

export function ruleId({ number }: TaughtRule): string {
  return `taught-${number}`;
}

export function wordingsOf({ phrase, others = [] }: RuleInput): string[] {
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

/** Compiles incrementally, reusing the unchanged rules from `earlier`. */
export function* compileTaughtRules(rules: readonly TaughtRule[], earlier: Taught | undefined): Work<Taught> {
  if (earlier && isDeepStrictEqual(earlier.rules, rules)) return earlier;
  const known = new Map(earlier?.compiled.map((each) => [each.taught.number, each]));
  const compiled: CompiledRule[] = [];
  for (const taught of rules) {
    const same = known.get(taught.number);
    // `Rulebook` appends unaccented variants to a rule's phrases. Drop them before reusing the rule.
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

/** An empty rulebook that only overrides the "I do not know" reply. */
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

/** An index of the community's rules by wording. `teach` mutates both the index and the settings. */
export class TaughtRules {
  private readonly byWording: Map<string, TaughtRule>;

  constructor(private readonly settings: Settings) {
    this.byWording = new Map(settings.rules.flatMap((rule) => wordingsOf(rule).map((each) => [phraseKey(each), rule])));
  }

  /** The rule that has one of these wordings. */
  find(lesson: RuleInput): TaughtRule | undefined {
    const [known, conflicting] = new Set(
      wordingsOf(lesson).flatMap((each) => this.byWording.get(phraseKey(each)) ?? []),
    );
    if (known && conflicting)
      throw new Refusal(
        `Those wordings belong to #${known.number} and #${conflicting.number}. Remove one of them first.`,
      );
    return known;
  }

  /**
   * Adds a rule, or merges into the one with a matching wording, adding or replacing its replies. If it throws, nothing
   * changes.
   */
  teach(lesson: RuleInput, replies: 'add' | 'replace'): TaughtRule {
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
      throw new WordingQuotaRefusal(`A community can teach ${QUOTAS.wordings} wordings. Remove some first.`);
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

/** Rewrites hints in compile errors that apply only to pack files. */
function inChatTerms(message: string): string {
  return message
    .replace(', or use "regex"', '')
    .replace(/^Unknown list (\S+); a list can only hold.*/, 'A choice can hold only text and rolls. Move $1 out of it.')
    .replace('placeholder or list', 'placeholder')
    .replace(/ Add "remember" to a rule\./, ' Only a pack can use facts.');
}
