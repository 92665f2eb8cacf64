// The default pack, compiled and indexed by the build. Each rule and each word of the index is parsed when a message first reaches it.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBuiltText } from '../common/built-file.js';
import { digest } from '../common/digest.js';
import { once } from '../common/memo.js';
import { compileRegex, outlineRegex, type RegexOutline } from '../match/regex.js';
import type { Guess, Rule } from '../match/rule.js';
import type { Posting, RuleIndex } from '../match/rule-index.js';
import { Rulebook } from '../match/rulebook.js';
import { Lists } from './lists.js';
import { shippedFolder } from './locate.js';

/** The file's first line of JSON. Then comes a line for each rule, and one for each word's postings. */
interface Stored {
  /** The pack's files, under the shipped folder. */
  files: string[];
  digest: string;
  index: Omit<RuleIndex, 'byRarestWord'>;
  words: string[];
  lists: [name: string, entries: string | string[]][];
  guess: Guess;
  greeting: string | undefined;
}

export interface PrebuiltPack {
  pack: { rulebook: Rulebook; greeting: string | undefined };
  /** The files to watch for edits. */
  paths: string[];
}

type StoredRule = Omit<Rule, 'regex'> & { regex?: [source: string, outline: RegexOutline] };

const digestOf = (files: readonly string[]): string =>
  digest(files.map((file) => readFileSync(join(shippedFolder(), file), 'latin1')).join());

/** For the build. The pack must have no `restyle`. */
export function storePack({ rulebook, greeting }: PrebuiltPack['pack'], files: string[]): string {
  const { index, rules, lists, guess } = rulebook;
  const { byRarestWord, ...summary } = index;
  const words = [...byRarestWord.keys()];
  const stored: Stored = {
    files,
    digest: digestOf(files),
    index: summary,
    words,
    lists: lists.written?.() ?? [],
    guess,
    greeting,
  };
  const ofRules = rules.map(({ regex, ...rule }) => ({
    ...rule,
    regex: regex && [regex.source, outlineRegex(regex.source)],
  }));
  return [stored, ...ofRules, ...words.map((word) => byRarestWord.get(word) ?? [])].map(asciiJson).join('\n');
}

/** ASCII is read without being decoded. */
const asciiJson = (value: object): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function parseRule(json: string): Rule {
  const { regex, ...rule }: StoredRule = JSON.parse(json);
  return { ...rule, regex: regex && compileRegex(...regex) };
}

function parsedOnDemand<Value>(lines: readonly string[], parse: (json: string) => Value): (line: number) => Value {
  const parsed = new Map<number, Value>();
  return (line) => {
    if (!parsed.has(line)) parsed.set(line, parse(lines[line] ?? ''));
    return parsed.get(line) as Value;
  };
}

function isUnedited(stored: Stored): boolean {
  try {
    return digestOf(stored.files) === stored.digest;
  } catch {
    return false;
  }
}

/** Undefined if the pack's files have been edited since the build. */
export function prebuiltDefaultPack(): PrebuiltPack | undefined {
  const [first, ...lines] = readBuiltText('#default-rulebook').split('\n');
  const stored: Stored | undefined = first ? JSON.parse(first) : undefined;
  if (!stored || !isUnedited(stored)) return undefined;
  const ruleAt = parsedOnDemand(lines, parseRule);
  const postingsAt = parsedOnDemand<Posting[]>(lines, JSON.parse);
  const lineOf = new Map(stored.words.map((word, place) => [word, stored.index.ruleCount + place]));
  const get = (word: string): Posting[] | undefined => {
    const line = lineOf.get(word);
    return line === undefined ? undefined : postingsAt(line);
  };
  const lists = once(
    () => new Lists(new Map(stored.lists.map(([name, entries]) => [name, { entries, report: () => {} }]))),
  );
  const index = { ...stored.index, byRarestWord: { get, keys: () => stored.words } };
  const rulebook = new Rulebook(
    { index, ruleAt },
    { get: (name) => lists().get(name), written: () => stored.lists },
    stored.guess,
  );
  return {
    pack: { rulebook, greeting: stored.greeting },
    paths: stored.files.map((file) => join(shippedFolder(), file)),
  };
}
