import { setTimeout as sleep } from 'node:timers/promises';
import { webApi } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import type { Part, RichText } from '../../src/text/parts.js';
import { clientOptions } from './api.js';
import type { SlackSettings } from './settings.js';

const UNKNOWN = '@someone';
const MAX_PER_MESSAGE = 20;
const MAX_IN_FLIGHT = 20;
const WAIT_MS = 1000;
const RETRY_MS = 60_000;

/** The display names of people who are mentioned. It has its own client, so that lookups never hold posts up. */
export class Names {
  private readonly client: webApi.WebClient;
  /** Each person's names, the one to show first. A command without escaping spells a mention with the last. */
  private readonly known = new LRUCache<string, string[]>({ max: 5000, ttl: 3_600_000 });
  private inFlight = 0;

  constructor({ botToken, apiUrl }: SlackSettings) {
    this.client = new webApi.WebClient(botToken, clientOptions(apiUrl));
  }

  /** Puts names on the people in a message. A name that is slow to come is not waited for. */
  async fillIn(content: RichText): Promise<RichText> {
    const ids = [...new Set(content.flatMap(({ entity }) => entity?.id ?? []))];
    if (ids.length === 0) return content;
    const lookups = ids
      .filter((id) => !this.known.has(id))
      .slice(0, MAX_PER_MESSAGE)
      .map((id) => this.lookUp(id));
    if (lookups.length > 0) await Promise.race([Promise.all(lookups), sleep(WAIT_MS)]);
    return content.map((part) => this.named(part));
  }

  async of(id: string): Promise<string | undefined> {
    await this.fillIn([{ text: '', entity: { kind: 'person', id } }]);
    return this.known.get(id)?.[0]?.slice('@'.length);
  }

  private named(part: Part): Part {
    const { text, entity } = part;
    if (!entity?.id) return part;
    const label = text === `@${entity.id}` ? [] : [text];
    const [shown = UNKNOWN, ...others] = [...(this.known.get(entity.id) ?? []), ...label];
    return { ...part, text: shown, entity: { ...entity, aliases: [...(entity.aliases ?? []), ...others] } };
  }

  private async lookUp(id: string): Promise<void> {
    if (this.inFlight >= MAX_IN_FLIGHT) return;
    this.inFlight++;
    try {
      const { user } = await this.client.users.info({ user: id });
      const names = [user?.profile?.display_name, user?.real_name, user?.name];
      this.known.set(
        id,
        names.flatMap((name) => (name ? `@${name}` : [])),
      );
    } catch {
      this.known.set(id, [], { ttl: RETRY_MS });
    } finally {
      this.inFlight--;
    }
  }
}
