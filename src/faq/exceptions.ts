// The cases in which a confident match is still likely to be another question. Each gets an offer at most.

import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Reading } from '../english/questions/reading.js';
import { type Message, readMessage } from '../message.js';
import type { Nearness } from './word-index.js';

/** Each of these asks for a thing that none of the others gives. */
const EXCLUSIVE_KINDS: readonly string[] = ['when', 'where', 'who', 'why', 'how much', 'how often'];
const [LEAST_SHARED_WORDS, MOST_SWAPPED_WORDS] = [3, 2];

export function isAnotherQuestion(message: Message, question: string, words: Nearness | undefined): boolean {
  const listed = readMessage(question);
  const isSwap = words && words.missingWords > 0 && words.strayWords > 0 && differsInOnePlace(message, listed);
  return Boolean(isSwap || words?.isAlternative) || !isAskedAlike(message.reading, listed.reading);
}

/** "Is the printer haunted?" shares its subject with "How do I use the printer?", and nothing else. */
export function sharesOnlyASubject({ reading }: Message, words: Nearness | undefined, question: string): boolean {
  const { kind, subject, focus } = reading;
  const describesAThing =
    kind === 'yes-no' && subject.length > 1 && /^(?:is|are|was|does|has)$/.test(focus[0]?.word ?? '');
  const isInTheSubject = (words?.sharedWords ?? 0) < subject.length;
  return describesAThing && isInTheSubject && Boolean(words?.strayWords) && readMessage(question).reading.kind !== kind;
}

/** "Is there a travel budget?" and "Is there a training budget?" */
function differsInOnePlace(...messages: [Message, Message]): boolean {
  const [one = [], other = []] = messages.map(
    ({ passages }) => passages.at(-1)?.words.flatMap(({ word }) => (/^(?:the|an?)$/.test(word) ? [] : word)) ?? [],
  );
  const sharedStart = one.findIndex((word, place) => word !== other[place]);
  const sharedEnd = one.toReversed().findIndex((word, place) => word !== other.at(-1 - place));
  const shared = sharedStart + sharedEnd;
  return shared >= LEAST_SHARED_WORDS && Math.max(one.length, other.length) - shared <= MOST_SWAPPED_WORDS;
}

/** Neither "will my review go well?" nor "where are reviews held?" nor "I had no review" asks when they are. */
function isAskedAlike(asked: Reading, listed: Reading): boolean {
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
