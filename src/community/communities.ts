import { getHeapStatistics } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { once } from '../common/memo.js';
import { inSlices } from '../common/slices.js';
import { stricter, type Tact } from '../guard/caution.js';
import type { Rulebook } from '../match/rulebook.js';
import type { Config } from '../oracle/config.js';
import type { Clock } from '../oracle/memory/short-term-memory.js';
import type { Model } from '../oracle/model.js';
import { shippedPackNames } from '../pack/load.js';
import { loadRulebook } from '../pack/load-rulebook.js';
import type { Store } from '../store/store.js';
import { eraseWithTimers } from '../store/timers.js';
import { type FaqVectors, OPERATOR } from './faq-vectors.js';
import { Misses } from './misses.js';
import { withPersona } from './persona.js';
import { parseSettings, QUOTAS, Refusal, type Settings, settingsIn } from './settings.js';
import { compileTaughtRules, type Taught, withDontKnow, wordingsOf } from './taught-rules.js';
import { keepForUndo } from './undo.js';
import { Usage } from './usage.js';

/** The community settings needed to answer a message. */
export interface Community
  extends Pick<Settings, 'muted' | 'only' | 'helpdesk' | 'suggests' | 'editors' | 'keepsMisses' | 'dontKnow'> {
  prefixes: readonly string[] | undefined;
  /** Taught rules, then the pack, with the channel's overrides applied. */
  config(channel?: string): Promise<Config>;
  model: Model | undefined;
}

/** The operator's settings, which apply to every community. */
export interface Operator {
  rulebook(): Rulebook;
  /** A community can be stricter than this, never looser. */
  tact: Tact;
  /** Absent when the sentence model is off. */
  vectors?: FaqVectors | undefined;
}

interface Entry {
  json: string | undefined;
  community: Community;
  /** The last compiled rules, reused for incremental compilation. */
  latest: { taught: Taught | undefined };
  wordings: number;
  readAt: number;
}

/** The cache TTL, and so how long another replica's change can go unseen. */
const REFRESH_MS = 2000;
/** Above this JSON length, the TTL grows in proportion, which bounds the read load on the store. */
const REFRESH_BASE_LENGTH = 256 * 1024;
const refreshMsFor = ({ json = '' }: Entry): number => REFRESH_MS * Math.max(1, json.length / REFRESH_BASE_LENGTH);
const MAX_CACHED = 10_000;
/** The LRU cache's size limit, as a share of the heap limit. An evicted community is recompiled on demand. */
const MAX_HEAP_SHARE = 0.4;
/**
 * Measured memory use: per wording (compiled, indexed and encoded), and per character of settings (JSON and parsed).
 */
const BYTES = { perWording: 2000, perCharacter: 2, perCommunity: 2000 };
/** A persona compiles its own copy of the pack's lists, and is sized as this many wordings. */
const PERSONA_SIZE_IN_WORDINGS = 500;
const UNREADABLE = 'I cannot read my settings for this place just now, so I will not guess. Please try again later.';
const MAX_WRITE_ATTEMPTS = 100;

/** Reads and writes community settings, with an LRU cache of their compiled form. */
export class Communities {
  private readonly cache = new LRUCache<string, Entry>({
    max: MAX_CACHED,
    maxSize: Math.floor(getHeapStatistics().heap_size_limit * MAX_HEAP_SHARE),
    sizeCalculation: ({ json = '', wordings }) =>
      BYTES.perCommunity + BYTES.perCharacter * json.length + BYTES.perWording * wordings,
  });
  /** In-flight reads. Concurrent messages share one read, which keeps them in order. */
  private readonly reads = new Map<string, Promise<Community>>();
  private readonly shipped = new Map<string, Rulebook>();
  private readonly defaultEntry: Entry;
  private readonly fallbackEntry: Entry;
  readonly usage: Usage;

  constructor(
    readonly store: Store,
    readonly operator: Operator,
    private readonly now: Clock,
    private readonly onStoreError: (error: unknown) => void,
  ) {
    this.usage = new Usage(store, onStoreError, now);
    const none = parseSettings(undefined);
    this.defaultEntry = this.entryFor(OPERATOR, undefined, none);
    this.fallbackEntry = this.entryFor(OPERATOR, undefined, { ...none, guess: 'never', dontKnow: UNREADABLE });
  }

  /** Never rejects. If the store fails, it falls back to the cached settings, or else to settings that never guess. */
  async get(id: string): Promise<Community> {
    const cached = this.cache.get(id);
    if (cached && this.now() - cached.readAt < refreshMsFor(cached) && !this.reads.has(id)) return cached.community;
    const read = this.reads.get(id) ?? this.refresh(id, cached).finally(() => this.reads.delete(id));
    this.reads.set(id, read);
    return read;
  }

  async configOf(id: string, channel?: string): Promise<Config> {
    return (await this.get(id)).config(channel);
  }

  /** Starts to encode the community's FAQ, so that it is ready before anyone asks. */
  async prepare(id: string): Promise<void> {
    const { config, model } = await this.get(id);
    if (model) for (const rulebook of (await config()).rulebooks) void model.indexOf(rulebook);
  }

  async read(id: string): Promise<Settings> {
    return parseSettings(await this.store.readSettings(id));
  }

  /** Applies `edit` with compare-and-swap, retrying on conflict. If `edit` throws, nothing changes. */
  async change<Result>(id: string, edit: (settings: Settings) => Result): Promise<Result> {
    for (let attempt = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
      const stored = await this.store.readSettings(id);
      const [before, settings] = [parseSettings(stored), parseSettings(stored)];
      const result = edit(settings);
      const json = JSON.stringify(settings);
      if (json.length > QUOTAS.storedLength)
        throw new Refusal(`A community can store ${QUOTAS.storedLength / 1024} KiB of rules. Remove some first.`);
      if (await this.store.swapSettings(id, stored, json)) {
        this.cache.set(id, this.entryFor(id, json, parseSettings(json), this.cache.peek(id)));
        await keepForUndo(this.store, id, before.rules, settings.rules).catch(this.onStoreError);
        return result;
      }
    }
    throw new Refusal('Too many changes are being made at once. Try again.');
  }

  misses(id: string): Misses {
    return new Misses(this.store, id, this.now());
  }

  async erase(id: string): Promise<void> {
    this.usage.forget(id);
    await eraseWithTimers(this.store, id);
    this.cache.delete(id);
  }

  private async refresh(id: string, cached: Entry | undefined): Promise<Community> {
    let entry = cached ?? this.fallbackEntry;
    try {
      const json = await this.store.readSettings(id);
      const isSame = cached && cached.community !== this.fallbackEntry.community && json === cached.json;
      if (!isSame)
        entry = json === undefined ? this.defaultEntry : this.entryFor(id, json, parseSettings(json), cached);
    } catch (error) {
      this.onStoreError(error);
    }
    this.cache.set(id, { ...entry, readAt: this.now() });
    return entry.community;
  }

  private entryFor(id: string, json: string | undefined, settings: Settings, earlier?: Entry): Entry {
    const { rules, muted, only, prefixes, avoid = [], helpdesk, suggests, editors, keepsMisses, dontKnow } = settings;
    const ownLines = dontKnow ? [withDontKnow(dontKnow)] : [];
    const latest = { taught: earlier?.latest.taught };
    // Compiled lazily, since most messages are not addressed to the bot.
    const taught = once(async () => {
      latest.taught = await inSlices(compileTaughtRules(rules, latest.taught));
      return latest.taught.rulebook;
    });
    const { persona } = settings;
    const personaRulebooks = new WeakMap<Rulebook, Rulebook>();
    const config = async (channel?: string): Promise<Config> => {
      const { pack, tact, guess } = settingsIn(settings, channel);
      const caution = { tact: stricter(this.operator.tact, tact), avoid };
      const own = rules.length > 0 ? [await taught()] : [];
      const base = this.rulebookOf(pack);
      if (persona && !personaRulebooks.has(base)) personaRulebooks.set(base, withPersona(base, persona));
      return {
        rulebooks: [...own, ...ownLines, personaRulebooks.get(base) ?? base],
        caution,
        guess: guess ?? base.guess,
      };
    };
    const model = this.operator.vectors?.model((rulebook) =>
      rulebook.isTaught ? id : rulebook === this.operator.rulebook() ? OPERATOR : undefined,
    );
    const community = { muted, only, helpdesk, suggests, editors, keepsMisses, dontKnow, prefixes, config, model };
    return {
      json,
      community,
      latest,
      wordings: rules.flatMap(wordingsOf).length + (persona ? PERSONA_SIZE_IN_WORDINGS : 0),
      readAt: this.now(),
    };
  }

  /** A shipped pack, or else the operator's. */
  rulebookOf(name: string | undefined): Rulebook {
    if (name === undefined) return this.operator.rulebook();
    if (!this.shipped.has(name) && shippedPackNames().includes(name)) this.shipped.set(name, loadRulebook(name));
    return this.shipped.get(name) ?? this.operator.rulebook();
  }
}
