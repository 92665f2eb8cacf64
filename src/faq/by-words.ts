import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Candidate } from '../match/matcher.js';
import type { Message } from '../message.js';
import type { FaqRanking } from './hit.js';
import { isAboutTheAsker, isAloneWordForWord, isAskedAlike, leadOf, mayBeANeighbour, NOTHING_NEAR } from './hit.js';
import type { Nearness } from './word-index.js';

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
/** An offer far behind the best is only noise. */
const SHARE_OF_THE_BEST = 0.6;
/** "Have a good weekend" is a goodbye, even where a FAQ mentions weekends. */
const STRONG = 0.6;

/** Decides by shared words alone. The hits stand nearest first. */
export function judgeByWords(hits: (Nearness & Candidate)[], message: Message): FaqRanking {
  const all = hits.map((hit) => ({ ...hit, isStrong: hit.score >= STRONG }));
  const [best] = all;
  if (!best) return NOTHING_NEAR;
  const sharesOnlyASubject = best.sharedWords <= 1 && best.strayWords > 0 && describesAThing(message);
  if (sharesOnlyASubject && best.score < OFFERED_ON_ITS_SUBJECT) return { ...NOTHING_NEAR, all };
  const isFortune = asksForAFortune(message.reading);
  const needed = message.reading.kind === 'statement' ? SCORE_OF_A_REMARK : SCORE;
  const reaches = ({ score, explained, sharedWords, sharesATopic }: Nearness, level: keyof typeof SCORE): boolean =>
    score >= (sharesATopic ? needed[level] : SCORE_WITHOUT_A_TOPIC) &&
    (!isFortune || (explained >= FORTUNE[level] && (sharedWords > 1 || !isAboutTheAsker(message))));
  const isCrowded = all.filter(({ score }) => score >= SCORE.offered).length >= CROWD.nearRules;
  const isClear = (leadOf(all) >= LEAD || isAloneWordForWord(all)) && (!isCrowded || best.score >= CROWD.answers);
  const hasGrounds = best.sharedWords > 1 || (best.explained >= ON_ONE_WORD && !sharesOnlyASubject);
  const answer =
    isClear && hasGrounds && !mayBeANeighbour(best) && reaches(best, 'answers') && isAskedAlike(message, best)
      ? best
      : undefined;
  const offers = all.filter((near) => reaches(near, 'offered') && near.score >= best.score * SHARE_OF_THE_BEST);
  return { answer, offers, all };
}

/** "Is the printer …?", "does my laptop …?" */
const describesAThing = ({ reading: { kind, subject, focus } }: Message): boolean =>
  kind === 'yes-no' && subject.length > 1 && ['is', 'are', 'was', 'does', 'has'].includes(focus[0]?.word ?? '');
