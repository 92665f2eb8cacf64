// `guess`, `pack` and `tact` can be set for the whole community, or with "here" for one channel and its threads.

import { isAtLeast, parseTact, TACT_LEVELS, type Tact } from '../guard/caution.js';
import { GUESSES, type Guess } from '../match/rule.js';
import { packChoices } from './admin-syntax.js';
import type { AdminContext } from './context.js';
import { type ChannelSettings, QUOTAS, Refusal, type Settings } from './settings.js';

const GUESSING: Record<Guess, string> = {
  always: 'I guess at whatever I was not taught.',
  fortunes: 'I guess at fortunes only. To a question of fact that I was not taught, I say that I do not know.',
  never: 'I never guess. To whatever I was not taught, I say that I do not know.',
};
const TACT_MEANINGS: Record<Tact, string> = {
  off: 'only self-harm and eating disorders get no guess',
  standard: 'health, safety, harm, groups of people, worth and grief get no guess',
  strict: 'swearing, sex and insults get no guess, nor does anything that "standard" declines',
};
const NO_DRAWS = ' It rolls no dice and makes no draws. "pack default" brings them back.';
const PACK_NOTES: Readonly<Record<string, string>> = {
  '8ball': NO_DRAWS,
  'team-faq':
    ' Warning: it is a sample, and its answers about stand-up, the wifi and deploys are made up. For your own FAQ, use "pack default" and "import".',
};
const MAX_LISTED = 5;

/** The typed value, and the channel that it is for if it ends in "here". */
function readScope(
  { channel, parentChannel, isDirect }: AdminContext,
  typed: string,
): { value: string; channel?: string } {
  const words = typed.toLowerCase().split(/\s+/);
  if (words.at(-1) !== 'here') return { value: words.join(' ') };
  if (isDirect) throw new Refusal('This is a direct message, and no channel. Run it in the channel.');
  return { value: words.slice(0, -1).join(' '), channel: parentChannel ?? channel };
}

function set(
  { communities, community }: AdminContext,
  channel: string | undefined,
  change: ChannelSettings,
): Promise<void> {
  return communities.change(community, (settings) => {
    if (channel === undefined) return void Object.assign(settings, change);
    const all = Object.entries({ ...settings.channels, [channel]: { ...settings.channels?.[channel], ...change } });
    const kept = all.filter(([, own]) => Object.values(own).some(Boolean));
    if (kept.length > QUOTAS.mutedChannels)
      throw new Refusal(`${QUOTAS.mutedChannels} channels can have their own settings. End some with "default here".`);
    settings.channels = kept.length > 0 ? Object.fromEntries(kept) : undefined;
  });
}

export async function runGuess(context: AdminContext, typed = ''): Promise<string> {
  const { communities, community } = context;
  const { value, channel } = readScope(context, typed);
  const guess = GUESSES.find((each) => each === value);
  if (value && !guess && value !== 'default')
    throw new Refusal(`Use one of: ${GUESSES.join(', ')}, default. Add "here" for this channel alone.`);
  if (value) await set(context, channel, { guess });
  const [inScope, here] = await Promise.all(
    [channel, context.parentChannel ?? context.channel].map(
      async (each) => (await communities.configOf(community, each)).guess,
    ),
  );
  const describe = (guess: Guess = 'always'): string => GUESSING[guess];
  if (channel) return `In this channel, ${describe(inScope)}`;
  return inScope === here ? describe(inScope) : `${describe(inScope)}\nThis channel differs: ${describe(here)}`;
}

export async function runPack(context: AdminContext, typed = ''): Promise<string> {
  const { value, channel } = readScope(context, typed);
  if (!packChoices().includes(value))
    throw new Refusal(`There is no such pack. Use one of: ${packChoices().join(', ')}.`);
  await set(context, channel, { pack: value === 'default' ? undefined : value });
  return `The pack ${channel ? 'in this channel' : 'here'} is now ${value}.${PACK_NOTES[value] ?? ''}`;
}

export async function runTact(context: AdminContext, typed = ''): Promise<string> {
  const { communities, community } = context;
  const { value, channel } = readScope(context, typed);
  const [least, tact] = [communities.operator.tact, parseTact(value)];
  const allowed = [...TACT_LEVELS.filter((each) => isAtLeast(each, least)), 'default'].join(', ');
  if (value && !tact && value !== 'default') throw new Refusal(`There is no such level. Use one of: ${allowed}.`);
  if (tact && !isAtLeast(tact, least))
    throw new Refusal(
      `Whoever runs the bot has set tact to ${least}, and it cannot be looser here. Use one of: ${allowed}.`,
    );
  if (value) await set(context, channel, { tact });
  const level = (await communities.configOf(community, channel)).caution.tact;
  return `Tact ${channel ? 'in this channel' : 'here'} is ${level}: ${TACT_MEANINGS[level]}.`;
}

/** For `list`. The current channel comes first. */
export function describeChannelSettings({ channels = {} }: Settings, here: string): string[] {
  const all = Object.entries(channels).sort(([a], [b]) => Number(b === here) - Number(a === here));
  const lines = all.map(
    ([id, own]) =>
      `<#${id}> has ${Object.entries(own)
        .map((pair) => pair.join(' '))
        .join(', ')}.`,
  );
  const more = all.length - MAX_LISTED;
  return [...lines.slice(0, MAX_LISTED), ...(more > 0 ? [`${more} more have their own. Run "list" there.`] : [])];
}
