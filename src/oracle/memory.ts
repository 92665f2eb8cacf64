import type { Eventually } from '../common/steps.js';
import type { Turn } from '../match/matcher.js';
import type { Facts } from '../reply/placeholders.js';

export interface Speaker {
  /** A server or workspace. Facts hold only within one. */
  community: string;
  conversation: string;
  user: string;
}

/** What the oracle recalls of a conversation. */
export interface Recollection {
  /** This user's previous answer in it. */
  previous: Turn | undefined;
  /** The templates lately used in it, by anyone. */
  recent: readonly number[];
}

/** What a turn needs of a store. The first two never fail; the others fail rather than lose a change. */
export interface Memory {
  recall(speaker: Speaker): Eventually<Recollection>;
  note(speaker: Speaker, turn: Turn, recent: readonly number[]): Eventually<void>;
  readFacts(speaker: Speaker): Eventually<Facts>;
  writeFacts(speaker: Speaker, facts: Facts): Eventually<void>;
  /** Erases the user's facts and follow-ups in every community. */
  forgetUser(user: string): Eventually<void>;
}

export const NOTHING_RECALLED: Recollection = { previous: undefined, recent: [] };

/** An answer that has buttons under it. */
export interface KeptAnswer {
  speaker: Speaker;
  turn: Turn;
}
