import { splitQuestions } from '../../english/questions/several.js';
import type { Rule } from '../../match/rule.js';
import { type Message, messageOf } from '../../message.js';
import type { Context } from '../context.js';
import type { Decision } from '../outcome.js';

const givesVerdicts = ({ replies }: Rule): boolean => replies[0]?.verdict !== undefined;

const isClear = ({ reading: { kind } }: Message): boolean => kind !== 'statement' && kind !== 'question';

/** "Will it snow, and will I get a sledge?" */
export function answerBoth({ match, message, adjustment }: Context): Decision {
  const halves = match?.rule.role === 'guess' ? splitQuestions(message.body) : undefined;
  if (!halves || !match?.rulebook.rules.some(givesVerdicts)) return undefined;
  const [first, second] = [messageOf(halves[0]), messageOf(halves[1])];
  if (!isClear(first) || !isClear(second)) return undefined;
  return {
    both: [
      { message: first, adjustment },
      { message: second, adjustment },
    ],
  };
}
