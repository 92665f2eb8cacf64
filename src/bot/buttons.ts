import type { RaffleCommand } from '../draws/raffles.js';
import type { Config } from '../oracle/config.js';
import type { Outcome } from '../oracle/outcome.js';
import type { Action } from '../oracle/request.js';
import { clip } from '../reply/reply.js';
import { templateId } from '../reply/template.js';

/** A button's action: either an oracle action, or one that the bot handles itself. */
export type Press =
  Action | { type: 'raffle'; verb: RaffleCommand['verb'] } | { type: 'entry' } | { type: 'more' } | { type: 'secret' };

const RAFFLE_VERBS = ['join', 'leave', 'draw', 'cancel', 'replace'] as const;
const NUMBERS = ['1', '2', '3'];
const PLAIN_ACTIONS = ['secret', 'entry', 'more', 'why', 'wrong', 'none', 'no', 'again'] as const;
/** Maps the action name in a button's id to its action. A number selects one of the offered questions. */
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

/** Built-in replies get no buttons except offers. Buttons store the turn, which must not happen after "forget me". */
export function buttonsUnder(
  { type, turn, match, nextNearest, plan }: Outcome,
  isCommand: boolean,
  answerId: string,
): Button[] {
  if (turn.offers)
    return [...offerButtons(turn.offers, answerId), ...(type === 'offer' ? [button('No', 'no', answerId)] : [])];
  if (nextNearest) return [button('Not what I asked', 'wrong', answerId)];
  // A dice roll gets no "Ask again" button, since another user could press it.
  if (!isCommand || !match || plan?.kind === 'dice') return [];
  const { rule, rulebook, replies } = match;
  // An authored fact gets no "Why?" button, since the reason would be made up.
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

/** Many users may press these buttons at once, so they are exempt from the channel's rate limit. */
export const isExemptFromChannelLimit = (id: string | undefined): boolean =>
  ['raffle', 'secret'].includes(readButton(id ?? '')?.action.type ?? '');

function offerButtons(offers: readonly string[], answerId: string): Button[] {
  return NUMBERS.slice(0, offers.length).map((number) =>
    button(offers.length === 1 ? 'Yes' : number, number, answerId),
  );
}

/** Asks a FAQ question. The id holds the question's hash, so the button works as long as the entry exists. */
export const entryButton = (question: string): Button =>
  button(clip(question, LABEL_LENGTH), 'entry', String(templateId(question)));

export const questionsIn = ({ rulebooks }: Config): string[] =>
  rulebooks.flatMap(({ rules }) => rules.flatMap(({ like }) => like));

export const questionByHash = (hash: string, config: Config): string | undefined =>
  questionsIn(config).find((each) => String(templateId(each)) === hash);

export const moreButton = (label: string, place: string): Button => button(label, 'more', place);

export const suggestionButtons = (questions: readonly string[], answerId: string): Button[] => [
  ...[...new Set(questions)].map(entryButton),
  button('None of these', 'none', answerId),
];

/** The id is untrusted client input. */
export function readButton(id: string): { action: Press; answerId: string } | undefined {
  const [name = '', ...answerId] = id.slice(BUTTON_PREFIX.length).split(':');
  const action = id.startsWith(BUTTON_PREFIX) ? ACTIONS.get(name) : undefined;
  return action && { action, answerId: answerId.join(':') };
}
