import { setTimeout as sleep } from 'node:timers/promises';
import { webApi } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import { clientOptions } from './api.js';
import type { SlackSettings } from './settings.js';

const UNKNOWN = 'someone';
const MAX_PER_MESSAGE = 5;
const MAX_IN_FLIGHT = 10;
const WAIT_MS = 1000;
const RETRY_MS = 60_000;

/** The display names of people who are mentioned. It has its own client, so that lookups never hold posts up. */
export class Names {
  private readonly client: webApi.WebClient;
  private readonly known = new LRUCache<string, string>({ max: 5000, ttl: 3_600_000 });
  private inFlight = 0;

  constructor({ botToken, apiUrl }: SlackSettings) {
    this.client = new webApi.WebClient(botToken, clientOptions(apiUrl));
  }

  /** Replaces each "@id" in `question` that was a mention in `markup`. A name that is slow to come is not waited for. */
  async fillIn(question: string, markup: string): Promise<string> {
    const ids = [...new Set(markup.match(/(?<=<@)\w+(?=>)/g))];
    if (ids.length === 0) return question;
    const lookups = ids
      .slice(0, MAX_PER_MESSAGE)
      .filter((id) => !this.known.has(id))
      .map((id) => this.lookUp(id));
    if (lookups.length > 0) await Promise.race([Promise.all(lookups), sleep(WAIT_MS)]);
    return question.replace(/@(\w+)/g, (typed, id: string) =>
      ids.includes(id) ? `@${this.known.get(id) ?? UNKNOWN}` : typed,
    );
  }

  private async lookUp(id: string): Promise<void> {
    if (this.inFlight >= MAX_IN_FLIGHT) return;
    this.inFlight++;
    try {
      const { user } = await this.client.users.info({ user: id });
      this.known.set(id, user?.profile?.display_name || user?.real_name || user?.name || UNKNOWN);
    } catch {
      this.known.set(id, UNKNOWN, { ttl: RETRY_MS });
    } finally {
      this.inFlight--;
    }
  }
}
