// Parses the action on a list: a pick, a shuffle, teams, pairs, an exchange or a turn.

import { COMMON, USUAL } from '../../english/words/word-classes.js';
import type { RichText } from '../../text/parts.js';
import { cannotApply, gate } from '../grammar/leftovers.js';
import type { Reader } from '../grammar/reader.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';
import { ALL_DIFFERENT, MAY_REPEAT } from '../numbers.js';
import { type Draw, type List, type ListPlan, Refusal } from '../plan.js';
import { PICKING, SHUFFLING, SPLITTING } from './finding.js';
import { MAX_ITEMS } from './items.js';
import { EXCHANGE, itemAt, type Located, locate, ORDERING, TURN } from './locating.js';
import { indexByName } from './naming.js';
import { mentionsIn, type Remarks, takeRemarks } from './remarks.js';
import { takeShape } from './teams.js';
import { ASSIGNING, findNamedLists, takeParts } from './two-lists.js';

const NO_SELF_ASSIGNMENT = phrase(
  '(?:no 1|nobody|no-one) (?:gets|draws|can get|should get) (?:themselves|themself|their own(?: name)?)',
);
const VERBS = phrase(
  `${PICKING}|${SHUFFLING}|${SPLITTING}|give(?: me| us)?|(?:i |we )?need|weighted|with (?:weights|odds)`,
  '1 each|evenly|without (?:him|her|them)',
);
const PREPOSITION = '(?:from among|from|out of|amongst|among|between|across|of|for|with|in)';
const FILLERS = phrase(
  `(?:${PREPOSITION} )?(?:these|those|the following|this list|the list|them)(?: \\d+)?`,
  'you(?= pick| choose| decide)|whether to|do the draw|random is fine|(?:the )?rest(?= random)|so (?:skip|exclude) them|which(?: 1)?(?: is better)?(?= [?:.]|$)',
  'out of (?:the|a) hat|is either|(?:the )?(?:options|choices|candidates|players|names)(?: are)?',
  '(?:a |the |1 )?(?:random )?(?:some(?:one|body|thing)|winners?|names?|person|people|members?|users?|volunteers?)',
);
const ASKS_FOR_A_PICK = phrase(`${PICKING}|give|need`);
const UNPARSED_ACTION = phrase(
  'split|divide|assign|distribute|match|each|gets? (?:them|these|those)',
  String.raw`who\S* (?:\S+ ){1,5}(?:who|whom|which|what)`,
);
const BEFORE_WHAT_IS_COUNTED = `(?= (?:[a-z]+ ){0,2}(?:of|from|out|among|[a-z]+s :)|(?: random)? (?:winners|people|names|prizes))`;
const BEFORE_A_COUNT = `(?:pick|choose|select|draw|grab|nominate|need|me|us|which|any|top|best)`;
const COUNT = phrase(
  String.raw`(?<=${BEFORE_A_COUNT} )(?<count>\d+)(?! teams| groups)`,
  String.raw`(?<!(?:the|these|those|for|at|in|of|to|for \S+) )(?<lead>\d+)${BEFORE_WHAT_IS_COUNTED}`,
  String.raw`all but (?<spared>\d+)|(?<half>half)(?= of)|any`,
);
export const readList: Reader = (scanner) => {
  const verb = [phrase(`${PICKING}|${SHUFFLING}|${SPLITTING}`), ASSIGNING, TURN]
    .map((each) => scanner.order(each))
    .find(Boolean);
  return { at: verb?.start, read: () => readNamedLists(scanner) ?? readOneList(scanner) };
};

function readNamedLists(scanner: Scanner): Draw | undefined {
  const { lists: found = [], isOfEach } = findNamedLists(scanner) ?? {};
  const lists = found.map(({ name, run }) => ({
    name: scanner.text(name),
    items: run.items.map((item) => itemAt(scanner, item)),
  }));
  const [left, right, third] = lists;
  if (!left || !right) return undefined;
  if (third && !isOfEach) throw new Refusal('I can pair two lists at a time');
  const plan = isOfEach
    ? ({ kind: 'one-of-each', lists } as const)
    : ({ kind: 'pairs', parts: left.items, list: { items: right.items, sources: [], without: [] } } satisfies ListPlan);
  return { plan, standing: 'order', ...gate(scanner, { core: found[0]?.run ?? { start: 0, end: 0 } }) };
}

function readOneList(scanner: Scanner): Draw | undefined {
  const located = locate(scanner);
  if (!located) return undefined;
  const { list, core, standing } = located;
  const named = indexByName([...list.items, ...(located.parts ?? [])]);
  const isItem =
    list.items.length < 2 || list.sources.some(({ type }) => type !== 'saved')
      ? undefined
      : (name: RichText): boolean => named(name).length > 0;
  const read = (): Draw => {
    const remarks = takeRemarks(scanner, isItem);
    const plan = planFor(scanner, located, remarks);
    scanner.findAll(FILLERS);
    scanner.findAll(VERBS);
    scanner.take(phrase('from|of|among|amongst|between|across|for|with|in|on'), core.start - 1);
    scanner.take(phrase('out|from'), core.start - 2);
    // A pool's members are not known yet, so a mention counts as one of them, unless it is part of a purpose.
    const namesAMember = (span: Span): boolean =>
      list.sources.length > 0 &&
      span.start >= core.end &&
      !scanner.peek(phrase('to|for'), span.start) &&
      scanner.in(span).some(({ word }) => word === '<person>');
    const namesAnItem = (span: Span): boolean =>
      namesAMember(span) ||
      (isItem !== undefined &&
        (span.start >= core.end || list.items.every((item) => /^[\p{Lu}@]/u.test(item[0]?.text ?? ''))) &&
        mentionsIn(scanner, span, isItem).length > 0);
    return { plan, standing, ...gate(scanner, { core, namesAnItem, shown: remarks.shown, size: list.items.length }) };
  };
  try {
    return read();
  } catch (error) {
    // A tentative or implied list that fails to parse is treated as no draw, rather than refused.
    if (
      error instanceof Refusal &&
      (standing === 'tentative' ||
        (standing === 'implied' && list.without.length === 0 && !scanner.search(phrase('who\\S*|which|->'))))
    )
      return undefined;
    throw error;
  }
}

function planFor(scanner: Scanner, { list: found, parts, core }: Located, remarks: Remarks): ListPlan {
  const plan = actionOn(scanner, found, parts, core);
  const unapplied = plan.kind === 'exchange' ? [] : remarks.apart.flat();
  const [misplaced] = [...unapplied, ...(plan.kind === 'order' ? [] : [...remarks.first, ...remarks.last])];
  if (misplaced) throw new Refusal('I cannot apply what you said about ', misplaced, ' to that draw');
  return withRemarks(plan, remarks);
}

export function withRemarks(plan: ListPlan, { without, first, last, weights, apart }: Remarks): ListPlan {
  const named = indexByName(plan.list.items);
  const list: List = { ...plan.list, without: [...plan.list.without, ...without].slice(-MAX_ITEMS) };
  for (const [name, weight] of weights) {
    if (named(name).length === 0) throw cannotApply(name);
    list.weights = list.items.map((item, place) =>
      named(name).includes(item) ? weight : (list.weights?.[place] ?? 1),
    );
  }
  if (plan.kind === 'order') return { ...plan, list, first: [...plan.first, ...first], last: [...plan.last, ...last] };
  return plan.kind === 'exchange' ? { ...plan, list, apart: [...plan.apart, ...apart] } : { ...plan, list };
}

function actionOn(scanner: Scanner, list: List, parts: RichText[] | undefined, core: Span): ListPlan {
  if (parts) return { kind: 'pairs', parts, list };
  const turn = scanner.find(TURN);
  if (turn) return { kind: 'turn', list, count: Number(turn.groups.count ?? 1) };
  if (scanner.find(EXCHANGE)) {
    scanner.find(NO_SELF_ASSIGNMENT);
    return { kind: 'exchange', list, apart: [] };
  }
  const isPickOfOne = scanner.search(phrase('(?:pick|choose) (?:1|an?) of (?:these|the)'));
  const shape = isPickOfOne ? undefined : takeShape(scanner);
  if (shape) return { kind: 'teams', list, ...shape };
  if (scanner.findAll(ORDERING).length > 0) return { kind: 'order', list, first: [], last: [] };
  const named = takeParts(scanner);
  if (named) return { kind: 'pairs', parts: named, list, isOneEach: true };
  // Refuse an unrecognised action rather than fall back to a single pick.
  const asksForOne = scanner.search(ASKS_FOR_A_PICK) !== undefined;
  const isOtherOrder =
    !asksForOne && core.start > 1 && scanner.at(0).costs.verb <= COMMON && scanner.at(1).role === 'determiner';
  if (isOtherOrder || scanner.search(UNPARSED_ACTION))
    throw new Refusal(
      'I cannot tell what to do with that list. I can pick from it, shuffle it, make teams, or pair it with another',
    );
  const mayRepeat = scanner.find(MAY_REPEAT) !== undefined;
  scanner.find(ALL_DIFFERENT);
  return { kind: 'pick', list, count: takeCount(scanner, list, core), mayRepeat };
}

function takeCount(scanner: Scanner, { items, sources }: List, core: Span): number {
  const counts = scanner.findAll(COUNT).filter(({ start }) => scanner.at(start).word !== 'any');
  const [found, another] = counts;
  const { count, lead, spared, half } = found?.groups ?? {};
  if (another || (found && sources.length > 0 && (spared || half)))
    throw cannotApply(scanner.text(another ?? found ?? core));
  if (found) return half ? items.length / 2 : spared ? items.length - Number(spared) : Number(count ?? lead);
  const verb = scanner.search(phrase('(?:pick|choose|select|draw(?! straws| lots))(?: some| a few| several| the)?'));
  const noun = verb && verb.end < core.start ? scanner.at(verb.end) : undefined;
  if (noun && !noun.role && noun.costs.plural === USUAL && noun.costs.noun > USUAL)
    throw new Refusal('I cannot tell how many to pick. Say “pick 2 from …”');
  return 1;
}
