import type { AdminContext } from './context.js';
import { QUOTAS, Refusal, type Settings } from './settings.js';

const CHANNEL_TAG = /<#(\w+)(?:\|[^<>]*)?>/g;
const USAGE =
  'Give "here" or some #channels to answer only in those, "remove" and the same to take them out, or "all".';
const HELPDESK_USAGE =
  'Give "here" or some #channels to add them, "remove" and the same to take them out, or "off". "suggest on" adds suggestions.';
/** More would not fit in one answer. */
const MAX_LISTED = 40;
/** Each check may be a request to the platform. */
const MAX_CHECKED = 5;

export interface Place {
  channel: string;
  thread?: string | undefined;
  /** A direct message, which the `only` setting does not restrict. */
  isDirect?: boolean | undefined;
}

/** Why the bot does not answer in this place, or undefined if it does. */
export function whySilent({ muted, only }: Pick<Settings, 'muted' | 'only'>, place: Place): string | undefined {
  const isHere = (id: string): boolean => id === place.channel || id === place.thread;
  if (muted.some(isHere)) return 'I am muted in this channel.';
  return only && !place.isDirect && !only.some(isHere) ? `I answer only in ${formatChannels(only)}.` : undefined;
}

function formatChannels(channels: readonly string[]): string {
  const shown = channels.slice(0, MAX_LISTED).map((id) => `<#${id}>`);
  return `${shown.join(', ')}${channels.length > MAX_LISTED ? ` and ${channels.length - MAX_LISTED} more` : ''}`;
}

const describe = (only: Settings['only']): string =>
  `I answer in ${only ? `these channels only: ${formatChannels(only)}` : 'every channel'}.`;

function describeHelpdesk({ helpdesk, suggests }: Settings): string {
  if (!helpdesk) return 'There is no help channel here.';
  return `With no mention, I answer from the FAQ in ${formatChannels(helpdesk)}.${suggests ? ' When I am not sure, I suggest entries.' : ''}`;
}

export async function runChannels(context: AdminContext, typed = ''): Promise<string> {
  const { communities, community } = context;
  if (!typed) return `${describe((await communities.read(community)).only)}\n${USAGE}`;
  return communities.change(community, (settings) => {
    const after = /^(?:all|off|default)$/i.test(typed)
      ? undefined
      : editChannelList(settings.only, typed, context, USAGE);
    if (after?.length === 0)
      throw new Refusal('That would leave no channel. Give "all" to answer everywhere, or "mute" this one.');
    settings.only = after;
    return describe(after);
  });
}

export async function runHelpdesk(context: AdminContext, typed = ''): Promise<string> {
  const { communities, community, prefixWarning, whyUnheard } = context;
  const [, suggesting] = /^suggest(?:ions)? (on|off)$/.exec(typed.toLowerCase()) ?? [];
  const channel = context.parentChannel ?? context.channel;
  const before = (await communities.read(community)).helpdesk ?? [];
  const edit = (settings: Settings): unknown => {
    if (suggesting) return Object.assign(settings, { suggests: suggesting === 'on' || undefined });
    const isOff = /^(?:off|none|default|remove all)$/i.test(typed);
    const after = isOff ? [] : editChannelList(settings.helpdesk, typed, { ...context, channel }, HELPDESK_USAGE);
    return Object.assign(settings, { helpdesk: after.length > 0 ? after : undefined });
  };
  if (typed) await communities.change(community, edit);
  const settings = await communities.read(community);
  const newestFirst = (settings.helpdesk ?? []).toSorted(
    (a, b) => Number(before.includes(a)) - Number(before.includes(b)),
  );
  const problems = await Promise.all(
    newestFirst.slice(0, MAX_CHECKED).map((id) => (whyUnheard ? whyUnheard(id) : prefixWarning)),
  );
  const warnings = [...new Set(problems)].flatMap((problem) => (problem ? `Warning: ${problem}` : []));
  return [describeHelpdesk(settings), ...warnings, ...(typed ? [] : [HELPDESK_USAGE])].join('\n');
}

function editChannelList(
  before: string[] | undefined,
  typed: string,
  { channel, isDirect }: AdminContext,
  usage: string,
): string[] {
  const words: string[] =
    typed
      .replace(CHANNEL_TAG, ' ')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const named = [...typed.matchAll(CHANNEL_TAG)].map(([, id = '']) => id).concat(words.includes('here') ? channel : []);
  if (named.length === 0 || !words.every((word) => ['here', 'add', 'remove', 'only', 'and'].includes(word)))
    throw new Refusal(`${usage} If a #channel is not taken, run the command with "here" in it.`);
  const list = before ?? [];
  if (words.includes('remove')) {
    if (!list.some((id) => named.includes(id))) throw new Refusal('That is not on the list.');
    return list.filter((id) => !named.includes(id));
  }
  if (isDirect && words.includes('here'))
    throw new Refusal('This is a direct message, and no channel. Run it in the channel, or name one.');
  const after = [...new Set([...list, ...named])];
  if (after.length > QUOTAS.mutedChannels)
    throw new Refusal(`The list can hold ${QUOTAS.mutedChannels} channels. Remove some first.`);
  return after;
}
