// Puts a roll that is said in words into notation, so that one strict parser reads both.

import { NUMBER, numberFrom } from '../../english/words/numbers.js';
import { withRulesInNotation } from './rules.js';
import { A_DIE } from './terms.js';

type Rewrite = [pattern: RegExp, replacement: string | ((...groups: string[]) => string)];

const everywhere = (source: string): RegExp => new RegExp(source, 'gi');

const USUAL_SIDES = 6;
const FATE_DICE = 4;
const FACE_NAMES = 'ones twos threes fours fives sixes sevens eights nines tens'.split(' ');
/** After these, a number counts the dice that follow. In "goblin 2 d20" it does not. */
const BEFORE_A_COUNT = String.raw`(?<=^|[,:(+-] ?|\b(?:roll|rolls|throw|toss|me|us|and|plus|of|with|get|do|need|on) )`;

const SPELLINGS: Rewrite[] = [
  [/[−–—]/g, '-'],
  [/[×∗]/g, 'x'],
  [/÷/g, '/'],
  [/≥/g, '>='],
  [/≤/g, '<='],
  [/[^\S\n]+/g, ' '],
  [/\broll(?=\d)/gi, 'roll '],
  [/\[\[(.+?)\]\]/g, '$1'],
  [/\b(?:a )?(?:pair|couple) of\b/gi, '2'],
  [/\b(?:a )?dozen\b/gi, '12'],
  [
    everywhere(String.raw`\b(${FACE_NAMES.join('|')})\b`),
    (name = '') => `${FACE_NAMES.indexOf(name.toLowerCase()) + 1}s`,
  ],
  [/\b(high|low|big|small|bett|wors|middle|best|top)(\w*) one\b/gi, '$1$2'],
  // A number in words is a count of the dice after it, whatever stands before.
  [everywhere(String.raw`\b(?=\D)(${NUMBER}) (?=d\d)`), (number = '') => `${numberFrom(number)}`],
  [everywhere(String.raw`(?<![\w.,])(${NUMBER})(?![\w,])`), (number = '') => `${numberFrom(number)}`],
  [everywhere(String.raw`\b(?=\D)(${NUMBER})`), (number = '') => `${numberFrom(number)}`],
  [/\btwice\b/gi, '2 times'],
  [/\bthrice\b/gi, '3 times'],
  [/(?<=\d)'s\b/g, 's'],
  [/\b(an? d\d+|dic?e)!+$/i, '$1'],
];

const DICE: Rewrite[] = [
  [/\bd[ -](\d+)\b/gi, 'd$1'],
  [/(?:\b(\d+) )?\b(\d+)[ -]?side(?:d|rs?)\b(?: di(?:c?e)\b)?/gi, (count = '', sides = '') => `${count}d${sides}`],
  [
    /(?:\b(\d+) )?\bdi(?:c?e) (?:with|of) (\d+) (?:sides|faces)(?: each)?/gi,
    (count = '', sides = '') => `${count}d${sides}`,
  ],
  [
    /(?:\b(\d+) )?\b(?:fate|fudge) (dice|die|roll)\b/gi,
    (count, noun) => `${count ?? (noun === 'die' ? 1 : FATE_DICE)}dF`,
  ],
  [/\broll (?:for )?(?:fate|fudge)(?= ?[+-]|$)/gi, `roll ${FATE_DICE}dF`],
  [/(?<!d(?:100|%).*)\bpercentiles?(?: (?:di(?:c?e)|roll)\b)?(?!.*d(?:100|%))/gi, 'd%'],
  [/\b(\d+) (d\d+)s\b/gi, '$1$2'],
  [/\b(\d*d\d+)s\b/gi, '$1'],
  [/\b(\d+) (?:separate|different|individual) (\d*d\d+)(?: rolls)?/gi, '$1#$2'],
  [/\b(\d+) (?:(?:sets|lots|rolls) of (?:an? )?(\d*d\d+)|(\d*d\d+) rolls)/gi, '$1#$2$3'],
  [/\b(\d+) (exploding|open-ended) (d\d+)/gi, '$2 $1$3'],
  [everywhere(String.raw`${BEFORE_A_COUNT}(\d+) (d(?:\d+|%|f\b))`), '$1$2'],
  [/\b(\d+) di(?:c?e),? (d\d+)\b/gi, '$1$2'],
];

const ARITHMETIC: Rewrite[] = [
  [/(?<=\beach of )(?:these|the following):?\s(.*)/gis, (names = '') => names.replaceAll('\n', ', ')],
  [/,? (?:and |then |with )*(?:an? )?(?:plus|add|adding|added to) (?:an? |another )?(?=\d|d\d)/gi, ' +'],
  [
    /,? (?:and |then |with )*(?:an? )?(?:minus|less|subtract|subtracting|take away) (?:an? |another )?(?=\d|d\d)/gi,
    ' -',
  ],
  [/\b(?:an? )?(?:bonus|modifier|mod) (?:of |is )?(\d+)|(?<![\w+-] ?)\b(\d+) (?:bonus|modifier)\b/gi, '+$1$2'],
  [/\b(?:an? )?penalty of (\d+)|(?<![\w+-] ?)\b(\d+) penalty\b/gi, '-$1$2'],
  [/ times (?=\d+\b|\d*d\d)/gi, ' * '],
  [/ multiplied by (?=\d)/gi, ' * '],
  [/ divided by (?=\d)/gi, ' / '],
  // After a comma, each applies to the whole roll.
  [/,? (?:and |then )*(?:multiply|times) (?:it |that |the \w+ )?by (?=\d)/gi, ', *'],
  [/,? (?:and |then )*divide (?:it |that |the \w+ )?by (?=\d)/gi, ', /'],
  // "3d6 x3" is three rolls, but "5d4 x 10" and "3d6 x 5 gold" multiply. Nobody multiplies a d20.
  [/(?<=d20[\d+ -]*\)?) ?x ?(\d+)\b|(?<=d[\d%][\w+ -]*) ?x ?(\d)(?:\W*$| separate(?:ly)?)/gi, ' $1$2 times'],
  [/(?<![\w+*/-] ?[+*/-] ?|\w)(\d+) ?[x#] ?(?=\(?\d*d[\d%f])/gi, '$1 times, '],
  [/(?<=\broll |\brepeat )(\d+) (?=\d+d\d)/gi, '$1 times, '],
  [/(?<=\d) and an? (?=d\d+ (?:for|from) )/gi, ' + '],
  // A d20 beside other dice is an attack and its damage.
  [/(?<!d20[\d+ -]*)(?<=d[\d%][\d+ -]*) and (?=\d+d\d)/gi, ' + '],
];

const CHECKS = '(?:initiative|init|check|saves?|saving throw|attack|to hit|(?:dis)?adv(?:antage)?|perception|stealth)';
const A_CHECK = new RegExp(String.raw`\broll (?:me )?for \w+|\b${CHECKS}\b|\bdeath sav|\broll \D+ [+-]\d`, 'i');
/** "attack with advantage, +8 and a d4" leaves its d20 unsaid. */
const WITH_ITS_D20_UNSAID =
  /^(?!.*d20)(?:\D*adv(?:antage)?,? (?:\+|plus )|.*\b(?:check|save)\b.*\b(?:add|plus) an? d4\b)/i;
const UNSIZED_DICE = /(?:\b(\d+) (?:[a-z]+ )?)?\bdi(?:c?e)\b/i;
const BARE_ROLL = /(?<=\broll)(?: (?:a |it|again|for me)*(\d+)?)?[.!?]*$/i;

function rewritten(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce(
    (sofar, [pattern, replacement]) =>
      typeof replacement === 'string'
        ? sofar.replace(pattern, replacement)
        : sofar.replace(pattern, (_, ...groups) => replacement(...groups)),
    text,
  );
}

/** The message with its numbers in digits and its dice as notation. */
export const withDiceSpelt = (text: string): string => rewritten(text, [...SPELLINGS, ...DICE]);

/** Takes what `withDiceSpelt` gave. Words that are no part of a roll stay as they were typed. */
export function inNotation(text: string): string {
  const withDice = A_DIE.test(text) ? text.replace(WITH_ITS_D20_UNSAID, 'd20, $&') : withImpliedDice(text);
  return rewritten(withRulesInNotation(withDice), ARITHMETIC);
}

function withImpliedDice(text: string): string {
  if (UNSIZED_DICE.test(text)) return text.replace(UNSIZED_DICE, (_, count = '') => `${count}d${USUAL_SIDES}`);
  if (BARE_ROLL.test(text)) return text.replace(BARE_ROLL, (_, sides = USUAL_SIDES) => ` d${sides}`);
  return A_CHECK.test(text) ? `d20, ${text}` : text;
}
