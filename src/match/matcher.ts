import { swapSpeakers } from '../english/grammar/speakers.js';
import { tokenize } from '../english/words/tokenize.js';
import { join, type Token } from '../english/words/tokens.js';
import type { Message } from '../message.js';
import { type Captures, FACT_PREFIX, type Facts, hasValue, TYPED_SUFFIX } from '../reply/placeholders.js';
import type { Template, Verdict } from '../reply/template.js';
import { hide, readMarkdown } from '../text/markdown.js';
import { type RichText, richTextOf } from '../text/parts.js';
import { matchPhrase, type Phrase } from './phrase.js';
import type { Rule } from './rule.js';
import type { Rulebook } from './rulebook.js';

/** The answer that a message follows, as a rule's `after` sees it. */
export interface Previous {
  rule: string;
  verdict?: Verdict | undefined;
}

/** A rule whose conditions a message meets. */
export interface Candidate {
  rule: Rule;
  rulebook: Rulebook;
  /** From the oracle's side: "my cat" is captured as "your cat". */
  captures: Captures;
}

export interface Match extends Candidate {
  /** The replies whose placeholders all have a value. */
  replies: readonly Template[];
}

const NO_CAPTURES: Captures = new Map();

/** Best first. Earlier rulebooks outrank later ones. */
export function* findCandidates(
  rulebooks: readonly Rulebook[],
  message: Message,
  previous: Previous | undefined,
): Generator<Candidate> {
  for (const rulebook of rulebooks) {
    for (const rule of rulebook.candidates(message)) {
      const captures = testConditions(rule, rule.phrases, message, previous);
      if (captures) yield { rule, rulebook, captures };
    }
  }
}

/** For a rule that is near the message: its other conditions must still hold. */
export function looseCandidate(
  rule: Rule,
  rulebook: Rulebook,
  message: Message,
  previous: Previous | undefined,
): Candidate | undefined {
  const captures = testConditions(rule, [], message, previous);
  return captures && { rule, rulebook, captures };
}

export function usesFacts({ needs, remember }: Rule): boolean {
  return remember.length > 0 || needs.some((name) => name.startsWith(FACT_PREFIX));
}

/** A rule that fits still does not match unless it has a reply that can be filled. */
export function fillable({ rule, rulebook, captures }: Candidate, message: Message, facts: Facts): Match | undefined {
  const isGiven = (name: string): boolean => hasValue(name, captures, message, facts);
  // Most rules that fit but cannot answer wait for one value, such as a roll of dice.
  if (rule.alwaysNeeds && !isGiven(rule.alwaysNeeds)) return undefined;
  const missing = rule.needs.filter((name) => !isGiven(name));
  const canFill = ({ needs }: Template): boolean => !needs.some((name) => missing.includes(name));
  const replies = missing.length === 0 ? rule.replies : rule.replies.filter(canFill);
  const canAnswer =
    replies.length > 0 &&
    (rule.matchesWith?.some(canFill) ?? true) &&
    rule.remember.every(([, { needs }]) => needs.every(isGiven));
  return canAnswer ? { rule, rulebook, captures, replies } : undefined;
}

/** The best matches that need no fact, up to `limit`. */
export function findMatches(
  rulebooks: readonly Rulebook[],
  message: Message,
  previous: Previous | undefined,
  limit: number,
): Match[] {
  const matches: Match[] = [];
  for (const candidate of findCandidates(rulebooks, message, previous)) {
    const match = fillable(candidate, message, {});
    if (match && matches.push(match) >= limit) break;
  }
  return matches;
}

function testConditions(
  rule: Rule,
  phrases: readonly Phrase[],
  message: Message,
  previous: Previous | undefined,
): Captures | undefined {
  if (rule.kinds.length > 0 && !rule.kinds.includes(message.reading.kind)) return undefined;
  if (rule.after.length > 0 && !rule.after.some((name) => name === previous?.rule || name === previous?.verdict))
    return undefined;
  const fromPhrase = phrases.length > 0 ? matchAny(phrases, message) : undefined;
  if ((phrases.length > 0 && !fromPhrase) || matchAny(rule.unless, message)) return undefined;
  const fromRegex = rule.regex?.match(message.text);
  if (rule.regex && !fromRegex) return undefined;
  if (!fromPhrase?.size && !fromRegex?.size) return NO_CAPTURES;
  const captures = new Map<string, RichText>();
  const add = (name: string, tokens: readonly Token[], isHidden: boolean): void => {
    const shown = (words: readonly Token[]): RichText => (isHidden ? hide(join(words)) : join(words));
    const key = name.toLowerCase();
    captures.set(key, shown(swapSpeakers(tokens)));
    if (rule.needs.includes(key + TYPED_SUFFIX) || rule.remember.length > 0)
      captures.set(key + TYPED_SUFFIX, shown(tokens));
  };
  for (const [name, tokens] of fromPhrase ?? []) add(name, tokens, false);
  // A regex sees the text as typed, so a group can cut into a spoiler. Then it is hidden whole.
  const mayBeHidden = message.content.some(({ isHidden }) => isHidden);
  for (const [name, text] of fromRegex ?? []) {
    add(name, tokenize(readMarkdown(richTextOf(mayBeHidden ? text.replaceAll('||', '') : text))), mayBeHidden);
  }
  return captures;
}

export function matchAny(phrases: readonly Phrase[], { passages }: Message): Map<string, Token[]> | undefined {
  for (const phrase of phrases) {
    for (const passage of passages) {
      const captures = matchPhrase(phrase, passage);
      if (captures) return captures;
    }
  }
  return undefined;
}
