export const MAX_QUESTION_LENGTH = 1000;

/** What the engine says itself, under any pack. */
export const BUILT_IN = {
  'forget-me': 'Done. I have erased everything I kept about you.',
  'too-long': `That is too long for me to read. Ask again in ${MAX_QUESTION_LENGTH} characters or fewer.`,
  'no-match': 'I have no answer for that. Try asking another way.',
  'memory-failed': 'My memory is not working just now, so I could not do that. Please try again later.',
  farewell: 'Goodbye.',
  help: [
    'Ask me a question, such as "Will my build pass?" or "Tea or coffee?".',
    'Say "forget me" and I will erase all that I keep about you.',
  ].join('\n'),
} as const;

export type BuiltIn = keyof typeof BUILT_IN;

/** A message with none of these asks for nothing below. */
export const BUILT_IN_WORDS: ReadonlySet<string> = new Set(['forget', 'data', 'help', 'goodbye', 'quit', 'exit']);

/** "Will you forget me?" is a question for the oracle, not a request. */
const FORGET_ME =
  /^(?:(?:can|could) you |i want you to )?(?:forget (?:(?:(?:all|everything)(?: you know)? )?about )?(?:me|my name)|(?:delete|erase) (?:all )?my data)$/;

/** `words` are a message's plain words without its fillers, joined by spaces. */
export function asksToBeForgotten(words: string): boolean {
  return FORGET_ME.test(words);
}

export function courtesyFor(words: string): 'help' | 'farewell' | undefined {
  if (words === 'help') return 'help';
  return words === 'goodbye' || words === 'quit' || words === 'exit' ? 'farewell' : undefined;
}
