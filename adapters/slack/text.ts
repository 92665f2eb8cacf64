import type { types } from '@slack/bolt';
import type { Posting } from '../../src/bot/adapter.js';
import { fit, flattened, linksAPicture, type Reply, type ReplyPart } from '../../src/reply/reply.js';
import { inBackticks, type Part, type RichText, splitAtTags, withSpoilers } from '../../src/text/parts.js';

const MAX_LENGTH = 3000;
const ESCAPES: Readonly<Record<string, string>> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const EMAIL = String.raw`(?<![\w.+-])\w[\w.+-]*@[a-z\d-]+(?:\.[a-z\d-]+)+`;
const LINK = new RegExp(String.raw`https?://|(?:^|\s)#[a-z]|${EMAIL}`);
const STYLE = /[*_~`]|^>|\]\(http/m;
const CODE = /(```[^`]+```|`[^`]+`)/;
/** A link that is made already, and code, are matched so as to be passed over. */
const ADDRESS = new RegExp(String.raw`<[^<>]*>|${CODE.source}|([*_~]?)(https?://[^\s|<>\x60]+)|(${EMAIL})`, 'g');
const MARKDOWN_LINK = /\[([^[\]\n|]+)\]\((https?:\/\/(?:[^\s()|]|\([^\s()|]*\))+)\)/g;
const TAG = /<((?:[@#!]|[a-z][a-z+.-]{1,15}:)[^<>|]*)(?:\|([^<>]*))?>/g;
const STORED_TAG = /<([@#]\w+|!subteam\^\w+)(?:\|([^<>]*))?>/g;
/** Slack has no escape for its markers, so one that could open or close a style is swapped for its double. */
const LOOKALIKES: Readonly<Record<string, string>> = { '*': '∗', _: 'ˍ', '~': '∼', '`': 'ˋ' };
const LIVE_MARKER = /`|(?<![\p{L}\p{N}])[*_~]|[*_~](?![\p{L}\p{N}])/gu;

export const isDirect = (channel: string): boolean => channel.startsWith('D');

const unescapeText = (text: string): string => text.replace(/&(?:amp|lt|gt);/g, (code) => ESCAPES[code] ?? code);

/** Makes Slack's tags into entities. "&lt;" and the like are resolved last, so that typed text is never taken for a tag. */
export function decode(text: string): RichText {
  return splitAtTags(text, TAG, partFor).map((part) => ({ ...part, text: unescapeText(part.text) }));
}

function partFor([, target = '', label]: RegExpExecArray): Part {
  const [tag, id] = [`<${target}>`, target.slice(1)];
  if (target.startsWith('@'))
    return { text: `@${label || id}`, entity: { kind: 'person', id, aliases: [tag, target] } };
  if (target.startsWith('#'))
    return { text: `#${label || 'channel'}`, entity: { kind: 'channel', tag, aliases: [tag] } };
  if (target.startsWith('!date')) return { text: label || 'that time', entity: { kind: 'time' } };
  if (target.startsWith('!'))
    return { text: label || `@${id.replace(/^subteam\^/, 'group-')}`, entity: { kind: 'role', aliases: [tag] } };
  // Slack turns a typed "example.com" or phone number into a link with that label.
  if (!label || target.endsWith(label) || target.startsWith('tel:')) return { text: label || target };
  return { text: `${label} (${target})`, entity: { kind: 'link' } };
}

/** An admin's command as it is stored: plain text, but for the tags of people and channels. */
export function decodeCommand(text: string): string {
  if (/^\s*editors\b/i.test(text)) return text;
  const isSchedule = /^\s*schedule\b/i.test(text);
  const isImport = /^\s*import\b/i.test(text);
  // A phrase must be stored as a message will be read, but a reply keeps the target of an address typed with no scheme.
  const isOwnLine = /^\s*dont-know\b/i.test(text);
  const repliesFrom = isImport || isOwnLine ? 0 : text.indexOf('=>') + 1 || text.indexOf('=&gt;') + 1 || Infinity;
  const stored = (tag: string, target: string, label: string | undefined, place: number): string => {
    if (/^[@#]/.test(target) || ((isOwnLine || isSchedule) && target.startsWith('!subteam'))) return tag;
    const isBare =
      label && place >= repliesFrom && target.startsWith('http') && target !== label && target.endsWith(label);
    // In a pack, a bracket could open a list.
    if (isBare) return isImport || isSchedule ? target : `[${label}](${target})`;
    return decodeTag(tag)[0]?.text ?? '';
  };
  return unescapeText(text.replace(TAG, stored));
}

const decodeTag = (tag: string): RichText => splitAtTags(tag, TAG, partFor);

/** Reads back what `decodeCommand` gave. */
export function decodeStored(text: string): RichText {
  return splitAtTags(text, STORED_TAG, partFor);
}

export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** A zero-width space stops Slack from linking an address. */
function unlink(text: string): string {
  return text.replace(/:(?=\/\/)|(?<=\w)\.(?=[a-z]{2})|#(?=[a-z])/gi, '$&\u200B');
}

export interface Post {
  text: string;
  mrkdwn: boolean;
  parse?: 'none';
  unfurl_links: false;
  unfurl_media: boolean;
  blocks?: types.KnownBlock[];
}

function canShow({ text, entity }: ReplyPart): boolean {
  return entity?.kind === 'code' ? !text.includes('`') : entity?.tag !== undefined;
}

/** A pack is written once for both platforms, in Markdown. Where Slack's differs, that is what is sent. */
function inMrkdwn(escaped: string): string {
  const convert = (text: string): string =>
    text
      .replace(/\*\*(?=\S)([^*\n]+)\*\*/g, '*$1*')
      .replace(/~~(?=\S)([^~\n]+)~~/g, '~$1~')
      .replace(MARKDOWN_LINK, '<$2|$1>');
  return escaped
    .split(CODE)
    .map((piece, index) => (index % 2 === 0 ? convert(piece) : piece))
    .join('');
}

/** An author's text may hold the tags of a taught reply. */
export function withEntities(part: ReplyPart): ReplyPart[] {
  return part.isEcho ? [part] : decodeStored(part.text).map((each) => ({ ...each, isEcho: false }));
}

function withPing(part: ReplyPart, pings: readonly string[]): ReplyPart {
  const tag = part.isEcho ? undefined : part.entity?.aliases?.find((alias) => pings.includes(alias));
  return tag && part.entity ? { ...part, entity: { ...part.entity, tag } } : part;
}

/** Escaping stops every ping but those in `pings`. Links and styles are turned off for the whole post, unless it needs them. */
function render(reply: Reply, isStyled = false, pings: readonly string[] = []): Post {
  const parts = flattened(
    reply.flatMap(withEntities).map((part) => withPing(part, pings)),
    canShow,
  );
  const hasAuthoredLink = parts.some(({ text, isEcho }) => !isEcho && LINK.test(text));
  const mrkdwn = isStyled || parts.some(({ text, entity, isEcho }) => entity || (!isEcho && STYLE.test(text)));
  const write = ({ text, entity, isEcho }: ReplyPart): string => {
    if (entity?.tag) return entity.tag;
    const unlinked = isEcho && hasAuthoredLink ? unlink(text) : text;
    if (!entity && !isEcho) return inMrkdwn(escapeText(text));
    if (entity) return inBackticks(escapeText(unlinked));
    return escapeText(
      isEcho && mrkdwn ? unlinked.replace(LIVE_MARKER, (marker) => LOOKALIKES[marker] ?? '') : unlinked,
    );
  };
  const text = fit(parts, MAX_LENGTH, (fitting) => withSpoilers(fitting, write));
  return {
    text,
    mrkdwn,
    ...(hasAuthoredLink ? {} : { parse: 'none' }),
    unfurl_links: false,
    unfurl_media: linksAPicture(parts),
  };
}

/** An address ends before a sentence's punctuation, a bracket that it did not open, and the style that it stands in. */
function asLink(
  whole: string,
  _code: string,
  style: string,
  typed: string | undefined,
  email: string | undefined,
): string {
  if (email) return `<mailto:${email}|${email}>`;
  if (!typed) return whole;
  const isOutside = (address: string): boolean =>
    /[.,;:!?*~]$/.test(address) ||
    (style !== '' && address.endsWith(style)) ||
    (address.endsWith(')') && address.split(')').length > address.split('(').length);
  let address = typed;
  while (isOutside(address)) address = address.slice(0, -1);
  return `${style}<${address}>${typed.slice(address.length)}`;
}

const isUnclearAddress = (word: string): boolean => /https?:\/\//.test(word) && /[)_][.,;:!?]?$/.test(word);

/** Buttons need blocks, and then `text` is only for notifications. */
export function toMessage({ reply, buttons, pings }: Posting): Post {
  const bare = render(reply, false, pings);
  // Slack guesses where a bare address ends. Only a block can mark the end without enabling pings.
  if (buttons.length === 0 && !bare.text.split(/\s+/).some(isUnclearAddress)) return bare;
  const styled = render(reply, true, pings);
  // Verbatim text keeps "@here" from pinging, but links nothing by itself.
  const linked = styled.parse === 'none' ? styled.text : styled.text.replace(ADDRESS, asLink);
  const text = linked.length <= MAX_LENGTH ? linked : styled.text;
  const elements = buttons.map(
    ({ id, label }): types.Button => ({ type: 'button', action_id: id, text: plain(label) }),
  );
  return {
    ...bare,
    blocks: [
      { type: 'section', text: { type: 'mrkdwn', text, verbatim: true } },
      ...(elements.length > 0 ? [{ type: 'actions' as const, elements }] : []),
    ],
  };
}

export const plain = (text: string): types.PlainTextElement => ({ type: 'plain_text', text });
