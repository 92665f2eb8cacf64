import { memoisedByWord } from '../../common/memo.js';
import { ROLES } from './function-words.js';

/** The one list of greetings, fillers and laughter: words that stand round what a message says. */

/**
 * Where a word says nothing. One that `reacts` is a whole reply that changes no subject, one that `agrees` may keep
 * laughter company, and an `address` closes a sentence only after a comma.
 */
type Use = 'opens' | 'closes' | 'address' | 'fills' | 'reacts' | 'agrees' | 'laughs';

const GROUPS: [words: string, ...uses: Use[]][] = [
  ['hi hey heya hiya hello yo sup howdy oi ayo', 'opens'],
  [
    'so but and well um umm uh uhh erm also anyway anyways now wait sorry hypothetically basically like actually',
    'opens',
  ],
  ['ok k kk alright aight yeah yes yep no nah oh ah ooh oops welp gosh jeez geez', 'opens', 'reacts'],
  ['omg ugh hm hmm bro bruh dude', 'opens', 'closes', 'reacts'],
  ['please kindly btw tbh ngl', 'opens', 'closes'],
  ['tho fr eh istg', 'closes'],
  ['thanks thx ty huh smh', 'closes', 'reacts'],
  [
    'delphi oracle guys man folks bruv fam lads honey sweetie buddy mate babe then honestly seriously',
    'opens',
    'address',
  ],
  ['bot though really anyone sweetheart darling love baby kiddo dear friend maybe perhaps', 'address'],
  [
    'man oof ouch damn dang rip wtf yikes sigh meh wow nice cool fine fair what nope yay phew good one enough aw',
    'reacts',
  ],
  ["so too true same real this that is it's that's i'm i me dead dying crying love it way", 'agrees'],
  ['great funny perfect accurate amazing classic gold', 'agrees'],
  ['really very just actually please totally literally honestly seriously simply truly basically definitely', 'fills'],
  ['absolutely desperately badly urgently kinda sorta quite super extremely so um uh erm', 'fills'],
];
const LAUGHTER = /^(?:a?(?:ha|ja){2,}h?|(?:he){2,}h?|hah?|heh|l(?:ol)+|lmf?ao|rofl|kekw?|lul|xd+)$/;
const USES_OF_LAUGHTER: Use[] = ['laughs', 'opens', 'closes', 'reacts'];

/** For a regex: the listed words with this use. */
export const wordsWithUse = (use: Use): string[] =>
  GROUPS.flatMap(([words, ...uses]) => (uses.includes(use) ? words.split(' ') : []));

const usesOf = memoisedByWord((word): readonly Use[] =>
  LAUGHTER.test(word)
    ? USES_OF_LAUGHTER
    : GROUPS.flatMap(([words, ...uses]) => (` ${words} `.includes(` ${word} `) ? uses : [])),
);

export const hasUse = (use: Use, word: string): boolean => usesOf(word).includes(use);

/** Whether the word can stand at an edge of a sentence without being part of it. */
export const isChatter = (word: string): boolean => hasUse('opens', word) || hasUse('closes', word);

/** "lmaooo", "nooo", "wayyy" */
export function withoutDrawl(word: string): string {
  const squeezed = word.replace(/(.)\1{2,}/g, '$1');
  return squeezed.length > 1 && (usesOf(squeezed).length > 0 || ROLES.has(squeezed)) ? squeezed : word;
}
