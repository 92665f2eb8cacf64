import type { Kind } from '../english/questions/reading.js';
import type { Template } from '../reply/template.js';
import type { Phrase } from './phrase.js';
import type { Regex } from './regex.js';

/** An author's fact, patter, or something made up. */
export const RULE_ROLES = ['answer', 'banter', 'guess'] as const;
export type Role = (typeof RULE_ROLES)[number];

export interface Rule {
  id: string;
  /** Those of `match`, and one for the very words of each question in `like`. */
  phrases: Phrase[];
  like: string[];
  /** 0 in the pack that was named, and more in each pack that it extends. */
  rank: number;
  role: Role;
  /** It has a regex, or a phrase that says more than "* the *" or "what *" does. */
  namesWords: boolean;
  unless: Phrase[];
  regex: Regex | undefined;
  kinds: Kind[];
  after: string[];
  replies: Template[];
  /** In a restyled rule, the replies that it had before. It matches only where one of those could be filled. */
  matchesWith?: Template[];
  /** With any, a repeated question gets the same verdict and one of these. */
  twice: Template[];
  /** The same question always gets the same reply. */
  isStable: boolean;
  /** For a message that matches one of these, the reply holds all day. */
  daily: Phrase[];
  /** Its reply is always followed by what was understood of the draw. */
  hasReceipt: boolean;
  /** Every value that any of the replies needs. */
  needs: string[];
  /** One that all of them need. */
  alwaysNeeds: string | undefined;
  remember: [fact: string, value: Template][];
}

/** What a pack or a community lets the oracle make up: anything, only fortunes, or nothing. */
export const GUESSES = ['always', 'fortunes', 'never'] as const;
export type Guess = (typeof GUESSES)[number];
