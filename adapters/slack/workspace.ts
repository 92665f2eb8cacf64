import { setTimeout as sleep } from 'node:timers/promises';
import { type types, webApi } from '@slack/bolt';
import type { Incoming, Posting } from '../../src/bot/adapter.js';
import { Refusal, requireImportSize } from '../../src/community/settings.js';
import type { Part } from '../../src/text/parts.js';
import { clientOptions, explain, retryAfterMs } from './api.js';
import { Members } from './members.js';
import { Names } from './names.js';
import type { SlackSettings } from './settings.js';
import { decode, type Post, toMessage } from './text.js';

export interface Identity {
  userId: string;
  botId: string;
  team: string;
  teamId: string;
  /** Undefined when Slack did not say. */
  scopes: string[] | undefined;
}

export interface SharedFile {
  id?: string;
  file_access?: string;
  url_private_download?: string;
  size?: number;
  name?: string;
}

const FILE_HOST = /(?:^|\.)slack(?:-gov)?\.com$/;
const NEEDS_HISTORY =
  'I cannot see messages that do not mention me. Add the channels:history scope and the message.channels event to the app, or for a private channel groups:history and message.groups, and reinstall it.';
const DOWNLOAD_TIMEOUT_MS = 10_000;
const MAX_RATE_LIMITED_ATTEMPTS = 5;
const MAX_WAIT_MS = 120_000;

/** The Web API calls made with the bot token. They fail with a `PlatformError`. */
export class Workspace {
  private readonly client: webApi.WebClient;
  private readonly members: Members;
  readonly names: Names;

  constructor(
    private readonly settings: SlackSettings,
    private readonly onUnauthorized: (problem: string) => void,
  ) {
    this.client = new webApi.WebClient(settings.botToken, clientOptions(settings.apiUrl));
    this.names = new Names(settings);
    this.members = new Members(this.client);
  }

  async identify(): Promise<Identity> {
    const {
      user_id = '',
      bot_id = '',
      team = '',
      team_id = '',
      response_metadata,
    } = await this.call(() => this.client.auth.test(), 1);
    return { userId: user_id, botId: bot_id, team, teamId: team_id, scopes: response_metadata?.scopes };
  }

  async post(channel: string, thread: string | undefined, post: Post): Promise<void> {
    await this.call(() => this.client.chat.postMessage({ channel, thread_ts: thread, ...post }));
  }

  /** Posting to a user's id opens their direct messages, which an upload needs the id of. */
  async sendFiles(user: string, files: Record<string, string>): Promise<void> {
    const { channel = '' } = await this.call(() =>
      this.client.chat.postMessage({ channel: user, text: 'Here is your export.' }),
    );
    const file_uploads = Object.entries(files).map(([filename, content]) => ({ filename, content }));
    await this.call(() => this.client.filesUploadV2({ channel_id: channel, file_uploads }));
  }

  async openView(trigger_id: string, view: types.ModalView): Promise<void> {
    await this.call(() => this.client.views.open({ trigger_id, view }), 1);
  }

  /** The text that opened a thread. It needs the channel's history scope, which the bot may well not have. */
  async openingOf(channel: string, ts: string): Promise<string | undefined> {
    const { messages } = await this.client.conversations
      .replies({ channel, ts, limit: 1 })
      .catch(() => ({ messages: [] }));
    return messages?.[0]?.bot_id ? undefined : messages?.[0]?.text;
  }

  /** Reading a channel's history needs just what hearing it does, so Slack's refusal says what is missing. */
  async whyUnheard(channel: string): Promise<string | undefined> {
    const refusal = await this.client.conversations.history({ channel, limit: 1 }).then(
      () => undefined,
      (error: { data?: { error?: string } }) => error.data?.error,
    );
    if (refusal === 'missing_scope') return NEEDS_HISTORY;
    const isOutside = refusal === 'not_in_channel' || refusal === 'channel_not_found';
    return isOutside ? `I am not a member of <#${channel}>. Invite me to it.` : undefined;
  }

  /** What the bot may ask about a user, and about the channel that they are in. */
  about(
    user: string,
    team: string,
    channel: string,
  ): Required<Pick<Incoming, 'name' | 'members' | 'withNames' | 'hasRole' | 'isAdmin'>> {
    return {
      name: () => this.names.of(user),
      withNames: (content) => this.names.fillIn(content),
      members: (source, use) => this.call(() => this.members.of(source, channel, use?.sample), 1),
      hasRole: (role) => this.call(() => this.members.hasRole(role, user), 1),
      isAdmin: () => this.isAdmin(user, team),
    };
  }

  async send(channel: string, thread: string | undefined, posting: Posting): Promise<void> {
    await this.post(channel, thread, toMessage(await this.names.inPosting(posting)));
  }

  /** The user group with this handle, as a mention of it would be read. */
  async groupNamed(handle: string): Promise<Part | undefined> {
    const { usergroups = [] } = await this.client.usergroups.list().catch(() => ({ usergroups: [] }));
    const group = usergroups.find((each) => each.handle === handle.replace(/^@/, '').toLowerCase());
    return group && decode(`<!subteam^${group.id}|@${group.handle}>`)[0];
  }

  async knows(user: string): Promise<boolean> {
    return this.call(() => this.client.users.info({ user })).then(
      () => true,
      () => false,
    );
  }

  async isAmong(tags: readonly string[], user: string): Promise<boolean> {
    if (tags.includes(`<@${user}>`)) return true;
    for (const usergroup of tags.flatMap((tag) => /(?<=subteam\^)\w+/.exec(tag) ?? [])) {
      const { users = [] } = await this.call(() => this.client.usergroups.users.list({ usergroup }), 1);
      if (users.includes(user)) return true;
    }
    return false;
  }

  /** A file from a shared channel arrives with only its id. Without the scope it stays so, and `download` says that. */
  async detailsOf(file: SharedFile): Promise<SharedFile> {
    if (file.file_access !== 'check_file_info') return file;
    const info = await this.call(() => this.client.files.info({ file: file.id ?? '' })).catch(() => undefined);
    return info?.file ?? file;
  }

  /** Throws a `Refusal`. The request carries the token, so it goes only to Slack's own hosts. */
  async download({ url_private_download: address = '', size = 0 }: SharedFile): Promise<Uint8Array> {
    requireImportSize(size);
    const { botToken, apiUrl } = this.settings;
    const url = URL.canParse(address) ? new URL(address) : undefined;
    const isSlacks =
      apiUrl && url?.origin === new URL(apiUrl).origin ? true : url?.protocol === 'https:' && FILE_HOST.test(url.host);
    const request = {
      headers: { authorization: `Bearer ${botToken}` },
      signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS),
    };
    const response = isSlacks ? await fetch(address, request).catch(() => undefined) : undefined;
    // Without the scope, Slack sends its sign-in page.
    if (!response?.ok || response.headers.get('content-type')?.includes('html'))
      throw new Refusal(
        'I could not download the file. The app needs the files:read scope for that; without it, paste the text after "/delphi-admin import".',
      );
    return new Uint8Array(await response.arrayBuffer());
  }

  /** A guest from a connected workspace may well be an admin of their own. */
  async isAdmin(id: string, team: string): Promise<boolean> {
    const { user } = await this.call(() => this.client.users.info({ user: id }), 1);
    const belongs = (user?.team_id ?? team) === team || user?.enterprise_user?.teams?.includes(team);
    // In an Enterprise Grid, the organisation's roles are apart from the workspace's.
    const hasRole = [user, user?.enterprise_user].some((of) => of?.is_admin || of?.is_owner || of?.is_primary_owner);
    return Boolean(belongs && !user?.deleted && hasRole);
  }

  /** Only a 429 is tried again, since only then is it certain that nothing was posted. */
  private async call<Result>(request: () => Promise<Result>, attempts = MAX_RATE_LIMITED_ATTEMPTS): Promise<Result> {
    try {
      return await request();
    } catch (error) {
      const waitMs = retryAfterMs(error);
      if (waitMs !== undefined && waitMs <= MAX_WAIT_MS && attempts > 1)
        return sleep(waitMs).then(() => this.call(request, attempts - 1));
      const failure = explain(error);
      if (failure.reason === 'unauthorized') this.onUnauthorized(failure.message);
      throw failure;
    }
  }
}
