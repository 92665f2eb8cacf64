// Reads the rolls in a sentence from left to right: dice, the rules that change them, and how often they are thrown.

import { USUAL } from '../../english/words/word-classes.js';
import { cannotApply, takeAside } from '../grammar/leftovers.js';
import { endsSentence, type Found, phrase, type Scanner, type Span } from '../grammar/scanner.js';
import type { Roll } from '../plan.js';
import { diceIn, type Expression, isD20, mapDice } from './expression.js';
import { appendTerm, DICE_RULES, type DiceRule } from './rules.js';
import { diceOf } from './terms.js';

/** A roll, and the tokens from its dice to its last rule. */
export interface PlacedRoll extends Span {
  roll: Roll;
}

const LINK = phrase('(?:(?:and|then|but|with|so|also|now) ){1,3}?(?!and|then|but|so|also)(?=\\S)\\S+');
const COUNTED = '(?:attack rolls|attacks|death saves|saves|checks|rolls|shots|swings|stats|ability scores)';
const DO_IT = `(?:(?:do|roll) (?:it|that|this) |repeat(?:ed)? (?:it |that )?)`;
const SETS_OF = String.raw`(?:x |# |separate |different |individual |(?:sets|lots|rolls) of (?:an? )?|(?<=repeat \d+ ))`;
/** "six times", "6x", "six sets of", "three attacks", "for all four goblins" */
const TIMES = phrase(
  String.raw`${DO_IT}?(?<times>\d+) (?:more |separate )?times(?! \d+(?:$| ))(?: in a row)?`,
  String.raw`x (?<after>\d+)(?: separate(?:ly)?)?(?=$| [,.!?]| for)`,
  String.raw`(?:repeat )?(?<count>\d+) ${SETS_OF}<dice>`,
);
const FOR_SEVERAL = phrase(
  String.raw`(?:for (?:all |each of )?(?:of )?(?:the |my )?)?(?<times>\d+) (?:(?:new )?(?<counted>${COUNTED})|(?:[a-z]+ )?[a-z]+s)`,
);
const EACH = phrase('(?:1 |on |for )?(?:each|apiece)(?: time)?|separately');
/** Dice that are mentioned only to reject them: "d12, not a d8". */
const RULED_OUT = phrase("(?:not|instead of|rather than|(?:don't|do not) roll) (?:an? |the )?<dice>");
const ADDED_UP = phrase(
  '(?:add|sum|total) (?:them|both|it)(?: all)?(?: up| together)?|(?:the )?sum of|(?:all )?added together',
  'together|combined',
);
const FILLER = phrase(
  'round(?:ed|ing)? down|again(?=$| [.!?]| please)|(?:in |all 1 |as 1 )?total',
  "don't add them(?: up| together)?|(?<=<dice> )(?:dic?e|rolls?)",
);
const NAMED_TERM = phrase('[a-z]+(?: [a-z]+)?(?= <dice>)');
const DOUBLING = phrase('doubled?');
const ARTICLE = /^(?:an?|the|my|some|another)$/;
const MAX_TERM_LABEL_WORDS = 3;
const D20: Roll = { expression: diceOf(1, { from: 1, to: 20 }) };

const hasD20 = ({ roll }: PlacedRoll): boolean => diceIn(roll.expression).some(isD20);

export class Sentence {
  times: number | undefined;
  /** Spans for the label: a comment, a stakes clause, or the things that are counted. */
  readonly shown: Span[] = [];
  /** Whether any rule has changed a roll. */
  hasChanges = false;
  /** The index of the first dice or rule token. Words before it are a lead-in. */
  start = Infinity;
  /** Rules that came before any dice. */
  private pendingRules: Found[] = [];

  /** `isCheck`: the message names a check, which implies a d20. */
  constructor(
    private readonly scanner: Scanner,
    readonly rolls: PlacedRoll[],
    private readonly isCheck: boolean,
  ) {}

  read(): this {
    const { scanner } = this;
    const isAddedUp = scanner.search(ADDED_UP) !== undefined && !scanner.search(phrase("don't add"));
    if (this.isCheck && !scanner.tokens.some(({ type }) => type === 'dice'))
      this.rolls.push({ roll: D20, start: 0, end: 0 });
    for (let place = 0; place < scanner.length; place++) {
      if (scanner.isUsed(place) || this.readTimes(place) || this.readRule(place)) continue;
      if (scanner.take(RULED_OUT, place) || scanner.take(FILLER, place) || scanner.take(ADDED_UP, place)) continue;
      const aside = takeAside(scanner, place);
      if (aside) this.shown.push(aside);
      else if (scanner.at(place).type === 'dice') this.readDice(place, isAddedUp);
    }
    this.readCount();
    return this;
  }

  private readTimes(place: number): boolean {
    const found = this.times === undefined ? this.scanner.peek(TIMES, place) : undefined;
    // A count after a past-tense verb is not a repeat count: "I already failed twice".
    const before = this.scanner.at(place - 1);
    if (
      !found ||
      (found.groups.times &&
        !this.scanner.isUsed(place - 1) &&
        before.costs.past === USUAL &&
        before.costs.verb > USUAL)
    )
      return false;
    const { times, after, count } = found.groups;
    this.times = Number(times ?? after ?? count);
    this.scanner.use({ start: place, end: count ? found.end - 1 : found.end });
    return true;
  }

  /** A count of things repeats the roll only if each clearly gets its own: "three attacks", "4 goblins, d6 each". */
  private readCount(): void {
    const { scanner } = this;
    const found = this.times === undefined ? scanner.search(FOR_SEVERAL) : undefined;
    const each = found && scanner.search(EACH);
    const isForEach =
      each &&
      (found.start < this.start || scanner.at(found.start).word === 'for') &&
      (scanner.at(each.start - 1).type === 'mark' ||
        scanner.isUsed(each.start - 1) ||
        each.start === found.end ||
        scanner.at(each.start - 1).word === 'hit');
    const isChecks = found && scanner.at(found.start).word === 'for' && this.rolls.every(hasD20);
    if (found && (found.groups.counted || isForEach || isChecks || scanner.at(found.start + 1).word === 'each')) {
      this.times = Number(found.groups.times);
      scanner.use(found);
      this.shown.push(found);
    }
    if (this.times !== undefined) scanner.findAll(EACH);
  }

  private readDice(place: number, isAddedUp: boolean): void {
    const { scanner, rolls } = this;
    const [first, ...others] = scanner.at(place).rolls ?? [];
    const start = ARTICLE.test(scanner.at(place - 1).word) ? place - 1 : place;
    const last = rolls.at(-1);
    scanner.use({ start, end: place + 1 });
    this.start = Math.min(this.start, start);
    if (!first) return;
    // "2d6 and 1d8" is one sum, but a d20 beside other dice is an attack and its damage.
    const isAfterAnd = last !== undefined && scanner.at(start - 1).word === 'and' && last.end === start - 1;
    const isBonusDie =
      start < place && /^(?:for|from)$/.test(scanner.at(place + 1).word) && diceIn(first.expression)[0]?.faces.to === 4;
    const isSum =
      isAfterAnd &&
      (isBonusDie || (!hasD20(last) && !diceIn(first.expression).some(isD20) && /^\d/.test(scanner.typed(place))));
    if (last && (isAddedUp || isSum) && others.length === 0) {
      if (scanner.at(start - 1).word === 'and') scanner.use({ start: start - 1, end: start });
      Object.assign(last, {
        end: place + 1,
        roll: { ...last.roll, expression: appendTerm(last.roll.expression, '+', first.expression) },
      });
      return;
    }
    rolls.push(...[first, ...others].map((roll) => ({ roll, start, end: place + 1 })));
    for (const found of this.pendingRules.splice(0)) {
      scanner.use(found, false);
      // In "Crit! Roll 1d10 and double it", skip the earlier rule so that the roll is not doubled twice.
      const isApart =
        scanner.in({ start: found.end, end: start }).some(endsSentence) && scanner.search(DOUBLING, place);
      if (!isApart) this.readRule(found.start);
    }
  }

  private readRule(place: number): boolean {
    const { scanner } = this;
    const afterLink = (scanner.peek(LINK, place)?.end ?? place + 1) - 1;
    let inapplicable: Found | undefined;
    for (const start of new Set([place, afterLink])) {
      for (const rule of DICE_RULES) {
        const found = scanner.peek(rule.phrase, start);
        const end = found && this.apply(rule, found);
        if (!end && !rule.operator && !rule.mayBeALabel) inapplicable ??= found;
        if (!end) continue;
        scanner.use({ start: place, end });
        return true;
      }
    }
    if (inapplicable) throw cannotApply(scanner.text(inapplicable));
    return false;
  }

  /** Applies the rule and returns the index after its words. Undefined if it does not fit. */
  private apply(rule: DiceRule, found: Found): number | undefined {
    const { scanner, rolls } = this;
    // A name may come before the term: "plus sneak attack 3d6".
    const named = rule.operator === '+' ? scanner.peek(NAMED_TERM, found.end) : undefined;
    const termAt = named?.end ?? found.end;
    const term = rule.operator ? termOf(scanner, termAt) : D20.expression;
    const end = termAt + (rule.operator ? 1 : 0);
    const isDash =
      scanner.at(found.start).word === '-' && rolls.at(-1)?.end !== found.start && !scanner.isJoined(found.end);
    if (!term || isDash) return undefined;
    if (rolls.length === 0 && this.impliesD20(rule, found))
      rolls.push({ roll: D20, start: found.start, end: found.start });
    const checks = rule.isForTheD20 ? rolls.filter(hasD20) : [];
    const placed = checks.length === 1 ? checks[0] : rolls.at(-1);
    if (!placed) {
      if (!rule.operator) this.pendingRules.push(found);
      return rule.operator ? undefined : end;
    }
    const changed = this.withRepeatsAsPool(
      rule.change(this.withTermLabelled(placed, rule, found), found.groups, term),
      found,
    );
    if (!changed) return undefined;
    Object.assign(placed, { roll: changed, end: placed === rolls.at(-1) ? Math.max(end, placed.end) : placed.end });
    if (named) this.shown.push(named);
    this.hasChanges = true;
    this.start = Math.min(this.start, found.start);
    return end;
  }

  /** Whether the rule implies a d20, as the bonus does in "roll to hit +7, damage 2d6". */
  private impliesD20(rule: DiceRule, found: Found): boolean {
    const next = this.scanner.tokens.find(({ type }, place) => place >= found.start && type === 'dice');
    const isD20Next = next?.rolls?.some(({ expression }) => diceIn(expression).some(isD20));
    const isBonus =
      rule.operator === '+' ||
      /[+-]\d|\d (?:bonus|mod)/.test(
        this.scanner
          .in(found)
          .map(({ word }) => word)
          .join(' '),
      );
    return this.isCheck && !isD20Next && (isBonus || rule.isForTheD20 === true);
  }

  /** The "slashing" of "1d8+3 slashing + 2d6 fire" labels the term before it. */
  private withTermLabelled({ roll, end }: PlacedRoll, { operator }: DiceRule, found: Found): Roll {
    const { scanner } = this;
    const words = { start: end, end: found.start };
    const isPlain = scanner
      .in(words)
      .every(({ type, role }, offset) => type === 'word' && !role && !scanner.isUsed(end + offset));
    const [part, more] = scanner.text(words);
    if (
      operator !== '+' ||
      end === 0 ||
      !isPlain ||
      !part ||
      more ||
      part.isHidden ||
      found.start - end > MAX_TERM_LABEL_WORDS
    )
      return roll;
    scanner.use(words);
    return { ...roll, expression: withLastLabel(roll.expression, part.text) };
  }

  /** "Roll a d20 twice and take the higher" is one roll of two dice. */
  private withRepeatsAsPool(roll: Roll | undefined, found: Found): Roll | undefined {
    const [dice] = roll ? diceIn(roll.expression) : [];
    const isAdvantage = dice?.count === 2 && isD20(dice);
    if (!roll || !dice?.keeps || !this.times || isAdvantage || !('before' in found.groups && 'high' in found.groups))
      return roll;
    if (dice.count === 1) {
      const count = this.times;
      this.times = undefined;
      return { ...roll, expression: mapDice(roll.expression, (each) => ({ ...each, count })) };
    }
    if (dice.keeps.count === 1) throw cannotApply(this.scanner.text(found));
    return roll;
  }
}

function termOf(scanner: Scanner, place: number): Expression | undefined {
  const { rolls, word } = scanner.at(place);
  if (rolls) return rolls.length === 1 ? rolls[0]?.expression : undefined;
  return /^\d+$/.test(word) && scanner.at(place + 1).word !== 'times'
    ? { type: 'number', value: Number(word) }
    : undefined;
}

export function withLastLabel(expression: Expression, label: string): Expression {
  if (expression.type === 'operation') return { ...expression, right: withLastLabel(expression.right, label) };
  return { ...expression, label: expression.label ? `${expression.label} ${label}` : label };
}
