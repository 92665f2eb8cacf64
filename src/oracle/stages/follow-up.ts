import { once } from '../../common/memo.js';
import type { Steps } from '../../common/steps.js';
import type { Adjustment } from '../../draws/adjustment.js';
import { wordsOf } from '../../draws/lists/naming.js';
import { changed, proposedChange } from '../../english/questions/follow-ups.js';
import type { Redoing } from '../../english/questions/redoing.js';
import {
  askedRedoing,
  asksSameForAnother,
  clausesRulingOut,
  reportsAnAbsence,
  timesAsked,
} from '../../english/questions/redoing.js';
import { join } from '../../english/words/tokens.js';
import type { Match } from '../../match/matcher.js';
import type { Message } from '../../message.js';
import { messageOf, readMessage } from '../../message.js';
import { plainText } from '../../text/parts.js';
import type { Context } from '../context.js';
import type { Turn } from '../memory/memory.js';
import type { Decision } from '../outcome.js';
import type { Question } from '../question.js';
import { repeated } from '../question.js';

/** The question that a follow-up refers to. */
interface Last {
  /** Read only once a follow-up has been recognised. */
  message(): Message;
  turn: Turn;
}

/** Gives the question that the message stands for, or undefined if the message is not this kind of follow-up. */
type FollowUp = (said: Message, last: Last) => Question | undefined;

const MOST_REMEMBERED = 30;
const ADVANTAGE = /\b(?:with|at|have|had|w\/) (dis)?adv(?:antage)?(?: on \w+)?\W*$/i;
const BONUS = /(?<!\w)[+-]\d+\b/;

/** "now one for the ogre, +3" */
const sameForAnother: FollowUp = ({ passages: [{ tokens }], text, draw }, { message, turn }) => {
  if (draw || !asksSameForAnother(tokens) || message().draw?.placeholder !== 'draw.dice') return undefined;
  const [bonus] = BONUS.exec(text) ?? [];
  return repeated(message(), bonus ? { bonus: Number(bonus) } : (turn.adjustment ?? {}));
};

/** "oops, that was with advantage" */
const withAdvantage: FollowUp = ({ text, draw, reading }, { message, turn }) => {
  const found = draw || reading.kind !== 'statement' ? null : ADVANTAGE.exec(text);
  if (!found || message().draw?.placeholder !== 'draw.dice') return undefined;
  return repeated(message(), { ...turn.adjustment, keeps: found[1] ? 'lowest' : 'highest' });
};

/** "Bo is away today", straight after a draw that Bo was in */
const withoutSomeone: FollowUp = ({ body, draw, reading }, { message, turn }) => {
  if (draw || reading.kind !== 'statement' || !reportsAnAbsence(body)) return undefined;
  const last = message();
  const listed = last.draw?.usesList ? last.body.map(({ word }) => word) : last.reading.options.map(plainText);
  const names = [...listed, ...(turn.picked ?? [])].flatMap(wordsOf);
  const [name] = body.filter(({ role }) => !role).flatMap(({ word }) => wordsOf(word));
  if (!name || !names.includes(name)) return undefined;
  return repeated(last, afterRedoing({ wantsAnother: false, reason: body }, turn));
};

/** "again", "something else", "Bo is away, pick again" */
const onceMore: FollowUp = ({ body }, { message, turn }) => {
  const redoing = askedRedoing(body);
  return redoing && repeated(message(), afterRedoing(redoing, turn));
};

/** "do that six times" */
const severalTimes: FollowUp = ({ body }, { message, turn }) => {
  const times = timesAsked(body);
  return times ? repeated(message(), { ...turn.adjustment, times }) : undefined;
};

/** "what about tomorrow?", "and Sam?" */
const withAChange: FollowUp = ({ passages: [{ tokens }], body }, { message }) => {
  const change = proposedChange(tokens, body);
  if (!change) return undefined;
  const {
    reading: { kind, focus },
    draw,
  } = message();
  const canChange = kind !== 'statement' && kind !== 'choice' && kind !== 'question' && !draw;
  return canChange ? { message: messageOf(changed(focus, change)) } : undefined;
};

/** Tried in this order. */
const FOLLOW_UPS: readonly FollowUp[] = [
  sameForAnother,
  withAdvantage,
  onceMore,
  withoutSomeone,
  severalTimes,
  withAChange,
];

export function* followUp({ message, previous, match, resources }: Context): Steps<Decision> {
  if (!givesWayToFollowUp(match, message)) return undefined;
  const turn = (asksToRedo(message) ? yield* resources.sharedDraw() : undefined) ?? previous;
  const question = turn?.question;
  if (!question) return undefined;
  const last = { message: once(() => readMessage(question)), turn };
  for (const read of FOLLOW_UPS) {
    const instead = read(message, last);
    if (instead) return { instead };
  }
  return undefined;
}

/** A rule that names the words of "again" or "and Sam?" answers them itself. */
function givesWayToFollowUp(match: Match | undefined, { body }: Message): boolean {
  if (!match?.rule.namesWords || match.rule.role === 'guess') return true;
  // In "that was funny, another one", banter would answer only the remark.
  return match.rule.role === 'banter' && Boolean(askedRedoing(body)?.reason.length);
}

/** "Tom is away, pick again" leaves Tom out for the rest of the thread. */
function afterRedoing({ wantsAnother, reason, change }: Redoing, { adjustment = {}, picked }: Turn): Adjustment {
  const { leftOut = [], passedOver = [] } = adjustment;
  return {
    ...adjustment,
    change: change && plainText(join(change)),
    leftOut: [...leftOut, ...clausesRulingOut(reason)].slice(-MOST_REMEMBERED),
    passedOver: [...passedOver, ...(wantsAnother && picked ? [picked] : [])].slice(-MOST_REMEMBERED),
  };
}

/** Whether the message asks for the last draw once more, as anyone in the conversation may. */
function asksToRedo({ body }: Message): boolean {
  return askedRedoing(body) !== undefined || timesAsked(body) !== undefined || reportsAnAbsence(body);
}
