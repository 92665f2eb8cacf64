import { stemmer } from 'stemmer';
import { memoisedByWord, once } from '../common/memo.js';
import { ROLES, wordSet } from '../english/words/function-words.js';
import { baseOf } from '../english/words/inflect.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { hasUse, isChatter } from '../english/words/vocabulary.js';
import { withoutAccents } from '../text/normalize.js';
import { CONTRASTS, SYNONYMS } from './synonyms.js';

/** A word or a set phrase: the unit by which questions are compared. */
export interface Term {
  word: string;
  stem: string;
  /** How strongly it indicates a question's topic, from 0 to 1. */
  weight: number;
  /** The indexes of its synonym groups. */
  groups: readonly number[];
}

export const WEIGHT = { topic: 1, questionType: 0.4, everyday: 0.25, particle: 0.12, none: 0 } as const;

const EVERYDAY = wordSet(`
  get got getting need needs know want go going goes make made use using used find take takes taking put give come see look
  tell say think like work works happen happens thing things stuff way people person someone time day days new good best
  right able possible supposed allowed ok okay own around about idea question wondering please help try trying keep let
  bring pls well great fine really anymore anywhere already again today here somewhere gonna wanna currently
  still exactly usually many much long often kind type sort bit lot sure guys first next last other more one`);
const PARTICLES = wordSet('in out up off on down back not no before after without');
/** Question words and phrases, normalised to one stem for each type. */
const QUESTION_TYPES = Object.entries({
  '?when': ['when', 'what time', 'what day', 'which day', 'what date', 'what days'],
  '?where': ['where', 'whereabouts'],
  '?who': ['who', 'whom'],
  '?why': ['why', 'how come'],
  '?duration': ['how long'],
  '?amount': ['how many'],
  '?frequency': ['how often'],
});
const MAX_PHRASE_WORDS = 3;

const stemOf = (word: string): string =>
  stemmer(
    baseOf(word)
      .replace(/is(e[sd]?|ing|ation)$/, 'iz$1')
      .replace(/(?<=..)our$/, 'or'),
  );

const tables = once(() => {
  const groups = new Map<string, number[]>();
  /** Maps each set phrase to its stem. */
  const phrases = new Map<string, string>(
    QUESTION_TYPES.flatMap(([type, ways]) => ways.map((way) => [way, type] as const)),
  );
  for (const [group, line] of SYNONYMS.trim().split('\n').entries()) {
    for (const entry of line.trim().split(' ')) {
      const stem = stemOf(entry.replaceAll('_', ''));
      if (entry.includes('_')) phrases.set(entry.replaceAll('_', ' '), stem);
      groups.set(stem, [...(groups.get(stem) ?? []), group]);
    }
  }
  return { groups, phrases, openers: new Set([...phrases.keys()].map((phrase) => phrase.split(' ')[0])) };
});

const contrasts = once(() =>
  CONTRASTS.trim()
    .split('\n')
    .map((line) => line.trim().split(' ').map(stemOf)),
);

/** Whether the message and the entry use contrasting words, such as "cat" and "dog". The arguments are stems. */
export function hasContrastingWords(
  asked: readonly string[],
  question: readonly string[],
  answer: readonly string[],
): boolean {
  const onlyAsked = asked.filter((stem) => !question.includes(stem) && !answer.includes(stem));
  const onlyListed = question.filter((stem) => !asked.includes(stem));
  return contrasts().some((set) => [onlyAsked, onlyListed].every((stems) => stems.some((stem) => set.includes(stem))));
}

function weightOf(word: string): number {
  if (PARTICLES.has(word)) return WEIGHT.particle;
  if (EVERYDAY.has(word)) return WEIGHT.everyday;
  const role = ROLES.get(word);
  const isStopWord = (role !== undefined && role !== 'number') || hasUse('fills', word) || isChatter(word);
  return isStopWord || word === 'be' || word === 'been' || !/[\p{L}\p{N}]/u.test(word) ? WEIGHT.none : WEIGHT.topic;
}

export const termFor = memoisedByWord((word): Term => {
  const stem = stemOf(word);
  return { word, stem, weight: weightOf(word), groups: tables().groups.get(stem) ?? [] };
});

const pieces = memoisedByWord((word) => withoutAccents(word).replace(/[()]/g, '').split(/[-/_]/).filter(Boolean));

/** The words without accents, split at hyphens, slashes and underscores. A tag stays whole. */
export function bareWords(words: readonly PlainWord[]): string[] {
  const bare: string[] = [];
  for (const { word, spellings } of words) bare.push(...(spellings ? [spellings[0]?.[0] ?? word] : pieces(word)));
  return bare;
}

/** The distinct terms in order, without stop words. */
export function termsOf(words: readonly string[]): Term[] {
  const terms: Term[] = [];
  for (let index = 0; index < words.length; ) {
    const [term, length] = phraseAt(words, index) ?? [termFor(words[index] as string), 1];
    if (term.weight > WEIGHT.none && !terms.some(({ stem }) => stem === term.stem)) terms.push(term);
    index += length;
  }
  return terms;
}

function phraseAt(words: readonly string[], index: number): [Term, number] | undefined {
  const { groups, phrases, openers } = tables();
  if (!openers.has(words[index])) return undefined;
  for (let length = Math.min(MAX_PHRASE_WORDS, words.length - index); length > 0; length--) {
    const word = words.slice(index, index + length).join(' ');
    const stem = phrases.get(word);
    if (!stem) continue;
    const weight = stem.startsWith('?') || word === 'how much' ? WEIGHT.questionType : WEIGHT.topic;
    return [{ word, stem, weight, groups: groups.get(stem) ?? [] }, length];
  }
  return undefined;
}
