// The stages in which the engine speaks for itself, under any pack.

import type { Context } from '../context.js';
import { builtInOutcome, type Decision } from '../outcome.js';

export function refuseTooLong({ excerpt, message }: Context): Decision {
  return excerpt && builtInOutcome('too-long', message);
}

export function forgetAsker({ builtIn, message }: Context): Decision {
  return builtIn === 'forget-me' ? builtInOutcome(builtIn, message) : undefined;
}

/** Only a rule that names the words takes them from the engine; a catch-all does not. */
export function sayHelpOrFarewell({ builtIn, match, message }: Context): Decision {
  return builtIn && !match?.rule.phrases.length ? builtInOutcome(builtIn, message) : undefined;
}

export function reportFailedMemory({ hasMemoryFailed, message }: Context): Decision {
  return hasMemoryFailed ? builtInOutcome('memory-failed', message) : undefined;
}
