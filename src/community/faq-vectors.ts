import { encodeRecord, parseRecord, type RecordFormat } from '../common/records.js';
import { cacheKey, type MeaningIndex, wordingsIn } from '../faq/meaning-index.js';
import type { Rulebook } from '../match/rulebook.js';
import type { BackgroundEncoder } from '../model/background-encoder.js';
import { MODEL } from '../model/files.js';
import { pack } from '../model/vector.js';
import type { Model } from '../oracle/model.js';
import type { Store } from '../store/store.js';

interface Cache {
  revision: string;
  /** In base 64, by `cacheKey`. */
  vectors: Record<string, string>;
}

const FORMAT: RecordFormat<Cache> = { version: 1, empty: () => ({ revision: '', vectors: {} }) };
const MOST_FAQS_AT_ONCE = 20;
/** The operator's pack is no community's. */
export const OPERATOR = '';

/** Encodes FAQs while the model is idle, and keeps their vectors in the store, so that a restart need not. */
export class FaqVectors {
  /** Undefined while a rulebook is being encoded. */
  private readonly indexes = new WeakMap<Rulebook, MeaningIndex | undefined>();
  /** By owner. An older rulebook of theirs is given up. */
  private readonly encoding = new Map<string | Rulebook, Rulebook>();

  constructor(
    private readonly encoder: Pick<BackgroundEncoder, 'encode' | 'encodeWhenIdle'>,
    private readonly store: Store,
    private readonly onStoreError: (error: unknown) => void,
  ) {}

  /** `ownerOf` names the community under which a rulebook's vectors are stored, if they are worth storing. */
  model(ownerOf: (rulebook: Rulebook) => string | undefined): Model {
    return {
      encode: (texts) => this.encoder.encode(texts),
      indexOf: (rulebook) => {
        if (rulebook.hasLooseRules && !this.indexes.has(rulebook) && this.encoding.size < MOST_FAQS_AT_ONCE)
          void this.encodeFaq(rulebook, ownerOf(rulebook));
        return this.indexes.get(rulebook);
      },
    };
  }

  private async encodeFaq(rulebook: Rulebook, owner: string | undefined): Promise<void> {
    const job = owner ?? rulebook;
    this.indexes.set(rulebook, undefined);
    this.encoding.set(job, rulebook);
    const cache = owner === undefined ? undefined : await this.open(owner).catch(this.onStoreError);
    const vectors: Cache['vectors'] = {};
    const index: MeaningIndex[number][] = [];
    for (const wording of wordingsIn(rulebook)) {
      const key = cacheKey(wording);
      const known = cache?.vectors[key];
      let vector: Int8Array | undefined = known ? Int8Array.from(Buffer.from(known, 'base64')) : undefined;
      while (!vector && this.encoding.get(job) === rulebook) {
        const encoded = await this.encoder.encodeWhenIdle(wording.texts);
        vector = encoded && pack(encoded);
      }
      if (!vector) return void this.indexes.delete(rulebook);
      vectors[key] = known ?? Buffer.from(vector).toString('base64');
      index.push({ ...wording, texts: [], vector });
    }
    this.indexes.set(rulebook, index);
    if (this.encoding.get(job) === rulebook) this.encoding.delete(job);
    await cache?.save(vectors).catch(this.onStoreError);
  }

  private async open(community: string): Promise<Cache & { save(vectors: Cache['vectors']): Promise<void> }> {
    const key = { community, name: 'vectors' };
    const encoded = (vectors: Cache['vectors']) => encodeRecord({ revision: MODEL.revision, vectors }, FORMAT);
    // With a record to swap from, vectors that are finished after their community was erased are not stored.
    await this.store.swapRecord(key, undefined, encoded({}));
    const stored = await this.store.readRecord(key);
    const { revision, vectors } = parseRecord(stored, FORMAT);
    return {
      revision,
      vectors: revision === MODEL.revision ? vectors : {},
      save: async (next) => {
        if (stored && stored !== encoded(next)) await this.store.swapRecord(key, stored, encoded(next));
      },
    };
  }
}
