// Phrases that modify a roll, and the change that each makes.

import { phrase } from '../grammar/scanner.js';
import type { Roll } from '../plan.js';
import type { Dice, Expression, Faces, Operator } from './expression.js';
import { diceIn, facesOf, isD20, mapDice, operation, UNBOUNDED } from './expression.js';

type Groups = Record<string, string | undefined>;

export interface DiceRule {
  phrase: RegExp;
  /** Undefined if the rule does not apply to the roll. `term` is the dice or number after an arithmetic phrase. */
  change(roll: Roll, groups: Groups, term: Expression): Roll | undefined;
  /** Set where a term must follow. */
  operator?: Operator;
  /** The rule is for a check: it applies to the d20 among several rolls, or implies a d20. */
  isForTheD20?: boolean;
  /** If the rule does not apply, its words become the label instead of causing a refusal. */
  mayBeALabel?: boolean;
}

const HIGH = '(?:highest|higher|high|best|better|top|biggest|bigger|largest|larger|greatest|strongest|max)';
const LOW = '(?:lowest|lower|low|worst|worse|bottom|smallest|smaller|weakest|min)';
const DIE = '(?: (?:dic?e|rolls?|results?|1s?|numbers?))?';
const END = String.raw`(?:the |my )?(?:single )?(?:(?<before>\d+) )?(?:(?<high>${HIGH})|${LOW})(?: (?<after>\d+)(?! times))?${DIE}`;
const KEEP =
  '(?:keep(?:ing)?|tak(?:e|ing)|us(?:e|ing)|(?:i )?(?:only )?(?:want|need)|pick|count|sum|add)(?: only| just)?';
const DROP =
  '(?:drop(?:ping)?|discard(?:ing)?|ignor(?:e|ing)|remov(?:e|ing)|lose|minus|without|toss|throw (?:away|out))';
const LINKS = 'and|then|plus|minus|for|to|of|on|each|please|but|with|drop|keep|reroll|vs|against|x';
/** A lookahead for the end of a rule, so that "take the highest ledge" does not match. */
const RULE_END = `(?=$| (?:[^a-z]|(?:${LINKS})(?: |$)))`;
const FACE = String.raw`(?:(?:an?|any|all|the|every|each|nat|natural) ){0,3}\d+s?`;
const ABOVE = String.raw`\+|(?:or|and) (?:better|more|higher|above|over|up|greater)`;
const BELOW = '(?:or|and) (?:worse|less|lower|below|under|fewer)';
const UNDER = 'under|below|less than|lower than|<';
const OVER = 'over|beats?|above|more than|higher than|greater than|>';
const ONE_SIDE = `(?:${UNDER}|${OVER}|at least|at most|[<>]=) ${FACE}|${FACE} (?:${ABOVE}(?! <dice>| \\d)|${BELOW})`;
const MORE_FACES = `(?:(?: and| or| /|(?<=s) ,(?: and)?) ${FACE}(?! times?| <dice>)){0,5}`;
const FACES = `(?:anything |everything |any |all )?(?<faces>${ONE_SIDE}|${FACE}${MORE_FACES})`;
const EXPLODE = '(?:blows? up|explod(?:e|es|ing)|ac(?:es|ing)|open[- ]ended)';
const ON = "(?:on|if (?:it's|it is|any comes? up|(?:i|you) (?:get|roll)))";
const REROLL = '(?:keep )?(?:reroll(?:ing|s)?|redo)';
const SUCCEED = '(?:success(?:es)?|succeeds?|succeeding|hits?|hitting|wounding|wounds?)';
const IT = '(?: it| that| them| the (?:total|result|sum|damage|whole thing))?';
const BONUS = '(?:bonus|modifier|mod|proficiency|prof)';
const HAVING = `(?:(?:an?|i have|i've got|i get|at|he's|she's) ){0,2}(?:my )?(?:${BONUS} (?:of |is )?)?`;
/** With at least this many dice, a difficulty applies to each die and not to the total. */
const MIN_POOL_SIZE = 3;

/** Parses faces into a range: "5s and 6s" on a d6 is ">=5". `single` is the comparison for a lone number. */
function facesIn(words = '', sides = UNBOUNDED, single: '' | '>=' = ''): Faces | undefined {
  const numbers = (words.match(/\d+/g) ?? []).map(Number).sort((a, b) => a - b);
  const [least = 0, most = 0] = [numbers[0], numbers.at(-1)];
  const sign = COMPARATORS.find(([pattern]) => pattern.test(words))?.[1];
  if (sign || numbers.length === 1) return facesOf((sign ?? single) + least);
  if (most - least + 1 !== numbers.length) return undefined;
  return least === 1 ? facesOf(`<=${most}`) : most === sides ? facesOf(`>=${least}`) : undefined;
}
const COMPARATORS: [RegExp, string][] = [
  [new RegExp(`${ABOVE}|at least|>=`), '>='],
  [new RegExp(`${BELOW}|at most|<=`), '<='],
  [new RegExp(UNDER), '<'],
  [new RegExp(OVER), '>'],
];

type DiceChange = (groups: Groups, dice: Dice) => Partial<Dice> | undefined;

/** A rule that affects each die independently, so it applies to all the dice in a sum. */
function forEachDie(source: string, change: DiceChange, applies: (dice: Dice) => boolean = () => true): DiceRule {
  return {
    phrase: phrase(source),
    change(roll, groups) {
      const changes = new Map(
        diceIn(roll.expression)
          .filter(applies)
          .map((dice) => [dice, change(groups, dice)]),
      );
      const fits = ([dice, changed]: [Dice, Partial<Dice> | undefined]): boolean =>
        changed !== undefined && Object.keys(changed).every((key) => key === 'count' || !(key in dice));
      if (changes.size === 0 || ![...changes].every(fits)) return undefined;
      return { ...roll, expression: mapDice(roll.expression, (dice) => ({ ...dice, ...changes.get(dice) })) };
    },
  };
}

/** A rule that compares dice, so it needs an expression with exactly one dice term. */
function forThePool(source: string, change: DiceChange): DiceRule {
  const rule = forEachDie(source, change);
  return {
    ...rule,
    change: (roll, ...rest) => (diceIn(roll.expression).length === 1 ? rule.change(roll, ...rest) : undefined),
  };
}

const withFaces =
  (key: 'explodes' | 'successes' | 'rerolls', single: '' | '>=' = ''): DiceChange =>
  ({ faces: words, once }, { faces }) => {
    const named = facesIn(words ?? `${faces.to}`, faces.to, single);
    return named && { [key]: key === 'rerolls' ? { ...named, isOnce: Boolean(once) } : named };
  };
const howMany = ({ before, after }: Groups): number => Number(before ?? after ?? 1);
const keeping: DiceChange = (groups) => ({
  keeps: { end: groups.high ? 'highest' : 'lowest', count: howMany(groups) },
});
const atLeast: DiceChange = ({ least }) => ({ clamp: facesOf(`>=${least}`) });
const number = (value: number): Expression => ({ type: 'number', value });

function arithmetic(source: string, operator: Operator, fixed?: (groups: Groups) => number): DiceRule {
  return {
    phrase: phrase(source),
    ...(fixed ? {} : { operator }),
    change(roll, groups, term) {
      const right = fixed ? number(fixed(groups)) : term;
      if (right.type === 'number' && right.value === 0 && '+-'.includes(operator)) return roll;
      // Only a sum can be joined on without brackets.
      if (right.type === 'operation' && operator !== '+') return undefined;
      return { ...roll, expression: appendTerm(roll.expression, operator, right) };
    },
  };
}

/** Appends `right`, keeping a sum left-associative as the notation parser would. */
export function appendTerm(left: Expression, operator: Operator, right: Expression): Expression {
  const isSum = right.type === 'operation' && '+-'.includes(right.operator);
  return isSum ? { ...right, left: appendTerm(left, operator, right.left) } : operation(left, operator, right);
}

const target = (source: string): DiceRule => ({
  phrase: phrase(source),
  isForTheD20: true,
  change(roll, { faces }) {
    const totals = facesIn(faces, UNBOUNDED, '>=');
    return totals && !roll.target ? { ...roll, target: totals } : undefined;
  },
});

const DISADVANTAGE = '(?<low>dis|disadv|disadvantage)';
const advantage: DiceRule = {
  phrase: phrase(
    `(?<!(?:take|taking|an|the|no|without) )(?:(?:with|at|on|has|have|had) )?(?:${DISADVANTAGE}|adv|advantage)(?! of)`,
  ),
  isForTheD20: true,
  change(roll, { low }) {
    const all = diceIn(roll.expression);
    const [check, another] = all.length === 1 ? all : all.filter(isD20);
    if (!check || another || check.count > 2 || (check.keeps?.count ?? 1) !== 1) return undefined;
    const doubled: Dice = { ...check, count: 2, keeps: { end: low ? 'lowest' : 'highest', count: 1 } };
    return { ...roll, expression: mapDice(roll.expression, (dice) => (dice === check ? doubled : dice)) };
  },
};

const ONCE = '(?<once>(?: ,)?(?: but)?(?: only| just)? (?:once|1 time)(?: only)?)';
const AS_A = "(?:(?:as|on|it's|that's|that was) a )";
const DIFFICULTY = '(?:dc|ac|difficulty|target(?: number)?|tn)';
const NEEDING = '(?:(?:i |we )?needs?|needing|looking for|vs|against|(?:trying |need |have )?to (?:get|hit))';
const SHOWING = '(?:are |roll |show |come up |land on )';
/** At each token, the first rule that matches and fits the roll is applied. */
export const DICE_RULES: readonly DiceRule[] = [
  // "treat 1s as 2s", "minimum 2 per die"
  forEachDie('(?:treat|count)(?:ing)? (?:all |any )?1s?(?: and 2s)? as (?:a )?(?<least>[23])s?', atLeast),
  forEachDie('(?:all |any )?1s(?: and 2s)? (?:count as|become|are) (?<least>[23])s?', atLeast),
  forEachDie(String.raw`(?:a )?min(?:imum)? (?:of )?(?<least>\d+) (?:per|on each|each)(?: die)?`, atLeast),
  forEachDie(String.raw`(?:no die|nothing) (?:can be |can count |is )?(?:${UNDER}) (?<least>\d+)`, atLeast),
  // "reroll 1s and 2s once", "1s are rerolled"
  forEachDie(
    `${REROLL}(?: it)?(?: ${ON})? ${FACES}${ONCE}?(?: until (?:they|it)\\S*(?: \\S+){1,2})?`,
    withFaces('rerolls'),
  ),
  forEachDie(`${FACES} (?:are|get|gets|is) rerolled(?<once> once)?`, withFaces('rerolls')),
  forEachDie(
    `${ON} ${FACES}(?: ,)? reroll(?: it| them| that)?(?<once> once)?(?! and add| it| that)`,
    withFaces('rerolls'),
  ),
  // "10-again", "tens explode", "on a 6 roll again and add it"
  forEachDie(String.raw`(?<faces>\d+) (?:- )?again`, withFaces('explodes', '>=')),
  forEachDie(`${EXPLODE}(?: on)? ${FACES}(?! <dice>| times)`, withFaces('explodes')),
  forEachDie(`${FACES}(?<=s|\\+) (?:${EXPLODE}|(?:are |get )?rolled again and added)`, withFaces('explodes')),
  forEachDie(
    `${ON} ${FACES}(?: ,)? (?:roll (?:it )?again|roll another|reroll(?: it)?) and add${IT}(?: on)?`,
    withFaces('explodes'),
  ),
  forEachDie(`(?:they |let them )?${EXPLODE}(?: dice| on (?:a |the )?max(?:imum)?)?`, withFaces('explodes')),
  // "drop the highest and lowest", "take the middle one"
  forThePool(
    `${DROP} (?:both )?(?:the )?(?:${HIGH} and (?:the )?${LOW}|${LOW} and (?:the )?${HIGH})${DIE}${RULE_END}`,
    () => ({ dropsLowest: 1, dropsHighest: 1 }),
  ),
  forThePool(`(?:${KEEP} (?:the )?middle|median)(?: 1| die)?${RULE_END}`, (_, { count }) =>
    count % 2 === 1 && count > 1 ? { dropsLowest: (count - 1) / 2, dropsHighest: (count - 1) / 2 } : undefined,
  ),
  // "drop the lowest", "keep the best three", "best 3 of 4d6", "keep 3"
  forThePool(`${DROP} ${END}${RULE_END}`, (groups) => ({
    [groups.high ? 'dropsHighest' : 'dropsLowest']: howMany(groups),
  })),
  forThePool(`(?:only )?${END} counts?`, keeping),
  forThePool(`(?:${KEEP} )?${END} (?:out )?of(?= (?:\\d+ )?<dice>)`, keeping),
  forThePool(`(?:${KEEP} |(?<=<dice> |<dice> , ))${END}${RULE_END}`, keeping),
  forThePool(String.raw`keep(?:ing)? (?<high>(?<after>\d+))${RULE_END}`, keeping),
  forThePool(String.raw`drop(?:ping)? (?<after>\d+)${RULE_END}`, (groups) => ({ dropsLowest: howMany(groups) })),
  // "how many are 6s", "count the 5s and 6s", "hits on 4+", "8s succeed", "difficulty 6", "ones cancel"
  forThePool(
    `(?:count(?:ing)? |tell me )?how many (?:dice )?${SHOWING}?${FACES}(?: do i get)?(?: on| in)?`,
    withFaces('successes'),
  ),
  forThePool(`(?:count(?:ing)?|number of) ${FACES}(?: as (?:a )?${SUCCEED})?`, withFaces('successes')),
  forThePool(
    `(?:count(?:ing)? )?${SUCCEED}(?: on| at| are| is| from| of)(?: a)? ${FACES}`,
    withFaces('successes', '>='),
  ),
  forThePool(`(?:count(?:ing)? )?successes(?: ,)? ${FACES}`, withFaces('successes', '>=')),
  forThePool(
    `${FACES}(?<=[a-z+]|(?:every|each) \\d+) (?:(?:is|are|counts? as|for|to) (?:an? )?)?(?:${SUCCEED}|counts?$)`,
    withFaces('successes', '>='),
  ),
  forThePool(
    `(?:at |vs )?(?:difficulty|diff|target(?: number)?|tn) ${FACES}(?:(?: ,)?(?: and)? count(?:ing)? (?:the )?successes)?`,
    (groups, dice) =>
      dice.count >= MIN_POOL_SIZE && Number.parseInt(groups.faces ?? '', 10) <= dice.faces.to
        ? withFaces('successes', '>=')(groups, dice)
        : undefined,
  ),
  forThePool('1s (?:cancel|subtract|remove)(?: successes)?', () => ({ failures: facesOf('1') })),
  // "with advantage", "2d6+4 crit"
  advantage,
  {
    mayBeALabel: true,
    ...forEachDie(
      `${AS_A}?(?:crit|critical)(?: hit)?(?:(?: ,)?(?: so)? double the dice)?${RULE_END}|double (?:the )?(?:damage )?dice|dice doubled`,
      (_, { count }) => ({ count: count * 2 }),
      (dice) => !isD20(dice) && dice.faces.to < 100,
    ),
  },
  // "vs DC 15", ">= 15", "I need 12 or more"
  target(
    `(?:(?:vs|against|at|to beat|to hit|hit|beat) )?(?:an? |the |his |her |its |their )?${DIFFICULTY}(?: is| of| =| :)? ${FACES}`,
  ),
  target(`${NEEDING} ${FACES}(?: to (?:hit|pass|succeed|save))?${RULE_END}`),
  target(String.raw`(?:(?:trying |need )?to )?(?<faces>(?:beat|[<>]=?) (?:an? )?\d+)`),
  // "halved", "then double it", "+5", "a penalty of 2", "plus a d4", "times 10"
  arithmetic(
    `halved|half of(?= <dice>)|halve${IT}|(?:for |take )?half(?: damage| of it| that)?${RULE_END}`,
    '/',
    () => 2,
  ),
  arithmetic(`doubled|double${IT}${RULE_END}`, '*', () => 2),
  arithmetic(`${HAVING}\\+(?<size>\\d+)(?: ${BONUS})?`, '+', ({ size }) => Number(size)),
  arithmetic(`${HAVING}-(?<size>\\d+)(?: ${BONUS}| penalty)?`, '-', ({ size }) => Number(size)),
  arithmetic(`(?:an? |my )?(?:${BONUS} (?:of |is )?(?<size>\\d+)|(?<before>\\d+) ${BONUS})`, '+', ({ size, before }) =>
    Number(size ?? before),
  ),
  arithmetic(String.raw`(?:an? )?(?:penalty of (?<size>\d+)|(?<before>\d+) penalty)`, '-', ({ size, before }) =>
    Number(size ?? before),
  ),
  arithmetic(
    String.raw`(?:an? )?(?:\+|plus|add(?:ing)?(?: in| on)?|increased? by)(?: an extra| another| my| an?)?`,
    '+',
  ),
  arithmetic(
    '(?:an? )?(?:-|minus|less|subtract(?:ing)?|take (?:away|off)|knock off|(?:reduced?|decreased?) by)(?: an?)?',
    '-',
  ),
  arithmetic(String.raw`\*|times|(?:multiplied|multiply|times)${IT} by(?: an?)?`, '*'),
  arithmetic(`/|divided?${IT} by`, '/'),
];
