import type { Policy } from '../../src/bot/bot.js';
import type { Platform } from '../platform.js';
import { PROXY_VARIABLES, readProxies } from '../proxy-settings.js';
import { httpUrl, type Reader, readPolicy, token } from '../variables.js';
import type { SlackSettings } from './settings.js';

const VARIABLES = [
  'SLACK_BOT_TOKEN',
  'SLACK_APP_TOKEN',
  'SLACK_SIGNING_SECRET',
  'SLACK_PREFIX',
  'SLACK_RATE_LIMIT',
  'SLACK_CHANNEL_RATE_LIMIT',
  'SLACK_API_URL',
  ...PROXY_VARIABLES,
] as const;

type Variable = (typeof VARIABLES)[number];

const HTTP_PORT = 3000;

const isOverHttp = ({ transport }: SlackSettings): boolean => 'signingSecret' in transport;

export const slack: Platform<SlackSettings & Policy, Variable> = {
  name: 'slack',
  variables: VARIABLES,
  turnedOnBy: 'SLACK_BOT_TOKEN with SLACK_APP_TOKEN or SLACK_SIGNING_SECRET for Slack',
  readSettings,
  defaultPort: (settings) => (isOverHttp(settings) ? HTTP_PORT : undefined),
  doctor: async (settings) => (await import('./doctor.js')).examineSlack(settings),
  async connect(settings, store) {
    const adapter = new (await import('./adapter.js')).SlackAdapter(settings, store);
    if (!isOverHttp(settings)) return { adapter };
    return {
      adapter,
      routes: { 'POST /slack/events': (request, response) => adapter.handleRequest(request, response) },
    };
  },
};

function readSettings(reader: Reader<Variable>): (SlackSettings & Policy) | undefined {
  const apiUrl = reader
    .read('SLACK_API_URL', httpUrl, 'Give an http(s) address, such as https://slack.com/api.')
    ?.concat('/');
  const policy = readPolicy(reader, 'SLACK');
  if (reader.text('SLACK_BOT_TOKEN')?.startsWith('xapp-') && reader.text('SLACK_APP_TOKEN')?.startsWith('xoxb-')) {
    return reader.complain(
      'SLACK_BOT_TOKEN',
      'and SLACK_APP_TOKEN are swapped. The bot token starts with xoxb- and the app token with xapp-.',
    );
  }
  const botToken = reader.read(
    'SLACK_BOT_TOKEN',
    token(/^xoxb-/),
    'Copy the Bot User OAuth Token, which starts with xoxb-, from OAuth & Permissions.',
  );
  const appToken = reader.read(
    'SLACK_APP_TOKEN',
    token(/^xapp-/),
    'Copy an app-level token, which starts with xapp-, from Basic Information.',
  );
  const signingSecret = reader.read(
    'SLACK_SIGNING_SECRET',
    token(/^(?!xox|xapp)/),
    'Copy the Signing Secret from Basic Information.',
  );
  const hasTransport = Boolean(reader.text('SLACK_APP_TOKEN') ?? reader.text('SLACK_SIGNING_SECRET'));
  if (hasTransport && !reader.text('SLACK_BOT_TOKEN'))
    reader.complain('SLACK_BOT_TOKEN', 'is missing. Copy the Bot User OAuth Token from OAuth & Permissions.');
  if (!hasTransport && reader.text('SLACK_BOT_TOKEN'))
    reader.complain('SLACK_APP_TOKEN', 'is missing. Set it for Socket Mode, or set SLACK_SIGNING_SECRET for HTTP.');
  // A mistyped address must never fall back on the real service.
  if (reader.text('SLACK_API_URL') && !apiUrl) return undefined;
  const transport = appToken ? { appToken } : signingSecret ? { signingSecret } : undefined;
  return botToken && transport ? { botToken, transport, apiUrl, proxies: readProxies(reader), ...policy } : undefined;
}
