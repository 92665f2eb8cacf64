import { plainText } from '../../text/parts.js';
import { frameOf, invert } from '../grammar/restate.js';
import { rankSplits } from '../grammar/subject.js';
import { MAX_COST } from '../grammar/subject-spans.js';
import { at, join, type Token } from '../words/tokens.js';

export interface ExplainedSplit {
  /** The question, with a bar where the subject would end. */
  text: string;
  total: number;
  items: { name: string; cost: number }[];
}

/** A rival is shown even when it is too costly to have won, up to this. */
const MAX_COST_SHOWN = 2 * MAX_COST;

/** How a question's subject was found: the places where it could end, the cheapest first. */
export function explainSplits(question: readonly Token[]): ExplainedSplit[] {
  const start = question.findIndex(({ role }) => role === 'auxiliary');
  const isInverted = start === 0 || (start > 0 && at(question, 0).role === 'wh');
  const { auxiliary, rest } = isInverted ? invert(question.slice(start)) : { auxiliary: '', rest: question };
  const opening = question.slice(0, question.length - rest.length);
  const words = (tokens: readonly Token[]): string => plainText(join(tokens));
  return rankSplits(rest, isInverted ? frameOf(auxiliary) : 'finite', auxiliary)
    .filter(({ price }) => price.total < MAX_COST_SHOWN)
    .map(({ end, price }) => ({
      text: `${words([...opening, ...rest.slice(0, end)])} | ${words(rest.slice(end))}`,
      total: price.total,
      items: price.items(),
    }));
}
