/** What a follow-up changes about the draw that it repeats. */
export interface Adjustment {
  /** "do that six times" */
  times?: number | undefined;
  /** "now one for the ogre, +3" */
  bonus?: number | undefined;
  /** "now with advantage" */
  keeps?: 'lowest' | 'highest' | undefined;
  /** The "without Bo" of "again without Bo". A draw that cannot apply it is refused. */
  change?: string | undefined;
  /** Each "Bo is away" that was said. */
  leftOut?: readonly string[] | undefined;
  /** The results that "something else" has turned down, oldest first. */
  passedOver?: readonly (readonly string[])[] | undefined;
}

/** What the next follow-up starts from. A change is checked once, though what it left out stays out. */
export const lasting = (adjustment: Adjustment, wasRefused: boolean): Adjustment => ({
  ...adjustment,
  change: undefined,
  times: wasRefused ? undefined : adjustment.times,
});

export const unreadChange = (change: string): string =>
  `I cannot apply “${change}” to the last draw. Ask for the whole of it again`;

export const REPEATS_ONLY_ONCE = 'I can repeat that draw only once at a time. Say “again” for each';
