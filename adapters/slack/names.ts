import { setTimeout as sleep } from 'node:timers/promises';
import { webApi } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import type { Posting } from '../../src/bot/adapter.js';
import type { Reply } from '../../src/reply/reply.js';
import type { Part, RichText } from '../../src/text/parts.js';
import { splitAtTags } from '../../src/text/parts.js';
import { clientOptions } from './api.js';
import type { SlackSettings } from './settings.js';
import { withEntities } from './text.js';

const UNKNOWN = '@someone';
const MAX_PER_MESSAGE = 20;
const MAX_IN_FLIGHT = 20;
const WAIT_MS = 1000;
const RETRY_MS = 60_000;

/** The id of a user group whose tag came with no name. */
const groupOf = ({ text, entity }: Part): string | undefined =>
  entity?.kind === 'role' ? /^@group-(\w+)$/.exec(text)?.[1] : undefined;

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
    const groups = content.flatMap((part) => groupOf(part) ?? []);
    if (ids.length + groups.length === 0) return content;
    const lookups = ids
      .filter((id) => !this.known.has(id))
      .slice(0, MAX_PER_MESSAGE)
      .map((id) => this.lookUp(id));
    if (groups.some((id) => !this.known.has(id))) lookups.push(this.lookUpGroups(groups));
    if (lookups.length > 0) await Promise.race([Promise.all(lookups), sleep(WAIT_MS)]);
    return content.map((part) => this.named(part));
  }

  /** An author's reply may mention people too. */
  async inPosting(posting: Posting): Promise<Posting> {
    const parts = posting.reply.flatMap(withEntities);
    const mentions = parts.filter(
      ({ entity, isEcho }) => entity?.id && !isEcho && !posting.pings?.includes(`<@${entity.id}>`),
    );
    if (mentions.length === 0) return posting;
    const named = await this.fillIn(mentions);
    return {
      ...posting,
      reply: posting.reply.flatMap((part) => (part.isEcho ? part : this.withNamesIn(part.text, named))),
    };
  }

  private withNamesIn(text: string, named: RichText): Reply {
    return splitAtTags(
      text,
      /<@(\w+)(?:\|[^<>]*)?>/g,
      ([tag, id]) => named.find(({ entity }) => entity?.id === id) ?? { text: tag },
    ).map((part) => ({ ...part, isEcho: part.entity !== undefined }));
  }

  async of(id: string): Promise<string | undefined> {
    await this.fillIn([{ text: '', entity: { kind: 'person', id } }]);
    return this.known.get(id)?.[0]?.slice('@'.length);
  }

  private named(part: Part): Part {
    const { text, entity } = part;
    if (!entity?.id) return { ...part, text: this.known.get(groupOf(part) ?? '')?.[0] ?? text };
    const label = text === `@${entity.id}` ? [] : [text];
    const [shown = UNKNOWN, ...others] = [...(this.known.get(entity.id) ?? []), ...label];
    return { ...part, text: shown, entity: { ...entity, aliases: [...(entity.aliases ?? []), ...others] } };
  }

  /** Without the scope usergroups:read, a group keeps its id for a name. */
  private async lookUpGroups(wanted: readonly string[]): Promise<void> {
    for (const id of wanted) this.known.set(id, [], { ttl: RETRY_MS });
    const { usergroups = [] } = await this.client.usergroups.list().catch(() => ({ usergroups: [] }));
    for (const { id = '', handle } of usergroups) this.known.set(id, [`@${handle}`]);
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
