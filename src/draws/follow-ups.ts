// Follow-ups that repeat the last answer or edit the last draw's plan.

import { textToScan } from '../english/words/entities.js';
import type { RichText } from '../text/parts.js';
import { plus, withoutBonus } from './dice/expression.js';
import { Sentence } from './dice/sentence.js';
import { withDiceRead } from './dice/terms.js';
import { gate, leftovers } from './grammar/leftovers.js';
import { type Found, phrase, Scanner } from './grammar/scanner.js';
import { MAX_ITEMS } from './lists/items.js';
import { indexByName } from './lists/naming.js';
import { withRemarks } from './lists/read.js';
import { ABSENT, takeRemarks } from './lists/remarks.js';
import { withConditions } from './numbers.js';
import { type DicePlan, type Draw, type ListPlan, orRefused, type Plan, Refusal } from './plan.js';

const VERB = '(?:try|do|go|pick|choose|roll|flip|shuffle|ask|draw|shake|spin|check|look)';
const GIVE_ME = '(?:(?:give|tell) me |give |pick |do |draw )?';
const THE_SAME = [
  String.raw`(?:${VERB}(?: \S+){0,2}? |(?:the )?same )?again|1 more time|more|encore|best (?:\S+ )?(?:out )?of \S+`,
  '(?:re-?(?:roll|shuffle|pick|draw)|redo)(?: it| that| them| (?:the )?teams)?|new teams',
];
const ANOTHER = [
  `${GIVE_ME}(?:(?:another|a different|second)(?: 1| time| choice)?|1 more)|next`,
  '(?:(?:pick|choose|try) )?(?:something|smth|anything|someone|somebody|somewhere) else',
  String.raw`(?:pick|choose) (?:from|1 of) the (?:rest|others|other \S+)`,
  "(?:what's|(?:what|which|who) (?:is|would be)) your (?:second|2nd|next) (?:choice|pick)",
];
const CHANGE = String.raw`without|except|excluding|but|not|minus|plus|with|[+-]\d+`;
const COURTESY = '(?: please| thanks| lol| then)';
const CLOSING = `(?=${COURTESY}?(?: [.!?]+| <emoji>){0,3}$|(?: ,)? (?:${CHANGE})(?: |$)|(?<=reroll) ,)`;
const AGAIN = phrase(
  `(?:(?:can|could) i (?:get|have) )?(?:${THE_SAME.join('|')}|(?<another>${ANOTHER.join('|')}))${CLOSING}`,
);
const NOT_BEFORE_AN_IMPERATIVE = String.raw`(?:i|we|you|they|to|not|never|gonna|just|probably|definitely|will|should|can|\S+'(?:ll|d|t))`;
/** A final imperative with no punctuation before it: "That does not count go again". */
const FINAL_IMPERATIVE = phrase(`(?<!(?:^| )${NOT_BEFORE_AN_IMPERATIVE} )(?:go|pick|choose|roll|flip|try) again$`);
const MORE_TIMES = `(?:(?:more )?times|more(?: of (?:those|them|these))?)`;
const SEVERAL_TIMES = phrase(
  String.raw`(?:(?:do|roll|flip) (?:that|it|this) )?(?<times>\d+) ${MORE_TIMES}(?=$| [.!?]| please)`,
);
const FOR_ANOTHER = phrase('(?:(?:roll|do|the) )?(?:1|same|another|again)(?= for \\S)');
const CORRECTION = phrase(
  '(?:that|it) (?:was|is|should be|should have been)|(?:i )?(?:forgot|meant)(?: to)?(?: my| the)?|i',
  'roll(?: it| that)?|to (?:it|that)',
);
/** A longer message is not treated as an exclusion. */
const MAX_EXCLUSION_LENGTH = 60;
const CUE =
  /\b(?:again|more|encore|best (?:\S+ ){0,3}of|re-?(?:roll|shuffle|pick|draw|do)|new teams|another|different|second|2nd|next(?! (?:week|year|month))|else|rest|others?|times|twice|thrice)\b/i;

export interface RepeatRequest {
  /** Whether to exclude the last answer: true for "something else", false for "again". */
  wantsAnother: boolean;
  /** Whether a clause precedes the request: "Tom is out, try again". */
  hasReason: boolean;
}

const againIn = (scanner: Scanner): Found | undefined =>
  scanner.order(AGAIN) ??
  (/^(?:auxiliary|wh)$/.test(scanner.at(0).role ?? '') ? undefined : scanner.search(FINAL_IMPERATIVE));

/** Parses a request to repeat: "again", "best 2 out of 3", "another one". */
export function readRepeatRequest(content: RichText): RepeatRequest | undefined {
  if (!CUE.test(textToScan(content))) return undefined;
  const scanner = new Scanner(content);
  const found = againIn(scanner) ?? scanner.order(SEVERAL_TIMES);
  return (
    found && {
      wantsAnother: Boolean(found.groups.another),
      hasReason: scanner.in({ start: 0, end: found.start }).some(({ type }) => type === 'mark'),
    }
  );
}

/** Whether the message may exclude an item from the last draw: "Bo is away", "not Bo". */
export const mayExcludeItem = (content: RichText): boolean => {
  const scanner = textToScan(content).length <= MAX_EXCLUSION_LENGTH ? new Scanner(content) : undefined;
  return scanner !== undefined && (scanner.search(ABSENT) !== undefined || scanner.at(0).word === 'not');
};

/** The stored state of the last draw. */
export interface LastDraw {
  draw: Draw;
  /** What was picked from a list. */
  picked?: readonly string[] | undefined;
  /** The faces of a roll. */
  thrown?: number[] | undefined;
}

/** The last draw with the message's changes applied, or a refusal. Undefined if the message is not about it. */
export function applyFollowUp(content: RichText, last: LastDraw, isOwn: boolean): Draw | undefined {
  const { plan } = last.draw;
  const scanner = plan.kind === 'dice' ? withDiceRead(new Scanner(content), undefined, true) : new Scanner(content);
  const several = scanner.order(SEVERAL_TIMES);
  const again = several ?? againIn(scanner);
  // "Roll 2d6 again" has its own dice, so it is a new roll.
  if (again && /\dd|d\d/i.test(textToScan(scanner.text(again)))) return undefined;
  if (again) scanner.use(again);
  const draw = orRefused(() => {
    const changed = changedBy(
      scanner,
      { ...last, draw: { ...last.draw, plan: several ? repeated(plan, Number(several.groups.times)) : plan } },
      again,
      isOwn,
    );
    if (!changed) return undefined;
    const core = again ?? { start: 0, end: 0 };
    if (plan.kind === 'dice') scanner.findAll(CORRECTION);
    const { label, isPrivate } = gate(scanner, { core, shown: changed.shown });
    // "Bo is away next week" is not about this turn.
    if (((plan.kind === 'turn' && !again) || last.draw.labelsAPerson) && label.length > 0) return undefined;
    return {
      ...last.draw,
      plan: changed.plan,
      label: last.draw.labelsAPerson ? last.draw.label : label,
      isPrivate: isPrivate ?? last.draw.isPrivate,
    };
  });
  // Without an explicit "again", a message that fails to parse is not a follow-up.
  return again || draw?.plan.kind !== 'refused' ? draw : undefined;
}

function repeated(plan: Plan, times: number): Plan {
  if (plan.kind === 'dice') return { ...plan, times };
  if (plan.kind === 'coins') return { ...plan, count: plan.count * times };
  throw new Refusal('I can repeat that draw only once at a time. Say “again” for each');
}

type Changed = { plan: Plan; shown?: { start: number; end: number }[] } | undefined;

function changedBy(scanner: Scanner, last: LastDraw, again: Found | undefined, isOwn: boolean): Changed {
  const { plan } = last.draw;
  if (plan.kind === 'dice')
    return again || isOwn ? changedDice(scanner, plan, again !== undefined, last.thrown) : undefined;
  if ('list' in plan) return changedList(scanner, plan, again, last.picked);
  return again && { plan: plan.kind === 'numbers' ? withConditions(scanner, plan) : plan };
}

function changedDice(
  scanner: Scanner,
  { rolls, times }: DicePlan,
  isAgain: boolean,
  thrown: number[] | undefined,
): Changed {
  const another = scanner.order(FOR_ANOTHER);
  const [first] = rolls;
  if (another && first && !scanner.tokens.some(({ type }) => type === 'dice')) {
    // "Now one for the ogre, +3" reuses the dice and replaces the bonus.
    scanner.use(another);
    const bonus = scanner.find(phrase(String.raw`(?:(?:he's|she's|at|with) )?(?<size>[+-]\d+)`))?.groups.size;
    const own = [{ expression: plus(withoutBonus(first.expression), Number(bonus)) }];
    return { plan: { kind: 'dice', rolls: bonus ? own : rolls, times: bonus ? 1 : times } };
  }
  const placed = rolls.map((roll) => ({ roll, start: 0, end: 0 }));
  const sentence = new Sentence(scanner, placed, false).read();
  if (placed.length > rolls.length && isAgain)
    throw new Refusal('I cannot add other dice to that roll. Ask for the whole of it again');
  if (placed.length > rolls.length || (!isAgain && !sentence.hasChanges)) return undefined;
  scanner.findAll(CORRECTION);
  // "Stealth +5" is a new roll, not an edit.
  if (
    !isAgain &&
    leftovers(scanner, { core: { start: 0, end: 0 } }).some(
      ({ start }) => !/^(?:for|on|to)$/.test(scanner.at(start).word) || start === 0,
    )
  )
    return undefined;
  const plan: DicePlan = { kind: 'dice', rolls: placed.map(({ roll }) => roll), times: sentence.times ?? times };
  // "Add a d4" keeps the dice that were thrown. Any other change throws them all again.
  const isAddedTo =
    !isAgain && plan.times === 1 && rolls.length === 1 && startsWithNode(plan.rolls[0]?.expression, first?.expression);
  return { plan: isAddedTo ? { ...plan, thrown } : plan, shown: sentence.shown };
}

/** Whether `part` is on the expression's leftmost branch, compared by identity. */
function startsWithNode(expression: DicePlan['rolls'][number]['expression'] | undefined, part: unknown): boolean {
  if (!expression || expression === part) return expression !== undefined;
  return expression.type === 'operation'
    ? startsWithNode(expression.left, part)
    : expression.type === 'brackets' && startsWithNode(expression.inner, part);
}

function changedList(
  scanner: Scanner,
  plan: ListPlan,
  again: Found | undefined,
  picked: readonly string[] = [],
): Changed {
  const { items, sources } = plan.list;
  const named = indexByName([
    ...items,
    ...(plan.kind === 'pairs' ? plan.parts : []),
    ...(sources.length > 0 ? picked.map((text) => [{ text }]) : []),
  ]);
  // A source's members are not known here, so an unknown name is accepted only with an explicit "again".
  const remarks = takeRemarks(scanner, sources.length > 0 && again ? undefined : (name) => named(name).length > 0);
  if (!again && remarks.without.length === 0) return undefined;
  const changed = withRemarks(plan, remarks);
  const { shown } = remarks;
  const holder = indexByName(picked.map((text) => [{ text }]));
  // A turn is given again only when asked, or when its holder is the one who is away.
  if (changed.kind === 'turn' && !again && !remarks.without.every((name) => holder(name).length > 0)) return undefined;
  if (changed.kind === 'turn') return { plan: { ...changed, isRetry: true }, shown };
  if (changed.kind !== 'pick' || !again?.groups.another) return { plan: changed, shown };
  return { plan: { ...changed, passedOver: [...(changed.passedOver ?? []), [...picked]].slice(-MAX_ITEMS) }, shown };
}
