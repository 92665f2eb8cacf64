import type { Tact } from '../guard/caution.js';
import type { Guess } from '../match/rule.js';
import type { Voice } from '../pack/compile-replies.js';
import type { RichText } from '../text/parts.js';

const SETTINGS_FORMAT = 1;

export interface TaughtRule {
  /** Stays the same for the life of the rule, so that a list that is out of date removes nothing by mistake. */
  number: number;
  phrase: string;
  /** More wordings for the same replies. */
  others?: string[] | undefined;
  /** Its plain wordings match loosely. Absent from what was taught before they could. */
  isLoose?: boolean | undefined;
  /** Braces and asterisks in its wordings are only text, as in a sheet. */
  isPlainText?: boolean | undefined;
  replies: string[];
  /** The name of the file that it was last imported from. */
  source?: string | undefined;
  /** That file's latest import no longer had it. */
  isGone?: boolean | undefined;
}

/** A message that the bot answers by itself, at a local time on some days of the week. */
export interface Schedule {
  number: number;
  channel: string;
  thread?: string | undefined;
  /** 0 is Sunday. */
  days: number[];
  hour: number;
  minute: number;
  zone: string;
  message: RichText;
  /** Why it was switched off. */
  offBecause?: string | undefined;
}

/** A community's own voice: a pack's `lists` and `restyle`, in format 2. */
export interface Persona {
  lists: Record<string, string[]>;
  restyle: Record<string, Voice>;
}

export type ChannelSettings = Pick<Settings, 'guess' | 'pack' | 'tact'>;

/** What a server or workspace has set from chat. It is stored as JSON. */
export interface Settings {
  format: number;
  rules: TaughtRule[];
  lastNumber: number;
  muted: string[];
  /** When set, the only channels in which the bot answers. */
  only?: string[] | undefined;
  /** A shipped pack, in place of the operator's. */
  pack?: string | undefined;
  /** In place of the operator's prefixes. */
  prefixes?: string[] | undefined;
  /** Counts only while it is stricter than the operator's. */
  tact?: Tact | undefined;
  /** In place of the pack's. */
  guess?: Guess | undefined;
  /** Words that the oracle will not echo. */
  avoid?: string[] | undefined;
  /** Channels and forums where the FAQ answers with no mention. */
  helpdesk?: string[] | undefined;
  /** Help channels get suggestions when the FAQ is near but not sure. */
  suggests?: boolean | undefined;
  /** By channel, what it has in place of the community's own. */
  channels?: Record<string, ChannelSettings> | undefined;
  /** The tags of people and roles who may look after the FAQ. */
  editors?: string[] | undefined;
  keepsMisses?: boolean | undefined;
  /** In place of "I do not know". */
  dontKnow?: string | undefined;
  schedules?: Schedule[] | undefined;
  persona?: Persona | undefined;
}

export const QUOTAS = {
  wordings: 2000,
  phraseLength: 200,
  wordingsPerRule: 30,
  repliesPerRule: 20,
  /** All of a rule's replies together. */
  replyLength: 40_000,
  mutedChannels: 500,
  editors: 50,
  schedules: 25,
  personaLines: 2000,
  personaLength: 128 * 1024,
  dontKnowLength: 300,
  avoidedWords: 200,
  avoidedWordLength: 40,
  storedLength: 2 * 1024 * 1024,
  importBytes: 4 * 1024 * 1024,
} as const;

/** A command that is turned down. The message is shown to the caller. */
export class Refusal extends Error {}

export function requireImportSize(size: number): void {
  if (size > QUOTAS.importBytes) throw new Refusal(`An import can be ${QUOTAS.importBytes / 1024} KiB. Split it.`);
}

export function parseSettings(json: string | undefined): Settings {
  if (json === undefined) return { format: SETTINGS_FORMAT, rules: [], lastNumber: 0, muted: [] };
  const settings: Settings = JSON.parse(json);
  if (settings.format !== SETTINGS_FORMAT)
    throw new Refusal('These settings were saved by a newer DELPHI. Ask whoever runs the bot to upgrade it.');
  return settings;
}

/** What holds in a channel. A help channel does not guess unless it has its own `guess`. */
export function settingsIn({ channels, helpdesk, guess, pack, tact }: Settings, channel = ''): ChannelSettings {
  const own = channels && Object.hasOwn(channels, channel) ? channels[channel] : undefined;
  return { guess: helpdesk?.includes(channel) ? 'never' : guess, pack, tact, ...own };
}
