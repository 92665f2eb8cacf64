// Resolves a follow-up to the question that it refers to.

import type { Steps } from '../../common/steps.js';
import { applyFollowUp, mayExcludeItem, readRepeatRequest } from '../../draws/follow-ups.js';
import { changed, proposedChange } from '../../english/questions/follow-ups.js';
import { type Message, messageOf, readMessage, withDraw } from '../../message.js';
import type { Context, Resources } from '../context.js';
import { drawOf, type Turn } from '../memory/memory.js';
import type { Question } from '../question.js';

export function* findFollowUp(
  said: Message,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Context['followUp']> {
  const redoing = readRepeatRequest(said.content);
  // A draw with its own list or range is a new request, not a follow-up.
  if (!redoing && said.draw?.standing === 'order' && !/^(?:dice|refused)$/.test(said.draw.plan.kind)) return undefined;
  const isRemark = said.reading.kind === 'statement';
  // Any user in the conversation may repeat its last draw, or say that someone is away.
  const isForAnyone = redoing !== undefined || (isRemark && mayExcludeItem(said.content));
  const shared = isForAnyone ? yield* resources.sharedDraw() : undefined;
  const turn = shared?.turn ?? previous;
  if (!turn?.question) return undefined;
  const { question: words, picked, thrown } = turn;
  const hasReason = Boolean(redoing?.hasReason);
  const draw = drawOf(turn);
  if (draw) {
    const next =
      (isForAnyone || draw.plan.kind === 'dice') && applyFollowUp(said.content, { draw, picked, thrown }, !shared);
    const question = next && {
      message: withDraw(readMessage(words), next),
      isRepeat: true,
      lastDraw: draw,
      owner: shared?.speaker,
    };
    return question ? { question, edits: !redoing, hasReason } : undefined;
  }
  const question = redoing
    ? { message: readMessage(words), isRepeat: true, owner: shared?.speaker }
    : withAChange(said, turn);
  return question && { question, edits: false, hasReason };
}

/** The previous question with one part changed: "what about tomorrow?", "and Sam?" */
function withAChange({ passages: [{ tokens }], body }: Message, { question = [] }: Turn): Question | undefined {
  const change = proposedChange(tokens, body);
  const { kind, focus } = change ? readMessage(question).reading : { kind: 'statement', focus: [] };
  return change && kind !== 'statement' && kind !== 'choice' && kind !== 'question'
    ? { message: messageOf(changed(focus, change)) }
    : undefined;
}
