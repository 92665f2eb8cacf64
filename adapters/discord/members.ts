import {
  type APIApplication,
  ApplicationFlags,
  type Channel,
  type Guild,
  type GuildMember,
  PermissionFlagsBits,
  Routes,
} from 'discord.js';
import type { MemberSource } from '../../src/bot/adapter.js';
import type { Part } from '../../src/text/parts.js';
import { roleIdOf } from './text.js';

const MAY_LIST_MEMBERS = ApplicationFlags.GatewayGuildMembers | ApplicationFlags.GatewayGuildMembersLimited;
const PAGE = 1000;
const MAX_MEMBERS = 25_000;
const OR_JOIN = 'Or say “pick from whoever joins”.';
const NEEDS_INTENT = `I may not list members. Whoever runs the bot can switch on Server Members Intent, under Bot in Discord's Developer Portal. ${OR_JOIN}`;

type Place = { guild: Guild | null; channel: Channel | null };

/** The people in a pool, or why they cannot be listed. */
export async function membersOf(
  source: MemberSource,
  { guild, channel }: Place,
  asker: string,
): Promise<Part[] | string> {
  if (!guild || !channel || channel.isDMBased())
    return `I can list members only in a server that I have been added to. ${OR_JOIN}`;
  const members = source.type === 'voice' ? await inVoiceWith(asker, guild) : await everyoneIn(guild);
  if (typeof members === 'string') return members;
  const inThread =
    source.type === 'channel' && channel.isThread() ? await channel.members.fetch({ cache: false }) : undefined;
  const roleId = source.type === 'role' ? roleIdOf(source.role) : undefined;
  const belongs = (member: GuildMember): boolean => {
    if (source.type !== 'channel') return source.type === 'voice' || member.roles.cache.has(roleId ?? '');
    return inThread?.has(member.id) ?? channel.permissionsFor(member).has(PermissionFlagsBits.ViewChannel);
  };
  return members
    .filter((member) => !member.user.bot && belongs(member))
    .map(({ id, displayName }) => ({ text: displayName, entity: { kind: 'person', aliases: [`<@${id}>`] } }));
}

async function inVoiceWith(asker: string, { voiceStates, members }: Guild): Promise<GuildMember[] | string> {
  const channelId = voiceStates.cache.get(asker)?.channelId;
  if (!channelId) return 'You are not in a voice channel. Join one, and ask again.';
  const present = voiceStates.cache.filter((state) => state.channelId === channelId);
  return Promise.all(present.map(({ id }) => members.fetch(id)));
}

/** Over REST, the portal's switch is enough, and no member events need be received. */
async function everyoneIn(guild: Guild): Promise<GuildMember[] | string> {
  // Checked first because Discord bans an address that collects too many refusals.
  const { flags } = (await guild.client.rest.get(Routes.currentApplication())) as APIApplication;
  if (!(flags & MAY_LIST_MEMBERS)) return NEEDS_INTENT;
  const members: GuildMember[] = [];
  while (members.length < MAX_MEMBERS && guild.memberCount < MAX_MEMBERS) {
    const page = await guild.members.list({ limit: PAGE, after: members.at(-1)?.id ?? '0', cache: false });
    members.push(...page.values());
    if (page.size < PAGE) return members;
  }
  return `I list up to ${MAX_MEMBERS.toLocaleString('en')} members, and this server has more. ${OR_JOIN}`;
}
