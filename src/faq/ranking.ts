import { asksForAFortune } from '../english/questions/fortunes.js';
import { trimChatter } from '../english/words/chatter.js';
import { type Candidate, looseCandidate, type Turn } from '../match/matcher.js';
import type { Rulebook } from '../match/rulebook.js';
import { type Message, readMessage } from '../message.js';
import type { Nearness } from './word-index.js';

export type Near = Nearness & Candidate;

/** What the `like` rules make of a message: one that answers it, or some to offer, or neither. */
export interface LooseVerdict {
  answer: Near | undefined;
  offers: Near[];
  /** Every near rule, the nearest first. */
  all: Near[];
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

const NOTHING_NEAR: LooseVerdict = { answer: undefined, offers: [], all: [] };

export function judgeNearness(
  rulebooks: readonly Rulebook[],
  message: Message,
  previous: Turn | undefined,
): LooseVerdict {
  if (message.draw || !rulebooks.some((rulebook) => rulebook.hasLooseRules)) return NOTHING_NEAR;
  const all = rulebooks.flatMap((rulebook) =>
    rulebook.nearest(message).flatMap((near) => {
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
  const reaches = ({ score, explained, sharedWords, sharesATopic }: Near, level: keyof typeof SCORE): boolean =>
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
export function nearestTopics({ all }: LooseVerdict, rulebooks: readonly Rulebook[]): string[] {
  const topics = (): string[] => rulebooks.flatMap(({ rules }) => rules.flatMap(({ like }) => like.slice(0, 1)));
  return (all.length > 0 ? all.map(({ question }) => question) : topics()).slice(0, MOST_OFFERS);
}

const AGREEING =
  /^(?:y|yes|yeah|yea|yep|yup|sure|ok|correct|exactly|that one|that is it|that's it)(?: (?:please|thanks|that one|i did))?$/;
const PLACES = [/^(?:1|one|first|1st)$/, /^(?:2|two|second|2nd)$/, /^(?:3|three|third|3rd)$/];

/** The offered question that "yes", "2" or "the second one" takes. */
export function offerTaken({ passages: [{ tokens }] }: Message, previous: Turn | undefined): string | undefined {
  const offers = previous?.offers;
  if (!offers) return undefined;
  const words = (from: typeof tokens): string =>
    from.flatMap(({ type, word }) => (type === 'word' ? word : [])).join(' ');
  if (AGREEING.test(words(tokens))) return offers[0];
  const place = words(trimChatter(tokens)).replace(/^(?:the |number |option |no\. |#)|(?<=.) one$/g, '');
  return place === 'last' ? offers.at(-1) : offers[PLACES.findIndex((pattern) => pattern.test(place))];
}
