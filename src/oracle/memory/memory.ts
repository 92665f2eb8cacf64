import type { Records } from '../../common/records.js';
import type { Eventually } from '../../common/steps.js';
import { type Draw, text } from '../../draws/plan.js';
import type { Previous } from '../../match/matcher.js';
import { readMessage } from '../../message.js';
import type { Decks } from '../../reply/decks.js';
import type { Facts } from '../../reply/placeholders.js';
import type { RichText } from '../../text/parts.js';

/** What a follow-up can hang on. */
export interface Turn extends Previous {
  /** What was asked, for "again" and "what about tomorrow?". */
  question?: RichText | undefined;
  /** That question's draw, as follow-ups have edited it. */
  draw?: Draw | undefined;
  /** What was picked from a list. */
  picked?: readonly string[] | undefined;
  /** The faces of a roll. */
  thrown?: number[] | undefined;
  /** Why the question was declined, if it was. */
  declined?: 'care' | 'tact' | undefined;
  /** The latest verdicts, each packed with a hash of its question. */
  verdicts?: number[] | undefined;
  /** When it was given. */
  at?: number | undefined;
  /** Only in a turn that an earlier release stored: what follow-ups had changed about the draw. */
  adjustment?: object | undefined;
  /** The authors' questions that the answer offered, for "yes" or a number to take. */
  offers?: readonly string[] | undefined;
}

/** The turn without what its asker typed. */
export const withoutWords = <Kept extends Turn>(turn: Kept): Kept => ({
  ...turn,
  question: undefined,
  draw: undefined,
});

const CHANGES_LOST = text('I have lost track of the changes to that draw. Ask for the whole of it again');

/** An earlier release kept only the question, so its draw is read from that. */
export function drawOf({ draw, question, adjustment, picked }: Turn): Draw | undefined {
  const isEdited = Object.values(adjustment ?? {}).some((change) => !Array.isArray(change) || change.length > 0);
  if (isEdited) return { plan: { kind: 'refused', reason: CHANGES_LOST }, label: [], standing: 'order' };
  return draw ?? (question && picked?.length ? readMessage(question).asked : undefined);
}

export interface Speaker {
  /** A server or workspace. Facts hold only within one. */
  community: string;
  conversation: string;
  /** What lists are saved under, where the conversation is a thread of it. */
  channel?: string;
  user: string;
}

export const channelOf = ({ channel, conversation }: Speaker): string => channel ?? conversation;

/** What the oracle recalls of a conversation. */
export interface Recollection {
  /** This user's previous answer in it. */
  previous: Turn | undefined;
  /** Which replies its channel has heard. */
  decks: Decks;
}

/** What a turn needs of a store. The first four never fail; the others fail rather than lose a change. */
export interface Memory extends Records {
  keepAnswer(id: string, answer: KeptAnswer): Eventually<void>;
  keptAnswer(id: string): Eventually<KeptAnswer | undefined>;
  recall(speaker: Speaker): Eventually<Recollection>;
  note(speaker: Speaker, turn: Turn, decks: Decks): Eventually<void>;
  readFacts(speaker: Speaker): Eventually<Facts>;
  writeFacts(speaker: Speaker, facts: Facts): Eventually<void>;
  /** Erases the user's facts and follow-ups in every community. */
  forgetUser(user: string): Eventually<void>;
}

/** An answer that others may follow up: it has buttons under it, or was a draw. */
export interface KeptAnswer {
  speaker: Speaker;
  turn: Turn;
}
