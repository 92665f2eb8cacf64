/** A phrase, regex or reply that cannot be compiled. The message names the cause and the remedy. */
export class PatternError extends Error {}
