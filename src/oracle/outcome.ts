import type { Plan, Result } from '../draws/plan.js';
import type { RaffleOrder } from '../draws/raffles.js';
import type { Concern } from '../guard/guard.js';
import type { Match } from '../match/matcher.js';
import type { Message } from '../message.js';
import type { Facts } from '../reply/placeholders.js';
import type { Reply } from '../reply/reply.js';
import { authored, echoed } from '../reply/reply.js';
import type { Template, Verdict } from '../reply/template.js';
import { templateId } from '../reply/template.js';
import type { Write } from '../saved/shelf.js';
import type { RichText } from '../text/parts.js';
import type { BuiltIn } from './built-in.js';
import { BUILT_IN } from './built-in.js';
import type { Context } from './context.js';
import type { Speaker, Turn } from './memory/memory.js';
import type { Question } from './question.js';

/** What must be stored for a reply to be true. `learn` has all of the user's facts, the newest last. */
export type Effect = { type: 'forget' } | { type: 'learn'; facts: Facts } | Write;

/** An answer, and what should be kept for next time. */
export interface Outcome {
  /**
   * `rule` is a rule's reply, and `notice` one of the engine's own. `offer` and `unknown` admit that there is no sure
   * answer. `sign-up`, `raffle` and `exchange` are for the bot to carry out: opening a raffle, acting on one, and dealing
   * secret names. A `failure` is the store's, and leaves nothing behind.
   */
  type: 'rule' | 'notice' | 'help' | 'declined' | 'offer' | 'unknown' | 'sign-up' | 'raffle' | 'exchange' | 'failure';
  message: Message;
  turn: Turn;
  reply: Reply;
  effects?: Effect[] | undefined;
  /** For the asker alone, where the platform can. */
  isPrivate?: boolean | undefined;
  verdict?: Verdict | undefined;
  /** The draw that was performed, and what it gave. */
  plan?: Plan | undefined;
  results?: Result[];
  /** A draw or a change that was asked for was not made. */
  isRefusal?: boolean | undefined;
  raffleOrder?: RaffleOrder;
  /** Those whom the reply shows as having the turn in a list. */
  holders?: RichText[] | undefined;
  /** Who first asked the question, if that was someone else. It is stored under nobody but them. */
  owner?: Speaker | undefined;
  /** The author's question, when the reply answers a rewording of it. */
  answered?: string | undefined;
  /** With `answered`, the questions to offer if that was the wrong one. */
  nextNearest?: string[];
  /** A near FAQ entry, for a button beside a reply that is not from the FAQ. */
  related?: string | undefined;
  /** The asker needs a person, so any role in the community's own line is notified. */
  handsOver?: boolean;
  /** The templates with no placeholder that the reply consists of, each with the question to show above it. */
  fixed?: { template: Template; answered: string | undefined }[];
  /** Absent when the engine gave a reply of its own. */
  match?: Match;
  /** Set when the guard objected to the message, even if an author's own rule then answered it. */
  concern?: Concern;
}

/** An answer, or one or two questions to answer in place of this one. */
export type Decision =
  Outcome | { type: 'instead'; question: Question } | { type: 'both'; questions: [Question, Question] };

const OF_BUILT_IN: Record<BuiltIn, Pick<Outcome, 'type' | 'isPrivate' | 'effects'>> = {
  'forget-me': { type: 'notice', effects: [{ type: 'forget' }] },
  'too-long': { type: 'notice', isPrivate: true },
  'no-match': { type: 'unknown', isPrivate: true },
  'memory-failed': { type: 'failure' },
  'ask-again': { type: 'notice', isPrivate: true },
  farewell: { type: 'notice' },
  help: { type: 'help', isPrivate: true },
};

export function builtInOutcome(rule: BuiltIn, message: Message): Outcome {
  return { ...OF_BUILT_IN[rule], message, turn: { rule }, reply: [authored(BUILT_IN[rule])] };
}

/** One of the engine's own replies that holds users' words. */
export function notice(rule: string, text: RichText, message: Message): Outcome {
  return { type: 'notice', message, turn: { rule }, reply: echoed(text) };
}

export function declined(concern: Concern, { message, resources, config }: Context): Outcome {
  const replies = config.guess !== 'always' && concern.plainReply ? [concern.plainReply] : concern.replies;
  const { text } = resources.dealer.draw(replies.map((text) => ({ id: templateId(text), text })));
  const turn = { rule: concern.rule, declined: concern.rule };
  return { type: 'declined', message, turn, reply: [authored(text)], concern, isPrivate: true };
}

/** In chat, a loose answer says which question it answers, so that a near miss is not taken for fact. */
export function replyInChat({ reply, answered }: Outcome): Reply {
  return answered === undefined ? reply : [authored('Re: '), ...echoed(answered), authored('\n'), ...reply];
}
