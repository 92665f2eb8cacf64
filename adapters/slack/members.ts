import type { webApi } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import type { MemberSource } from '../../src/bot/adapter.js';
import { randomFor, shuffled } from '../../src/common/random.js';
import type { Part } from '../../src/text/parts.js';
import { GROUPS_SCOPE } from './settings.js';
import { isDirect } from './text.js';

type User = NonNullable<webApi.UsersInfoResponse['user']>;
type Page = { response_metadata?: { next_cursor?: string } };

const PAGE = 1000;
const MAX_PAGES = 25;
/** Slack allows about 100 single lookups a minute, and only 20 pages of the workspace's list. */
const MAX_LOOKUPS = 100;
const LOOKUPS_AT_ONCE = 20;
const OR_JOIN = 'Or say “pick from whoever joins”.';
const NOT_IN_CHANNEL = `I cannot see who is here. Invite me to this channel. ${OR_JOIN}`;

class TooMany extends Error {}

/** "@here" and "@channel" are tags too, but of no user group. */
const groupOf = ({ entity }: Part): string | undefined => /subteam\^(\w+)/.exec(entity?.aliases?.[0] ?? '')?.[1];

function personOf({ id = '', deleted, is_bot, profile, real_name, name }: User): Part | false {
  const text = profile?.display_name || real_name || name || id;
  return !deleted && !is_bot && id !== 'USLACKBOT' && { text, entity: { kind: 'person', id } };
}

/** What to tell the asker about one of Slack's refusals. Any other error is thrown again. */
function explainRefusal(error: unknown, scopes: string): string {
  const code = (error as { data?: { error?: string } }).data?.error;
  if (error instanceof TooMany) return `That is more people than I can list. ${OR_JOIN}`;
  if (code === 'missing_scope')
    return `I may not list those members. Whoever runs the bot can add ${scopes} to the app, and reinstall it. ${OR_JOIN}`;
  if (code === 'plan_upgrade_required') return `User groups need a paid Slack plan. ${OR_JOIN}`;
  if (code === 'channel_not_found' || code === 'not_in_channel') return NOT_IN_CHANNEL;
  throw error;
}

const NEEDED_FOR_GROUPS = `the scope ${GROUPS_SCOPE}`;

/** The people in channels and user groups. */
export class Members {
  /** False for a bot, or someone who has been deactivated. */
  private readonly people = new LRUCache<string, Part | false>({ max: 5000, ttl: 600_000 });
  /** A rush of presses on Join shares one request. */
  private readonly groups = new LRUCache<string, Promise<string[]>>({ max: 100, ttl: 10_000 });

  constructor(private readonly client: webApi.WebClient) {}

  /** The people in a pool, or why they cannot be listed. With `sample`, it may be only that many, chosen at random. */
  async of(source: MemberSource, channel: string, sample: number | undefined): Promise<Part[] | string> {
    if (source.type === 'voice') return `Slack does not tell apps who is in a huddle. ${OR_JOIN}`;
    const usergroup = source.type === 'role' ? groupOf(source.role) : undefined;
    try {
      const ids = usergroup ? await this.inGroup(usergroup) : await this.inChannel(channel);
      return (sample ? await this.sampleOf(ids, sample) : undefined) ?? (await this.allOf(ids));
    } catch (error) {
      const ofChannel = isDirect(channel) ? 'the scope im:read' : 'the scopes channels:read, groups:read and mpim:read';
      return explainRefusal(error, usergroup ? NEEDED_FOR_GROUPS : ofChannel);
    }
  }

  async hasRole(role: Part, user: string): Promise<boolean | string> {
    const usergroup = groupOf(role) ?? '';
    const ids = this.groups.get(usergroup) ?? this.inGroup(usergroup);
    if (!this.groups.has(usergroup)) this.groups.set(usergroup, ids);
    return ids.then(
      (all) => all.includes(user),
      (error) => {
        this.groups.delete(usergroup);
        return explainRefusal(error, NEEDED_FOR_GROUPS).replace(OR_JOIN, 'Or leave the group out.');
      },
    );
  }

  private async inGroup(usergroup: string): Promise<string[]> {
    return (await this.client.usergroups.users.list({ usergroup })).users ?? [];
  }

  private async inChannel(channel: string): Promise<string[]> {
    const pages = await allPages((cursor) => this.client.conversations.members({ channel, limit: PAGE, ...cursor }));
    return pages.flatMap(({ members }) => members ?? []);
  }

  /** The first people in a random order, which is as fair as a pick among all. Undefined if that takes too many lookups. */
  private async sampleOf(ids: readonly string[], size: number): Promise<Part[] | undefined> {
    const queue = shuffled(ids, randomFor(undefined)).slice(0, MAX_LOOKUPS);
    const found: Part[] = [];
    while (found.length < size && queue.length > 0)
      found.push(...(await this.lookUp(queue.splice(0, size - found.length))));
    return found.length === size ? found : undefined;
  }

  private async allOf(ids: readonly string[]): Promise<Part[]> {
    const unknown = ids.filter((id) => !this.people.has(id));
    if (unknown.length <= MAX_LOOKUPS) return this.lookUp(ids);
    const pages = await allPages((cursor) => this.client.users.list({ limit: PAGE, ...cursor }));
    const listed = new Map(
      pages.flatMap(({ members = [] }) => members.map((each) => [each.id, personOf(each as User)])),
    );
    // Guests from a connected workspace are not in its list.
    const guests = ids.filter((id) => !listed.has(id));
    if (guests.length > MAX_LOOKUPS) throw new TooMany();
    return [...ids.flatMap((id) => listed.get(id) || []), ...(await this.lookUp(guests))];
  }

  private async lookUp(ids: readonly string[]): Promise<Part[]> {
    const one = async (id: string): Promise<Part | false> => {
      const known = this.people.get(id);
      if (known !== undefined) return known;
      const person = personOf({ ...(await this.client.users.info({ user: id })).user, id });
      this.people.set(id, person);
      return person;
    };
    const found: (Part | false)[] = [];
    for (let start = 0; start < ids.length; start += LOOKUPS_AT_ONCE)
      found.push(...(await Promise.all(ids.slice(start, start + LOOKUPS_AT_ONCE).map(one))));
    return found.filter((person) => person !== false);
  }
}

async function allPages<Each extends Page>(request: (cursor: { cursor?: string }) => Promise<Each>): Promise<Each[]> {
  const pages = [await request({})];
  for (let cursor = nextCursor(pages); cursor; cursor = nextCursor(pages)) {
    if (pages.length >= MAX_PAGES) throw new TooMany();
    pages.push(await request({ cursor }));
  }
  return pages;
}

const nextCursor = (pages: readonly Page[]): string | undefined => pages.at(-1)?.response_metadata?.next_cursor;
