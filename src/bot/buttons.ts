import type { RaffleOrder } from '../draws/raffles.js';
import type { Config } from '../oracle/config.js';
import type { Outcome } from '../oracle/outcome.js';
import type { Action } from '../oracle/request.js';
import { clip } from '../reply/reply.js';
import { templateId } from '../reply/template.js';

/** The oracle's actions, and those that the bot deals with itself. */
export type Press =
  Action | { type: 'raffle'; verb: RaffleOrder['verb'] } | { type: 'entry' } | { type: 'more' } | { type: 'secret' };

const RAFFLE_VERBS = ['join', 'leave', 'draw', 'cancel', 'replace'] as const;
const NUMBERS = ['1', '2', '3'];
const PLAIN_ACTIONS = ['secret', 'entry', 'more', 'why', 'wrong', 'none', 'no', 'again'] as const;
/** What each button asks for, under the name in its id. A number takes one of the questions that the answer offered. */
const ACTIONS = new Map<string, Press>([
  ...PLAIN_ACTIONS.map((type): [string, Press] => [type, { type }]),
  ...RAFFLE_VERBS.map((verb): [string, Press] => [verb, { type: 'raffle', verb }]),
  ...NUMBERS.map((name, place): [string, Action] => [name, { type: 'offer', place }]),
]);
/** Slack's limit. Discord's is 80. */
const LABEL_LENGTH = 75;

export interface Button {
  label: string;
  /** Opaque to an adapter, and within every platform's limit. It comes back as `Incoming.pressed`. */
  id: string;
}

export const BUTTON_PREFIX = 'delphi:';

function button(label: string, action: string, answerId: string): Button {
  return { label, id: `${BUTTON_PREFIX}${action}:${answerId}` };
}

/** An answer of the engine's own has only its offers, so nothing of someone who has asked to be forgotten is kept. */
export function buttonsUnder(
  { type, turn, match, nextNearest, plan }: Outcome,
  isCommand: boolean,
  answerId: string,
): Button[] {
  if (turn.offers)
    return [...offerButtons(turn.offers, answerId), ...(type === 'offer' ? [button('No', 'no', answerId)] : [])];
  if (nextNearest) return [button('Not what I asked', 'wrong', answerId)];
  // A roll is its roller's, so nobody else gets a button to roll it again.
  if (!isCommand || !match || plan?.kind === 'dice') return [];
  const { rule, rulebook, replies } = match;
  // Nobody should be given an invented reason for an author's fact.
  const isFact = rule.role === 'answer' && !turn.verdict;
  const hasReasons = !isFact && rulebook.answersWhy;
  const canDiffer = !isFact || replies.length > 1;
  return [
    ...(hasReasons ? [button('Why?', 'why', answerId)] : []),
    ...(canDiffer ? [button('Ask again', 'again', answerId)] : []),
  ];
}

export const raffleButtons = (id: string): Button[] =>
  ['Join', 'Leave', 'Draw', 'Cancel'].map((label) => button(label, label.toLowerCase(), id));

export const replaceButton = (name: string, id: string, ticket: string): Button =>
  button(clip(`Replace ${name}`, LABEL_LENGTH), 'replace', `${id}:${ticket}`);

export const secretButton = (id: string): Button => button('Show my name', 'secret', id);

/** A whole channel may press these at once, so they do not count as its questions. */
export const isForACrowd = (id: string | undefined): boolean =>
  ['raffle', 'secret'].includes(readButton(id ?? '')?.action.type ?? '');

function offerButtons(offers: readonly string[], answerId: string): Button[] {
  return NUMBERS.slice(0, offers.length).map((number) =>
    button(offers.length === 1 ? 'Yes' : number, number, answerId),
  );
}

/** Asks a FAQ's question. The id holds a hash of it, so the button works for as long as the entry is there. */
export const entryButton = (question: string): Button =>
  button(clip(question, LABEL_LENGTH), 'entry', String(templateId(question)));

export const questionsIn = ({ rulebooks }: Config): string[] =>
  rulebooks.flatMap(({ rules }) => rules.flatMap(({ like }) => like));

export const entryBehind = (hash: string, config: Config): string | undefined =>
  questionsIn(config).find((each) => String(templateId(each)) === hash);

export const moreButton = (label: string, place: string): Button => button(label, 'more', place);

export const suggestionButtons = (questions: readonly string[], answerId: string): Button[] => [
  ...[...new Set(questions)].map(entryButton),
  button('None of these', 'none', answerId),
];

/** The id comes back from a client, so nothing in it is trusted. */
export function readButton(id: string): { action: Press; answerId: string } | undefined {
  const [name = '', ...answerId] = id.slice(BUTTON_PREFIX.length).split(':');
  const action = id.startsWith(BUTTON_PREFIX) ? ACTIONS.get(name) : undefined;
  return action && { action, answerId: answerId.join(':') };
}
