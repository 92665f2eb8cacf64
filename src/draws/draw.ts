import type { Random } from '../common/random.js';
import type { RichText } from '../text/parts.js';
import { richTextOf } from '../text/parts.js';
import type { Adjustment } from './adjustment.js';
import type { Candidates } from './lists/candidates.js';

/** A total or a number drawn, or the text of a pick. */
export type Result = number | string;

export interface Drawn {
  /** What the draw's placeholder shows. */
  text: RichText;
  results: Result[];
}

/** A draw that a message has asked for, ready to be made. */
export interface Draw {
  perform(random: Random): Drawn;
  /** Without this, a follow-up repeats the draw once, as it was. */
  again?(adjustment: Adjustment): Draw;
  /** What it does with the message's list, if it uses that. To `choose` leaves the message a choice among the items. */
  usesList?: 'choose' | 'arrange';
  /** Set for a draw that cannot be made, whose text is the reason. */
  isRefused?: boolean;
  /** Overrides its kind's. */
  isNeutral?: boolean | undefined;
  /** Its placeholder has no value until a follow-up makes more of it. */
  isLeftToPack?: boolean;
}

/** A message, as the draws look at it. */
export interface DrawRequest {
  /** In lower case. */
  text: string;
  content: RichText;
  list(): Candidates | undefined;
}

/** One kind of draw. table.ts lists them. */
export interface DrawKind {
  /** Packs show the result as `{draw.NAME}`. */
  name: string;
  /** Found in the lower-case text of every message that `read` accepts. It spares other messages the reading. */
  cue: RegExp;
  /** Its result passes no judgement on the words round it, as a rating's does. */
  isNeutral?: boolean;
  /** Undefined if the message does not ask for this draw. */
  read(request: DrawRequest): Draw | undefined;
}

export function drawn(text: string, results: Result[]): Drawn {
  return { text: richTextOf(text), results };
}

/** `reason` completes "Alas, …", and shows as `{draw.limit}`. */
export function refused(reason: string | RichText): Draw {
  const text = typeof reason === 'string' ? richTextOf(reason) : reason;
  return { isRefused: true, perform: () => ({ text, results: [] }) };
}
