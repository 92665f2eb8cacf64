import type { Message } from '../message.js';
import { authored } from '../reply/reply.js';
import type { Turn } from './memory/memory.js';
import type { Outcome } from './outcome.js';

const MAX_OFFERS = 3;
const OFFERS_LEAD_IN = 'I can answer questions such as these:';
const NOBODY_TO_CALL = 'I cannot call anyone from here. Please ask in the channel, or ask an admin.';

const numbered = (questions: readonly string[]): string[] =>
  questions.map((question, index) => `${index + 1}. ${question}`);

export const questionsOf = (hits: readonly { question: string }[]): string[] =>
  hits.slice(0, MAX_OFFERS).map(({ question }) => question);

/** The offers listed under a custom engine line. A custom "dont-know" line ("Ask Ann") needs a lead-in before them. */
export const offerLines = (rule: string, offers: readonly string[]): string[] =>
  rule === 'dont-know' && offers.length > 0 ? [OFFERS_LEAD_IN, ...numbered(offers)] : numbered(offers);

function wording(rule: 'did-you-mean' | 'dont-know', offers: readonly string[]): string[] {
  if (rule === 'dont-know') {
    return offers.length > 0 ? [`I do not know. ${OFFERS_LEAD_IN}`, ...numbered(offers)] : ['I do not know.'];
  }
  if (offers.length === 1) return [`Did you mean “${offers[0]}” Say "yes" if so.`.replace(/(?<!\?)” Say/, '”? Say')];
  return ['Did you mean one of these? Say its number.', ...numbered(offers)];
}

/** A reply that offers FAQ questions in place of a guess. */
export function offering(rule: 'did-you-mean' | 'dont-know', offers: readonly string[], message: Message): Outcome {
  const isOffer = rule === 'did-you-mean';
  return {
    type: isOffer ? 'offer' : 'unknown',
    message,
    turn: { rule, offers: offers.length > 0 ? offers : undefined, question: isOffer ? message.content : undefined },
    reply: [authored(wording(rule, offers).join('\n'))],
  };
}

/** Refers the asker to a person. A custom "I do not know" line replaces this reply. */
export function handOver(message: Message, offers: readonly string[] = []): Outcome {
  return { ...offering('dont-know', offers, message), handsOver: true };
}

export const personWanted = (message: Message): Outcome => ({
  ...handOver(message),
  type: 'notice',
  reply: [authored(NOBODY_TO_CALL)],
});

const AGREEING =
  /^(?:y|yes|yeah|yea|yep|yup|sure|ok|correct|exactly|that one|that is it|that's it)(?: (?:please|thanks|that one|i did))?$/;
const DECLINING = /^(?:n|no|nope|nah|neither|none|not really|not that)(?: of (?:these|those|them)| thanks| one)?$/;
const ORDINALS = [/^(?:1|one|first|1st)$/, /^(?:2|two|second|2nd)$/, /^(?:3|three|third|3rd)$/];

const wordsIn = (tokens: Message['body']): string =>
  tokens.flatMap(({ type, word }) => (type === 'word' ? word : [])).join(' ');

/** The offered question that "yes", "2" or "the second one" selects. */
export function offerTaken({ passages: [{ tokens }], body }: Message, previous: Turn | undefined): string | undefined {
  const offers = previous?.offers;
  if (!offers) return undefined;
  if (AGREEING.test(wordsIn(tokens))) return offers[0];
  const place = wordsIn(body).replace(/^(?:the |number |option |no\. |#)|(?<=.) one$/g, '');
  return place === 'last' ? offers.at(-1) : offers[ORDINALS.findIndex((pattern) => pattern.test(place))];
}

export const declinesOffer = ({ passages: [{ tokens }] }: Message, previous: Turn | undefined): boolean =>
  previous?.rule === 'did-you-mean' && DECLINING.test(wordsIn(tokens));

const A_PERSON =
  '(?:an? )?(?:real |live |actual )?(?:human|person|agent|someone|somebody|staff|mod|moderator|admin)(?: being)?';
const CONTACT_VERBS =
  '(?:talk|speak|chat) (?:to|with)|(?:connect|transfer|put) me (?:to|with|through to)|i (?:need|want)|(?:can i )?get(?: me)?';
const WANTS_A_PERSON = new RegExp(
  `(?:^|\\b(?:${CONTACT_VERBS}) )${A_PERSON}(?: please| instead| now| about (?:it|this|that))?$`,
);
const UNHELPFUL = [
  /^(?:no )?(?:that|this|it) (?:didn't|doesn't|did not|does not) (?:help|work|answer)\b/,
  /^(?:no )?(?:that's |that is |this is )?not (?:helpful|what i (?:asked|meant))$/,
];

/** Matches requests such as "Can I talk to a human?" */
export const wantsAPerson = ({ body }: Message): boolean => WANTS_A_PERSON.test(wordsIn(body));

/** Matches complaints such as "That didn't help." */
export const saysUnhelpful = ({ body }: Message): boolean => UNHELPFUL.some((pattern) => pattern.test(wordsIn(body)));
