import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Reading } from '../english/questions/reading.js';
import type { Candidate } from '../match/matcher.js';
import type { Message } from '../message.js';
import { readMessage } from '../message.js';
import type { Nearness } from './word-index.js';

/** A FAQ entry that is near a message. */
export interface FaqHit extends Candidate {
  /** The nearest of its wordings. */
  question: string;
  score: number;
  /** Near enough to beat a phrase with a gap, or to be offered in place of an evasion. */
  isStrong: boolean;
}

/** What the `like` rules make of a message: one that answers it, or some to offer, or neither. */
export interface FaqRanking {
  answer: FaqHit | undefined;
  offers: FaqHit[];
  /** Every near rule, the nearest first. */
  all: FaqHit[];
}

export const NOTHING_NEAR: FaqRanking = { answer: undefined, offers: [], all: [] };

/** With more words of its own than this, a message is a rewording and not the same sentence with a swap. */
const MOST_SWAPPED_WORDS = 2;

/** How far the nearest is ahead. A community's answer outranks the pack's to the same question, so they are no rivals. */
export function leadOf([best, ...others]: readonly FaqHit[]): number {
  if (!best) return 0;
  const rival = others.find(({ rulebook, score }) => rulebook === best.rulebook || score < best.score);
  return best.score - (rival?.score ?? 0);
}

/** "When does the pool close?" is near "When does the pool open?", but has one's very words and not the other's. */
export function isAloneWordForWord([best, ...others]: readonly (Nearness | undefined)[]): boolean {
  return Boolean(best?.isWordForWord && best.sharedWords > 0) && !others.some((other) => other?.isWordForWord);
}

/** "Is there a travel budget?" swaps a word of "Is there a training budget?", and "How do I apply?" leaves most out. */
export function mayBeANeighbour(near: Nearness): boolean {
  const { sharedWords, missingWords, strayWords, isAlternative } = near;
  if (isAlternative) return true;
  if (strayWords === 0) return sharedWords > 0 && missingWords >= 2 * sharedWords;
  return missingWords > 0 && mayBeNarrower(near);
}

/** "How do I reset my voicemail PIN?" may be "How do I reset my PIN?", or another question. */
export const mayBeNarrower = ({ strayWords }: Nearness): boolean => strayWords > 0 && strayWords <= MOST_SWAPPED_WORDS;

export function isAboutTheAsker({ reading }: Message): boolean {
  return ['i', 'my', 'we', 'our'].includes(reading.subject[0]?.word ?? '');
}

/** Each of these asks for a thing that none of the others gives. */
const EXCLUSIVE_KINDS: readonly string[] = ['when', 'where', 'who', 'why', 'how-much'];

/** However near, neither "will my review go well?" nor "where are reviews held?" asks when they are. */
export function isAskedAlike(message: Message, { question }: FaqHit): boolean {
  const asked = message.reading;
  const listed = readMessage(question).reading;
  if (asked.kind === 'yes-no' && asksForAFortune(asked)) {
    return listed.kind === 'yes-no' && (!isAboutTheAsker(message) || asksForAFortune(listed));
  }
  const kinds = [asked, listed].map(kindAsked);
  return kinds[0] === kinds[1] || !kinds.every((kind) => EXCLUSIVE_KINDS.includes(kind));
}

/** "How do I …?" may be answered with a place or a person, but "how much" only with an amount. */
function kindAsked({ kind, focus }: Reading): string {
  return kind === 'how' && /^(?:much|many)$/.test(focus[1]?.word ?? '') ? 'how-much' : kind;
}
