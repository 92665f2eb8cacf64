// How both stores keep which replies a channel has heard. It holds no text and no ids, and expires by itself.

import { digest } from '../common/digest.js';
import { encodeRecord, parseRecord, type RecordFormat } from '../common/records.js';
import { DAY_MS } from '../common/time.js';
import { channelOf, type Speaker } from '../oracle/memory/memory.js';
import type { Decks } from '../reply/decks.js';

export const DECKS_PREFIX = 'decks:';
/** After the channel's last reply. */
export const DECKS_KEPT_MS = 90 * DAY_MS;

const FORMAT: RecordFormat<{ decks: Decks; at?: number }> = { version: 1, empty: () => ({ decks: [] }) };

export const decksName = (speaker: Speaker): string => DECKS_PREFIX + digest(channelOf(speaker));

export const encodeDecks = (decks: Decks, at: number): string => encodeRecord({ decks, at }, FORMAT) ?? '';

/** A record that cannot be read only costs a reshuffle. */
export function decodeDecks(json: string | null | undefined): Decks {
  try {
    return parseRecord(json ?? undefined, FORMAT).decks;
  } catch {
    return [];
  }
}
