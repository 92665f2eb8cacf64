import { createHash } from 'node:crypto';

const LENGTH = 12;

/** A short id that is the same for the same text, and does not show it. */
export const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, LENGTH);
