import type { Message } from '../english/message.js';
import { asksForAFortune } from '../english/questions/fortunes.js';
import { trimChatter } from '../english/words/chatter.js';
import type { Nearness } from '../rules/loose/likeness.js';
import { type Fitting, fitsButForItsWords, type Turn } from '../rules/matcher.js';
import type { Rulebook } from '../rules/rulebook.js';

export type Near = Nearness & Fitting;

/** What the `like` rules make of a message: one that answers it, or some to offer, or neither. */
export interface LooseVerdict {
  answer: Near | undefined;
  offers: Near[];
  /** Every near rule, the nearest first. */
  all: Near[];
}

const env = (name: string, usual: number): number => Number(process.env[name] ?? usual);
/** The scores from which a rule answers, and is offered. */
const SCORE = { answers: env('A', 0.6), offered: env('O', 0.35) };
/** A rule answers only if it leads the next by this. */
const LEAD = env('L', 0.08);
/** "Will I enjoy my vacation?" shares a word with a rule, but the rule does not account for enough of it. */
const FORTUNE = { answers: env('FA', 0.8), offered: env('FO', 0.66) };
const MOST_OFFERS = 3;
/** An offer far behind the best is only noise. */
const SHARE_OF_THE_BEST = 0.6;

const NOTHING_NEAR: LooseVerdict = { answer: undefined, offers: [], all: [] };

export function judgeNearness(
  rulebooks: readonly Rulebook[],
  message: Message,
  previous: Turn | undefined,
): LooseVerdict {
  if (message.reading.draw || !rulebooks.some((rulebook) => rulebook.hasLooseRules)) return NOTHING_NEAR;
  const all = rulebooks.flatMap((rulebook) =>
    rulebook.nearest(message).flatMap((near) => {
      const fitting = fitsButForItsWords(near.rule, rulebook, message, previous);
      return fitting ? { ...near, ...fitting } : [];
    }),
  );
  all.sort((a, b) => b.score - a.score);
  const [best] = all;
  if (!best) return NOTHING_NEAR;
  // A community's own answer outranks the pack's to the same question, so the two are no rivals.
  const rival = all.find(
    ({ rulebook, score }, index) => index > 0 && (rulebook === best.rulebook || score < best.score),
  );
  const isFortune = asksForAFortune(message.reading);
  const reaches = ({ score, explained }: Near, level: keyof typeof SCORE): boolean =>
    score >= SCORE[level] && (!isFortune || explained >= FORTUNE[level]);
  const answer = reaches(best, 'answers') && best.score - (rival?.score ?? 0) >= LEAD ? best : undefined;
  const offers = all.filter((near) => reaches(near, 'offered') && near.score >= best.score * SHARE_OF_THE_BEST);
  return { answer, offers: offers.slice(0, MOST_OFFERS), all };
}

/** The nearest topics, however far. */
export function nearestTopics({ all }: LooseVerdict, rulebooks: readonly Rulebook[]): string[] {
  const first = rulebooks.flatMap(({ rules }) =>
    rules.find(({ like }) => like.length > 0) ? rules.filter(({ like }) => like.length > 0).slice(0, MOST_OFFERS) : [],
  );
  const questions = all.length > 0 ? all.map(({ question }) => question) : first.map(({ like }) => like[0] ?? '');
  return questions.slice(0, MOST_OFFERS);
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
