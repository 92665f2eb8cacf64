import type { Communities } from './communities.js';
import { QUOTAS, Refusal, type Settings } from './settings.js';

const CHANNEL_TAG = /<#(\w+)(?:\|[^<>]*)?>/g;
const USAGE =
  'Give "here" or some #channels to answer only in those, "remove" and the same to take them out, or "all".';
/** More would not fit in one answer. */
const MOST_LISTED = 40;

export interface Place {
  channel: string;
  thread?: string | undefined;
  /** A direct message, which confining leaves open. */
  isDirect?: boolean | undefined;
}

/** Why the bot does not answer in this place, or undefined if it does. */
export function whySilent({ muted, only }: Pick<Settings, 'muted' | 'only'>, place: Place): string | undefined {
  const isHere = (id: string): boolean => id === place.channel || id === place.thread;
  if (muted.some(isHere)) return 'I am muted in this channel.';
  return only && !place.isDirect && !only.some(isHere) ? `I answer only in ${listed(only)}.` : undefined;
}

function listed(channels: readonly string[]): string {
  const shown = channels.slice(0, MOST_LISTED).map((id) => `<#${id}>`);
  return `${shown.join(', ')}${channels.length > MOST_LISTED ? ` and ${channels.length - MOST_LISTED} more` : ''}`;
}

const describe = (only: Settings['only']): string =>
  `I answer in ${only ? `these channels only: ${listed(only)}` : 'every channel'}.`;

export async function runChannels(
  communities: Communities,
  community: string,
  here: string,
  typed: string,
): Promise<string> {
  if (!typed) return `${describe((await communities.read(community)).only)}\n${USAGE}`;
  const words =
    typed
      .replace(CHANNEL_TAG, ' ')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? ([] as string[]);
  const named = [...typed.matchAll(CHANNEL_TAG)].map(([, id = '']) => id).concat(words.includes('here') ? here : []);
  const opensAll = words.length === 1 && named.length === 0 && ['all', 'off', 'default'].includes(words[0] ?? '');
  const isUnderstood =
    named.length > 0 && words.every((word) => ['here', 'add', 'remove', 'only', 'and'].includes(word));
  if (!opensAll && !isUnderstood) throw new Refusal(`${USAGE} If a #channel is not taken, run "channels here" in it.`);
  return communities.change(community, (settings) => {
    const before = settings.only ?? [];
    const after = words.includes('remove')
      ? before.filter((id) => !named.includes(id))
      : [...new Set([...before, ...named])];
    if (words.includes('remove') && after.length === before.length)
      throw new Refusal(`That is not on the list. ${describe(settings.only)}`);
    if (after.length === 0 && !opensAll)
      throw new Refusal('That would leave no channel. Give "all" to answer everywhere, or "mute" this one.');
    if (after.length > QUOTAS.mutedChannels)
      throw new Refusal(`The list can hold ${QUOTAS.mutedChannels} channels. Remove some first.`);
    settings.only = opensAll ? undefined : after;
    return describe(settings.only);
  });
}
