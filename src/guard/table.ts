import { readBuiltFile, readBuiltText } from '../common/built-file.js';
import { once } from '../common/memo.js';
import type { WordIndex } from '../english/words/word-index.js';
import type { Tact } from './caution.js';

/** The self-harm family, which has the highest priority. */
export const CARE = 'care';

/** Terms that are assigned by code and not by a word list. docs/guard-internals.md explains them. */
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
  /** The name of its folder under topics/. */
  family: string;
  /** The lowest tact level at which it applies. */
  level: Tact;
  /** The words of its doubtful entries also have harmless meanings, so the model may override them. */
  isAmbiguous: boolean;
  /** Words matched by these phrases are ignored by all of its entries. */
  except: string[];
  replies: string[];
}

export interface Entry {
  name: string;
  /** An index into the table's `topics`. */
  topic: number;
  /** A match gets an evasion in place of the topic's reply. */
  isDoubtful: boolean;
  /** Substrings to search for, in languages that the phrases cannot split into words. */
  contains: string[];
  /** One of these must be somewhere in the message too. */
  with: string[];
  /** None of these may be anywhere in the message. */
  unless: string[];
  /** Words matched by these phrases are ignored. */
  except: string[];
}

/** Built from the files in lists/ and topics/. A term is a word, or a list's name in capitals. */
export interface Table {
  topics: Topic[];
  entries: Entry[];
  /** Every phrase that an entry `says`, with the entry's index. */
  signs: [entry: number, phrase: string][];
  /** An index from a term to the `signs` to try on a message that contains it. */
  cues: Record<string, number[]>;
  /** For a term, the multi-word list members that can start with it. */
  openings: Record<string, [list: string, phrase: string][]>;
  /** Each word's index in `terms`. */
  words: WordIndex;
  /** The terms that a word matches, separated by spaces. */
  terms: string[];
  /** Candidates for spelling correction, by first letter, likeliest first. */
  corrections: Record<string, string>;
  spellings: Record<string, string>;
  /** The first threshold that a message's score reaches applies. One with no topic gives an evasion. */
  thresholds: ({ examples: string; from: number; topic?: string | undefined; replies?: string[] | undefined } & Pick<
    Entry,
    'with' | 'unless'
  >)[];
  evasions: string[];
  /** Replies for someone who insists on a declined question. */
  refusals: string[];
  /** Replies without jokes, keyed by family or "doubt". */
  plainReplies: Record<string, string>;
}

export const table = once(
  (): Table => ({ ...readBuiltFile<Omit<Table, 'words'>>('#guard'), words: readBuiltText('#guard-words') }),
);
