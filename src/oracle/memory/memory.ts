import type { Records } from '../../common/records.js';
import type { Eventually } from '../../common/steps.js';
import { type Draw, text } from '../../draws/plan.js';
import type { Previous } from '../../match/matcher.js';
import { readMessage } from '../../message.js';
import type { Decks } from '../../reply/decks.js';
import type { Facts } from '../../reply/placeholders.js';
import type { RichText } from '../../text/parts.js';

/** The state that an answer leaves for follow-ups. */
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
  /** When the answer was given. */
  at?: number | undefined;
  /** Legacy: the follow-ups' edits to the draw, in a turn stored by an earlier release. */
  adjustment?: object | undefined;
  /** The FAQ questions offered, which "yes" or a number selects. */
  offers?: readonly string[] | undefined;
}

/** The turn without the asker's text. */
export const withoutUserText = <Kept extends Turn>(turn: Kept): Kept => ({
  ...turn,
  question: undefined,
  draw: undefined,
});

const CHANGES_LOST = text('I have lost track of the changes to that draw. Ask for the whole of it again');

/** The turn's draw. A legacy turn has only the question, so its draw is parsed from that. */
export function drawOf({ draw, question, adjustment, picked }: Turn): Draw | undefined {
  const isEdited = Object.values(adjustment ?? {}).some((change) => !Array.isArray(change) || change.length > 0);
  if (isEdited) return { plan: { kind: 'refused', reason: CHANGES_LOST }, label: [], standing: 'order' };
  return draw ?? (question && picked?.length ? readMessage(question).asked : undefined);
}

export interface Speaker {
  /** A server or workspace. Facts are scoped to it. */
  community: string;
  conversation: string;
  /** The parent channel, if the conversation is a thread. Lists are saved under it. */
  channel?: string;
  user: string;
}

export const channelOf = ({ channel, conversation }: Speaker): string => channel ?? conversation;

/** The short-term state of a conversation. */
export interface Recollection {
  /** This user's previous turn in it. */
  previous: Turn | undefined;
  /** Which replies the channel has already had, to avoid repeats. */
  decks: Decks;
}

/** The storage that a turn needs. The first four methods never fail; the others fail rather than lose a write. */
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
