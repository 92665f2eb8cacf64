import { destination, type Logger, pino } from 'pino';

const STANDARD_ERROR = 2;

/** Readable lines for a person at a terminal, and JSON for whatever collects them elsewhere. */
export async function createLog(level: string): Promise<Logger> {
  const output = destination({ fd: STANDARD_ERROR, sync: true }).on('error', () => {});
  if (!process.stderr.isTTY) return pino({ level }, output);
  const { prettyFactory } = await import('pino-pretty');
  const format = prettyFactory({ translateTime: 'SYS:HH:MM:ss', ignore: 'pid,hostname', singleLine: true });
  return pino({ level }, { write: (line) => output.write(format(line)) });
}
