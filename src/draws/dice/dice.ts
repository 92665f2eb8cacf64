import { order } from '../../english/questions/orders.js';
import { flatten } from '../../text/flatten.js';
import type { RichText } from '../../text/parts.js';
import type { Draw, DrawKind, DrawRequest } from '../draw.js';
import { refused } from '../draw.js';
import { withoutStakes } from '../times.js';
import type { Expression } from './expression.js';
import { operation, plus, RollRefused, unreadable, withAdvantage, withoutBonus } from './expression.js';
import { checkRolls } from './limits.js';
import { nameOf, rollersIn } from './names.js';
import { readNotation } from './notation.js';
import { roll } from './rolling.js';
import { labelsIn, refuseLeftovers, rollsIn } from './sentence.js';
import { A_DIE, DIE } from './terms.js';
import { inNotation, withDiceSpelt } from './wording.js';

interface NamedRoll {
  expression: Expression;
  name: string;
}

const ROLLING = order(
  String.raw`[!/]?(?:re-?)?roll\b|(?:throw|toss|give me|gimme|cast|chuck|shake|i need|can i get|can i have|do)\b.*${DIE}|(?:throw|toss|give me|gimme|cast|chuck|shake|i need|can i get|can i have)\b.*\bdic?e\b`,
);
const A_ROLL =
  /\b(?:dice|die) (?:roll|throw)\b|\broll of (?:the|a) di(?:c?e)\b|\bwhen you roll\b|^(?:\d+ )?di(?:c?e)\b/;
/** A game master narrates a roll as often as orders one: "the rogue rolls stealth, +7". */
const NARRATED_ROLL =
  /\brolls\b|\b(?:both|all|each) roll\b|\bdeath sav(?:e|ing throw)\b|^initiative(?: for |:)|\b(?:saves|checks) for .*[+-]\d/;
const COUNTING_FACES = /^how many \d+s\b.*(?:\bdice\b|\dd\d)/;
const ADDED_UP = /^(?!.*(?:n'?t|not) add).*\b(?:(?:add|sum) (?:them|both|it all)|sum of|total|together|combined)\b/is;
/** "3d6+1 x3 missiles" is three rolls to some, and adds 3 to others. */
const TIMES_A_BONUS = /(?<=[+-] ?\d+ )x\d+\b/i;
/** "wis save at +7" */
const A_CHECK = '(?:save|saving throw|(?:perception|stealth|skill|ability) check|initiative|(?:dis)?adv(?:antage)?)';
const A_BONUS = '(?: at| with|,)? (?:[+-]|plus |minus )|.* (?:mod|modifier|bonus) (?:is |of )?[+-]?';
const CHECK_WITH_A_BONUS = new RegExp(String.raw`\b${A_CHECK}(?:${A_BONUS})\d`);
/** Notation is an order wherever it stands ("persuasion d20+7"), but for in a question or a story. */
const ASKING = String.raw`^(?:will|would|should|is|are|was|do|does|did|why|what(?! do (?:i|we) get)|how(?! many \d)|which|where|who)\b`;
const TELLING = String.raw`\b(?:rolled|love|hate|like|lost|bought|found|(?:have|has|got)(?! to))\b(?: \S+){0,2} $|\b(?:my|his|her|your) (?:new |lucky |old )?$`;
const ABOUT_DICE = new RegExp(String.raw`${ASKING}|${TELLING}|\b(?:will|should|would) (?:i|we)\b`);
const BETWEEN_DICE = new RegExp(String.raw`${DIE}\S* (?:or (?:an? )?${DIE}|(?:is|are|was)\b)`);
const TIMES = /,? ?(?<![\w+*/-])(\d+) (?:more )?times\b,?/i;
/** "three attacks, d20+5 each" */
const FOR_EACH = new RegExp(String.raw`(?<![\w+-])(\d+) [a-z]+s\b.*${DIE}[\w +-]* (?:each|apiece)\b`, 'i');
const FOR_SEVERAL = /(?:\binitiative|\beach) for (?:the )?(\d+) [a-z]+s\b|\bfor each of (?:the )?(\d+) /i;
const COUNTED_ROLLS = /(?<![\w+-])(\d+) (?:attacks|saves|checks|rolls|shots|swings|death saves|attack rolls)\b/i;
const FOR_SEVERAL_UNREAD =
  /(?<!(?:half|damage|sides) )\b(?:each|apiece)\b|\b(?:everyone|everybody|per (?:person|player)|roll[- ]off)\b/i;
/** A label of more words could hold a sentence. */
const PLAIN_LABEL = /^\S*(?: \S+)?$/;

/** "roll 2d6+3" */
export const dice: DrawKind = {
  name: 'dice',
  isNeutral: true,
  cue: /\dd|d[\d%]|\bd \w|\bdf|roll|\bdic?e\b|\bsav[ei]|check|side[dr]|initiative|adv|percentile/,
  read({ content }: DrawRequest) {
    const { text, restore } = flatten(content);
    const spelt = withDiceSpelt(text);
    if (!asksForARoll(spelt.toLowerCase())) return undefined;
    return unlessRefused(restore, () => readRolls(inNotation(spelt), restore));
  },
};

/** One roll as notation alone, if that is all that the words say. */
export function asOneRoll(words: string): string | undefined {
  const notation = inNotation(withDiceSpelt(words)).trim();
  return readNotation(notation, 0)?.end === notation.length ? notation : undefined;
}

function asksForARoll(text: string): boolean {
  const place = text.search(A_DIE);
  const clause =
    place < 0
      ? text
      : (text
          .slice(0, place)
          .split(/[,.!?:] /)
          .at(-1) ?? '');
  const isAboutDice = ABOUT_DICE.test(clause) || BETWEEN_DICE.test(text);
  if (/^do\b/.test(text) && !/^do (?:an? )?\d*d\d/.test(text)) return false;
  if (ROLLING.test(text) || A_ROLL.test(text) || COUNTING_FACES.test(text)) return true;
  return !isAboutDice && (place >= 0 || NARRATED_ROLL.test(text) || CHECK_WITH_A_BONUS.test(text));
}

function unlessRefused<Read>(restore: (text: string) => RichText, read: () => Read): Read | Draw {
  try {
    return read();
  } catch (error) {
    if (error instanceof RollRefused) return refused(restore(error.message));
    throw error;
  }
}

function readRolls(notation: string, restore: (text: string) => RichText): Draw | undefined {
  const [repeat = '', typedTimes] = TIMES.exec(withoutStakes(notation)) ?? [];
  const once = notation.replace(repeat, repeat && ' ');
  const [ambiguous] = TIMES_A_BONUS.exec(once) ?? [];
  if (ambiguous) throw new RollRefused(`“${ambiguous}” could repeat or multiply. Say “3 times”, or write “*3”`);
  const several = rollersIn(once);
  const rolls = rollsIn(several?.rest ?? once);
  if (rolls.length === 0) {
    const [malformed] = /\b\d+d\w*/i.exec(notation) ?? [];
    if (malformed) throw unreadable(malformed);
    return undefined;
  }
  const [, ...counts] = FOR_EACH.exec(once) ?? FOR_SEVERAL.exec(once) ?? COUNTED_ROLLS.exec(once) ?? [];
  // The stakes of "if I get 6 I drop out" are no rules of the roll.
  refuseLeftovers(
    rolls.map((each) => ({ ...each, after: each.after.replace(/, (?:i|we|he|she|they) (?!only|want|need)\b.*/i, '') })),
  );
  if (!several && !counts.some(Boolean) && !typedTimes && rolls.length === 1 && FOR_SEVERAL_UNREAD.test(once))
    throw new RollRefused('I cannot tell who each roll is for. Say “roll d20 for Ann, Bo and Cy”');
  const areNamedFirst = rolls.every((each) => nameOf(each, true));
  const own = ADDED_UP.test(once)
    ? [{ name: '', expression: rolls.map(({ expression }) => expression).reduce(added) }]
    : rolls.map((each) => ({ ...each, name: rolls.length > 1 ? nameOf(each, areNamedFirst) : '' }));
  const named = several?.rollers.flatMap(({ name, bonus }) =>
    own.map((each) => ({
      name: `${name} ${each.name}`.trim(),
      expression: bonus ? plus(each.expression, bonus) : each.expression,
    })),
  );
  return rolling(named ?? own, Number(typedTimes ?? counts.find(Boolean) ?? 1), restore);
}

function added(sum: Expression, next: Expression): Expression {
  if (next.type === 'operation' && '*/'.includes(next.operator))
    throw new RollRefused('I cannot tell how much of that is multiplied. Use brackets, as in “(2d4+1d8)*2”');
  return operation(sum, '+', next);
}

function rolling(rolls: readonly NamedRoll[], times: number, restore: (text: string) => RichText): Draw {
  checkRolls(
    rolls.map(({ expression }) => expression),
    times,
  );
  return {
    isNeutral: rolls
      .flatMap(({ name, expression }) => [name, ...labelsIn(expression)])
      .every((label) => PLAIN_LABEL.test(label)),
    perform(random) {
      const thrown = Array.from({ length: times }, () =>
        rolls.map(({ name, expression }) => ({ name, ...roll(expression, random) })),
      ).flat();
      const between = rolls.some(({ name }) => name) ? '; ' : ', then ';
      return {
        text: restore(thrown.map(({ name, text }) => (name ? `${name}: ${text}` : text)).join(between)),
        results: thrown.map(({ total }) => total),
      };
    },
    again: ({ bonus, keeps, times: timesNow }) =>
      unlessRefused(restore, () => {
        const changed = keeps
          ? rolls.map((each) => ({ ...each, expression: withAdvantage(each.expression, keeps) }))
          : rolls;
        if (bonus === undefined) return rolling(changed, timesNow ?? times, restore);
        const first = changed
          .slice(0, 1)
          .map(({ expression }) => ({ name: '', expression: plus(withoutBonus(expression), bonus) }));
        return rolling(first, timesNow ?? 1, restore);
      }),
  };
}
