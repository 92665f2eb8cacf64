import { asksForAFortune } from '../english/questions/fortunes.js';
import { type Candidate, looseCandidate, type Previous } from '../match/matcher.js';
import type { Rulebook } from '../match/rulebook.js';
import { type Message, readMessage } from '../message.js';
import type { Nearness } from './word-index.js';
import { nearestByWords } from './word-index.js';

export type FaqHit = Nearness & Candidate;

/** What the `like` rules make of a message: one that answers it, or some to offer, or neither. */
export interface FaqRanking {
  answer: FaqHit | undefined;
  offers: FaqHit[];
  /** Every near rule, the nearest first. */
  all: FaqHit[];
}

/** The scores from which a rule answers, and is offered. */
const SCORE = { answers: 0.42, offered: 0.25 };
/** A remark is less often meant for the FAQ than a question is. */
const SCORE_OF_A_REMARK = { answers: 0.5, offered: 0.38 };
/** Everyday words alone must be nearly the author's own: "how does it work?" */
const SCORE_WITHOUT_A_TOPIC = 0.8;
/** A rule answers only if it leads the next by this. */
export const LEAD = 0.12;
/** Among many near questions, the best is less often right, so it must score higher. */
const CROWD = { nearRules: 6, answers: 0.6 };
/** "Will I enjoy my vacation?" shares a word with a rule, but the rule does not account for enough of it. */
const FORTUNE = { answers: 0.8, offered: 0.7 };
/** One shared word is grounds for an answer only if it is this much of the message. */
const ON_ONE_WORD = 0.5;
/** "Is the clubhouse haunted?" is seldom a way to ask about hiring it, so it is offered only from this score. */
const OFFERED_ON_ITS_SUBJECT = 0.7;
const MOST_OFFERS = 3;
/** An offer far behind the best is only noise. */
const SHARE_OF_THE_BEST = 0.6;

const NOTHING_NEAR: FaqRanking = { answer: undefined, offers: [], all: [] };

export function rankFaq(rulebooks: readonly Rulebook[], message: Message, previous: Previous | undefined): FaqRanking {
  if (message.draw || !rulebooks.some((rulebook) => rulebook.hasLooseRules)) return NOTHING_NEAR;
  const all = rulebooks.flatMap((rulebook) =>
    nearestByWords(rulebook, message).flatMap((near) => {
      const candidate = looseCandidate(near.rule, rulebook, message, previous);
      return candidate ? Object.assign(near, candidate) : [];
    }),
  );
  all.sort((a, b) => b.score - a.score);
  const [best] = all;
  if (!best) return NOTHING_NEAR;
  const sharesOnlyASubject = best.sharedWords <= 1 && best.strayWords > 0 && describesAThing(message);
  if (sharesOnlyASubject && best.score < OFFERED_ON_ITS_SUBJECT) return { ...NOTHING_NEAR, all };
  // A community's own answer outranks the pack's to the same question, so the two are no rivals.
  const rival = all.find(
    ({ rulebook, score }, index) => index > 0 && (rulebook === best.rulebook || score < best.score),
  );
  const isFortune = asksForAFortune(message.reading);
  const needed = message.reading.kind === 'statement' ? SCORE_OF_A_REMARK : SCORE;
  const reaches = ({ score, explained, sharedWords, sharesATopic }: FaqHit, level: keyof typeof SCORE): boolean =>
    score >= (sharesATopic ? needed[level] : SCORE_WITHOUT_A_TOPIC) &&
    (!isFortune || (explained >= FORTUNE[level] && (sharedWords > 1 || !isAboutTheAsker(message))));
  // However near, "will my review go well?" is no way to ask when reviews are held.
  const isAskedAlike =
    !isFortune ||
    message.reading.kind !== 'yes-no' ||
    !isAboutTheAsker(message) ||
    asksForAFortune(readMessage(best.question).reading);
  const isCrowded = all.filter(({ score }) => score >= SCORE.offered).length >= CROWD.nearRules;
  const isClear = best.score - (rival?.score ?? 0) >= LEAD && (!isCrowded || best.score >= CROWD.answers);
  const hasGrounds = best.sharedWords > 1 || (best.explained >= ON_ONE_WORD && !sharesOnlyASubject);
  const answer = isAskedAlike && isClear && hasGrounds && reaches(best, 'answers') ? best : undefined;
  const offers = all.filter((near) => reaches(near, 'offered') && near.score >= best.score * SHARE_OF_THE_BEST);
  return { answer, offers: offers.slice(0, MOST_OFFERS), all };
}

const isAboutTheAsker = ({ reading }: Message): boolean =>
  ['i', 'my', 'we', 'our'].includes(reading.subject[0]?.word ?? '');

/** "Is the printer …?", "does my laptop …?" */
const describesAThing = ({ reading: { kind, subject, focus } }: Message): boolean =>
  kind === 'yes-no' && subject.length > 1 && ['is', 'are', 'was', 'does', 'has'].includes(focus[0]?.word ?? '');

/** The nearest topics, however far. */
export function nearestTopics({ all }: FaqRanking, rulebooks: readonly Rulebook[]): string[] {
  const topics = (): string[] => rulebooks.flatMap(({ rules }) => rules.flatMap(({ like }) => like.slice(0, 1)));
  return (all.length > 0 ? all.map(({ question }) => question) : topics()).slice(0, MOST_OFFERS);
}
