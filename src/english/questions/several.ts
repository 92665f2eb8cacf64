import { trimChatter } from '../words/chatter.js';
import { at, type Token } from '../words/tokens.js';

/** "will it snow and will I get a sledge" as its two halves. Undefined unless a second question opens after a break. */
export function splitQuestions(tokens: readonly Token[]): [Token[], Token[]] | undefined {
  const second = tokens.findIndex((token, index) => {
    const [previous, next] = [at(tokens, index - 1), at(tokens, index + 1)];
    const followsBreak = previous.word === 'and' || previous.word === 'also' || previous.word.startsWith('?');
    const hasSubject =
      next.role === 'subject' ||
      next.role === 'determiner' ||
      next.isCapitalised ||
      /^(?:you|it|there|my|our)$/.test(next.word);
    return (
      index > 2 &&
      token.role === 'auxiliary' &&
      followsBreak &&
      hasSubject &&
      index + 2 < tokens.length &&
      !/^(?:do|have)$/.test(token.word)
    );
  });
  if (second < 0) return undefined;
  const end = tokens.findLastIndex(
    ({ word, type }, index) => index < second && type !== 'mark' && word !== 'and' && word !== 'also',
  );
  return [trimChatter(tokens.slice(0, end + 1)), tokens.slice(second)];
}
