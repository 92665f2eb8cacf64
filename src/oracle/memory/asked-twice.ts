import type { Message } from '../../message.js';
import { fill } from '../../reply/fill.js';
import { authored, type Reply } from '../../reply/reply.js';
import type { Verdict } from '../../reply/template.js';
import { templateId, VERDICTS } from '../../reply/template.js';
import type { Chosen, Context } from '../context.js';
import type { Outcome } from '../outcome.js';
import type { Turn } from './memory.js';

const MAX_VERDICTS = 20;

/** A hash, so that the question's text is not stored. */
function questionId({ passages }: Message): number {
  const words = (passages.at(-1)?.words ?? []).filter(({ isSkippable }) => !isSkippable);
  return templateId(words.map(({ word }) => word).join(' '));
}

/** Packs a question id and a verdict into one number. A tuple would take ten times the memory. */
const entryFor = (id: number, verdict: Verdict): number => id * VERDICTS.length + VERDICTS.indexOf(verdict);

/** For a recently asked question: the replies with the same verdict as before, and a remark to append. */
export function askedTwice(chosen: Chosen, context: Context): { chosen: Chosen; remark: Reply } | undefined {
  const { message, previous, isRepeat, resources } = context;
  const { lists } = chosen.rulebook;
  if (isRepeat || !previous?.verdicts || chosen.rule.twice.length === 0) return undefined;
  const id = questionId(message);
  const verdict = VERDICTS.find((each) => previous.verdicts?.includes(entryFor(id, each)));
  const replies = chosen.replies.filter((reply) => verdict && reply.verdict === verdict);
  if (replies.length === 0) return undefined;
  const { dealer } = resources;
  const remark = fill(dealer.draw(chosen.rule.twice), { lists, lookUp: () => [], dealer });
  return { chosen: { ...chosen, replies }, remark: [authored(' '), ...remark] };
}

/** The speaker's recent verdicts, with this outcome's added. */
export function verdictsAfter({ message, verdict }: Outcome, previous: Turn | undefined): number[] | undefined {
  if (!verdict) return previous?.verdicts;
  const id = questionId(message);
  const others = (previous?.verdicts ?? []).filter((entry) => Math.floor(entry / VERDICTS.length) !== id);
  return [...others.slice(1 - MAX_VERDICTS), entryFor(id, verdict)];
}
