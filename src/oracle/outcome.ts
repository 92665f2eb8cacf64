import type { Plan, Result } from '../draws/plan.js';
import type { RaffleCommand } from '../draws/raffles.js';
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

/** A write that must succeed before the reply is sent. `learn` has all of the user's facts, the newest last. */
export type Effect = { type: 'forget' } | { type: 'learn'; facts: Facts } | Write;

/** A reply, and the state to store with it. */
export interface Outcome {
  /**
   * `rule` is a rule's reply, and `notice` a built-in one. `offer` and `unknown` mean that there is no confident
   * answer. The bot carries out `sign-up` (open a raffle), `raffle` (act on one) and `exchange` (assign secret santa
   * names). `failure` means that the store failed, and nothing is stored.
   */
  type: 'rule' | 'notice' | 'help' | 'declined' | 'offer' | 'unknown' | 'sign-up' | 'raffle' | 'exchange' | 'failure';
  message: Message;
  turn: Turn;
  reply: Reply;
  effects?: Effect[] | undefined;
  /** Shown only to the asker, where the platform supports that. */
  isPrivate?: boolean | undefined;
  verdict?: Verdict | undefined;
  /** The draw that was performed, and its results. */
  plan?: Plan | undefined;
  results?: Result[];
  /** A requested draw or edit was refused. */
  isRefusal?: boolean | undefined;
  raffleCommand?: RaffleCommand;
  /** Whose turn it is in a list, as shown in the reply. */
  holders?: RichText[] | undefined;
  /** The original asker, if that was another user. The question is stored only under them. */
  owner?: Speaker | undefined;
  /** The FAQ entry's question, when the reply answers a paraphrase of it. */
  answered?: string | undefined;
  /** With `answered`, the questions to offer if that was the wrong one. */
  nextNearest?: string[];
  /** A near FAQ entry, for a button beside a reply that is not from the FAQ. */
  related?: string | undefined;
  /** The asker needs a person, so any role mentioned in the custom "I do not know" line is notified. */
  handsOver?: boolean;
  /** The reply's templates that have no placeholder, each with the question to show above it. */
  fixed?: { template: Template; answered: string | undefined }[];
  /** Absent for a built-in reply. */
  match?: Match;
  /** Set when the guard flagged the message, even if an author's rule then answered it. */
  concern?: Concern;
}

/** An answer, or one or two questions to answer in place of this one. */
export type Decision =
  Outcome | { type: 'instead'; question: Question } | { type: 'both'; questions: [Question, Question] };

const BUILT_IN_OUTCOMES: Record<BuiltIn, Pick<Outcome, 'type' | 'isPrivate' | 'effects'>> = {
  'forget-me': { type: 'notice', effects: [{ type: 'forget' }] },
  'too-long': { type: 'notice', isPrivate: true },
  'no-match': { type: 'unknown', isPrivate: true },
  'memory-failed': { type: 'failure' },
  'ask-again': { type: 'notice', isPrivate: true },
  farewell: { type: 'notice' },
  help: { type: 'help', isPrivate: true },
};

export function builtInOutcome(rule: BuiltIn, message: Message): Outcome {
  return { ...BUILT_IN_OUTCOMES[rule], message, turn: { rule }, reply: [authored(BUILT_IN[rule])] };
}

/** A built-in reply that echoes user text. */
export function notice(rule: string, text: RichText, message: Message): Outcome {
  return { type: 'notice', message, turn: { rule }, reply: echoed(text) };
}

export function declined(concern: Concern, { message, resources, config }: Context): Outcome {
  const replies = config.guess !== 'always' && concern.plainReply ? [concern.plainReply] : concern.replies;
  const { text } = resources.dealer.draw(replies.map((text) => ({ id: templateId(text), text })));
  const turn = { rule: concern.rule, declined: concern.rule };
  return { type: 'declined', message, turn, reply: [authored(text)], concern, isPrivate: true };
}

/** Prefixes a FAQ answer with the question that it matched, so that the asker can spot a wrong match. */
export function replyInChat({ reply, answered }: Outcome): Reply {
  return answered === undefined ? reply : [authored('Re: '), ...echoed(answered), authored('\n'), ...reply];
}
