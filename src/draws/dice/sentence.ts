// Finds the rolls in a sentence that is in notation, and refuses any rule that is left over among its other words.

import type { Expression, Operator } from './expression.js';
import { diceIn, operation, partsOf, RollRefused, unreadable } from './expression.js';
import { readNotation } from './notation.js';
import { termsIn } from './terms.js';

/** Dice that make one total, with the words on either side of them. */
export interface Roll {
  expression: Expression;
  before: string;
  after: string;
}

const MAY_START = /(?<![\p{L}\d.])(?:-?\(|-?\d|-?d[\d%f])/giu;
/** In "level 5 - 2d6" the dash is punctuation. */
const NUMBER_BEFORE_A_DASH = /(?<=\p{L}(?<!roll|throw|me|us|do) )\d+ - /iuy;
/** "d10, not d8" */
const RULED_OUT = /\b(?:not|instead of|rather than|(?:don'?t|not) roll) (?:an? |the )?$/i;
const WHOLE_ROLL = new RegExp(
  [
    String.raw`(?<half>\bhalved\b|\bhalf of $|\bhalve (?:it|that)\b|(?<=^,? |\bfor |\band )half(?: damage| of it| that)?(?= ?[,.]|$))`,
    String.raw`(?<double>(?<!dice )\bdoubled\b|\bdouble (?:it|that|the (?:total|result))\b)`,
    String.raw`(?<![\w)]|\d )(?<operator>[+*/]|-(?! )) ?(?=[\d(]|d\d)`,
  ].join('|'),
  'gi',
);
const ROUNDED_DOWN = /\bround(?:ed|ing)? down\b/gi;

const AFTER_A_RULE = String.raw`(?!-\w)(?= ?(?:$|[^\w\s]|\d)| (?:the|it|them|all|any|of|on|and|one|dic?e|rolls?|up|by)\b)`;
const RULE_WORDS =
  'keep|drop|discard|highest|lowest|higher|lower|best|worst|middle|average|half|halve|doubled?|tripled?';
const MORE_RULE_WORDS =
  'plus|minus|times|subtract|multiply|divided?|min|max|minimum|maximum|rounded|counts?|top|bottom';
const ALWAYS_RULES = String.raw`explod\w+|(?<!^)re-?roll\w*|(?<=\w.* )roll(?:ed)? again (?:until|and|if|on)|redo|successes|squared|wild die|(?:bonus|penalty) dic?e`;
const MORE_ALWAYS =
  'maximi[sz]ed|compounding|how many (?:are|beat|of|dice)|penetrating|unique|elven accuracy|(?:no|without) (?:repeats|duplicates)';
const QUALIFIERS = String.raw`(?:plus|minus|add|adding) (?:my|his|her|your|their)|per (?:level|point|rank|\w+ level)|super|gwf|\d+ (?:\w+ )?dice|success|as many|^ once|^,? and \d+(?= ?$)`;
/** What would change the total, if it had been understood. */
const LEFT_OVER = [
  new RegExp(String.raw`\b(?:${RULE_WORDS}|${MORE_RULE_WORDS})\b${AFTER_A_RULE}[^,.]*`, 'i'),
  new RegExp(String.raw`\b(?:${ALWAYS_RULES}|${MORE_ALWAYS})\b[^,.]*`, 'i'),
  new RegExp(String.raw`(?:\b|^)(?:${QUALIFIERS})\b`, 'i'),
  /\b(?:\d+s|\d+d\w*|d\d+\w*)\b|(?<!\S)\d+\+/i,
  /[{}^]\S*|[<>=%*/+] ?\d\S*|\d[<>=*/]\S*/,
];
/** Straight after a roll, these look like more notation. */
const JOINED_ON =
  /^(?:[^\s,.;:?!)"'#-]|[.,]\d|-\w|\)\w|!+\w| ?\+ ?\S| [*/] ?\w| (?!dc|ac|lv|cr)[a-z]{1,3}\d| \d+$)\S*/i;
/** The 2 of "it deals 2 d6" or "go 2 3d6" */
const MAY_BE_A_COUNT = /(?<!\b(?:dc|ac|level|lvl|round|turn) |[\w+#-])\d+ $/i;
const HARMLESS =
  /\b(?:highest|lowest|higher|lower|best|high|low)(?: roll)? (?:wins|goes|loses|pays)\b|\bneed \d+ or \w+|\b(?:dc|ac) ?=? ?\d+\+?/gi;

export function rollsIn(text: string): Roll[] {
  const rolls = findRolls(text);
  const wanted = rolls.filter(({ before }) => rolls.length === 1 || !RULED_OUT.test(before));
  return wanted.map((roll, place) => {
    const joined = JOINED_ON.exec(roll.after) ?? /\p{L}+\(?$|[{^%]$|\d\.$/u.exec(roll.before);
    if (joined) throw unreadable(joined[0]);
    const [count] = (rolls.length === 1 ? MAY_BE_A_COUNT.exec(roll.before) : null) ?? [];
    if (count) throw new RollRefused(`I cannot tell whether ${count}counts dice or rolls. Write “2d6” or “2x d6”`);
    // What stands between two rolls is the first one's.
    const lead = place === 0 ? withOperations(roll.expression, roll.before) : { expression: roll.expression, rest: '' };
    const { expression, rest } = withOperations(lead.expression, roll.after);
    return { expression: withLastLabel(expression, rest), before: place === 0 ? lead.rest : roll.before, after: rest };
  });
}

function findRolls(text: string): Roll[] {
  const found: { expression: Expression; start: number; end: number }[] = [];
  const lastDice = termsIn(text).at(-1)?.start ?? -1;
  for (const { index: start } of text.matchAll(MAY_START)) {
    NUMBER_BEFORE_A_DASH.lastIndex = start;
    if (start < (found.at(-1)?.end ?? 0) || start > lastDice || NUMBER_BEFORE_A_DASH.test(text)) continue;
    const read = readNotation(text, start);
    if (!read || diceIn(read.expression).length === 0) continue;
    // "d20 for luck, + 1d4" goes on with the same sum.
    if (found.length > 0 && /\+ ?$/.test(text.slice(0, start))) continue;
    found.push({ ...read, start });
  }
  return found.map(({ expression, start, end }, place) => ({
    expression,
    before: text.slice(found[place - 1]?.end ?? 0, start),
    after: text.slice(end, found[place + 1]?.start),
  }));
}

/** Applies each "halved" and ", +2" among the words to the whole roll. */
function withOperations(start: Expression, words: string): { expression: Expression; rest: string } {
  let [expression, rest, place] = [start, '', 0];
  for (const { index, 0: typed, groups = {} } of words.matchAll(WHOLE_ROLL)) {
    if (index < place) continue;
    const end = index + typed.length;
    const operand = groups.operator ? readNotation(words, end) : { expression: TWO, end };
    if (!operand) continue;
    const operator = (groups.operator ?? (groups.half ? '/' : '*')) as Operator;
    // Only a sum can be split and joined on again without brackets.
    if (operand.expression.type === 'operation' && operator !== '+') throw unreadable(words.slice(index));
    expression = operation(expression, operator, operand.expression);
    rest += words.slice(place, index);
    place = operand.end;
  }
  return { expression, rest: rest + words.slice(place) };
}

const TWO: Expression = { type: 'number', value: 2 };

/** Where the other terms have labels, the word after the last term is its label. */
function withLastLabel(expression: Expression, after: string): Expression {
  const [, label] = /^ (\p{L}+)(?: damage)?[.!]?$/u.exec(after) ?? [];
  if (!label || expression.type !== 'operation' || labelsIn(expression).length === 0) return expression;
  const { right } = expression;
  return right.type === 'operation' || right.label ? expression : { ...expression, right: { ...right, label } };
}

export function labelsIn(expression: Expression): string[] {
  return partsOf(expression).flatMap((part) => ('label' in part && part.label ? part.label : []));
}

export function refuseLeftovers(rolls: readonly Roll[]): void {
  const around = [rolls[0]?.before ?? '', ...rolls.map(({ after }) => after)];
  for (const words of [...around, ...rolls.flatMap(({ expression }) => labelsIn(expression))]) {
    const plain = words.replace(/#.*/, '').replace(ROUNDED_DOWN, '').replace(HARMLESS, '');
    const left = LEFT_OVER.map((pattern) => pattern.exec(plain)).find(Boolean);
    if (left) throw unreadable(left[0]);
  }
  const count = (bracket: string): number =>
    around
      .join('')
      .replace(/[:;]-?[()]/g, '')
      .split(bracket).length;
  if (count('(') !== count(')')) throw new RollRefused('a bracket in that roll has no partner');
}
