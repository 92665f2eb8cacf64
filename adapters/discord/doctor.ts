import {
  type APIApplication,
  ApplicationFlags,
  PermissionFlagsBits,
  REST,
  type RESTGetAPIGatewayBotResult,
  Routes,
} from 'discord.js';
import type { Finding } from '../../src/bot/adapter.js';
import { explain, INTENT_REMEDY } from './errors.js';
import type { DiscordSettings } from './settings.js';

const { ViewChannel, SendMessages, SendMessagesInThreads, ReadMessageHistory } = PermissionFlagsBits;
const LEAST_PERMISSIONS = ViewChannel | SendMessages | SendMessagesInThreads | ReadMessageHistory;
const MAY_READ_CONTENT = ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited;

/** Only reads: it opens no gateway session and posts nothing. */
export async function examineDiscord({ token, apiUrl, readsAllMessages }: DiscordSettings): Promise<Finding[]> {
  const rest = new REST({ retries: 0, timeout: 10_000, ...(apiUrl ? { api: apiUrl } : {}) }).setToken(token);
  try {
    const application = (await rest.get(Routes.currentApplication())) as APIApplication;
    const { session_start_limit: logins } = (await rest.get(Routes.gatewayBot())) as RESTGetAPIGatewayBotResult;
    const hasIntent = (application.flags & MAY_READ_CONTENT) !== 0;
    const intentDetail = hasIntent
      ? 'Message Content is on, as DISCORD_PREFIX needs.'
      : `DISCORD_PREFIX needs Message Content. ${INTENT_REMEDY}`;
    return [
      { subject: 'Discord token', isOk: true, detail: `Accepted for ${application.name}.` },
      {
        subject: 'Discord intents',
        isOk: hasIntent || !readsAllMessages,
        detail: readsAllMessages ? intentDetail : 'No privileged intent is needed.',
      },
      {
        subject: 'Discord logins',
        isOk: logins.remaining > 0,
        detail: `${logins.remaining} of today's ${logins.total} are left.${logins.remaining > 0 ? '' : ' Stop whatever is restarting the bot, and wait.'}`,
      },
      {
        subject: 'Discord invite',
        isOk: true,
        detail: `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot+applications.commands&permissions=${LEAST_PERMISSIONS}`,
      },
    ];
  } catch (error) {
    return [{ subject: 'Discord token', isOk: false, detail: explain(error).message }];
  }
}
