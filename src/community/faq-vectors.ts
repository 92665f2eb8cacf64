import { setTimeout as sleep } from 'node:timers/promises';
import { encodeRecord, parseRecord, type RecordFormat } from '../common/records.js';
import { type MeaningIndex, type Wording, wordingsIn } from '../faq/meaning-index.js';
import type { Rulebook } from '../match/rulebook.js';
import type { BackgroundEncoder } from '../model/background-encoder.js';
import { MODEL } from '../model/files.js';
import { fromBase64, type PackedVector, pack, toBase64 } from '../model/vector.js';
import type { Model } from '../oracle/model.js';
import type { Store } from '../store/store.js';

interface Cache {
  revision: string;
  /** In base 64, by each wording's key. */
  vectors: Record<string, string>;
}

/** One rulebook's index, while it is filled. */
interface Progress {
  index: MeaningIndex[number][];
  missing: Wording[];
  /** Settles once the stored vectors are indexed, and the rest are encoded or `WAIT_MS` has passed. */
  usable: Promise<unknown>;
}

/** Encodes one owner's latest rulebook. A newer rulebook replaces the current one and reuses its vectors. */
interface Job {
  latest: Progress;
  known: Promise<Map<string, PackedVector>>;
  finished: Promise<void>;
}

const FORMAT: RecordFormat<Cache> = { version: 1, empty: () => ({ revision: '', vectors: {} }) };
/** A question waits this long for the wordings that were just added. */
const WAIT_MS = 500;
/** The index is unused until this share is encoded, since a partial index overstates the nearest entry's margin. */
const MIN_SHARE_ENCODED = 0.5;
/** The owner id for the operator's pack, which belongs to no community. */
export const OPERATOR = '';

/** Encodes FAQs while the model is idle, and caches the vectors in the store so that they survive a restart. */
export class FaqVectors {
  private readonly progress = new WeakMap<Rulebook, Progress>();
  private readonly jobs = new Map<string | Rulebook, Job>();

  constructor(
    private readonly encoder: Pick<BackgroundEncoder, 'encode' | 'encodeWhenIdle' | 'isInUse'>,
    private readonly store: Store,
    private readonly onStoreError: (error: unknown) => void,
  ) {}

  /** `ownerOf` names the community under which a rulebook's vectors are stored, if they are worth storing. */
  model(ownerOf: (rulebook: Rulebook) => string | undefined): Model {
    return {
      encode: (texts, person) => this.encoder.encode(texts, person),
      isInUse: () => this.encoder.isInUse,
      indexOf: async ({ origin: rulebook }) => {
        if (!rulebook.hasLooseRules) return undefined;
        const progress = this.progress.get(rulebook) ?? this.begin(rulebook, ownerOf(rulebook));
        await progress.usable;
        const { index, missing } = progress;
        return index.length >= MIN_SHARE_ENCODED * (index.length + missing.length) ? index : undefined;
      },
    };
  }

  private begin(rulebook: Rulebook, owner: string | undefined): Progress {
    const progress: Progress = { index: [], missing: wordingsIn(rulebook), usable: Promise.resolve() };
    this.progress.set(rulebook, progress);
    const job = this.jobs.get(owner ?? rulebook) ?? this.startJob(owner ?? rulebook, progress);
    job.latest = progress;
    progress.usable = job.known.then(async (known) => {
      fillIn(progress, known);
      if (progress.missing.length > 0) await Promise.race([job.finished, sleep(WAIT_MS, undefined, { ref: false })]);
    });
    return progress;
  }

  private startJob(owner: string | Rulebook, latest: Progress): Job {
    const opening = typeof owner === 'string' ? this.open(owner).catch(this.onStoreError) : undefined;
    const known = Promise.resolve(opening).then((cache) => fromBase64(cache?.vectors ?? {}));
    const run = async (): Promise<void> => {
      const vectors = await known;
      for (let next = fillIn(job.latest, vectors); next; next = fillIn(job.latest, vectors)) {
        const encoded = await this.encoder.encodeWhenIdle(next.texts);
        if (encoded) vectors.set(next.key, pack(encoded));
      }
      this.jobs.delete(owner);
      const kept = toBase64(job.latest.index.map((wording) => [wording.key, wording.vector]));
      await (await opening)?.save(kept).catch(this.onStoreError);
    };
    const job: Job = { latest, known, finished: run() };
    this.jobs.set(owner, job);
    return job;
  }

  private async open(community: string): Promise<Cache & { save(vectors: Cache['vectors']): Promise<void> }> {
    const key = { community, name: 'vectors' };
    const encoded = (vectors: Cache['vectors']) => encodeRecord({ revision: MODEL.revision, vectors }, FORMAT);
    // Create the record first, so that the compare-and-swap in `save` fails if the community is erased meanwhile.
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

/** Moves each wording whose vector is known into the index. Returns the first that is still missing. */
function fillIn(progress: Progress, known: ReadonlyMap<string, PackedVector>): Wording | undefined {
  progress.missing = progress.missing.filter((wording) => {
    const vector = known.get(wording.key);
    if (vector) progress.index.push({ ...wording, texts: [], vector });
    return !vector;
  });
  return progress.missing[0];
}
