// Finds a request for dice, and names its rolls.

import { MODALS } from '../../english/words/function-words.js';
import { isChatter } from '../../english/words/vocabulary.js';
import { USUAL } from '../../english/words/word-classes.js';
import type { RichText } from '../../text/parts.js';
import { cannotApply, labelOf, leftovers, takePrivately } from '../grammar/leftovers.js';
import type { Reader } from '../grammar/reader.js';
import { endsSentence, type Found, phrase, Scanner, type Span } from '../grammar/scanner.js';
import { type DicePlan, type Draw, orRefused, Refusal, type Roll, text } from '../plan.js';
import { diceIn, partsOf, plus, UNBOUNDED } from './expression.js';
import { MAX_DICE } from './limits.js';
import { type Roller, takeRollers } from './rollers.js';
import { type PlacedRoll, Sentence, withLastLabel } from './sentence.js';
import { diceOf, type SavedRolls, withDiceRead } from './terms.js';

const ROLLING = phrase('(?:reroll|roll|rolling|(?<=[!/.] )r|(?<secret>gmroll))(?: me| us)?');
const THROWING = `(?:throw|toss|cast|chuck|shake|(?<!^)do|do(?! the)|make (?:it|that)|give|(?:i|we) need|(?:can|could) (?:i|we) (?:get|have)|just)`;
/** These verbs request a roll only if dice follow directly. */
const ASKING_FOR_DICE = phrase(String.raw`${THROWING}(?: me| us)?(?=(?: an?| the| some| my| \d+)? <dice>)`);
const A_ROLL = phrase(
  '(?:an? |^)<dice> (?:roll|throw)|result of an? <dice>|roll of (?:the |an? )?<dice>|when you roll',
);
const HOW_MANY = phrase(String.raw`how many \d+s`);
const ROLL_WORDS = phrase('(?:(?:both|all|each) |an? )?(?:rolls?|rolling|throws?)(?: me| us| of)?');
export const SKILLS =
  `acrobatics|arcana|athletics|deception|history|insight|intimidation|investigation|medicine|nature|perception
  |performance|persuasion|religion|stealth|survival|handling|hand|skill|ability|concentration|death
  |str|dex|con|int|wis|cha|strength|dexterity|constitution|intelligence|wisdom|charisma`.replace(/\s/g, '');
/** Checks that imply a d20. */
const CHECK = phrase(`initiative|init|saving throws?|(?:${SKILLS}) (?:check|save)s?|(?:dis)?adv(?:antage)?(?! of)`);
/** These imply a d20 only next to a bonus. */
const SKILL = phrase(
  String.raw`(?:${SKILLS})(?= (?:, |at |with |is )?(?:[+-]\d|plus \d))|(?<=[+-]\d+ )to hit|to hit(?= [+-]\d)|attack bonus`,
);
const CHECK_ALONE = phrase(`^(?:${SKILLS}) (?:check|save|saving throw)(?=$| [.!]+$| please)`);
const WITH_A_BONUS = phrase(String.raw`[+-]\d+|(?:plus|minus|mod|modifier|bonus)(?: is| of)? \d+`);
const ROLLED_CHECK = phrase(`(?<=roll (?:me )?)for|to hit|attacks?|checks?|saves?`);
/** Narration also counts as a request: "the rogue rolls stealth, +7". */
const NARRATED = phrase('rolls|(?:both|all|each) roll|death sav(?:e|ing throw)|(?<=^)init(?:iative)? (?:for|:)');
const BARE_ROLL = phrase(
  String.raw`(?:it |again |for me )*(?:an? )?(?:(?<sides>\d+)|it|again|for me)(?=$| [.!?]+$| please)`,
);
const ASKS_FOR_THE_RESULT = phrase('what do (?:i|we) get|(?:can|could) (?:you|i)|<dice> (?:hit|beat)');
const COMPARED = phrase('<dice> (?:or (?:an? )?<dice>|is|are|was)');
const LONE_DIE = /^(?:d\d+s?|[\p{L} ]+)$/iu;
const MAX_NAME_WORDS = 3;
const DEFAULT_SIDES = 6;

/** "roll 2d6+3", "stealth check at +5", "fireball twice" */
export const readDice: Reader = (typed, savedRolls) => {
  const scanner = withDiceRead(typed, savedRolls).reset();
  const first = scanner.tokens.findIndex(({ type }) => type === 'dice');
  const rolling = scanner.order(ROLLING);
  // After the dice, "reroll" starts a rule and is not the request's verb.
  const isRule =
    first >= 0 && rolling !== undefined && rolling.start > first && scanner.at(rolling.start).word === 'reroll';
  const verb = (isRule ? undefined : rolling) ?? scanner.order(ASKING_FOR_DICE);
  const hasBonus = scanner.search(WITH_A_BONUS) !== undefined;
  const isNarrated = scanner.search(NARRATED) !== undefined;
  const isOrdered =
    verb !== undefined ||
    (scanner.order(HOW_MANY) ??
      (scanner.at(0).role === 'auxiliary' ? scanner.order(A_ROLL) : scanner.search(A_ROLL))) !== undefined;
  const namesACheck = (scanner.search(CHECK) ?? scanner.search(SKILL)) !== undefined;
  const isCheck =
    isOrdered || isNarrated
      ? namesACheck || hasBonus || scanner.search(ROLLED_CHECK) !== undefined
      : (namesACheck && hasBonus) || scanner.peek(CHECK_ALONE, 0) !== undefined;
  if (!isOrdered && ((first < 0 && !isCheck) || onlyMentionsDice(scanner, first, isNarrated || isCheck)))
    return undefined;
  return {
    at: verb?.start,
    read() {
      if (verb) scanner.reset().use(verb);
      const bare = verb && first < 0 ? bareRoll(scanner, verb) : undefined;
      if (first < 0 && !isCheck && !bare) return verb && refuseUnknownName(scanner, verb);
      const draw = readRolls(scanner, bare ? [bare] : [], isCheck && !bare);
      const isPrivate = draw?.isPrivate || Boolean(verb?.groups.secret) || undefined;
      // "Vitamin d3" may be no die at all, so it counts as a guess.
      const isDoubtful =
        draw?.label.length && /^d\d+$/i.test(scanner.typed(first)) && !isNarrated && !namesACheck && !hasBonus;
      return (
        draw && {
          ...draw,
          isPrivate,
          standing: isOrdered || draw.label.length === 0 ? 'order' : isDoubtful ? 'fact' : 'implied',
        }
      );
    },
  };
};

/** Whether dice are only mentioned: "will I roll a 20 on my d20?", "I lost my d20", "book room D4". */
function onlyMentionsDice(scanner: Scanner, first: number, isGameContext: boolean): boolean {
  const place = first < 0 ? scanner.length : first;
  const start =
    scanner.tokens.findLastIndex((token, index) => index < place && (endsSentence(token) || token.word === ',')) + 1;
  const clause = scanner.in({ start, end: place });
  const opener = clause.find(({ word }) => !isChatter(word));
  const isAsking = (opener?.role === 'auxiliary' || opener?.role === 'wh') && !scanner.search(ASKS_FOR_THE_RESULT);
  const isPastOrModal = clause.some(
    ({ costs, word }) => (costs.past === USUAL && costs.verb > USUAL) || MODALS.has(word),
  );
  if (isAsking || (isPastOrModal && !isGameContext && clause.some(({ role }) => role === 'subject'))) return true;
  if (first < 0 || isGameContext) return false;
  const die = scanner.typed(first);
  // A die with no count and no bonus is not a roll if it is inside prose.
  const isInProse =
    clause.some(({ role, word }) => role && !/^an?$/.test(word)) || (clause.length > 0 && /^(?:D\d|dice$)/.test(die));
  const isInAWord = /^d/i.test(die) && scanner.isJoined(first + 1) && scanner.at(first + 1).type === 'word';
  const isCounted = scanner.at(first - 1).type === 'number';
  return (
    scanner.peek(COMPARED, first) !== undefined ||
    (LONE_DIE.test(die) && isInProse && !isCounted) ||
    isInAWord ||
    /^die$/i.test(die)
  );
}

/** A roll with no dice notation: "roll", "roll 100". */
function bareRoll(scanner: Scanner, verb: Found): PlacedRoll | undefined {
  const sides = scanner.take(BARE_ROLL, verb.end);
  if (
    !sides &&
    !scanner
      .in({ start: verb.end, end: scanner.length })
      .every(({ type, word }) => type === 'mark' || word === 'please')
  )
    return undefined;
  return { ...verb, roll: { expression: diceOf(1, { from: 1, to: Number(sides?.groups.sides ?? DEFAULT_SIDES) }) } };
}

/** Refuses "roll stealth" if no such roll is saved. Anything longer than two words is left to pack rules. */
function refuseUnknownName(scanner: Scanner, verb: Found): undefined {
  const rest = { start: verb.end, end: scanner.length };
  const name = scanner.text(rest);
  if (scanner.in(rest).some(({ word }) => /^\d+d/.test(word))) throw cannotApply(name);
  if (scanner.in(rest).some(({ role, type }) => role || type !== 'word') || scanner.length - verb.end > 2)
    return undefined;
  throw new Refusal(
    'you have no roll called ',
    name,
    ' here. Say “roll d20 for ',
    name,
    '”, or “save ',
    name,
    ' as d20+3”. For a saved list, say “roll on ',
    name,
    '”',
  );
}

/** `rolls` holds any initial rolls, and the parsed ones are appended to it. */
function readRolls(
  scanner: Scanner,
  rolls: PlacedRoll[],
  isCheck: boolean,
): (Omit<Draw, 'standing'> & { plan: DicePlan }) | undefined {
  const isPrivate = takePrivately(scanner);
  const rollers = takeRollers(scanner);
  const sentence = new Sentence(scanner, rolls, isCheck).read();
  const [first] = rolls;
  if (!first) return undefined;
  scanner.findAll(ROLL_WORDS);
  refuseStrayTokens(scanner, rolls, rollers.length > 0);
  const words = leftovers(scanner, {
    core: { start: sentence.start, end: sentence.start },
    takesBareWords: true,
  });
  const { own, rest } = withNames(scanner, rolls, words);
  const all = rollers.length > 0 ? rollers.flatMap((roller) => own.map((roll) => withRoller(roller, roll))) : own;
  const plan: DicePlan = { kind: 'dice', rolls: all.map(withTarget), times: sentence.times ?? 1 };
  return { plan, label: labelOf(scanner, [...rest, ...sentence.shown]), isPrivate };
}

/**
 * Refuses unparsed text attached to dice, an ambiguous number before them, unbalanced brackets, and "each" with nobody
 * to roll for.
 */
function refuseStrayTokens(scanner: Scanner, rolls: readonly PlacedRoll[], hasRollers: boolean): void {
  const isStray = (place: number): boolean => !scanner.isUsed(place) && scanner.at(place).type !== 'mark';
  for (const [place, { type, word }] of scanner.tokens.entries()) {
    const isTouching =
      type === 'dice' &&
      scanner.isJoined(place + 1) &&
      (isStray(place + 1) || (/^!./.test(scanner.at(place + 1).word) && /^\d/.test(scanner.typed(place))));
    if (isTouching)
      throw cannotApply(scanner.text({ start: place + 1, end: scanner.isJoined(place + 2) ? place + 3 : place + 2 }));
    if (word === '(' && scanner.isJoined(place) && isStray(place - 1))
      throw cannotApply(scanner.text({ start: place - 1, end: place + 1 }));
    if (
      type === 'dice' &&
      rolls.length === 1 &&
      isStray(place - 1) &&
      scanner.at(place - 1).type === 'number' &&
      /^d/i.test(scanner.typed(place))
    )
      throw new Refusal(
        `I cannot tell whether ${scanner.at(place - 1).word} counts dice or rolls. Write “2d6” or “2x d6”`,
      );
    if (
      type === 'dice' &&
      scanner.isJoined(place) &&
      isStray(place - 1) &&
      scanner.at(place - 1).type === 'word' &&
      scanner.at(place - 1).word !== 'x'
    )
      throw cannotApply(scanner.text({ start: place - 1, end: place + 1 }));
  }
  const count = (bracket: string): number =>
    scanner.tokens.filter(({ word }, place) => word === bracket && !scanner.isUsed(place)).length;
  if (count('(') !== count(')')) throw new Refusal('a bracket in that roll has no partner');
  const each = phrase('each|apiece|everyone|everybody|all of us');
  if (hasRollers || rolls.length > 1) for (const pattern of [each, phrase('separately')]) scanner.findAll(pattern);
  else if (scanner.search(each))
    throw new Refusal('I cannot tell who each roll is for. Say “roll d20 for Ann, Bo and Cy”');
}

/** Names each of several rolls from the words beside it: "Ann d20, Bo d20+2", "d20 to hit, 2d6 damage". */
function withNames(
  scanner: Scanner,
  rolls: readonly PlacedRoll[],
  words: readonly Span[],
): { own: Roll[]; rest: Span[] } {
  const rest = new Set(words);
  const isBeside = (from: number, to: number): boolean =>
    from <= to &&
    scanner
      .in({ start: from, end: to })
      .every(({ word }, offset) => word === ':' || (scanner.isUsed(from + offset) && word !== '<dice>'));
  const before = (roll: PlacedRoll): Span | undefined => [...rest].findLast(({ end }) => isBeside(end, roll.start));
  const after = (roll: PlacedRoll): Span | undefined =>
    [...rest].find(({ start }) => isBeside(roll.end, start) && scanner.at(start - 1).word !== ':');
  const areNamedFirst = rolls.length > 1 && rolls.every(before);
  const own = rolls.map((placed): Roll => {
    const { roll } = placed;
    const span = areNamedFirst ? before(placed) : (after(placed) ?? before(placed));
    const name = span && nameIn(scanner, span);
    const isTermLabel =
      rolls.length === 1 && span?.start === placed.end && partsOf(roll.expression).some((part) => 'label' in part);
    const [part, more] = name ?? [];
    if (!span || !part || (rolls.length === 1 && !(isTermLabel && !more && !part.isHidden && !part.entity)))
      return roll;
    rest.delete(span);
    return isTermLabel ? { ...roll, expression: withLastLabel(roll.expression, part.text) } : { ...roll, name };
  });
  return { own, rest: [...rest] };
}

function nameIn(scanner: Scanner, span: Span): RichText | undefined {
  let { start, end } = span;
  while (start < end && /^(?:and|then|for|also)$/.test(scanner.at(start).word)) start++;
  while (start < end && /^(?:for|gets|has|with|at|is)$/.test(scanner.at(end - 1).word)) end--;
  return end > start && end - start <= MAX_NAME_WORDS ? scanner.text({ start, end }) : undefined;
}

function withRoller({ name, bonus }: Roller, roll: Roll): Roll {
  return {
    ...roll,
    name: roll.name ? text(name, ' ', roll.name) : name,
    expression: bonus ? plus(roll.expression, bonus) : roll.expression,
  };
}

/** A threshold above the highest face is a target for the total: "2d6 >= 7". */
function withTarget(roll: Roll): Roll {
  const [dice] = diceIn(roll.expression);
  if (dice !== roll.expression || dice.successes?.to !== UNBOUNDED || dice.successes.from <= dice.faces.to) return roll;
  if (dice.count === 1 || dice.clamp || dice.failures) return roll;
  const { successes: target, ...plain } = dice;
  return { ...roll, expression: plain, target };
}

const isSavedCheck = (scanner: Scanner): boolean => [CHECK, ROLLED_CHECK].some((pattern) => scanner.search(pattern));

/** Parses text that is expected to be a roll, so it needs no verb. Undefined if it holds none. */
export function readSavedDraw(words: RichText, impliesD20 = true, saved?: SavedRolls): Draw | undefined {
  return orRefused(() => {
    const scanner = withDiceRead(new Scanner(words), saved);
    const read = readRolls(
      scanner,
      [],
      impliesD20 && isSavedCheck(scanner) && scanner.search(WITH_A_BONUS) !== undefined,
    );
    return read && { ...read, standing: 'order' as const };
  });
}

/** Parses a stored roll. If `gate` refuses the stored text, the dice are still read, with the text as their name. */
export function readSavedRoll(saved: RichText): Roll[] {
  const repeated = (rolls: Roll[], times = 1): Roll[] =>
    Array.from({ length: Math.min(times, MAX_DICE + 1) }).flatMap(() => rolls);
  const plan = readSavedDraw(saved)?.plan;
  if (plan?.kind === 'dice') return repeated(plan.rolls, plan.times);
  const scanner = withDiceRead(new Scanner(saved));
  const { rolls, times } = new Sentence(scanner, [], isSavedCheck(scanner)).read();
  return repeated(
    rolls.map(({ roll }) => ({ ...roll, name: saved })),
    times,
  );
}
