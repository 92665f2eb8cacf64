/** What an export, and rules given to the library, are written in. */
export const PACK_FORMAT = 1;
/** The second adds alternatives to phrases and replies. */
export const PACK_FORMATS = ['1', '2'] as const;
