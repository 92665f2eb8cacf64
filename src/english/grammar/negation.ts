import { DO } from '../words/function-words.js';
import { at, respell, type Token } from '../words/tokens.js';
import { type Clause, invert, uninvert } from './restate.js';
import { skipAdverbs } from './verbs.js';

const POSITIVE = new Map(Object.entries({ nobody: 'somebody', nothing: 'something', none: 'some', noone: 'someone' }));
/** These belong to the negative: "still not out" is the opposite of "out". */
const GO_WITH_IT = ['not', 'never', 'still', 'even'];

/** The opposite of a negative clause, so that a verdict on it needs no double negative. Undefined for any other. */
export function withoutItsNegative({ tokens, subjectEnd }: Clause): Clause | undefined {
  const first = at(tokens, 0);
  if (first.word === 'no' && at(tokens, 1).word === 'one') {
    return { tokens: [respell(first, 'someone'), ...tokens.slice(2)], subjectEnd: subjectEnd - 1 };
  }
  const positive = POSITIVE.get(first.word);
  if (positive) return { tokens: tokens.with(0, respell(first, positive)), subjectEnd };

  const auxiliaryAt = skipAdverbs(tokens, subjectEnd);
  const auxiliary = at(tokens, auxiliaryAt);
  const head = auxiliary.role === 'auxiliary' ? skipAdverbs(tokens, auxiliaryAt + 1) : auxiliaryAt;
  const isDropped = ({ word }: Token, index: number): boolean =>
    index >= subjectEnd && index < head && GO_WITH_IT.includes(word);
  if (!tokens.slice(subjectEnd, head).some(({ word }) => word === 'not' || word === 'never')) return undefined;
  const kept = tokens.filter((token, index) => !isDropped(token, index));
  if (!DO.has(auxiliary.word) || head === auxiliaryAt) return { tokens: kept, subjectEnd };
  return uninvert(invert([auxiliary, ...kept.filter((token) => token !== auxiliary)]));
}
