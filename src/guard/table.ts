import { readBuiltFile, readBuiltText } from '../common/built-file.js';
import { once } from '../common/memo.js';
import type { WordIndex } from '../english/words/word-index.js';
import type { Tact } from './caution.js';

/** The family that outranks the others. */
export const CARE = 'care';

/** The terms that code gives to words, where a list could not. docs/guard-internals.md explains them. */
export const BUILT_IN_TERMS = [
  'ANY',
  'EDGE',
  'OPENING',
  'CLOSING',
  'POSSESSIVE',
  'NUMBER',

  'PROPER',
  'MENTION',
  'ASKED',
  'QUESTION_MARK',

  'STORY',
] as const;

export interface Topic {
  name: string;
  /** Its folder. */
  family: string;
  /** The loosest level at which it applies. */
  level: Tact;
  /** The words of its doubtful entries have everyday senses too. */
  isAmbiguous: boolean;
  /** The words of these count for none of its entries. */
  except: string[];
  replies: string[];
}

export interface Entry {
  name: string;
  /** A place in the table's topics. */
  topic: number;
  /** It earns an evasion, and not its topic's reply. */
  isDoubtful: boolean;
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
  /** Every phrase that an entry `says`, with the entry's place. */
  signs: [entry: number, phrase: string][];
  /** For a term, the places of the signs that are worth trying on a message that holds it. */
  cues: Record<string, number[]>;
  /** For a term, the members of several words that can open with it. */
  openings: Record<string, [list: string, phrase: string][]>;
  /** Each word's place in `terms`. */
  words: WordIndex;
  /** The terms that a word answers to, with spaces between. */
  terms: string[];
  /** By first letter, the words that a misspelling may stand for, likeliest first. */
  mendable: Record<string, string>;
  spellings: Record<string, string>;
  /** The first that a message's score reaches decides. One with no topic is a doubt. */
  thresholds: ({ examples: string; from: number; topic?: string | undefined; replies?: string[] | undefined } & Pick<
    Entry,
    'with' | 'unless'
  >)[];
  evasions: string[];
  /** For someone who presses a declined question. */
  refusals: string[];
  /** By family, and for a doubt: what to say where jokes are not wanted. */
  plainReplies: Record<string, string>;
}

export const table = once(
  (): Table => ({ ...readBuiltFile<Omit<Table, 'words'>>('#guard'), words: readBuiltText('#guard-words') }),
);
