import { compact } from '../common/compact.js';
import { PatternError } from '../common/pattern-error.js';
import { type PlainWord, plainWords, tokensBehind } from '../english/words/plain-words.js';
import { tokenize } from '../english/words/tokenize.js';
import type { Token } from '../english/words/tokens.js';
import { hasUse } from '../english/words/vocabulary.js';
import type { Passage } from '../message.js';
import { readMarkdown } from '../text/markdown.js';
import { normalize } from '../text/normalize.js';
import { type Part, splitAtTags } from '../text/parts.js';

/** A `{name}`, which takes one word or more, or a `*`, which takes any number. */
type Gap = { name: string | undefined };

/** Runs of words with gaps between them. There is always one more run than gaps; the outer runs may be empty. */
export interface Phrase {
  runs: string[][];
  gaps: Gap[];
}

const GAP = /\{([\p{L}\p{N}_-]+)\}|(?<!\S)\*(?![^\s?!.,])/u;

/** A platform's markup for a person, a channel, an emoji or a time. What follows a bar is only a label. */
const TAG = /<((?:[@#!]|[a-z]?:)[^\s<>|]+)(?:\|[^<>]*)?>/g;

/** Its kind does not matter: a message's entity is matched by the tag among its aliases. */
const tagAsEntity = ([, tag]: RegExpExecArray): Part => ({ text: `<${tag}>`, entity: { kind: 'person' } });

/** A phrase's words, read as a message's are. */
export function wordsOfPhrase(text: string): PlainWord[] {
  return plainWords(tokenize(readMarkdown(splitAtTags(text, TAG, tagAsEntity))));
}

export function compilePhrase(source: string): Phrase {
  const pieces = normalize(source).split(GAP);
  const texts = pieces.filter((_, index) => index % 2 === 0);
  const gaps = pieces.filter((_, index) => index % 2 === 1).map((name: string | undefined): Gap => ({ name }));
  if (texts.some((text) => /[{}]/.test(text))) {
    throw new PatternError('The phrase has a stray brace. Write a capture as {name}, with no spaces inside.');
  }
  // The "'s" of "{name}'s" needs a word to hang on to be read as it is in a message.
  const runs = texts.map((text) => {
    const isClitic = /^['’]s\b/.test(text);
    return wordsOfPhrase(isClitic ? `x${text}` : text)
      .slice(isClitic ? 1 : 0)
      .map(({ word }) => word);
  });
  const names = gaps.flatMap(({ name }) => name ?? []);
  if (new Set(names).size < names.length) throw new PatternError('The phrase uses one capture name twice. Rename one.');
  if (gaps.length === 0 && runs[0]?.length === 0) {
    throw new PatternError('The phrase has no words, and phrases ignore punctuation. Add a word, or use "regex".');
  }
  if (runs.slice(1, -1).some((run) => run.length === 0)) {
    throw new PatternError('Nothing shows where one capture ends and the next begins. Put a word between them.');
  }
  return { runs: runs.map(withoutFillers), gaps };
}

function withoutFillers(run: string[]): string[] {
  return run.every((word) => hasUse('fills', word)) ? run : run.filter((word) => !hasUse('fills', word));
}

/** An example question as a phrase for its own words. Braces and asterisks in it are only text. */
export function literalPhrase(question: string): Phrase {
  const words = wordsOfPhrase(question).map(({ word }) => word);
  if (words.length === 0) throw new PatternError('The question has no words. Write it as people would ask it.');
  return { runs: [compact(withoutFillers(words))], gaps: compact([]) };
}

export function captureNames(phrase: Phrase): string[] {
  return phrase.gaps.flatMap(({ name }) => name ?? []);
}

/** Matches `run` from `start` in the given direction, passing over skippable words. Returns the index beyond it. */
function matchRun(
  run: readonly string[],
  words: readonly PlainWord[],
  start: number,
  step: 1 | -1,
): number | undefined {
  let index = start;
  for (let matched = 0; matched < run.length; index += step) {
    const candidate = words[index];
    if (!candidate) return undefined;
    const length = lengthSpelled(candidate, run, step === 1 ? matched : run.length - 1 - matched, step);
    if (length === 0 && !candidate.isSkippable) return undefined;
    matched += length;
  }
  return index;
}

/** How many of the run's words, from `place` in the given direction, spell this one word of the message. */
function lengthSpelled({ word, spellings }: PlainWord, run: readonly string[], place: number, step: 1 | -1): number {
  if (word === run[place]) return 1;
  const fits = (spelling: readonly string[]): boolean =>
    spelling.every((each, offset) => each === run[(step === 1 ? place : place - spelling.length + 1) + offset]);
  return spellings?.find(fits)?.length ?? 0;
}

/**
 * Matches the whole passage and returns the captures. Each inner run takes its first possible place, which
 * finds a match whenever there is one, with no backtracking.
 */
export function matchPhrase({ runs, gaps }: Phrase, { tokens, words }: Passage): Map<string, Token[]> | undefined {
  let start = matchRun(runs[0] ?? [], words, 0, 1);
  if (start === undefined) return undefined;
  if (gaps.length === 0) return words.slice(start).every((word) => word.isSkippable) ? new Map() : undefined;
  const beforeLastRun = matchRun(runs.at(-1) ?? [], words, words.length - 1, -1);
  if (beforeLastRun === undefined) return undefined;

  // An emoji that stands for a noun may be passed over by a run, but belongs in a capture.
  const isPadding = (word: PlainWord | undefined): boolean => word?.isSkippable === true && !word.spellings;
  const captures = new Map<string, Token[]>();
  for (const [index, { name }] of gaps.entries()) {
    const least: number = start + (name ? 1 : 0);
    const isLast = index === gaps.length - 1;
    const next = isLast ? { at: beforeLastRun + 1, beyond: 0 } : findRun(runs[index + 1] ?? [], words, least);
    if (!next || next.at < least) return undefined;
    if (name) {
      let [from, to] = [start, next.at];
      while (start === 0 && from < to - 1 && isPadding(words[from])) from++;
      while (to > from + 1 && isPadding(words[to - 1]) && words[to - 2]?.word !== 'the') to--;
      captures.set(name, tokensBehind(tokens, words, from, to));
    }
    start = next.beyond;
  }
  return captures;
}

function findRun(
  run: readonly string[],
  words: readonly PlainWord[],
  from: number,
): { at: number; beyond: number } | undefined {
  for (let at = from; at < words.length; at++) {
    const beyond = lengthSpelled(words[at] as PlainWord, run, 0, 1) > 0 ? matchRun(run, words, at, 1) : undefined;
    if (beyond !== undefined) return { at, beyond };
  }
  return undefined;
}
