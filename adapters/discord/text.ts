import type { Guild } from 'discord.js';
import { fit, type Reply } from '../../src/oracle/reply.js';

const MAX_LENGTH = 2000;
const LINK = /((?:[a-z][a-z+.-]{1,15}:\/\/|discord(?:\.gg|(?:app)?\.com\/invite)\/)[^\s`]*[^\s`.,!?)])/i;

export interface Names {
  user(id: string): string | undefined;
  guild: Guild | null;
}

/** Turns Discord's tags into the words that the author saw. */
export function decode(content: string, { user, guild }: Names): string {
  if (!content.includes('<')) return content;
  return content
    .replace(/<@!?(\d+)>/g, (_, id: string) => `@${user(id) ?? 'someone'}`)
    .replace(/<@&(\d+)>/g, (_, id: string) => `@${guild?.roles.cache.get(id)?.name.replace(/^@/, '') ?? 'role'}`)
    .replace(/<#(\d+)>/g, (_, id: string) => `#${guild?.channels.cache.get(id)?.name ?? 'channel'}`)
    .replace(/<a?(:\w+:)\d+>/g, '$1')
    .replace(/<(\/[\w -]{1,100}):\d+>/g, '$1')
    .replace(/<t:(-?\d{1,11})(?::\w)?>/g, (_, seconds: string) => new Date(Number(seconds) * 1000).toUTCString())
    .replace(/<(https?:\/\/[^\s<>]+)>/g, '$1');
}

/** Links go in code spans, where they can be read and copied but not clicked. */
function inert(text: string): string {
  if (/^\p{L}[\p{L}\d ,']*$/u.test(text)) return text;
  return text
    .split(LINK)
    .map((piece, index) => (index % 2 === 1 ? `\`${piece}\`` : piece.replace(/[\\*_~`|[\]<]/g, '\\$&')))
    .join('')
    .replace(/^(\s*)([>#+-])/gm, '$1\\$2')
    .replace(/^(\s*\d+)\.(?= )/gm, '$1\\.')
    .replace(/@(?=everyone|here)/g, '@\u200B');
}

/** An author's Markdown and links are kept. `allowed_mentions` stops every ping, whoever wrote it. */
export function render(reply: Reply): string {
  return fit(reply, MAX_LENGTH, (parts) => parts.map(({ text, isEcho }) => (isEcho ? inert(text) : text)).join(''));
}
