import { webApi } from '@slack/bolt';
import type { Finding } from '../../src/bot/adapter.js';
import { examineProxy, useProxies } from '../proxy.js';
import { clientOptions, explain } from './api.js';
import { OPTIONAL_SCOPES, PREFIX_SCOPE, placesHeard, SCOPES, type SlackSettings } from './settings.js';
import { Workspace } from './workspace.js';

const DEFAULT_API_URL = 'https://slack.com/api/';

/** Only reads: it opens no socket and posts nothing. */
export async function examineSlack(settings: SlackSettings): Promise<Finding[]> {
  useProxies(settings.proxies);
  const route = await examineProxy('Slack proxy', settings.apiUrl ?? DEFAULT_API_URL, settings.proxies);
  if (route.some(({ isOk }) => !isOk)) return route;
  return [...route, ...(await examineBotToken(settings)), ...(await examineTransport(settings))];
}

async function examineBotToken(settings: SlackSettings): Promise<Finding[]> {
  try {
    const { team, scopes = [] } = await new Workspace(settings, () => {}).identify();
    const places = placesHeard(scopes);
    const reach = settings.readsAllMessages ? ` A prefix is heard in ${places.join(' and ')}.` : '';
    const missing = [...SCOPES, ...(settings.readsAllMessages && places.length === 0 ? [PREFIX_SCOPE] : [])].filter(
      (scope) => !scopes.includes(scope),
    );
    const remedy = `Missing ${missing.join(', ')}. Add them under OAuth & Permissions, and reinstall the app.`;
    return [
      { subject: 'Slack bot token', isOk: true, detail: `Accepted for ${team}.` },
      {
        subject: 'Slack scopes',
        isOk: missing.length === 0,
        detail: missing.length === 0 ? `All that are needed are granted.${reach}` : remedy,
      },
      { subject: 'Slack optional scopes', isOk: true, detail: describeOptional(scopes) },
      {
        subject: 'Slack help channels',
        isOk: true,
        detail:
          places.length > 0
            ? `They can be heard in ${places.join(' and ')}.`
            : `Off. For /delphi-admin helpdesk, add the ${PREFIX_SCOPE} scope and the message.channels event, and reinstall the app.`,
      },
    ];
  } catch (error) {
    return [{ subject: 'Slack bot token', isOk: false, detail: explain(error).message }];
  }
}

function describeOptional(scopes: readonly string[]): string {
  const lacking = Object.entries(OPTIONAL_SCOPES).filter(([scope]) => !scopes.includes(scope));
  if (lacking.length === 0) return 'All are granted.';
  return `Not granted: ${lacking.map(([scope, use]) => `${scope} (${use})`).join(', ')}. slack-manifest-full.yaml has them all.`;
}

async function examineTransport({ transport, apiUrl, proxies }: SlackSettings): Promise<Finding[]> {
  if ('signingSecret' in transport) {
    const detail = 'Set. Only Slack can test it: save the Request URL, ending in /slack/events.';
    return [{ subject: 'Slack signing secret', isOk: true, detail }];
  }
  try {
    const { url } = await new webApi.WebClient(transport.appToken, clientOptions(apiUrl)).apps.connections.open();
    return [
      { subject: 'Slack app token', isOk: true, detail: 'Accepted for Socket Mode.' },
      ...(url ? await examineProxy('Slack socket proxy', url, proxies) : []),
    ];
  } catch (error) {
    return [{ subject: 'Slack app token', isOk: false, detail: explain(error, 'SLACK_APP_TOKEN').message }];
  }
}
