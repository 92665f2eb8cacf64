import { trimChatter } from '../words/chatter.js';
import { at, type Token } from '../words/tokens.js';

/** A shorter half only adds emphasis: "Will I?", "Why not?" */
const SHORTEST_QUESTION = 3;

/** "will it snow and will I get a sledge" as its two halves. Undefined unless a second question opens after a break. */
export function splitQuestions(tokens: readonly Token[]): [Token[], Token[]] | undefined {
  const second = tokens.findIndex((token, index) => {
    const { word } = at(tokens, index - 1);
    const followsBreak = word === 'and' || word === 'also' || word.startsWith('?');
    const leavesRoom = index >= SHORTEST_QUESTION && index + SHORTEST_QUESTION <= tokens.length;
    return followsBreak && leavesRoom && opensAQuestion(token, at(tokens, index + 1));
  });
  if (second < 0) return undefined;
  const end = tokens.findLastIndex(
    ({ word, type }, index) => index < second && type !== 'mark' && word !== 'and' && word !== 'also',
  );
  return [trimChatter(tokens.slice(0, end + 1)), tokens.slice(second)];
}

function opensAQuestion(first: Token, next: Token): boolean {
  if (first.role === 'wh') return next.role === 'auxiliary' || first.word.endsWith("'s") || first.word === 'how';
  const isSubject = next.role === 'subject' || /^(?:you|there)$/.test(next.word);
  // "… and do the dishes" goes on with the first question.
  if (/^(?:do|have)$/.test(first.word)) return isSubject;
  return (
    first.role === 'auxiliary' && (isSubject || next.role === 'determiner' || next.isCapitalised || next.word === 'it')
  );
}
