// Compiles src/guard's YAML, with the words that it derives from WordNet and the word lists, into one quick table.
import { writeFileSync } from 'node:fs';
import { ROLES } from '../src/english/words/function-words.js';
import { indexWords } from '../src/english/words/word-index.js';
import { parsePhrase } from '../src/guard/notation.js';
import type { Entry, Table } from '../src/guard/table.js';
import { Cues } from './guard/cues.js';
import { readSources, type TopicSource } from './guard/sources.js';
import { isListName, Vocabulary } from './guard/vocabulary.js';

/** A derived word is worth mending only if it is long enough to be hard to spell and hard to hit by chance. */
const SHORTEST_MENDABLE_DERIVED = 7;

const sources = readSources();
const vocabulary = new Vocabulary(sources.lists);
const written = sources.topics.flatMap((topic, place) =>
  topic.entries.map((entry) => ({
    ...entry,
    topic: place,
    unless: [...entry.unless, ...topic.unless],
  })),
);
const phrases = [
  ...written.flatMap((entry) => [...entry.says, ...entry.with, ...entry.unless, ...entry.except]),
  ...sources.topics.flatMap(({ except }) => except),
  ...sources.thresholds.flatMap((row) => [...row.with, ...row.unless]),
];
for (const phrase of phrases) vocabulary.learn(phrase);
const finder = new Cues(vocabulary);

function grouped<Item>(pairs: [key: string, item: Item][]): Record<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const [key, item] of pairs) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return Object.fromEntries(groups);
}

const signs = written.flatMap(({ says }, entry) => says.map((phrase): [number, string] => [entry, phrase]));
const cues = grouped(
  signs.flatMap(([, phrase], place) => finder.rarest(phrase).map((term): [string, number] => [term, place])),
);
const openings = grouped(
  [...vocabulary.longer].flatMap(([list, members]) =>
    [...members].flatMap((member) =>
      finder.first(parsePhrase(member)).map((term): [string, [string, string]] => [term, [list, member]]),
    ),
  ),
);

const spellings = [...vocabulary.spellings()];
const isCue = (terms: Set<string>): boolean => [...terms].some((term) => Object.hasOwn(cues, term));
const corrections = spellings
  .filter(([word, terms]) =>
    vocabulary.written.has(word) ? true : word.length >= SHORTEST_MENDABLE_DERIVED && isCue(terms),
  )
  .filter(([word]) => /^[a-z]{3,}$/.test(word))
  .map(([word, terms]) => ({
    word,
    rank: Number(ROLES.has(word) || isCue(terms)) + Number(vocabulary.written.has(word)),
  }))
  .sort((a, b) => b.rank - a.rank);
const byLetter = Object.entries(grouped(corrections.map(({ word }): [string, string] => [word.charAt(0), word])));
// Most words matter only as members of lists. Without a term of their own, they share one row of the table.
const inPhrases = new Set(
  [...phrases, ...[...vocabulary.longer.values()].flatMap((members) => [...members])]
    .flatMap(parsePhrase)
    .flatMap(({ terms }) => terms),
);
const isAskedFor = (term: string): boolean => isListName(term) || inPhrases.has(term);
const { words, values } = indexWords(
  spellings.map(([word, terms]) => [word, [...terms].filter(isAskedFor).sort().join(' ')]),
);

function repliesOf({ replies }: TopicSource): string[] {
  if (Array.isArray(replies)) return replies;
  if (replies === 'as evasions') return sources.evasions;
  const lender = sources.topics.find(({ name }) => replies === `as ${name}`)?.replies;
  if (Array.isArray(lender)) return lender;
  throw new Error(`"replies: ${replies}" names no topic with replies of its own.`);
}

const table: Omit<Table, 'words'> = {
  topics: sources.topics.map((topic) => ({
    name: topic.name,
    family: topic.family,
    level: topic.level,
    isAmbiguous: topic.isAmbiguous,
    except: topic.except,
    replies: repliesOf(topic),
  })),
  entries: written.map(({ says: _says, catches: _catches, leaves: _leaves, ...entry }): Entry => entry),
  signs,
  cues,
  openings,
  terms: values,
  corrections: Object.fromEntries(byLetter.map(([letter, each]) => [letter, each.join(' ')])),
  spellings: Object.fromEntries(
    Object.entries(sources.spellings).flatMap(([meant, typed]) => typed.map((each) => [each, meant])),
  ),
  thresholds: sources.thresholds,
  evasions: sources.evasions,
  refusals: sources.refusals,
  plainReplies: sources.plainReplies,
};
writeFileSync(new URL('../guard.json', import.meta.url), JSON.stringify(table));
writeFileSync(new URL('../guard-words.txt', import.meta.url), words);
