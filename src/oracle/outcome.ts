import type { Random } from '../common/random.js';
import { asksForSomething, isReaction } from '../english/questions/follow-ups.js';
import type { Reading } from '../english/questions/reading.js';
import type { Concern } from '../guard/guard.js';
import type { Match, Situation, Turn } from '../match/matcher.js';
import type { Message } from '../message.js';
import { LIMITS } from '../pack/limits.js';
import { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import { authored, clip, type Reply } from '../reply/reply.js';
import { templateId } from '../reply/template.js';
import { plainText } from '../text/parts.js';
import { BUILT_IN, type BuiltIn } from './built-in.js';
import { Composer } from './composer.js';

/** An answer, and what should be kept for next time. */
export interface Outcome {
  message: Message;
  /** The message's, less whatever the guard withholds. */
  reading: Reading;
  turn: Turn;
  reply: Reply;
  /** Absent when the engine gave a reply of its own. */
  match?: Match;
  recent: readonly number[];
  /** Set when the rule learned something: all of the user's facts, the newest last. */
  facts?: Facts | undefined;
  /** Set when the guard objected to the message, even if an author's own rule then answered it. */
  concern?: Concern;
}

export function builtInOutcome(rule: BuiltIn, message: Message, recent: readonly number[]): Outcome {
  return { message, reading: message.reading, turn: { rule }, reply: [authored(BUILT_IN[rule])], recent };
}

/** No caller should be handed the makings of a prophecy to show. */
export function withoutEchoes(reading: Reading): Reading {
  return {
    ...reading,
    statement: null,
    affirmed: null,
    options: [],
    remark: null,
    fragment: null,
    asked: null,
    clause: null,
  };
}

export function declined(concern: Concern, message: Message, recent: readonly number[], random: Random): Outcome {
  const noRepeat = new NoRepeat(recent, random);
  const { text } = noRepeat.draw(concern.replies.map((text) => ({ id: templateId(text), text })));
  const reading = withoutEchoes(message.reading);
  return { message, reading, turn: { rule: concern.rule }, reply: [authored(text)], recent: noRepeat.recent, concern };
}

export function composed(match: Match, situation: Situation, recent: readonly number[], random: Random): Outcome {
  const { rule } = match;
  const { message, previous, facts } = situation;
  const composer = new Composer(match, situation, recent, random);
  const template = composer.draw(match.replies);
  const reply = composer.fill(template);
  const learned = rule.remember.map(([fact, value]) => [
    fact,
    clip(plainText(composer.fill(value)), LIMITS.factLength),
  ]);
  const older = Object.entries(facts).filter(([name]) => !learned.some(([fact]) => fact === name));
  // A follow-up or a "bruh" leaves the thread standing, so a later "are you sure?" is about the same answer.
  const thread = rule.after.length > 0 || isReaction(message.passages[0].tokens) ? previous : undefined;
  const verdict = template.verdict ?? thread?.verdict;
  const isNewQuestion =
    !thread && learned.length === 0 && (message.draw !== undefined || asksForSomething(message.reading));
  const { question, picked, adjustment } = isNewQuestion
    ? {
        question: message.content,
        picked: message.draw ? undefined : composer.picked,
        adjustment: situation.adjustment,
      }
    : (previous ?? {});
  return {
    message,
    reading: message.reading,
    turn: { rule: rule.id, verdict, question, picked, adjustment },
    reply,
    match,
    recent: composer.recent,
    facts: learned.length > 0 ? Object.fromEntries([...older, ...learned]) : undefined,
  };
}
