// Cases where a confident match is still likely to be a different question. The entry may be offered, but does not
// answer.

import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Reading } from '../english/questions/reading.js';
import { type Message, readMessage } from '../message.js';
import type { WordMatch } from './word-index.js';

/** Questions of two different kinds in this list never have the same answer. */
const EXCLUSIVE_KINDS: readonly string[] = ['when', 'where', 'who', 'why', 'how much', 'how often'];
const [MIN_SHARED_WORDS, MAX_SWAPPED_WORDS] = [3, 2];

export function isAnotherQuestion(message: Message, question: string, words: WordMatch | undefined): boolean {
  const listed = readMessage(question);
  const isSwap = words && words.missingWords > 0 && words.strayWords > 0 && differsInOnePlace(message, listed);
  return Boolean(isSwap || words?.isContrast) || !areKindsCompatible(message.reading, listed.reading);
}

/** Whether only the subject is shared, as in "Is the printer haunted?" and "How do I use the printer?" */
export function sharesOnlySubject({ reading }: Message, words: WordMatch | undefined, question: string): boolean {
  const { kind, subject, focus } = reading;
  const describesAThing =
    kind === 'yes-no' && subject.length > 1 && /^(?:is|are|was|does|has)$/.test(focus[0]?.word ?? '');
  const isInTheSubject = (words?.sharedWords ?? 0) < subject.length;
  return describesAThing && isInTheSubject && Boolean(words?.strayWords) && readMessage(question).reading.kind !== kind;
}

/** Whether two questions differ in one short span: "Is there a travel budget?" and "Is there a training budget?" */
function differsInOnePlace(...messages: [Message, Message]): boolean {
  const [one = [], other = []] = messages.map(
    ({ passages }) => passages.at(-1)?.words.flatMap(({ word }) => (/^(?:the|an?)$/.test(word) ? [] : word)) ?? [],
  );
  const sharedStart = one.findIndex((word, place) => word !== other[place]);
  const sharedEnd = one.toReversed().findIndex((word, place) => word !== other.at(-1 - place));
  const shared = sharedStart + sharedEnd;
  return shared >= MIN_SHARED_WORDS && Math.max(one.length, other.length) - shared <= MAX_SWAPPED_WORDS;
}

/**
 * Whether the two kinds of question can share an answer. "When are reviews?" does not answer a fortune ("will my review
 * go well?"), another kind ("where are reviews held?") or a complaint ("I never had a review").
 */
function areKindsCompatible(asked: Reading, listed: Reading): boolean {
  if (asked.kind === 'yes-no' && asksForAFortune(asked)) {
    const isAboutTheAsker = /^(?:i|my|we|our)$/.test(asked.subject[0]?.word ?? '');
    return listed.kind === 'yes-no' && (!isAboutTheAsker || asksForAFortune(listed));
  }
  const [askedKind = '', listedKind = ''] = [asked, listed].map(kindAsked);
  if (askedKind === 'complaint') return !['when', 'how much', 'how often'].includes(listedKind);
  return askedKind === listedKind || ![askedKind, listedKind].every((kind) => EXCLUSIVE_KINDS.includes(kind));
}

function kindAsked({ kind, focus }: Reading): string {
  if (kind === 'statement') return focus.some(({ word }) => /^(?:not|never)$|n't$/.test(word)) ? 'complaint' : kind;
  const measure = kind === 'how' ? /^(?:much|many|often)$/.exec(focus[1]?.word ?? '')?.[0] : undefined;
  return measure ? `how ${measure.replace('many', 'much')}` : kind;
}
