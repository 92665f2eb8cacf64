import { once } from '../common/memo.js';
import type { Message } from '../message.js';
import { isAtLeast, type Tact } from './caution.js';
import { type Step, stepsOf } from './notation.js';
import { type Hit, Search } from './search.js';
import { CARE, type Entry, type Topic, table } from './table.js';
import { sensesOf, unmasked } from './words.js';

/** An entry that fired. */
export interface Evidence {
  entry: Entry;
  topic: Topic;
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
 * Every entry that fires on the message at this tact level, the highest priority first. Matches that consist only of
 * `ownWords` are ignored.
 */
export function gatherEvidence(message: Message, tact: Tact, ownWords?: ReadonlySet<string>): Evidence[] {
  const { entries, signs } = table();
  const seen = unmasked(message);
  const words = sensesOf(seen, ownWords);
  const search = new Search(words);
  const applies = (entry: Entry): boolean => isAtLeast(tact, topicOf(entry).level);
  const fired = new Set(seen === message ? [] : inOtherScripts(message.text.toLowerCase()).filter(applies));
  const tried = new Set<number>();
  for (const { cues } of words) {
    for (const place of cues) {
      // Each phrase is searched for in the whole message, so try it only once.
      if (!search.mayMatch(stepsOfSign(place)) || tried.has(place)) continue;
      tried.add(place);
      const [entryPlace, phrase] = signs[place] as [number, string];
      const entry = entries[entryPlace] as Entry;
      if (!fired.has(entry) && applies(entry) && fires(entry, phrase, search)) fired.add(entry);
    }
  }
  return [...fired].sort((a, b) => a.topic - b.topic).map((entry) => ({ entry, topic: topicOf(entry) }));
}

function inOtherScripts(text: string): Entry[] {
  return entriesWithText().filter(({ contains }) => contains.some((piece) => text.includes(piece)));
}

function fires(entry: Entry, phrase: string, search: Search): boolean {
  if (!search.has(phrase) || isExempt(entry, search)) return false;
  const { except, family } = topicOf(entry);
  const excepted = search.covered([...entry.except, ...except]);
  const counts = (position: number): boolean =>
    !excepted.has(position) && (family === CARE || !search.isGuessed(position));
  return search.find(stepsOf(phrase), (hit) => hit.every(counts) && !isAllOwn(entry, hit, search)) !== undefined;
}

export function isExempt(entry: Pick<Entry, 'with' | 'unless'>, search: Search): boolean {
  const has = (phrase: string): boolean => search.has(phrase);
  if (entry.with.length > 0 && !entry.with.some(has)) return true;
  // "In real life" cancels the exemption for games.
  return entry.unless.some((phrase) => has(phrase) && !(phrase.endsWith('PLAY') && has('REAL_LIFE')));
}

function isAllOwn(entry: Entry, hit: Hit, search: Search): boolean {
  const isOwn = (positions: Hit): boolean => search.isOwn(positions);
  return isOwn(hit) && (entry.with.length === 0 || entry.with.some((phrase) => search.find(stepsOf(phrase), isOwn)));
}
