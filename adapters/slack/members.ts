import type { webApi } from '@slack/bolt';
import type { MemberSource } from '../../src/bot/adapter.js';
import type { Part } from '../../src/text/parts.js';

type User = NonNullable<webApi.UsersInfoResponse['user']>;
type Page = { response_metadata?: { next_cursor?: string } };

const PAGE = 1000;
const MAX_PAGES = 25;
/** Up to this many are looked up one by one, which is quicker than listing a workspace. */
const FEW = 30;
const OR_JOIN = 'Or say “pick from whoever joins”.';
const needsScope = (scopes: string): string =>
  `I may not list those members. Whoever runs the bot can add ${scopes} to the app, and reinstall it. ${OR_JOIN}`;
const NOT_IN_CHANNEL = `I cannot see who is here. Invite me to this channel. ${OR_JOIN}`;

class TooMany extends Error {}

/** The people in a pool, or why they cannot be listed. */
export async function membersOf(
  source: MemberSource,
  channel: string,
  client: webApi.WebClient,
): Promise<Part[] | string> {
  if (source.type === 'voice') return `Slack does not tell apps who is in a huddle. ${OR_JOIN}`;
  // "@here" and "@channel" are tags too, but of no user group.
  const usergroup =
    source.type === 'role' ? /subteam\^(\w+)/.exec(source.role.entity?.aliases?.[0] ?? '')?.[1] : undefined;
  try {
    const ids = usergroup
      ? ((await client.usergroups.users.list({ usergroup })).users ?? [])
      : (await allPages((cursor) => client.conversations.members({ channel, limit: PAGE, ...cursor }))).flatMap(
          ({ members }) => members ?? [],
        );
    return (await usersAmong(ids, client))
      .filter(({ id, deleted, is_bot, is_app_user }) => !deleted && !is_bot && !is_app_user && id !== 'USLACKBOT')
      .map(({ id = '', profile, real_name, name }) => ({
        text: profile?.display_name || real_name || name || id,
        entity: { kind: 'person', id },
      }));
  } catch (error) {
    const code = (error as { data?: { error?: string } }).data?.error;
    if (error instanceof TooMany) return `That is more people than I can list. ${OR_JOIN}`;
    if (code === 'missing_scope')
      return needsScope(usergroup ? 'the scope usergroups:read' : 'the scopes channels:read and groups:read');
    if (code === 'plan_upgrade_required') return `User groups need a paid Slack plan. ${OR_JOIN}`;
    if (code === 'channel_not_found' || code === 'not_in_channel') return NOT_IN_CHANNEL;
    throw error;
  }
}

async function usersAmong(ids: readonly string[], client: webApi.WebClient): Promise<User[]> {
  const pages = ids.length > FEW ? await allPages((cursor) => client.users.list({ limit: PAGE, ...cursor })) : [];
  const listed = new Map(pages.flatMap(({ members = [] }) => members.map((member) => [member.id, member as User])));
  // Guests from a connected workspace are not in its list.
  if (ids.filter((id) => !listed.has(id)).length > FEW) throw new TooMany();
  return Promise.all(ids.map(async (id) => listed.get(id) ?? { ...(await client.users.info({ user: id })).user, id }));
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
