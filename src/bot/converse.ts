import { builtInOutcome, consult, type Outcome, type Voice } from '../oracle/consult.js';
import type { Random } from '../oracle/random.js';
import type { Speaker } from '../oracle/short-term-memory.js';
import { LIMITS } from '../rules/limits.js';
import type { Facts } from '../rules/matcher.js';
import { FACT_PREFIX } from '../rules/template.js';
import type { Store } from '../store/store.js';

export interface Surroundings {
  store: Store;
  random: Random;
  onStoreError(error: unknown): void;
}

/** Stands in for the facts before they are read, to find out whether the answer could use one. */
const EVERY_FACT: Facts = new Proxy(
  {},
  { get: () => '?', getOwnPropertyDescriptor: () => ({ configurable: true, value: '?' }) },
);

/** Answers one message with the store as its memory. What it claims to remember or forget is stored first. */
export async function converse(
  voice: Voice,
  text: string,
  speaker: Speaker,
  surroundings: Surroundings,
): Promise<Outcome> {
  const { store, random, onStoreError } = surroundings;
  const { previous, recent } = await store.recall(speaker);
  // Few answers involve a fact, so the store is read only for one that would.
  let outcome = consult(voice, text, { previous, recent, facts: EVERY_FACT }, random);
  try {
    if (outcome.turn.rule === 'forget-me') {
      await store.forgetUser(speaker.user);
      return outcome;
    }
    if (outcome.learned || outcome.match?.rule.needs.some((name) => name.startsWith(FACT_PREFIX))) {
      const facts = await store.readFacts(speaker);
      outcome = consult(voice, text, { previous, recent, facts }, random);
      if (outcome.learned) await store.writeFacts(speaker, withNewest(facts, outcome.learned));
    }
  } catch (error) {
    onStoreError(error);
    return builtInOutcome('memory-failed', outcome.reading, recent);
  }
  await store.note(speaker, outcome.turn, outcome.recent);
  return outcome;
}

/** One pack stays within the limit, but a community can change packs. */
function withNewest(facts: Facts, learned: Facts): Facts {
  const older = Object.entries(facts).filter(([name]) => !Object.hasOwn(learned, name));
  return Object.fromEntries([...older, ...Object.entries(learned)].slice(-LIMITS.factsPerUser));
}
