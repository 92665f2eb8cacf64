import type { Random } from '../common/random.js';
import { randomBetween } from '../common/random.js';
import { order } from '../english/questions/orders.js';
import { NUMBER, numberFrom } from '../english/words/numbers.js';
import type { DrawKind, DrawRequest } from './draw.js';
import { type Draw, drawn, refused } from './draw.js';
import { timesIn } from './times.js';

interface Dice {
  count: number;
  sides: number;
  /** "1d20 - 1d4" takes its second group away. */
  sign: 1 | -1;
  /** Only one die counts, as with advantage. */
  keeps?: 'lowest' | 'highest' | undefined;
  drops?: 'lowest' | 'highest' | undefined;
}

/** Dice that make one total. */
interface Roll {
  groups: Dice[];
  modifier: number;
  multiplier: number;
}

const [MAX_DICE, MAX_SIDES] = [100, 1_000_000];
const NOTATION = String.raw`\d*d(?:\d+|%)`;
const EXPRESSION = new RegExp(String.raw`(?<!\w)${NOTATION}(?: ?[+-] ?(?:${NOTATION}|\d+))*(?![a-wyz\d]|x\D)`);
const EVERY_EXPRESSION = new RegExp(EXPRESSION, 'g');
/** "d10, not d8" */
const RULING_OUT = /\b(?:not|instead of|rather than|my|(?:don'?t|not) roll) (?:an? |the )?$/;
/** "4d6 x6" is six rolls, but "5d4 x 10" and "3d6 x 5 gold" multiply. Nobody multiplies a d20. */
const TIMES_IN_SHORT = /(?:d20[\d+ -]*[x×] ?(?=\d)|d[\d%][\d+d -]*[x×] ?(?=\d\W*$))(\d+)/;
const MULTIPLIED = /d[\d%][\d+d -]*\)? ?[x×*] ?(\d+)/;
const TERM = /([+-]?) ?(?:(\d*)d(\d+|%)|(\d+))/g;
const ROLLING = order(
  String.raw`[!/]?(?:re-?)?roll\b|(?:throw|toss|give me|gimme|cast|chuck|shake|i need|can i get|can i have)\b.*\b(?:die|dice|${NOTATION})\b|do (?:an? )?${NOTATION}\b|${NOTATION}\b`,
);
const A_ROLL = /\b(?:dice|die) (?:roll|throw)\b|\broll of (?:the|a) di(?:c?e)\b|\bwhen you roll\b|^di(?:c?e)\b/;
/** A game master narrates a roll as often as orders one: "the rogue rolls stealth, +7". */
const NARRATED_ROLL = /\brolls\b|\bdeath sav(?:e|ing throw)\b|\bpercentile di(?:c?e)\b/;
/** "wis save at +7" */
const CHECK_WITH_A_BONUS = /\b(?:save|saving throw|initiative)(?: at| with|,)? [+-]\d/;
/** Notation is an order wherever it stands ("persuasion d20+7"), but for in a question or a story. */
const ASKS_ABOUT_DICE =
  /\b(?:will|would|should|is|are|was|do|does|did|why|what|how|which|or|my|rolled|got|have|love|hate|lost|bought)\b/;
/** "three attacks, d20+5 each" */
const FOR_EACH = new RegExp(String.raw`(?<![\w+-])(${NUMBER}) (?!sides)[a-z]+s\b.*(?<!\w)${NOTATION}[\d +-]* each\b`);
const FOR_SEVERAL = new RegExp(String.raw`\binitiative for (?:the )?(${NUMBER}) [a-z]+s\b`);
const A_CHECK_DIE = /^[12]?d20\b/;
const EDGE = /\b(dis)?adv(?:antage)?\b/;
const SIDES = new RegExp(`(${NUMBER})[ -]?side[ds]`);
const HOW_MANY_DICE = new RegExp(`(?:(pair|couple) of|(${NUMBER})) (?:${NUMBER}[ -]?sided )?di(?:c?e)\\b`);
const CHECKS = '(?:initiative|check|save|to hit|(?:dis)?advantage|perception|stealth)';
const A_CHECK = new RegExp(String.raw`\broll (?:me )?for \w+|\brolls? .*\b${CHECKS}\b|\bdeath sav|\broll \D+ [+-]\d`);
const BARE_ROLL = new RegExp(`roll(?: (?:a |it|again|for me)*(${NUMBER})?)?[.!?]*$`);
const [USUAL_SIDES, SIDES_OF_A_CHECK, SIDES_OF_A_PERCENTAGE] = [6, 20, 100];

/** "roll 2d6+3" */
export const dice: DrawKind = { name: 'dice', isNeutral: true, cue: /\d|d%|roll|di[ec]|sav[ei]/, read: readDice };

function readDice({ text }: DrawRequest): Draw | undefined {
  const namesDice =
    [EXPRESSION, NARRATED_ROLL, CHECK_WITH_A_BONUS].some((sign) => sign.test(text)) && !ASKS_ABOUT_DICE.test(text);
  if (!namesDice && !ROLLING.test(text) && !A_ROLL.test(text)) return undefined;
  const rolls = rollsIn(text.replace(/(?<=\d) (?:and|plus) (?=\d)/g, '+'));
  return rolls.length > 0 ? rolling(rolls, Math.max(1, timesThrown(text))) : undefined;
}

function rolling(rolls: readonly Roll[], times: number): Draw {
  const groups = rolls.flatMap((roll) => roll.groups);
  if (groups.some(({ count, sides }) => count < 1 || sides < 1))
    return refused('a roll needs a die, and a die needs a side');
  if (times * groups.reduce((sum, { count }) => sum + count, 0) > MAX_DICE)
    return refused(`a roll can have ${MAX_DICE} dice at most`);
  const sizes = [...groups.map(({ sides }) => sides), ...rolls.flatMap((roll) => [roll.modifier, roll.multiplier])];
  if (sizes.some((size) => Math.abs(size) > MAX_SIDES))
    return refused(`sides and modifiers stop at ${MAX_SIDES.toLocaleString('en')}`);
  return {
    perform(random) {
      const thrown = Array.from({ length: times }, () => rolls.map((each) => roll(each, random))).flat();
      return drawn(
        thrown.map(({ text }) => text).join(', then '),
        thrown.map(({ total }) => total),
      );
    },
    again: ({ bonus, times: timesNow }) =>
      bonus === undefined
        ? rolling(rolls, timesNow ?? times)
        : rolling(
            rolls.slice(0, 1).map((each) => ({ ...each, modifier: bonus })),
            timesNow ?? 1,
          ),
  };
}

function timesThrown(text: string): number {
  const [, count = '1'] = TIMES_IN_SHORT.exec(text) ?? FOR_EACH.exec(text) ?? FOR_SEVERAL.exec(text) ?? [];
  return timesIn(text) ?? numberFrom(count);
}

/** "d20+5 to hit, 2d6 damage" is two rolls. */
function rollsIn(text: string): Roll[] {
  const mentioned = [...text.matchAll(EVERY_EXPRESSION)];
  const written = mentioned.filter(({ index }) => mentioned.length === 1 || !RULING_OUT.test(text.slice(0, index)));
  if (written.length === 0) {
    const described = inNotation(text);
    return described ? [rollOf(described, text)] : [];
  }
  const checks = written.filter(([expression]) => A_CHECK_DIE.test(expression));
  const [edge = ''] = EDGE.exec(text) ?? [];
  return written.map((match, place) => {
    const own = text.slice(place === 0 ? 0 : match.index, written[place + 1]?.index);
    if (checks.length !== 1) return rollOf(match[0], own);
    // "Advantage" belongs to the only d20, wherever it is said.
    return rollOf(match[0], `${own.replace(EDGE, '')} ${match === checks[0] ? edge : ''}`);
  });
}

function rollOf(expression: string, wordsAround: string): Roll {
  const groups: Dice[] = [];
  let modifier = 0;
  for (const [, operator, count, sides, constant] of expression.matchAll(TERM)) {
    const sign = operator === '-' ? -1 : 1;
    if (constant) modifier += sign * Number(constant);
    else groups.push({ count: Number(count || 1), sides: sides === '%' ? SIDES_OF_A_PERCENTAGE : Number(sides), sign });
  }
  if (groups[0]) groups[0] = withDropping(groups[0], wordsAround);
  const [, multiplier = 1] = (TIMES_IN_SHORT.test(wordsAround) ? null : MULTIPLIED.exec(wordsAround)) ?? [];
  return { groups, modifier, multiplier: Number(multiplier) };
}

/** "a pair of eight-sided dice" as "2d8". */
function inNotation(text: string): string | undefined {
  const [modifier = ''] = /[+-] ?\d+\b(?![ -]?side)/.exec(text) ?? [];
  if (text.includes('percentile')) return `d%${modifier}`;
  const [, sides] = SIDES.exec(text) ?? [];
  if (sides || /\bdi(?:c?e)\b/.test(text)) {
    const [, pair, count = '1'] = HOW_MANY_DICE.exec(text) ?? [];
    return `${pair ? 2 : numberFrom(count)}d${sides ? numberFrom(sides) : USUAL_SIDES}${modifier}`;
  }
  const bare = BARE_ROLL.exec(text);
  if (bare) return `d${bare[1] ? numberFrom(bare[1]) : USUAL_SIDES}`;
  return A_CHECK.test(text) || CHECK_WITH_A_BONUS.test(text) ? `d${SIDES_OF_A_CHECK}${modifier}` : undefined;
}

function withDropping(dice: Dice, text: string): Dice {
  const edge = EDGE.exec(text);
  if (edge && dice.count <= 2) return { ...dice, count: 2, keeps: edge[1] ? 'lowest' : 'highest' };
  const [, kept] = /\b(?:keep|take|need|want|use) (?:the )?(lowest|highest)\b/.exec(text) ?? [];
  if (kept) return { ...dice, keeps: kept === 'lowest' ? 'lowest' : 'highest' };
  const [, dropped] = /\bdrop (?:the )?(lowest|highest)\b/.exec(text) ?? [];
  return dropped && dice.count > 1 ? { ...dice, drops: dropped === 'lowest' ? 'lowest' : 'highest' } : dice;
}

/** "11 (rolled 5, 3; +3)", or just "17" for one plain die. */
function roll({ groups, modifier, multiplier }: Roll, random: Random): { total: number; text: string } {
  let total = modifier;
  const shown = groups.map(({ count, sides, sign, keeps, drops }) => {
    const faces = Array.from({ length: count }, () => randomBetween(1, sides, random));
    const atEnd = (end: 'lowest' | 'highest'): number => (end === 'lowest' ? Math.min(...faces) : Math.max(...faces));
    total += sign * (keeps ? atEnd(keeps) : faces.reduce((sum, face) => sum + face) - (drops ? atEnd(drops) : 0));
    const note = keeps ? `, keeping the ${atEnd(keeps)}` : drops ? `, dropping the ${atEnd(drops)}` : '';
    return `${sign < 0 ? 'minus ' : ''}${faces.join(', ')}${note}`;
  });
  if (modifier !== 0) shown.push(`${modifier > 0 ? 'plus' : 'minus'} ${Math.abs(modifier)}`);
  if (multiplier !== 1) shown.push(`all times ${multiplier}`);
  total *= multiplier;
  return { total, text: shown.join() === String(total) ? String(total) : `${total} (rolled ${shown.join('; ')})` };
}
