import { type Message, readMessage } from '../english/message.js';
import { plainWords } from '../english/plain-words.js';
import type { Reading } from '../english/reading.js';
import { normalize, tokenize } from '../english/tokenize.js';
import { LIMITS } from '../rules/limits.js';
import { type Facts, findMatches, type Match, type Situation, type Turn } from '../rules/matcher.js';
import type { Rulebook } from '../rules/rulebook.js';
import {
  asksToBeForgotten,
  BUILT_IN,
  BUILT_IN_WORDS,
  type BuiltIn,
  courtesyFor,
  MAX_QUESTION_LENGTH,
} from './built-in.js';
import { needsCare } from './care.js';
import { INSISTING } from './care-patterns.js';
import { Composer } from './composer.js';
import type { Random } from './random.js';
import { authored, clip, plainText, type Reply } from './reply.js';

/** What the oracle knows when it is asked. */
export interface Memory {
  facts: Facts;
  /** This user's previous answer in this conversation. */
  previous: Turn | undefined;
  /** The templates lately used in this conversation, by anyone. */
  recent: readonly number[];
}

/** An answer, and what the caller should keep for next time. */
export interface Outcome {
  reading: Reading;
  turn: Turn;
  reply: Reply;
  /** Absent when the engine gave a reply of its own. */
  match?: Match;
  recent: readonly number[];
  learned?: Facts;
}

export const NO_MEMORY: Memory = { facts: {}, previous: undefined, recent: [] };

/** Longer than any platform's message, and short enough that looking through it stays quick. */
const MAX_CARE_LENGTH = 40_000;

export function builtInOutcome(rule: BuiltIn, reading: Reading, recent: readonly number[]): Outcome {
  return { reading, turn: { rule }, reply: [authored(BUILT_IN[rule])], recent };
}

export function textNeedsCare(typed: string): boolean {
  const text = normalize(typed.slice(0, MAX_CARE_LENGTH));
  return needsCare(text, plainWords(tokenize(text)));
}

/** Answers one message. It has no effects, so that every kind of caller can keep memory in its own way. */
export function consult(rulebooks: readonly Rulebook[], text: string, memory: Memory, random: Random): Outcome {
  const { facts, previous, recent } = memory;
  if (text.length > MAX_QUESTION_LENGTH && normalize(text.slice(0, MAX_CARE_LENGTH)).length > MAX_QUESTION_LENGTH) {
    return builtInOutcome(textNeedsCare(text) ? 'care' : 'too-long', readMessage('').reading, recent);
  }
  const message = readMessage(text.slice(0, MAX_CARE_LENGTH));
  const { reading } = message;
  const gist =
    previous?.rule === 'care' || message.passages[0].words.some(({ word }) => BUILT_IN_WORDS.has(word))
      ? gistOf(message)
      : '';
  if (needsCare(message.text, message.passages[0].words) || (previous?.rule === 'care' && INSISTING.test(gist))) {
    // No caller should be handed a prophecy of this to show.
    return builtInOutcome('care', { ...reading, statement: null, options: [], asked: null, clause: null }, recent);
  }
  if (asksToBeForgotten(gist)) return builtInOutcome('forget-me', reading, recent);

  const situation: Situation = { message, previous, facts };
  const [match] = findMatches(rulebooks, situation, 1);
  // Only a rule that names these words takes them from the engine; a catch-all does not.
  const courtesy = match?.rule.phrases.length ? undefined : courtesyFor(gist);
  if (courtesy || !match) return builtInOutcome(courtesy ?? 'no-match', reading, recent);
  return compose(match, situation, recent, random);
}

export function endsConversation(text: string): boolean {
  return text.length <= MAX_QUESTION_LENGTH && courtesyFor(gistOf(readMessage(text))) === 'farewell';
}

/** The words of a short message without its fillers. Long messages have no gist. */
function gistOf({ passages: [{ words }] }: Message): string {
  let gist = '';
  if (words.length > 14) return '…';
  for (const { word, isSkippable } of words) if (!isSkippable) gist += gist ? ` ${word}` : word;
  return gist;
}

function compose(match: Match, situation: Situation, recent: readonly number[], random: Random): Outcome {
  const { rule } = match;
  const composer = new Composer(match, situation, recent, random);
  const template = composer.draw(match.replies);
  const reply = composer.fill(template);
  const learned = rule.remember.map(([fact, value]) => [
    fact,
    clip(plainText(composer.fill(value)), LIMITS.factLength),
  ]);
  // A follow-up leaves the verdict standing, so "why?" and then "are you sure?" are about the same one.
  const verdict = template.verdict ?? (rule.after.length > 0 ? situation.previous?.verdict : undefined);
  return {
    reading: situation.message.reading,
    turn: { rule: rule.id, verdict },
    reply,
    match,
    recent: composer.recent,
    learned: learned.length > 0 ? Object.fromEntries(learned) : undefined,
  };
}
