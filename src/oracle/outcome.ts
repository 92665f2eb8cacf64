import type { Result } from '../draws/draw.js';
import type { Concern } from '../guard/guard.js';
import type { Match } from '../match/matcher.js';
import type { Message } from '../message.js';
import type { Facts } from '../reply/placeholders.js';
import type { Reply } from '../reply/reply.js';
import { authored, echoed } from '../reply/reply.js';
import type { Verdict } from '../reply/template.js';
import { templateId } from '../reply/template.js';
import type { BuiltIn } from './built-in.js';
import { BUILT_IN } from './built-in.js';
import type { Context } from './context.js';
import type { Turn } from './memory/memory.js';
import type { Question } from './question.js';

/** An answer, and what should be kept for next time. */
export interface Outcome {
  message: Message;
  turn: Turn;
  reply: Reply;
  verdict?: Verdict | undefined;
  results?: Result[];
  /** The author's question, when the reply answers a rewording of it. */
  answered?: string | undefined;
  /** With `answered`, the questions to offer if that was the wrong one. */
  nextNearest?: string[];
  /** Absent when the engine gave a reply of its own. */
  match?: Match;
  /** Set when the rule learned something: all of the user's facts, the newest last. */
  facts?: Facts | undefined;
  /** Set when the guard objected to the message, even if an author's own rule then answered it. */
  concern?: Concern;
}

/** A stage answers, or names one or two questions to answer in place of this one, or leaves it to the next stage. */
export type Decision = Outcome | { instead: Question } | { both: [Question, Question] } | undefined;

export function builtInOutcome(rule: BuiltIn, message: Message): Outcome {
  return { message, turn: { rule }, reply: [authored(BUILT_IN[rule])] };
}

export function declined(concern: Concern, { message, resources, config }: Context): Outcome {
  const replies = config.guess !== 'always' && concern.plainReply ? [concern.plainReply] : concern.replies;
  const { text } = resources.noRepeat.draw(replies.map((text) => ({ id: templateId(text), text })));
  return { message, turn: { rule: concern.rule }, reply: [authored(text)], concern };
}

/** In chat, a loose answer says which question it answers, so that a near miss is not taken for fact. */
export function replyInChat({ reply, answered }: Outcome): Reply {
  return answered === undefined ? reply : [authored('Re: '), ...echoed(answered), authored('\n'), ...reply];
}
