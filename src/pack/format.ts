export const PACK_FORMAT = 1;
