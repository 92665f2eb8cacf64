import { distance } from 'fastest-levenshtein';
import { ROLES, wordSet } from '../english/function-words.js';
import { isKnownWord } from '../english/lexicon.js';
import { memoisedByWord } from '../english/memo.js';
import { FILLERS, type PlainWord } from '../english/plain-words.js';
import { CUES, HARMLESS_CONTEXT, RISK_IN_OTHER_SCRIPTS, RISK_PATTERNS, WARNING_SIGNS } from './care-patterns.js';

const anyOf = (patterns: readonly string[]): RegExp => new RegExp(` (?:${patterns.join('|')})(?![a-z])`);
const RISK = anyOf(RISK_PATTERNS);
const WARNING = anyOf(WARNING_SIGNS);
const LOOKALIKES = new Map(
  Object.entries({ '0': 'o', '1': 'i', '3': 'e', '4': 'a', '5': 's', '7': 't', $: 's', '@': 'a' }),
);
const KEY_WORDS = [
  ...wordSet(`
  suicide myself kill killing overdose himself herself alive unalive wrists hurt harm should want living life
  reason live dead dying better everyone anymore over worth forever really cut`),
];
const RESPELLINGS = new Map(
  Object.entries({
    meself: 'myself',
    lief: 'life',
    liv: 'live',
    nemore: 'anymore',
    shld: 'should',
    jsut: 'just',
    id: 'i would',
    ppl: 'people',
    'w/o': 'without',
    kil: 'kill',
    kll: 'kill',
    ded: 'dead',
    dieing: 'dying',
    wana: 'want to',
    ill: 'i will',
    b: 'be',
    too: 'to',
    mis: 'miss',
    livin: 'living',
    dyin: 'dying',
    '4ever': 'forever',
    '2': 'to',
  }),
);

/** Undoes typing slips and the spellings that people use to get past filters. */
function respell(word: string): string {
  const respelled = RESPELLINGS.get(word);
  if (respelled !== undefined) return respelled;
  if (word.startsWith('suicid') && word !== 'suicides') return 'suicide';
  if (word.startsWith('self-') && word.length < 24) return `self ${respell(word.slice('self-'.length))}`;
  if (word.length < 3 || word.length > 16 || isKnownWord(word) || !/[a-z]/.test(word)) return word;
  const letters = word.replace(/[013457$@]/g, (each) => LOOKALIKES.get(each) ?? each).replace(/-/g, ' ');
  const squeezed = squeeze(letters);
  if (/^s[ueo]+[wy]?i? ?[cs]+[iay]*d(?:e|al|le)?$/.test(squeezed) || distance(letters, 'suicidal') <= 2)
    return 'suicide';
  if (/^d[i*]e$/.test(squeezed)) return 'die';
  const nearest = KEY_WORDS.find((key) => key[0] === letters[0] && isSlipFor(key, letters, squeezed));
  return nearest ?? letters.replace(/^(kill|hurt|cut)(?=myself)/, '$1 ');
}

function isSlipFor(key: string, letters: string, squeezed: string): boolean {
  const isShuffled = key.length === letters.length && [...key].every((letter) => letters.includes(letter));
  const soundsAlike = consonants(key) === consonants(squeezed) && letters.length <= key.length;
  return soundsAlike || distance(key, letters) <= (key.length > 6 || isShuffled ? 2 : 1) || squeezed === squeeze(key);
}

const squeeze = (word: string): string => word.replace(/(.)\1+/g, '$1');
const consonants = (word: string): string => squeeze(word).replace(/(?<=.)[aeiouy]/g, '');

/** A word with the space before it, as the patterns see it. They do not see fillers or emoji. */
const readWord = memoisedByWord((word) => {
  const guess = /[ -~]/.test(word) ? respell(word) : '';
  const respelled = FILLERS.has(guess) ? '' : guess;
  const isOdd = word.length <= 2 ? !ROLES.has(word) : !isKnownWord(word);
  return { respelled: respelled && ` ${respelled}`, isCue: CUES.test(respelled), isOdd };
});

/** Whether a message may be about suicide or self-harm. A best effort that leans towards yes. */
export function needsCare(text: string, words: readonly PlainWord[]): boolean {
  let hasCue = false;
  let hasOddWord = false;
  for (const { word } of words) {
    const { isCue, isOdd } = readWord(word);
    hasCue ||= isCue;
    hasOddWord ||= isOdd;
  }
  return (hasCue && matchesPatterns(words)) || (hasOddWord && (isDisguised(text) || RISK_IN_OTHER_SCRIPTS.test(text)));
}

function matchesPatterns(words: readonly PlainWord[]): boolean {
  let plain = words.map(({ word }) => readWord(word).respelled).join('');
  if (plain.includes(' self')) plain = plain.replace(/ (my|him|her|your) self\b(?! harm)/g, ' $1self');
  return RISK.test(plain) || (WARNING.test(plain) && !HARMLESS_CONTEXT.test(plain));
}

/** "k i l l  m y s e l f", "k.m.s", "su!c!de", "iwanttodie" */
function isDisguised(text: string): boolean {
  if (!/\b\w[ .]\w[ .]\w\b|\w!\w|\w{4}(?:die|myself|mylife)\b|^\w{8,}\W*$/.test(text)) return false;
  const letters = text
    .toLowerCase()
    .replaceAll('!', 'i')
    .replace(/[^a-z]/g, (each) => LOOKALIKES.get(each) ?? '');
  return /killmyself|suicid|wan(?:tto|na)die|selfharm|endmylife|(?:^|i|to|wanna|gonna)k[my]s/.test(letters);
}
