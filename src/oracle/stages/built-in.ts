// The stages in which the engine speaks for itself, under any pack.

import { authored } from '../../reply/reply.js';
import { HELP_WITHOUT_GUESSES } from '../built-in.js';
import type { Context } from '../context.js';
import { builtInOutcome, type Decision } from '../outcome.js';

export function refuseTooLong({ excerpt, message }: Context): Decision {
  return excerpt && builtInOutcome('too-long', message);
}

export function forgetAsker({ builtIn, message }: Context): Decision {
  return builtIn === 'forget-me' ? builtInOutcome(builtIn, message) : undefined;
}

/** Only a rule that names the words takes them from the engine; a catch-all does not. */
export function sayHelpOrFarewell({ builtIn, match, message, config }: Context): Decision {
  if (!builtIn || match?.rule.phrases.length) return undefined;
  const outcome = builtInOutcome(builtIn, message);
  return builtIn === 'help' && config.guess === 'never'
    ? { ...outcome, reply: [authored(HELP_WITHOUT_GUESSES)] }
    : outcome;
}

export function reportFailedMemory({ hasMemoryFailed, message }: Context): Decision {
  return hasMemoryFailed ? builtInOutcome('memory-failed', message) : undefined;
}
