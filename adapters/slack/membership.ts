import { createHash } from 'node:crypto';
import { webApi } from '@slack/bolt';
import type { Listener, Status } from '../../src/bot/adapter.js';
import { ROSTER_INTERVAL_MS } from '../../src/community/removal.js';
import { clientOptions } from './api.js';
import type { SlackSettings } from './settings.js';

/** What an uninstall makes of a token. `invalid_auth` is not among them: a slip or an IP allowlist gives that too. */
const UNINSTALLED = ['account_inactive', 'token_revoked'];
const FINGERPRINT_LENGTH = 16;

/**
 * Reports whether the bot is in its workspace, by trying the token. That needs no event, and also finds an uninstall
 * that happened while the bot was down.
 */
export class MembershipWatch {
  private readonly client: webApi.WebClient;
  /** A dead token cannot say whose it was, so the identity is a digest of the token itself. */
  private readonly identity: string;
  private timer: NodeJS.Timeout | undefined;
  private checkAfterFailure: Promise<void> | undefined;

  constructor({ botToken, apiUrl }: SlackSettings) {
    this.client = new webApi.WebClient(botToken, clientOptions(apiUrl));
    this.identity = createHash('sha256').update(botToken).digest('hex').slice(0, FINGERPRINT_LENGTH);
  }

  /** Returns the listener to use from now on. The checks outlast a failure, since another platform may carry on. */
  start(listener: Listener): Listener {
    this.timer = setInterval(() => void this.check(listener), ROSTER_INTERVAL_MS).unref();
    let state: Status['state'] = 'connecting';
    return {
      ...listener,
      status: (status) => {
        if (status.state === 'failed') this.checkAfterFailure = this.check(listener);
        else if (status.state === 'ready' && state !== 'ready') void this.check(listener);
        state = status.state;
        listener.status(status);
      },
    };
  }

  /** An uninstall ends the process, which must first put it on record. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.checkAfterFailure;
  }

  private async check(listener: Listener): Promise<void> {
    const found = await this.findWorkspaces();
    if (found) await listener.membership({ kind: 'roster', identity: this.identity, ...found, covers: () => true });
  }

  /** Undefined when Slack gave no clear answer. */
  private async findWorkspaces(): Promise<{ present: string[]; isInDoubt?: boolean } | undefined> {
    try {
      const { team_id } = await this.client.auth.test();
      return team_id ? { present: [team_id] } : undefined;
    } catch (error) {
      const code = (error as { data?: { error?: string } }).data?.error ?? '';
      return UNINSTALLED.includes(code) ? { present: [], isInDoubt: code === 'token_revoked' } : undefined;
    }
  }
}
