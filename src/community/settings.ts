import type { Tact } from '../guard/caution.js';
import type { Guess } from '../match/rule.js';
import type { Voice } from '../pack/compile-replies.js';
import type { RichText } from '../text/parts.js';

const SETTINGS_FORMAT = 1;

export interface TaughtRule {
  /** A stable id, so that a number from an outdated listing never removes the wrong rule. */
  number: number;
  phrase: string;
  /** More wordings for the same replies. */
  others?: string[] | undefined;
  /** Its plain wordings match loosely. If absent, they match only as exact phrases. */
  isLoose?: boolean | undefined;
  /** Braces and asterisks in its wordings are literal, as in a sheet. */
  isPlainText?: boolean | undefined;
  replies: string[];
  /** The name of the file that it was last imported from. */
  source?: string | undefined;
  /** The latest import of that file did not contain it. */
  isGone?: boolean | undefined;
}

/** A message that the bot answers automatically, at a local time on some days of the week. */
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

/** A community's overrides of a pack's `lists` and `restyle`, in format 2. */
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
  /** A shipped pack that overrides the operator's. */
  pack?: string | undefined;
  /** Overrides the operator's prefixes. */
  prefixes?: string[] | undefined;
  /** Applies only while it is stricter than the operator's. */
  tact?: Tact | undefined;
  /** Overrides the pack's `guess`. */
  guess?: Guess | undefined;
  /** Words that the oracle will not echo. */
  avoid?: string[] | undefined;
  /** Channels and forums where the FAQ answers with no mention. */
  helpdesk?: string[] | undefined;
  /** Help channels get suggestions when FAQ entries are close but below the confidence threshold. */
  suggests?: boolean | undefined;
  /** Per-channel overrides, by channel id. */
  channels?: Record<string, ChannelSettings> | undefined;
  /** The tags of the people and roles who may edit the FAQ. */
  editors?: string[] | undefined;
  keepsMisses?: boolean | undefined;
  /** Overrides the "I do not know" reply. */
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

/** A rejected command. The message is shown to the caller. */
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

/** The effective settings for a channel. A help channel does not guess unless it has its own `guess`. */
export function settingsIn({ channels, helpdesk, guess, pack, tact }: Settings, channel = ''): ChannelSettings {
  const own = channels && Object.hasOwn(channels, channel) ? channels[channel] : undefined;
  return { guess: helpdesk?.includes(channel) ? 'never' : guess, pack, tact, ...own };
}
