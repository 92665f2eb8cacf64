export const FAILED = 1;
export const MISUSED = 2;

/** Ends the command with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: typeof FAILED | typeof MISUSED,
  ) {
    super(message);
  }
}
