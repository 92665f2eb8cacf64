import type { RespondArguments, RespondFn } from '@slack/bolt';
import { PlatformError, type Posting } from '../../src/bot/adapter.js';
import { toMessage } from './text.js';

/** Slack waits three seconds for an acknowledgement. */
const ACK_AFTER_MS = 2000;

/** Resolves to false if the acknowledgement has already gone. */
type Acknowledge<Payload> = (payload: Payload) => Promise<boolean>;

/** Acknowledges once: with what `work` gives it if that is quick, and otherwise with `fallback`. */
export async function acknowledging<Payload>(
  ack: (payload?: Payload) => Promise<void>,
  work: (acknowledge: Acknowledge<Payload>) => Promise<void>,
  fallback?: Payload,
): Promise<void> {
  let isAcknowledged = false;
  const acknowledge = async (payload?: Payload): Promise<boolean> => {
    if (isAcknowledged) return false;
    isAcknowledged = true;
    return ack(payload).then(
      () => true,
      () => false,
    );
  };
  const timer = setTimeout(() => void acknowledge(fallback), ACK_AFTER_MS);
  await work(acknowledge);
  clearTimeout(timer);
  await acknowledge(fallback);
}

export async function respondWith(respond: RespondFn, answer: RespondArguments): Promise<void> {
  await respond(answer).catch(() => {
    throw new PlatformError(
      'unreachable',
      'Slack did not take the answer to a command. If this lasts, check the network.',
    );
  });
}

/** Left to itself, a response to a button would replace the answer that it stood under. */
export function toResponse(posting: Posting, thread?: string): RespondArguments {
  const response_type = posting.isPrivate ? 'ephemeral' : 'in_channel';
  return { ...toMessage(posting), response_type, replace_original: false, ...(thread && { thread_ts: thread }) };
}
