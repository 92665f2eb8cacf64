import { type Message, readMessage } from '../english/message.js';
import type { Reading } from '../english/questions/reading.js';
import type { Caution, Tact } from '../guard/caution.js';
import { type Concern, examine, examineFollowUp } from '../guard/guard.js';
import { LIMITS } from '../rules/limits.js';
import { type Facts, findMatches, type Match, type Situation, type Turn } from '../rules/matcher.js';
import type { Rulebook } from '../rules/rulebook.js';
import { templateId } from '../rules/template.js';
import { normalize } from '../text/normalize.js';
import { plainText, type Wording, wordingOf } from '../text/parts.js';
import {
  asksToBeForgotten,
  BUILT_IN,
  BUILT_IN_WORDS,
  type BuiltIn,
  courtesyFor,
  MAX_QUESTION_LENGTH,
} from './built-in.js';
import { Composer } from './composer.js';
import { asWrittenFor, examineFacts } from './declining.js';
import { Drawer } from './drawer.js';
import type { Random } from './random.js';
import { authored, clip, type Reply } from './reply.js';

/** How the oracle speaks in one place. */
export interface Voice {
  /** Earlier ones outrank later ones. */
  rulebooks: readonly Rulebook[];
  caution: Caution;
}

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
  message: Message;
  reading: Reading;
  turn: Turn;
  reply: Reply;
  /** Absent when the engine gave a reply of its own. */
  match?: Match;
  recent: readonly number[];
  learned?: Facts;
  /** Set when the guard objected to the message, even if an author's own rule then answered it. */
  concern?: Concern;
}

export const NO_MEMORY: Memory = { facts: {}, previous: undefined, recent: [] };

/** Longer than any platform's message, and short enough that looking through it stays quick. */
const MAX_CARE_LENGTH = 40_000;
const ONLY_CARE: Caution = { tact: 'off', avoid: [] };
/** How far down the matching rules to look for one that was written for a declined topic. */
const MAX_RULES_TRIED = 20;

/** A pack by itself, with no community's additions. */
export function voiceOf(rulebook: Rulebook, tact: Tact): Voice {
  return { rulebooks: [rulebook], caution: { tact, avoid: [] } };
}

export function builtInOutcome(rule: BuiltIn, message: Message, recent: readonly number[]): Outcome {
  return { message, reading: message.reading, turn: { rule }, reply: [authored(BUILT_IN[rule])], recent };
}

function careFor(text: string): Concern | undefined {
  return examine(readMessage(text.slice(0, MAX_CARE_LENGTH)), ONLY_CARE);
}

export function textNeedsCare(text: string): boolean {
  return careFor(text) !== undefined;
}

/** Answers one message. It has no effects, so that every kind of caller can keep memory in its own way. */
export function consult(
  { rulebooks, caution }: Voice,
  said: string | Wording,
  memory: Memory,
  random: Random,
): Outcome {
  const typed = typeof said === 'string' ? wordingOf(said) : said;
  const text = plainText(typed);
  const { facts, previous, recent } = memory;
  if (text.length > MAX_QUESTION_LENGTH && normalize(text.slice(0, MAX_CARE_LENGTH)).length > MAX_QUESTION_LENGTH) {
    const message = readMessage('');
    const concern = careFor(text);
    return concern ? decline(concern, message, recent, random) : builtInOutcome('too-long', message, recent);
  }
  const message = readMessage(text.length > MAX_CARE_LENGTH ? text.slice(0, MAX_CARE_LENGTH) : typed);
  const { reading } = message;
  const gist = message.passages[0].words.some(({ word }) => BUILT_IN_WORDS.has(word)) ? gistOf(message) : '';
  const concern = examine(message, caution) ?? examineFollowUp(message, previous?.rule);
  if (concern?.rule === 'care') return decline(concern, message, recent, random);
  if (asksToBeForgotten(gist)) return builtInOutcome('forget-me', message, recent);

  const situation: Situation = { message, previous, facts };
  if (concern) {
    const [written] = findMatches(rulebooks, situation, MAX_RULES_TRIED).flatMap(
      (match) => asWrittenFor(concern, match, message, caution) ?? [],
    );
    if (!written) return decline(concern, message, recent, random);
    return { ...compose(written, situation, recent, random), reading: withoutEchoes(reading), concern };
  }
  const [match] = findMatches(rulebooks, situation, 1);
  // Only a rule that names these words takes them from the engine; a catch-all does not.
  const courtesy = match?.rule.phrases.length ? undefined : courtesyFor(gist);
  if (courtesy || !match) return builtInOutcome(courtesy ?? 'no-match', message, recent);
  const outcome = compose(match, situation, recent, random);
  const overFacts = examineFacts(match, situation, outcome.learned, outcome.reply, caution);
  return overFacts ? decline(overFacts, message, recent, random) : outcome;
}

/** No caller should be handed the makings of a prophecy to show. */
function withoutEchoes(reading: Reading): Reading {
  return { ...reading, statement: null, options: [], asked: null, clause: null };
}

function decline(concern: Concern, message: Message, recent: readonly number[], random: Random): Outcome {
  const drawer = new Drawer(recent, random);
  const { text } = drawer.draw(concern.replies.map((text) => ({ id: templateId(text), text })));
  return {
    message,
    reading: withoutEchoes(message.reading),
    turn: { rule: concern.rule },
    reply: [authored(text)],
    recent: drawer.recent,
    concern,
  };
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
    message: situation.message,
    reading: situation.message.reading,
    turn: { rule: rule.id, verdict },
    reply,
    match,
    recent: composer.recent,
    learned: learned.length > 0 ? Object.fromEntries(learned) : undefined,
  };
}
