import { once } from '../common/memo.js';
import { findCandidates } from '../match/matcher.js';
import type { Rule } from '../match/rule.js';
import { Rulebook } from '../match/rulebook.js';
import type { Message } from '../message.js';
import { compileRule } from '../pack/compile-rule.js';
import { Lists } from '../pack/lists.js';
import { MAX_QUESTION_LENGTH } from './question.js';

const HOW_TO_BE_FORGOTTEN = 'Say "forget me" and I will erase all that I keep about you.';

/** The built-in replies, available under any pack. */
export const BUILT_IN = {
  'forget-me': 'Done. I have erased everything I kept about you.',
  'too-long': `That is too long for me to read. Ask again in ${MAX_QUESTION_LENGTH} characters or fewer.`,
  'no-match': 'I have no answer for that. Try asking another way.',
  'memory-failed': 'My memory is not working just now, so I could not do that. Please try again later.',
  'ask-again': 'The mists are thick just now. Ask again in a moment.',
  farewell: 'Goodbye.',
  help: `Ask me a question, such as "Will my build pass?" or "Tea or coffee?".\n${HOW_TO_BE_FORGOTTEN}`,
} as const;

/** The help for `guess: never`, without the example fortunes. */
export const HELP_WITHOUT_GUESSES = `I answer the questions that I have been taught.\n${HOW_TO_BE_FORGOTTEN}`;

export type BuiltIn = keyof typeof BUILT_IN;

const ABOUT_ME = ['', 'about', 'all about', 'everything about', 'all you know about', 'everything you know about'];
const FORGET_PHRASES = [
  ...ABOUT_ME.flatMap((about) => [`forget ${about} me`, `forget ${about} my name`]),
  ...['delete', 'erase'].flatMap((verb) => [`${verb} my data`, `${verb} all my data`]),
];
/** The prefixes of a request. "Will you" is left out: "Will you forget me?" is a question. */
const REQUEST_PREFIXES = ['', 'can you', 'could you', 'i want you to'];

export const REQUESTS = {
  'forget-me': REQUEST_PREFIXES.flatMap((asking) => FORGET_PHRASES.map((forgetting) => `${asking} ${forgetting}`)),
  help: ['help'],
  farewell: ['goodbye', 'bye', 'quit', 'exit'],
};
export type BuiltInRequest = keyof typeof REQUESTS;

/** A prefilter: every request contains one of these words. */
const KEY_WORDS = new Set(['forget', 'data', ...REQUESTS.help, ...REQUESTS.farewell]);

const requests = once(() => {
  const lists = new Lists();
  const compile = ([id, match]: [string, string[]]): Rule =>
    compileRule({ id, match, replies: id }, lists, [], () => {});
  return [new Rulebook(Object.entries(REQUESTS).map(compile), lists)];
});

/** The built-in request that the message makes, if any. */
export function builtInRequest(message: Message): BuiltInRequest | undefined {
  if (!message.passages[0].words.some(({ word }) => KEY_WORDS.has(word))) return undefined;
  const [candidate] = findCandidates(requests(), message, undefined);
  return candidate?.rule.id as BuiltInRequest | undefined;
}
