import { swapSpeakers } from '../english/grammar/speakers.js';
import type { Message } from '../english/message.js';
import { tokenize } from '../english/words/tokenize.js';
import { join, type Token } from '../english/words/tokens.js';
import { hide, readMarkdown } from '../text/markdown.js';
import { onOneLine, type Wording, wordingOf } from '../text/parts.js';
import type { Verdict } from './format.js';
import { matchPhrase, type Phrase } from './phrase.js';
import type { Rule } from './rule.js';
import type { Rulebook } from './rulebook.js';
import { FACT_PREFIX, type Template } from './template.js';

export type Facts = Readonly<Record<string, string>>;

/** What a follow-up can hang on. */
export interface Turn {
  rule: string;
  verdict?: Verdict | undefined;
}

export interface Situation {
  message: Message;
  previous: Turn | undefined;
  facts: Facts;
}

export interface Match {
  rule: Rule;
  rulebook: Rulebook;
  /** From the oracle's side: "my cat" is captured as "your cat". */
  captures: ReadonlyMap<string, Wording>;
  /** The replies whose placeholders all have a value. */
  replies: readonly Template[];
}

const NO_CAPTURES: Match['captures'] = new Map();

/** The matching rules, best first, up to `limit`. Earlier rulebooks outrank later ones. */
export function findMatches(rulebooks: readonly Rulebook[], situation: Situation, limit: number): Match[] {
  const matches: Match[] = [];
  for (const rulebook of rulebooks) {
    for (const rule of rulebook.candidates(situation.message)) {
      const captures = testConditions(rule, situation);
      if (!captures) continue;
      const hasValue = (name: string): boolean => Boolean(valueFor(name, captures, situation)?.[0]?.text);
      const canFill = ({ needs }: Template): boolean => needs.every(hasValue);
      const replies = rule.needs.every(hasValue) ? rule.replies : rule.replies.filter(canFill);
      if (replies.length === 0 || !rule.remember.every(([, value]) => canFill(value))) continue;
      if (matches.push({ rule, rulebook, captures, replies }) >= limit) return matches;
    }
  }
  return matches;
}

/** The text for a placeholder that is not a list. `option` is the choice's option that `{pick}` stands for. */
export function valueFor(
  name: string,
  captures: Match['captures'],
  { message, facts }: Situation,
  option = 0,
): Wording | undefined {
  const { reading } = message;
  if (captures.has(name)) return captures.get(name);
  if (name === 'statement' || name === 'asked' || name === 'clause') return reading[name] ?? undefined;
  if (name === 'pick') return reading.options[option];
  if (name === 'question') return onOneLine(message.wording);
  const fact = name.slice(FACT_PREFIX.length);
  return name.startsWith(FACT_PREFIX) && Object.hasOwn(facts, fact)
    ? readMarkdown(wordingOf(facts[fact] ?? ''))
    : undefined;
}

function testConditions(rule: Rule, { message, previous }: Situation): Match['captures'] | undefined {
  if (rule.kinds.length > 0 && !rule.kinds.includes(message.reading.kind)) return undefined;
  if (rule.after.length > 0 && !rule.after.some((name) => name === previous?.rule || name === previous?.verdict))
    return undefined;
  const fromPhrase = rule.phrases.length > 0 ? matchAny(rule.phrases, message) : undefined;
  if ((rule.phrases.length > 0 && !fromPhrase) || matchAny(rule.unless, message)) return undefined;
  const fromRegex = rule.regex?.match(message.text);
  if (rule.regex && !fromRegex) return undefined;
  if (!fromPhrase?.size && !fromRegex?.size) return NO_CAPTURES;
  const captures = new Map<string, Wording>();
  for (const [name, tokens] of fromPhrase ?? []) captures.set(name.toLowerCase(), join(swapSpeakers(tokens)));
  for (const [name, text] of fromRegex ?? []) captures.set(name.toLowerCase(), readGroup(text, message));
  return captures;
}

/** A regex sees the text as typed, so a group can cut into a spoiler. Then it is hidden whole. */
function readGroup(text: string, { wording }: Message): Wording {
  const mayBeHidden = wording.some(({ isHidden }) => isHidden);
  const group = join(swapSpeakers(tokenize(readMarkdown(wordingOf(mayBeHidden ? text.replaceAll('||', '') : text)))));
  return mayBeHidden ? hide(group) : group;
}

function matchAny(phrases: readonly Phrase[], { passages }: Message): Map<string, Token[]> | undefined {
  for (const phrase of phrases) {
    for (const passage of passages) {
      const captures = matchPhrase(phrase, passage);
      if (captures) return captures;
    }
  }
  return undefined;
}
