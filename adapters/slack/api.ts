import { type Logger, LogLevel, webApi } from '@slack/bolt';
import { PlatformError } from '../../src/bot/adapter.js';
import { send } from './http.js';

const BAD_TOKEN_CODES = [
  'invalid_auth',
  'not_authed',
  'token_revoked',
  'token_expired',
  'account_inactive',
  'team_disabled',
  'not_allowed_token_type',
];
/** A post may have landed in spite of one of these, so it is not sent again. */
const PASSING_FAULTS = ['service_unavailable', 'internal_error', 'fatal_error', 'request_timeout'];
const TOKEN_REMEDIES = {
  SLACK_BOT_TOKEN: 'Reinstall the app, and set the Bot User OAuth Token from OAuth & Permissions.',
  SLACK_APP_TOKEN: 'Under Basic Information, create an app-level token with connections:write, and set that.',
};
const REMEDIES: Readonly<Record<string, string>> = {
  not_in_channel: 'Invite the bot to the channel.',
  channel_not_found: 'Invite the bot to the channel.',
  is_archived: 'The channel is archived; there is nothing to fix.',
  restricted_action: 'Allow the bot to post in that channel.',
  expired_trigger_id: 'Slack was asked too late; try again.',
  missing_scope: 'Add the scopes in slack-manifest.yaml, and reinstall the app.',
};

/** The libraries log whole payloads, which hold message text. */
export const SILENT: Logger = {
  debug() {},
  info() {},
  warn() {},
  error() {},
  setLevel() {},
  setName() {},
  getLevel: () => LogLevel.ERROR,
};

/** The library's own retries would post twice when an answer is lost, so they are off. Each client needs its own copy, since it writes to it. */
export function clientOptions(apiUrl: string | undefined): webApi.WebClientOptions {
  return {
    ...(apiUrl ? { slackApiUrl: apiUrl } : {}),
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    fetch: send,
    logger: SILENT,
  };
}

export function retryAfterMs(error: unknown): number | undefined {
  const { code, retryAfter } = (error ?? {}) as { code?: string; retryAfter?: number };
  return code === webApi.ErrorCode.RateLimitedError ? (retryAfter ?? 1) * 1000 : undefined;
}

export function explain(error: unknown, token: keyof typeof TOKEN_REMEDIES = 'SLACK_BOT_TOKEN'): PlatformError {
  if (error instanceof PlatformError) return error;
  if (retryAfterMs(error) !== undefined)
    return new PlatformError('rate_limited', 'Slack keeps rate-limiting the bot. Lower SLACK_CHANNEL_RATE_LIMIT.');
  const { data, statusCode } = (error ?? {}) as { data?: { error?: string }; statusCode?: number };
  const code = data?.error?.replace(/\W/g, '').slice(0, 60);
  const { code: cause = '' } = (error as { original?: NodeJS.ErrnoException } | undefined)?.original ?? {};
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(cause))
    return new PlatformError(
      'unreachable',
      `The certificate shown for Slack is not trusted (${cause}). If a proxy signs it, set NODE_EXTRA_CA_CERTS to that authority's certificate.`,
    );
  if (code === undefined) {
    return new PlatformError(
      'unreachable',
      `Slack is not answering (${statusCode ?? 'no response'}). If this lasts, check the network, any proxy and SLACK_API_URL.`,
    );
  }
  if (PASSING_FAULTS.includes(code)) {
    return new PlatformError(
      'unreachable',
      `Slack had a passing fault (${code}). There is nothing to fix here; if it lasts, see Slack's status page.`,
    );
  }
  if (BAD_TOKEN_CODES.includes(code) || (token === 'SLACK_APP_TOKEN' && code === 'missing_scope')) {
    return new PlatformError('unauthorized', `Slack refused ${token} (${code}). ${TOKEN_REMEDIES[token]}`);
  }
  return new PlatformError('refused', `Slack refused a request (${code}). ${REMEDIES[code] ?? 'Run "delphi doctor".'}`);
}
