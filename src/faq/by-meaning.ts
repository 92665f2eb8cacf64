import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Candidate } from '../match/matcher.js';
import type { Message } from '../message.js';
import type { FaqRanking } from './hit.js';
import { isAloneWordForWord, isAskedAlike, leadOf, mayBeANeighbour, mayBeNarrower, NOTHING_NEAR } from './hit.js';
import type { Nearness } from './word-index.js';

/** An entry with its cosine to the message, and what its words have in common with it, if anything. */
export interface Similar extends Candidate {
  question: string;
  similarity: number;
  words: Nearness | undefined;
}

/** What full agreement in words adds to the cosine. Names, numbers and codes show only there. */
const WEIGHT_OF_WORDS = 0.15;
/** The score from which an entry is offered. The likelier a message is to be play, the nearer it must be. */
const OFFERED = { openQuestion: 0.2, other: 0.25, fortune: 0.5 };
const STRONG = 0.4;
const ANSWERS = { score: 0.55, lead: 0.12 };
/** With no word in common, the meaning alone must be nearer. */
const ANSWERS_WITHOUT_WORDS = 0.65;
/** A word or two more seldom move the meaning this little unless they are idle. */
const ANSWERS_WITH_A_WORD_MORE = 0.85;
/** An offer further behind the best is only noise. */
const MOST_BEHIND = 0.25;

/** Decides by meaning and words together. */
export function judgeByMeaning(similar: readonly Similar[], message: Message): FaqRanking {
  const all = similar
    .map((hit) => {
      const score = hit.similarity + WEIGHT_OF_WORDS * (hit.words?.score || 0);
      return { ...hit, score, isStrong: score >= STRONG };
    })
    .sort((a, b) => b.score - a.score);
  const [best] = all;
  if (!best) return NOTHING_NEAR;
  const { reading } = message;
  const isOpen = reading.kind !== 'statement' && reading.kind !== 'yes-no';
  const form = asksForAFortune(reading) ? 'fortune' : isOpen ? 'openQuestion' : 'other';
  const isBorneOut = best.words
    ? !mayBeANeighbour(best.words) && (!mayBeNarrower(best.words) || best.score >= ANSWERS_WITH_A_WORD_MORE)
    : best.score >= ANSWERS_WITHOUT_WORDS;
  const isClear =
    best.score >= ANSWERS.score && (leadOf(all) >= ANSWERS.lead || isAloneWordForWord(all.map(({ words }) => words)));
  return {
    answer: isClear && isBorneOut && isAskedAlike(message, best) ? best : undefined,
    offers: best.score < OFFERED[form] ? [] : all.filter(({ score }) => score >= best.score - MOST_BEHIND),
    all,
  };
}
