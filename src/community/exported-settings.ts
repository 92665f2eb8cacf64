// A community's settings are exported as YAML comments, so that the file is still a valid pack.

import type { z as Zod } from 'zod';
import { once } from '../common/memo.js';
import { zod } from '../common/on-demand.js';
import { MAX_ITEMS } from '../draws/lists/items.js';
import { TACT_LEVELS } from '../guard/caution.js';
import { GUESSES } from '../match/rule.js';
import { shippedPackNames } from '../pack/load.js';
import { parsePrefixes } from './prefixes.js';
import { addSchedule } from './schedule-command.js';
import { isZone } from './schedule-times.js';
import { QUOTAS, Refusal, type Schedule, type Settings } from './settings.js';

const MARK = '# setting, format 1: ';
/** Long lists are split so that each line fits in a page. An import merges them again. */
const ENTRIES_PER_LINE = 40;
/** No name or item can be longer than the message that saved it, with its mentions written out. */
const MAX_TEXT = 4000;

/** Excludes saved lists and sources. A community at every quota exports fewer lines than this. */
const MAX_LINES = 700;

const schema = once(() => {
  const { z } = zod();
  const id = z.string().regex(/^\w{1,40}$/);
  const channels = z.array(id).max(QUOTAS.mutedChannels);
  // `tag` is left out: it is raw platform markup, and must not come from a file.
  const entity = z.object({
    kind: z.enum(['person', 'role', 'channel', 'command', 'emoji', 'time', 'link', 'code']),
    id: id.optional(),
    aliases: z.array(z.string().max(MAX_TEXT)).max(8).optional(),
  });
  const part = z.object({
    text: z.string().max(MAX_TEXT),
    entity: entity.optional(),
    isHidden: z.boolean().optional(),
  });
  const item = z.array(part).max(MAX_TEXT);
  const list = z.object({
    channel: id,
    name: z.string().max(MAX_TEXT),
    items: z.array(item).max(MAX_ITEMS),
    turns: z.array(z.string().max(MAX_TEXT)).max(MAX_ITEMS),
    holders: z.int().min(0).max(MAX_ITEMS).optional(),
    away: z
      .array(z.tuple([z.string().max(MAX_TEXT), z.number()]))
      .max(MAX_ITEMS)
      .optional(),
    role: part.optional(),
  });
  const schedule = z.object({
    channel: id,
    thread: id.optional(),
    days: z.array(z.int().min(0).max(6)).min(1).max(7),
    hour: z.int().min(0).max(23),
    minute: z.int().min(0).max(59),
    zone: z.string().refine(isZone),
    message: item,
    offBecause: z.string().max(MAX_TEXT).optional(),
  });
  const channelOverrides = z
    .object({ guess: z.enum(GUESSES), tact: z.enum(TACT_LEVELS), pack: z.enum(shippedPackNames()) })
    .partial();
  return z
    .object({
      guess: z.enum(GUESSES),
      tact: z.enum(TACT_LEVELS),
      avoid: z.array(z.string().min(1).max(QUOTAS.avoidedWordLength)).max(QUOTAS.avoidedWords),
      prefixes: z
        .array(z.string())
        .refine((prefixes) => prefixes.length === 0 || parsePrefixes(prefixes.join(',')) !== undefined),
      muted: channels,
      only: channels.min(1),
      helpdesk: channels,
      suggests: z.boolean(),
      channels: z.record(id, channelOverrides).refine((all) => Object.keys(all).length <= QUOTAS.mutedChannels),
      editors: z.array(z.string().regex(/^<(?:@&?|!subteam\^)\w{1,40}>$/)).max(QUOTAS.editors),
      keepsMisses: z.boolean(),
      dontKnow: z.string().max(QUOTAS.dontKnowLength),
      lists: z.array(list),
      source: z.object({ file: z.string().max(QUOTAS.phraseLength), numbers: z.array(z.int()).max(ENTRIES_PER_LINE) }),
      schedules: z.array(schedule).max(QUOTAS.schedules),
    })
    .partial();
});

export type ExportedSettings = Zod.infer<ReturnType<typeof schema>>;

export function settingLines(
  { format, rules, lastNumber, pack, persona, muted, channels = {}, schedules = [], ...settings }: Settings,
  lists: readonly object[],
): string[] {
  const inLines = (value: unknown): unknown[] =>
    Array.isArray(value) && value.length > ENTRIES_PER_LINE
      ? [value.slice(0, ENTRIES_PER_LINE), ...inLines(value.slice(ENTRIES_PER_LINE))]
      : [value];
  const entries = Object.entries({ ...settings, muted: muted.length > 0 ? muted : undefined }).flatMap(
    ([name, value]) => (value === undefined ? [] : inLines(value).map((part) => ({ [name]: part }))),
  );
  // Backticks and tags are escaped so that the line survives a code block and a paste.
  const escapeMarkup = (json: string): string =>
    json.replace(/[`<>]/g, (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`);
  const channelEntries = Object.entries(channels).map(([id, own]) => ({ channels: { [id]: own } }));
  const scheduleEntries = schedules.map(({ number, ...schedule }) => ({ schedules: [schedule] }));
  const sourceEntries = [...new Set(rules.flatMap(({ source }) => source ?? []))].flatMap((file) =>
    inLines(rules.filter(({ source }) => source === file).map(({ number }) => number)).map((numbers) => ({
      source: { file, numbers },
    })),
  );
  return [
    ...entries,
    ...sourceEntries,
    ...channelEntries,
    ...scheduleEntries,
    ...lists.map((list) => ({ lists: [list] })),
  ].map((entry) => MARK + escapeMarkup(JSON.stringify(entry)));
}

/** Parses each setting line. Throws a `Refusal` if one is invalid or there are too many. */
export function readSettingLines(text: string): ExportedSettings[] {
  const lines = text.split('\n').flatMap((line, index) => {
    if (!line.startsWith(MARK)) return [];
    try {
      return schema().parse(JSON.parse(line.slice(MARK.length)));
    } catch {
      throw new Refusal(`Line ${index + 1}: this setting is damaged. Delete the line, or export again.`);
    }
  });
  if (lines.filter(({ lists, source }) => !lists && !source).length > MAX_LINES)
    throw new Refusal(`That has over ${MAX_LINES} settings, which is more than any export. Export again.`);
  return lines;
}

export function applySettings(settings: Settings, lines: readonly ExportedSettings[]): void {
  for (const line of lines) applyLine(settings, line);
  if (!schema().safeParse(settings).success)
    throw new Refusal('With those settings, a list here would be over its limit. Shorten it first.');
}

function applyLine(
  settings: Settings,
  { lists, source, channels, schedules = [], ...imported }: ExportedSettings,
): void {
  for (const schedule of schedules) addSchedule(settings, schedule as Omit<Schedule, 'number'>);
  if (channels) settings.channels = { ...settings.channels, ...channels };
  for (const [name, value] of Object.entries(imported)) {
    const before = settings[name as keyof Settings];
    const isAdded = Array.isArray(value) && Array.isArray(before) && name !== 'prefixes';
    Object.assign(settings, { [name]: isAdded ? [...new Set([...before, ...value])] : value });
  }
}
