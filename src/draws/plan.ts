// A draw as plain data, which can be stored as JSON, described, edited by a follow-up and performed.

import type { Random } from '../common/random.js';
import type { Part, RichText } from '../text/parts.js';
import { plainText, richTextOf } from '../text/parts.js';
import type { Expression, Faces } from './dice/expression.js';

/** Dice that make one total. */
export interface Roll {
  expression: Expression;
  /** Who or what it is for, among several rolls. */
  name?: RichText | undefined;
  /** The totals that count as a success. */
  target?: Faces | undefined;
}

export interface DicePlan {
  kind: 'dice';
  rolls: Roll[];
  times: number;
  /** Faces from the previous roll, reused when a follow-up only adds to it. */
  thrown?: number[] | undefined;
}

export interface NumbersPlan {
  kind: 'numbers';
  count: number;
  low: number;
  high: number;
  parity?: 'even' | 'odd' | undefined;
  except: number[];
  mayRepeat: boolean;
  isSorted: boolean;
}

/** A group of members to fetch from the platform. */
export type Members = { type: 'channel' | 'voice' } | { type: 'role'; role: Part };

/** A raffle's entrants (those who press Join) and its terms. */
export interface Joined {
  type: 'joined';
  prize?: RichText | undefined;
  /** Only its members may enter. */
  role?: Part | undefined;
  /** The time until it is drawn automatically. */
  openMs?: number | undefined;
}

export type Source = Members | Joined | { type: 'saved'; name: string };

export interface List {
  items: RichText[];
  /** In the items' order. Absent when all are equally likely. */
  weights?: number[] | undefined;
  /** Where more items come from. A saved list, if it exists, replaces the typed items. */
  sources: Source[];
  /** Names to exclude. Once the list is filled, these are references to entries of `items`. */
  without: RichText[];
  /** The items are only a random sample of a pool, whose size is not known. */
  isSample?: boolean | undefined;
}

export type ListPlan = { list: List } & (
  | {
      kind: 'pick';
      count: number;
      mayRepeat: boolean;
      passedOver?: string[][] | undefined;
      isTable?: boolean | undefined;
    }
  | { kind: 'order'; first: RichText[]; last: RichText[] }
  | { kind: 'teams'; count?: number | undefined; size?: number | undefined; sizes?: number[]; names?: RichText[] }
  | { kind: 'pairs'; parts: RichText[]; isOneEach?: boolean | undefined }
  | { kind: 'exchange'; apart: RichText[][] }
  | { kind: 'turn'; count?: number | undefined; isRetry?: boolean }
);

export type Plan =
  | DicePlan
  | NumbersPlan
  | ListPlan
  | { kind: 'coins'; count: number }
  | { kind: 'cards'; deck: 'playing' | 'tarot'; count: number; players: RichText[] }
  | { kind: 'one-of-each'; lists: { name: RichText; items: RichText[] }[] }
  | { kind: 'rating'; low: number; high: number }
  | { kind: 'odds' }
  /** `reason` completes "Alas, …". */
  | { kind: 'refused'; reason: RichText };

export type PlanOf<Kind extends Plan['kind']> = Extract<Plan, { kind: Kind }>;

/** A plan, and how it was requested. */
export interface Draw {
  plan: Plan;
  /** The words that were not applied. The reply shows them. */
  label: RichText;
  /**
   * How the draw was requested. `order`: explicitly. `implied`: only notation or a list. `fortune` and `fact`: the
   * result is a guess of that kind. `tentative`: it is a draw only if the list that it names has been saved.
   */
  standing: 'order' | 'implied' | 'fortune' | 'fact' | 'tentative';
  isPrivate?: boolean | undefined;
  /** The label describes whoever is picked: "is buying pizza". */
  labelsAPerson?: boolean;
  /** Built from a command's options, so no pack rule may answer its text instead. */
  isCommand?: boolean;
}

/** A total or a number drawn, or the text of a pick. */
export type Result = number | string;

export interface Throw {
  total: number;
  /** " successes" after a count, and otherwise empty. */
  unit: string;
  /** The breakdown of the total: "[5, 3] + 3". Undefined for one plain die. */
  working: string | undefined;
  /** The face, if exactly one d20 counts and it shows 20 or 1. */
  natural: number | undefined;
}

export interface RollResult extends Throw, Pick<Roll, 'name'> {
  /** Undefined if the roll had no target. */
  isSuccess: boolean | undefined;
}

export interface Drawn {
  /** What the draw's placeholder shows. */
  text: RichText;
  results: Result[];
  /** Every face of a roll, in the order thrown. */
  thrown?: number[];
  rolls?: RollResult[];
}

/** The operations on one kind of plan. kinds.ts lists the implementations. */
export interface Kind<Of extends Plan> {
  /** Packs show the result as `{draw.NAME}`, or as `{pick}`. */
  placeholder(plan: Of): string;
  /** The canonical wording, which parses back to the same plan. */
  describe(plan: Of): RichText;
  /** A shorter form, to show under the result. The default is `describe`. */
  summarise?(plan: Of): RichText;
  /** Throws a `Refusal` unless it can be performed. */
  check?(plan: Of): void;
  perform(plan: Of, random: Random): Drawn;
}

export type Piece = string | number | RichText;

export const text = (...pieces: Piece[]): RichText =>
  pieces.flatMap((piece) => (typeof piece === 'object' ? piece : richTextOf(String(piece))));

/** Thrown while a draw is read or checked. */
export class Refusal extends Error {
  readonly reason: RichText;

  constructor(...pieces: Piece[]) {
    super(plainText(text(...pieces)));
    this.reason = text(...pieces);
  }
}

/** Returns the result of `read`, or a `refused` draw if it throws a `Refusal`. */
export function orRefused<Read>(read: () => Read, standing: Draw['standing'] = 'order'): Read | Draw {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return { plan: { kind: 'refused', reason: error.reason }, label: [], standing };
    throw error;
  }
}
