import { LRUCache } from 'lru-cache';
import { stricter, type Tact } from '../guard/caution.js';
import type { Rulebook } from '../match/rulebook.js';
import type { Config } from '../oracle/config.js';
import type { Model } from '../oracle/model.js';
import type { Clock } from '../oracle/short-term-memory.js';
import { loadPack, shippedPackNames } from '../pack/load.js';
import type { Store } from '../store/store.js';
import { type FaqVectors, OPERATOR } from './faq-vectors.js';
import { Misses } from './misses.js';
import { parseSettings, QUOTAS, Refusal, type Settings } from './settings.js';
import { taughtRulebook, withDontKnow } from './taught-rules.js';
import { Usage } from './usage.js';

/** What answering a message needs to know of its community. */
export interface Community extends Pick<Settings, 'muted' | 'only' | 'helpdesk' | 'editors' | 'keepsMisses'> {
  prefixes: readonly string[] | undefined;
  /** Taught rules, then the pack. */
  config(): Config;
  model: Model | undefined;
}

/** What whoever runs the bot has chosen for every community. */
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
  readAt: number;
}

/** How long another replica's change can go unseen. */
const REFRESH_MS = 2000;
const MAX_CACHED = 10_000;
const MAX_CACHED_CHARACTERS = 16_000_000;
/** A compiled rule takes about 2 KB, ten times its text, so fewer are kept. */
const MAX_COMPILED_RULES = 50_000;
/** In plain rules: what a rulebook takes when empty, and what each loose wording adds. */
const [RULEBOOK_SIZE, LOOSE_SIZE] = [5, 1];
const MAX_WRITE_ATTEMPTS = 100;

/** Every community's settings, with the busy ones compiled and cached. */
export class Communities {
  private readonly cache = new LRUCache<string, Entry>({
    max: MAX_CACHED,
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: ({ json }) => json?.length ?? 1,
  });
  /** Messages that arrive during a read wait for that same read, which keeps them in order. */
  private readonly reads = new Map<string, Promise<Community>>();
  private readonly compiled = new LRUCache<Settings['rules'], Rulebook>({
    maxSize: MAX_COMPILED_RULES,
    sizeCalculation: ({ rules }) =>
      rules.reduce((size, { phrases, like }) => size + phrases.length + LOOSE_SIZE * like.length, RULEBOOK_SIZE),
    memoMethod: (rules) => taughtRulebook(rules),
  });
  private readonly shipped = new Map<string, Rulebook>();
  private readonly untaught: Community;
  readonly usage: Usage;

  constructor(
    readonly store: Store,
    readonly operator: Operator,
    private readonly now: Clock,
    private readonly onStoreError: (error: unknown) => void,
  ) {
    this.usage = new Usage(store, onStoreError);
    this.untaught = this.compile(OPERATOR, undefined);
  }

  /** Never rejects: while the store is failing, the last known settings stay in force. */
  async get(id: string): Promise<Community> {
    const cached = this.cache.get(id);
    if (cached && this.now() - cached.readAt < REFRESH_MS && !this.reads.has(id)) return cached.community;
    const read = this.reads.get(id) ?? this.refresh(id, cached).finally(() => this.reads.delete(id));
    this.reads.set(id, read);
    return read;
  }

  /** Starts to encode the community's FAQ, so that it is ready before anyone asks. */
  async prepare(id: string): Promise<void> {
    const { config, model } = await this.get(id);
    if (model) for (const rulebook of config().rulebooks) model.indexOf(rulebook);
  }

  async read(id: string): Promise<Settings> {
    return parseSettings(await this.store.readSettings(id));
  }

  /** Applies `edit` to the latest settings, again if someone else wrote first. If `edit` throws, nothing changes. */
  async change<Result>(id: string, edit: (settings: Settings) => Result): Promise<Result> {
    for (let attempt = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
      const stored = await this.store.readSettings(id);
      const settings = parseSettings(stored);
      const result = edit(settings);
      const json = JSON.stringify(settings);
      if (json.length > QUOTAS.storedLength)
        throw new Refusal(`A community can store ${QUOTAS.storedLength / 1024} KiB of rules. Remove some first.`);
      if (await this.store.swapSettings(id, stored, json)) {
        this.cache.set(id, { json, community: this.compile(id, json), readAt: this.now() });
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
    await this.store.eraseCommunity(id);
    this.cache.delete(id);
  }

  private async refresh(id: string, cached: Entry | undefined): Promise<Community> {
    let { json, community } = cached ?? { json: undefined, community: this.untaught };
    try {
      const stored = await this.store.readSettings(id);
      if (stored !== json) community = this.compile(id, stored);
      json = stored;
    } catch (error) {
      this.onStoreError(error);
    }
    this.cache.set(id, { json, community, readAt: this.now() });
    return community;
  }

  private compile(id: string, json: string | undefined): Community {
    const {
      rules,
      pack,
      muted,
      only,
      prefixes,
      tact,
      guess,
      avoid = [],
      helpdesk,
      editors,
      keepsMisses,
      dontKnow,
    } = parseSettings(json);
    const ownLines = dontKnow ? [withDontKnow(dontKnow)] : [];
    const caution = { tact: stricter(this.operator.tact, tact), avoid };
    const config = (): Config => {
      const base = pack === undefined ? this.operator.rulebook() : this.shippedRulebook(pack);
      return {
        rulebooks: [...(rules.length > 0 ? [this.compiled.memo(rules)] : []), ...ownLines, base],
        caution,
        guess: guess ?? base.guess,
      };
    };
    const model = this.operator.vectors?.model((rulebook) =>
      rulebook.isTaught ? id : rulebook === this.operator.rulebook() ? OPERATOR : undefined,
    );
    return { muted, only, helpdesk, editors, keepsMisses, prefixes, config, model };
  }

  private shippedRulebook(name: string): Rulebook {
    if (!this.shipped.has(name) && shippedPackNames().includes(name)) this.shipped.set(name, loadPack(name).rulebook);
    return this.shipped.get(name) ?? this.operator.rulebook();
  }
}
