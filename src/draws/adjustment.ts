/** What a follow-up changes about the draw that it repeats. */
export interface Adjustment {
  /** "do that six times" */
  times?: number | undefined;
  /** "now one for the ogre, +3" */
  bonus?: number | undefined;
  /** Each "Bo is away" that was said. */
  leftOut?: readonly string[] | undefined;
  /** The results that "something else" has turned down, oldest first. */
  passedOver?: readonly (readonly string[])[] | undefined;
}
