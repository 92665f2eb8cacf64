import { type APIApplication, ApplicationIntegrationType, DefaultRestOptions, PermissionFlagsBits } from 'discord.js';
import type { Finding } from '../../src/bot/adapter.js';
import { examineProxy, useProxies } from '../proxy.js';
import { explain } from './errors.js';
import type { DiscordSettings } from './settings.js';
import { readStanding, type Standing } from './standing.js';

const { ViewChannel, SendMessages, SendMessagesInThreads, ReadMessageHistory } = PermissionFlagsBits;
const { UserInstall } = ApplicationIntegrationType;
const LEAST_PERMISSIONS = ViewChannel | SendMessages | SendMessagesInThreads | ReadMessageHistory;
const ENDPOINT_IS_SET =
  'Discord sends them to an Interactions Endpoint URL, so none reaches DELPHI. Clear it under General Information in the Developer Portal.';

/** Only reads: it opens no gateway session and posts nothing. */
export async function examineDiscord(settings: DiscordSettings): Promise<Finding[]> {
  useProxies(settings.proxies);
  const route = await examineProxy('Discord proxy', settings.apiUrl ?? DefaultRestOptions.api, settings.proxies);
  return route.some(({ isOk }) => !isOk) ? route : [...route, ...(await examineApplication(settings))];
}

async function examineApplication(settings: DiscordSettings): Promise<Finding[]> {
  try {
    const standing = await readStanding(settings);
    const { application, gateway, problems } = standing;
    const { remaining, total } = gateway.session_start_limit;
    return [
      finding('token', `Accepted for ${application.name}.`),
      finding('intents', describeIntents(settings), problems.intents),
      examineHelpdesk(settings, standing),
      ...(await examineProxy('Discord gateway proxy', gateway.url, settings.proxies)),
      examineShards(settings, standing),
      finding('logins', `${remaining} of today's ${total} are left.`, problems.logins),
      finding(
        'commands',
        'They come over the gateway.',
        application.interactions_endpoint_url ? ENDPOINT_IS_SET : undefined,
      ),
      ...installLinks(application, settings.readsAllMessages || settings.wantsHelpdesk),
    ];
  } catch (error) {
    return [{ subject: 'Discord token', isOk: false, detail: explain(error).message }];
  }
}

function describeIntents({ readsAllMessages, wantsHelpdesk }: DiscordSettings): string {
  if (readsAllMessages) return 'Message Content is on, as DISCORD_PREFIX needs.';
  return wantsHelpdesk ? 'Help channels need Message Content.' : 'No privileged intent is needed.';
}

function finding(subject: string, whenFine: string, problem?: string): Finding {
  return { subject: `Discord ${subject}`, isOk: problem === undefined, detail: problem ?? whenFine };
}

function examineShards({ shards }: DiscordSettings, { gateway, problems }: Standing): Finding {
  const count = shards?.count ?? gateway.shards;
  if (problems.shards || count >= gateway.shards) return finding('shards', `${count} in all.`, problems.shards);
  const advice = `${count} in all, where Discord recommends ${gateway.shards}. Raise DISCORD_SHARD_COUNT before the bot grows.`;
  return { ...finding('shards', advice), isWarning: true };
}

function installLinks({ id, integration_types_config: allowed }: APIApplication, hasHelpChannels: boolean): Finding[] {
  const permissions = LEAST_PERMISSIONS | (hasHelpChannels ? PermissionFlagsBits.CreatePublicThreads : 0n);
  const link = `https://discord.com/oauth2/authorize?client_id=${id}`;
  const invite = finding('invite', `${link}&scope=bot+applications.commands&permissions=${permissions}`);
  if (!allowed?.[UserInstall]) return [invite];
  return [invite, finding('user install', `${link}&scope=applications.commands&integration_type=${UserInstall}`)];
}

function examineHelpdesk({ readsAllMessages, wantsHelpdesk }: DiscordSettings, { helpdeskProblem }: Standing): Finding {
  const state =
    readsAllMessages || wantsHelpdesk
      ? 'They can be heard. Answers go in threads where the bot has Create Public Threads.'
      : 'Off. For /delphi-admin helpdesk, switch on the Message Content intent and set DISCORD_HELPDESK=on.';
  return {
    subject: 'Discord help channels',
    isOk: true,
    isWarning: helpdeskProblem !== undefined,
    detail: helpdeskProblem ?? state,
  };
}
