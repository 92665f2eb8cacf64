import { PlatformError } from '../../src/bot/adapter.js';

const INVALID_WEBHOOK_TOKEN = 50027;
const ALREADY_ACKNOWLEDGED = 40060;
const BAD_TOKEN =
  'Discord refused DISCORD_TOKEN. Reset the token under Bot in the Developer Portal, and set the new one.';
export const INTENT_REMEDY =
  'Switch it on under Bot > Privileged Gateway Intents in the Developer Portal, or unset DISCORD_PREFIX.';
export const CANNOT_POST = 'Give the bot View Channel, Send Messages and Send Messages in Threads there.';

/** The gateway's close codes after which reconnecting is pointless. */
export const FINAL_CLOSES: Readonly<Record<number, string>> = {
  4004: BAD_TOKEN,
  4010: 'Discord refused the shard. Check DISCORD_SHARDS and DISCORD_SHARD_COUNT.',
  4011: 'Discord needs more shards for this many servers. Raise DISCORD_SHARD_COUNT, or unset it and restart.',
  4012: 'Discord no longer accepts this API version. Upgrade DELPHI.',
  4013: 'Discord did not recognise the intents. Upgrade DELPHI.',
  4014: `Discord refused the Message Content intent, which DISCORD_PREFIX needs. ${INTENT_REMEDY}`,
};

const REMEDIES: Readonly<Record<number, string>> = {
  10003: 'The channel no longer exists.',
  10062: 'The command was not answered within three seconds. Check the load and the network.',
  50001: CANNOT_POST,
  50007: 'The user does not accept direct messages; there is nothing to fix.',
  50013: CANNOT_POST,
  160005: 'The thread is locked. Unlock it, or give the bot Manage Threads.',
  200000: "The server's AutoMod blocked the post. Exempt the bot's role.",
  240000: "The server's link filter blocked the post. Remove the link from the pack or the taught reply.",
};

/** The answer is there: the library sent it again after a lost response, or another replica was first. */
export function wasAlreadyAnswered(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === ALREADY_ACKNOWLEDGED;
}

/** The library's errors carry the request body, so only their codes are kept. */
export function explain(error: unknown, where = ''): PlatformError {
  if (error instanceof PlatformError) return error;
  const { code, status, name } = error as { code?: number | string; status?: number; name?: string };
  // An interaction's own token can be refused with a 401 too, which says nothing of the bot's.
  if ((status === 401 && code !== INVALID_WEBHOOK_TOKEN) || code === 'TokenInvalid')
    return new PlatformError('unauthorized', BAD_TOKEN);
  if (status !== undefined && status < 500) {
    const remedy = REMEDIES[Number(code)] ?? 'Run "delphi doctor".';
    return new PlatformError('refused', `Discord refused a request${where} (${code ?? status}). ${remedy}`);
  }
  return new PlatformError(
    'unreachable',
    `Discord is not answering (${status ?? code ?? name}). If this lasts, check the network, any proxy and DISCORD_API_URL.`,
  );
}
