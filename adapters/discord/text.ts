import type { BaseInteraction, Guild } from 'discord.js';
import { echoed, fit, flattened, type Reply, type ReplyPart } from '../../src/reply/reply.js';
import { type Entity, inBackticks, type Part, type RichText, splitAtTags, withSpoilers } from '../../src/text/parts.js';

const MAX_LENGTH = 2000;
const LINK_START = /(?<![a-z])[a-z]{2,}:\/\/|discord(?:\.gg|(?:app)?\.com\/invite)\//;
/** A last bracket belongs to the address only if it opened there, as in "/Mercury_(planet)". */
const LINK_REST = '[^\\s`]*[^\\s`.,!?)](?:(?<=\\([^\\s`()/]{1,100})\\))?';
const LINK = new RegExp(`((?:${LINK_START.source})${LINK_REST})`, 'i');

interface Names {
  user(id: string): string | undefined;
  /** For a server that the bot is not in. */
  role?(id: string): string | undefined;
  guild: Guild | null;
}

export function namesFor(interaction: BaseInteraction): Names {
  const resolved = interaction.isChatInputCommand() ? interaction.options.resolved : undefined;
  const user = (id: string): string | undefined =>
    (resolved?.users?.get(id) ?? interaction.client.users.cache.get(id))?.displayName;
  return { guild: interaction.guild, user, role: (id) => resolved?.roles?.get(id)?.name };
}

const TAGS = {
  user: String.raw`@!?(?<user>\d+)`,
  role: String.raw`@&(?<role>\d+)`,
  channel: String.raw`#(?<channel>\d+)`,
  emoji: String.raw`a?(?<emoji>:\w+:)\d+`,
  command: String.raw`(?<command>/[\p{L}\p{M}\p{N}_ -]{1,100}):\d+`,
  time: String.raw`t:(?<seconds>-?\d{1,11})(?::\w)?`,
  link: String.raw`(?<link>https?://[^\s<>]+)`,
};
const TAG = new RegExp(`<(?:${Object.values(TAGS).join('|')})>`, 'gu');

/** Makes Discord's tags into entities. */
export function decode(content: string, names: Names): RichText {
  return splitAtTags(content, TAG, (tag) => partFor(tag, names));
}

function partFor({ 0: tag, groups = {} }: RegExpExecArray, { user: nameOf, role: roleName, guild }: Names): Part {
  const { user, role, channel, emoji, command, seconds, link = '' } = groups;
  const aliases = [tag];
  if (user)
    return {
      text: `@${nameOf(user) ?? 'someone'}`,
      entity: entityOf(user),
    };
  if (role) {
    const name = (guild?.roles.cache.get(role)?.name ?? roleName?.(role))?.replace(/^@/, '');
    return { text: `@${name ?? 'role'}`, entity: { kind: 'role', aliases } };
  }
  if (channel) {
    const name = guild?.channels.cache.get(channel)?.name;
    return { text: `#${name ?? 'channel'}`, entity: { kind: 'channel', tag, aliases } };
  }
  if (emoji) return { text: emoji, entity: { kind: 'emoji', tag, aliases } };
  if (command) return { text: command, entity: { kind: 'command', aliases } };
  if (seconds) return { text: new Date(Number(seconds) * 1000).toUTCString(), entity: { kind: 'time', tag, aliases } };
  return { text: link };
}

/** For an answer to an admin, whose phrases are stored with their tags. Only they see it, and it pings nobody. */
export function withTagsShown(text: string): Reply {
  return echoed(
    splitAtTags(text, TAG, ({ 0: tag, groups }) => ({
      text: tag,
      entity: groups?.link ? undefined : { kind: 'person', tag },
    })),
  );
}

/** Links go in code spans, where they can be read and copied but not clicked. */
function inert(text: string): string {
  if (/^\p{L}[\p{L}\d ,']*$/u.test(text)) return text;
  return text
    .split(LINK)
    .map((piece, index) => (index % 2 === 1 ? `\`${piece}\`` : piece.replace(/[\\*_~`|[\]<]/g, '\\$&')))
    .join('')
    .replace(/^([\t\p{Zs}\uFEFF]*)([>#+-])/gmu, '$1\\$2')
    .replace(/^([\t\p{Zs}\uFEFF]*\d+)\.(?= )/gmu, '$1\\.')
    .replace(/@(?=everyone|here)/g, '@\u200B');
}

/** A bar would end a spoiler from inside a code span, and a backtick the span itself. */
function canShow({ text, entity, isHidden }: ReplyPart): boolean {
  return entity?.kind === 'code' ? !text.includes('`') && !(isHidden && text.includes('|')) : entity?.tag !== undefined;
}

function write({ text, entity, isEcho }: ReplyPart): string {
  if (entity) return entity.tag ?? inBackticks(text);
  return isEcho ? inert(text) : text;
}

function inReadersZone(part: ReplyPart): ReplyPart {
  const seconds = Math.floor((part.entity?.at ?? 0) / 1000);
  return seconds ? { ...part, entity: { kind: 'time', tag: `<t:${seconds}:F> (<t:${seconds}:R>)` } } : part;
}

export const entityOf = (user: string): Entity => ({ kind: 'person', aliases: [`<@${user}>`, `<@!${user}>`] });

export const userOf = ({ aliases }: Entity): string | undefined => /^<@(\d+)>$/.exec(aliases?.[0] ?? '')?.[1];

export const roleIdOf = ({ entity }: Part): string => entity?.aliases?.[0]?.replace(/\D/g, '') ?? '';

/** An author's Markdown and links are kept. `allowed_mentions` stops every ping, whoever wrote it. */
export function render(reply: Reply): string {
  return fit(flattened(reply.map(inReadersZone), canShow), MAX_LENGTH, (parts) => withSpoilers(parts, write));
}
