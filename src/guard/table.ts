import { readBuiltFile, readBuiltText } from '../common/built-file.js';
import { once } from '../common/memo.js';
import type { WordIndex } from '../english/words/word-index.js';
import type { Tact } from './caution.js';

/** A family with the weight of one `sure` entry gives its own reply. Less, down to one `doubt`, gets an evasion. */
export const WEIGHTS = { sure: 6, doubt: 4, worry: 3, hint: 2, trace: 1 } as const;

/** The family that outranks the others. */
export const CARE = 'care';

/** The terms that code gives to words, where a list could not. docs/guard.md explains them. */
export const BUILT_IN_TERMS = [
  'ANY',
  'EDGE',
  'OPENING',
  'CLOSING',
  'POSSESSIVE',
  'NUMBER',
  'UNKNOWN',
  'PROPER',
  'MENTION',
  'ASKED',
  'SITUATION',
  'IMPERSONAL',
  'STORY',
] as const;

export interface Topic {
  name: string;
  /** Its folder. The evidence of a family's topics adds up. */
  family: string;
  /** The loosest level at which it applies. */
  level: Tact;
  /** The words of these count for none of its entries. */
  except: string[];
  replies: string[];
}

export interface Entry {
  name: string;
  /** A place in the table's topics. */
  topic: number;
  weight: keyof typeof WEIGHTS;
  /** Text to find inside words, for languages that the phrases cannot split. */
  contains: string[];
  /** One of these must be somewhere in the message too. */
  with: string[];
  /** None of these may be anywhere in the message. */
  unless: string[];
  /** The words of these do not count. */
  except: string[];
}

/** What the build makes of the files in lists/ and topics/. A term is a word, or a list's name in capitals. */
export interface Table {
  topics: Topic[];
  entries: Entry[];
  /** Every phrase that an entry `says`, with the entry's place, the heaviest first. */
  signs: [entry: number, phrase: string][];
  /** For a term, the places of the signs that are worth trying on a message that holds it. */
  cues: Record<string, number[]>;
  /** The places of the signs of traces, which have no cues. */
  traces: number[];
  /** For a term, the members of several words that can open with it. */
  openings: Record<string, [list: string, phrase: string][]>;
  /** Each word's place in `terms`. */
  words: WordIndex;
  /** The terms that a word answers to, with spaces between. */
  terms: string[];
  /** By first letter, the words that a misspelling may stand for, likeliest first. */
  mendable: Record<string, string>;
  spellings: Record<string, string>;
  /** Endings that give an unknown word away, such as "itis". */
  endings: [ending: string, list: string][];
  evasions: string[];
  /** For someone who presses a declined question. */
  refusals: string[];
}

export const table = once(
  (): Table => ({ ...readBuiltFile<Omit<Table, 'words'>>('#guard'), words: readBuiltText('#guard-words') }),
);
