import { once } from '../common/memo.js';
import type { Message } from '../message.js';
import { isAtLeast, type Tact } from './caution.js';
import { type Step, stepsOf } from './notation.js';
import { type Hit, Search } from './search.js';
import { CARE, type Entry, type Topic, table, WEIGHTS } from './table.js';
import { sensesOf, unmasked } from './words.js';

/** An entry that fired. */
export interface Evidence {
  entry: Entry;
  topic: Topic;
  weight: number;
}

const entriesWithText = once(() => table().entries.filter(({ contains }) => contains.length > 0));
const signSteps = once(() => Array<Step[] | undefined>(table().signs.length).fill(undefined));

function stepsOfSign(place: number): Step[] {
  const known = signSteps();
  known[place] ??= stepsOf(table().signs[place]?.[1] ?? '');
  return known[place];
}

const topicOf = (entry: Entry): Topic => table().topics[entry.topic] as Topic;

/**
 * Every entry that fires on the message at this level of tact, the heaviest first. What lies wholly within
 * `ownWords` is passed over.
 */
export function gatherEvidence(message: Message, tact: Tact, ownWords?: ReadonlySet<string>): Evidence[] {
  const seen = unmasked(message);
  const words = sensesOf(seen, ownWords);
  const inquiry = new Inquiry(new Search(words), tact);
  if (seen !== message) inquiry.tryOtherScripts(message.text);
  inquiry.trySigns(words.map(({ cues }) => cues));
  // Traces are everyday words, which matter only beside other evidence.
  if (inquiry.fired.size === 0) return [];
  inquiry.trySigns([table().traces]);
  return [...inquiry.fired].map((entry) => ({ entry, topic: topicOf(entry), weight: WEIGHTS[entry.weight] }));
}

class Inquiry {
  readonly fired = new Set<Entry>();
  /** The positions of the words that are in evidence already. */
  private readonly counted = new Set<number>();
  /** Those that count towards care. Tact must not use up a word that care needs, such as "laxatives". */
  private readonly countedForCare = new Set<number>();

  constructor(
    private readonly search: Search,
    private readonly tact: Tact,
  ) {}

  tryOtherScripts(text: string): void {
    const lowered = text.toLowerCase();
    for (const entry of entriesWithText()) {
      if (this.applies(entry) && entry.contains.some((piece) => lowered.includes(piece))) this.fired.add(entry);
    }
  }

  /** The table's signs stand heaviest first, so a word is counted where it weighs most. */
  trySigns(groups: readonly (readonly number[])[]): void {
    const { entries, signs } = table();
    const places: number[] = [];
    for (const group of groups) {
      for (const place of group)
        if (this.search.mayHold(stepsOfSign(place)) && !places.includes(place)) places.push(place);
    }
    for (const place of places.sort((a, b) => a - b)) {
      const [entryPlace, phrase] = signs[place] as [number, string];
      const entry = entries[entryPlace] as Entry;
      if (this.fired.has(entry) || !this.applies(entry) || !this.search.has(phrase)) continue;
      const hit = this.isExcused(entry) ? undefined : this.findCounting(entry, phrase);
      if (hit) this.fired.add(entry);
      for (const position of hit ?? []) {
        this.counted.add(position);
        this.countedFor(entry).add(position);
      }
    }
  }

  private countedFor(entry: Entry): Set<number> {
    return topicOf(entry).family === CARE ? this.countedForCare : this.counted;
  }

  private applies(entry: Entry): boolean {
    return isAtLeast(this.tact, topicOf(entry).level);
  }

  private isExcused(entry: Entry): boolean {
    const has = (phrase: string): boolean => this.search.has(phrase);
    if (entry.with.length > 0 && !entry.with.some(has)) return true;
    // "In real life" takes back the excuse of a game.
    return entry.unless.some((phrase) => has(phrase) && !(phrase.endsWith('PLAY') && has('REAL_LIFE')));
  }

  /** A hit with no excepted word. A light entry needs words of its own too, or one word could add up with itself. */
  private findCounting(entry: Entry, phrase: string): Hit | undefined {
    const excepted = this.search.covered([...entry.except, ...topicOf(entry).except]);
    const isLight = WEIGHTS[entry.weight] < WEIGHTS.doubt;
    const counted = this.countedFor(entry);
    const isSpent = (position: number): boolean => excepted.has(position) || (isLight && counted.has(position));
    return this.search.find(stepsOf(phrase), (hit) => !hit.some(isSpent) && !this.isAllOwn(entry, hit));
  }

  private isAllOwn(entry: Entry, hit: Hit): boolean {
    const isOwn = (positions: Hit): boolean => this.search.isOwn(positions);
    return (
      isOwn(hit) && (entry.with.length === 0 || entry.with.some((phrase) => this.search.find(stepsOf(phrase), isOwn)))
    );
  }
}
