import type { Message } from '../message.js';
import { authored } from '../reply/reply.js';
import type { Turn } from './memory/memory.js';
import type { Outcome } from './outcome.js';

const numbered = (questions: readonly string[]): string[] =>
  questions.map((question, index) => `${index + 1}. ${question}`);

const INSTEAD = 'I can answer questions such as these:';

/** What follows a line of the pack's or the community's own. "Ask Ann" does not say why questions are listed. */
export const belowOwnLine = (rule: string, offers: readonly string[]): string[] =>
  rule === 'dont-know' && offers.length > 0 ? [INSTEAD, ...numbered(offers)] : numbered(offers);

function wording(rule: 'did-you-mean' | 'dont-know', offers: readonly string[]): string[] {
  if (rule === 'dont-know') {
    return offers.length > 0 ? [`I do not know. ${INSTEAD}`, ...numbered(offers)] : ['I do not know.'];
  }
  if (offers.length === 1) return [`Did you mean “${offers[0]}” Say "yes" if so.`.replace(/(?<!\?)” Say/, '”? Say')];
  return ['Did you mean one of these? Say its number.', ...numbered(offers)];
}

/** Quotes authors' questions for the asker to take, in place of a guess. */
export function offering(rule: 'did-you-mean' | 'dont-know', offers: readonly string[], message: Message): Outcome {
  const turn = { rule, offers: offers.length > 0 ? offers : undefined };
  return {
    type: rule === 'dont-know' ? 'unknown' : 'offer',
    message,
    turn,
    reply: [authored(wording(rule, offers).join('\n'))],
  };
}

const AGREEING =
  /^(?:y|yes|yeah|yea|yep|yup|sure|ok|correct|exactly|that one|that is it|that's it)(?: (?:please|thanks|that one|i did))?$/;
const PLACES = [/^(?:1|one|first|1st)$/, /^(?:2|two|second|2nd)$/, /^(?:3|three|third|3rd)$/];

/** The offered question that "yes", "2" or "the second one" takes. */
export function offerTaken({ passages: [{ tokens }], body }: Message, previous: Turn | undefined): string | undefined {
  const offers = previous?.offers;
  if (!offers) return undefined;
  const words = (from: typeof body): string =>
    from.flatMap(({ type, word }) => (type === 'word' ? word : [])).join(' ');
  if (AGREEING.test(words(tokens))) return offers[0];
  const place = words(body).replace(/^(?:the |number |option |no\. |#)|(?<=.) one$/g, '');
  return place === 'last' ? offers.at(-1) : offers[PLACES.findIndex((pattern) => pattern.test(place))];
}
