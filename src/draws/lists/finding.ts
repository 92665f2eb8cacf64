// Finds the list in a message: on lines, between bars, after a colon or a verb, or alone.

import { hasUse, isChatter } from '../../english/words/vocabulary.js';
import { COMMON } from '../../english/words/word-classes.js';
import { endsSentence, type Found, phrase, type Scanner, type Span } from '../grammar/scanner.js';
import { isClauseWord, type Run, readRun, splitAt, trimmed, withoutLead } from './runs.js';
import { membersAt } from './sources.js';
import { INTO_TEAMS } from './teams.js';

const PICK_VERB = '(?:pick|choose|select|decide|draw straws|draw lots|draw|nominate|grab(?= \\d))';
const FLIP = '(?:flip|toss)';
export const PICKING = `(?:(?:random|weighted) )?${PICK_VERB}(?! up| on| me up| out(?! of))|can't (?:decide|choose)|${FLIP} a coin(?: to (?:decide|choose|pick))?(?= between| :)|spin (?:the|a) wheel|pull (?=a name)\\S+ name`;
export const SHUFFLING =
  '(?:shuffle|scramble|randomize|rank|mix up|line up|mix (?:it|them|these|those) up|prioriti[sz]e|order(?= these| the following| :))';
export const SPLITTING =
  '(?:split|divide|put|sort|separate|break|group|make|create|form|arrange|generate|pair|buddy|partner)(?: up| off)?';
const VERB = `(?:${PICKING}|${SHUFFLING}|${SPLITTING})`;
const THESE = '(?: (?:these|those|the following|this list|the list|them|us)(?: \\d+)?(?: [a-z]+(?= [:,]| <line>))?)?';
const ONE = '(?: 1(?! , \\d| [.)] [a-z]+ \\d| or| \\d| \\|)| at random)';
/** "pick", "pick one", "shuffle these" */
const OPENER = phrase(`${VERB}(?: for (?:me|us))?${ONE}?${THESE}(?: with (?:weights|odds))?(?: whether to)?(?: [,:])?`);
/** Words that mark a draw request anywhere in a clause. */
const DRAW_WORD = phrase(
  `${PICKING}|${SHUFFLING}|random(?:ly)?|raffle|giveaway|winners?|teams|(?:team|group) of|groups|pairs`,
  'rooms|pods|squads|partners|pairings|trios|duos|doubles|sequence|tie(?= between)|secret santa|kris kringle|gift (?:exchange|draw)|out of (?:the|a) hat',
  '(?:options|choices) are|(?<=^|[,.!?] |and )(?:split|divide)|\\d+v\\d+',
  '(?<!(?:i|we|to|in|my|the) )order|(?<=what |which |the )order(?= should| do we| for| of)',
  '(?<=random )order|^[a-z]*[^s ] from(?= \\S+ , \\S+ ,)|pair (?:up|off)|^1 \\S+ 1 \\S+',
  '(?:1 of|^out of|^from|^between)(?= \\S+ , \\S+ (?:,|and|or))',
  '(?<=^(?:\\S+ )?|[,.!?:] )(?:any )?\\d+ (?:[a-z]+ ){0,2}(?:of|from|out of)(?! \\d| us| the| them| my| you)',
  '(?:give me|need) (?:\\d+|an?) (?:\\S+ ){0,10}?(?:of|from|[.:])(?= \\S+ ,)',
);
const UNAMBIGUOUS_VERB = phrase(PICKING, SHUFFLING, 'split|divide|pair');
const TAKES_OF = '(?<=(?:\\d|any|half|each|order|teams|groups|pairs|pick|choice) )';
const TAKES_FOR = '(?:order|santa|exchange|kringle|teams|groups|pairs|partners|rooms|of \\d+|\\dv\\d|\\d / \\d+)';
const BEFORE_A_LIST = phrase(
  `(?:from among|from|out of|amongst|among|between|across|${TAKES_OF}of(?! \\d+ (?:from|out|for|with|and \\d|:)))${THESE}`,
  `(?<=${TAKES_FOR} )(?:for|with)${THESE}`,
  '(?:options|choices|candidates|players|names|entrants) are|is either',
);
const ASKS_TO_PICK = phrase('which|what\\S*|who\\S*|where|when|options|choices|candidates|should (?:i|we)(?=.* :)');
/** What is to be picked, when it comes before the list: "Pick someone to demo, Ann, Bo or Cy". */
const ASKS_FOR_ONE = phrase(
  'some(?:one|body|thing)|who\\S*|which|what|where|an? (?:random \\S+|winner|name|person)|\\d+ [a-z]+s(?= ,)',
);
const COMPARISON_QUESTION = phrase(
  '(?:who|which|what)\\S*(?: \\S+){0,2}? (?:wins?|is better|is best)(?: in a \\S+)?(?: ,| between)?',
);
const NOT_ITEMS = /^(?:random|another|again|wisely|number|card|yes|no|y|n)$/;
/** The most words in an item. Longer pieces are treated as clauses, unless a draw is requested explicitly. */
const MAX_ITEM_WORDS = { question: 6, bare: 3 };
const MAX_SURROUNDING_TOKENS = 30;
const MAX_STARTS = 12;

/** `announced` sets how strictly the items are checked: least after an explicit request, and most for a bare list. */
export interface FoundList extends Run {
  announced: 'order' | 'question' | 'bare';
}

export function findList(scanner: Scanner): FoundList | undefined {
  const opener = openerOf(scanner);
  const isOrder = (): boolean =>
    (opener && scanner.peek(UNAMBIGUOUS_VERB, opener.start) !== undefined) || hasDrawWord(scanner);
  const announce = (run: Run): FoundList => {
    scanner.use(run);
    const announced = isOrder() ? 'order' : isAsked(scanner, run) ? 'question' : 'bare';
    scanner.use(run, false);
    return { ...run, announced };
  };
  const verbatim = onLines(scanner, opener) ?? betweenBars(scanner, opener);
  if (verbatim) return [announce(verbatim)].find((list) => isPlausibleList(scanner, list));
  let single: FoundList | undefined;
  for (const { start, isSure } of startsOf(scanner, opener, isOrder()).slice(0, MAX_STARTS)) {
    const run = readRun(scanner, start);
    const list = announce(isSure ? run : withoutLead(scanner, run));
    // A list that does not directly follow the request needs three or more items that pass the stricter check.
    const isList =
      isSure || list.announced !== 'order'
        ? isPlausibleList(scanner, list)
        : list.items.length > 2 && isPlausibleList(scanner, { ...list, announced: 'question' });
    const isAmongProse = scanner.length - (list.end - list.start) > MAX_SURROUNDING_TOKENS && !(opener && isSure);
    if (list.items.length > 1 && isList && !isAmongProse) return list;
    // A single item may name a saved list or a group of members.
    if (isSure && run.end > start)
      single ??= { ...list, items: [{ start: run.items[0]?.start ?? start, end: run.end }] };
  }
  return single;
}

/** After "and", a verb requests a draw only if a count or a list lead-in follows it: "… and pick one". */
function openerOf(scanner: Scanner): Found | undefined {
  const opener = scanner.order(OPENER);
  if (!opener || scanner.at(opener.start - 1).word !== 'and') return opener;
  return opener.end > opener.start + 1 ||
    scanner.peek(BEFORE_A_LIST, opener.end) ||
    scanner.at(opener.end).type === 'number' ||
    scanner.peek(phrase('an?|someone'), opener.end)
    ? opener
    : undefined;
}

/** Whether a question comes before the list, or straight after it. */
const isAsked = (scanner: Scanner, { start, end }: Span): boolean =>
  (scanner.search(ASKS_TO_PICK, 0, start) ?? scanner.search(phrase("which|who(?:'s)?"), end, end + 2)) !== undefined;

/** Whether the message has a draw word, other than in a question such as "should I pick a or b?" */
function hasDrawWord(scanner: Scanner): boolean {
  const found = scanner.search(DRAW_WORD) ?? (scanner.order(phrase(SPLITTING)) && scanner.search(INTO_TEAMS));
  if (!found) return false;
  const sentence = scanner.tokens.findLastIndex((token, place) => place < found.start && endsSentence(token)) + 1;
  const isQuestion =
    /^(?:should|will|did|do|does|is|are|was|why|how)$/.test(scanner.at(sentence).word) ||
    (/^(?:is|are|was|the)$/.test(scanner.at(found.start - 1).word) &&
      /^(?:split|draw|pick)$/.test(scanner.at(found.start).word));
  return !isQuestion || scanner.peek(phrase('will you|do (?:an?|the|our)'), sentence) !== undefined;
}

/** Candidate list starts, likeliest first. With `isSure`, no lead-in words are trimmed from the first item. */
function startsOf(scanner: Scanner, opener: Found | undefined, isOrder: boolean): { start: number; isSure: boolean }[] {
  const places = [...scanner.tokens.keys()];
  const colons = places.filter(
    (place) => scanner.at(place).word === ':' && !scanner.peek(phrase(String.raw`: \d+(?: %)?(?: ,|$)(?! \d)`), place),
  );
  const asks =
    isOrder || scanner.order(phrase("which|who(?:'s)?|(?:between|out of|from)(?=.* (?:who|which))")) !== undefined;
  const leads = places.flatMap((place) => {
    const lead = scanner.peek(BEFORE_A_LIST, place);
    return lead &&
      (asks || /are$/.test(scanner.at(lead.end - 1).word)) &&
      !isInsideAnItem(scanner, opener, lead) &&
      scanner.at(lead.end - 1).word !== 'them'
      ? lead.end
      : [];
  });
  const isBeforeParts = (place: number): boolean => scanner.at(place).type === 'number';
  const askedFor = opener && scanner.peek(ASKS_FOR_ONE, opener.end) && scanner.search(phrase(','), opener.end);
  const comparison = scanner.order(COMPARISON_QUESTION);
  const sentences = places.filter(
    (place) =>
      endsSentence(scanner.at(place - 1)) || (scanner.at(place - 1).word === '-' && !scanner.isJoined(place - 1)),
  );
  // In "teams of equal skill from Ann, Bo", prefer the last "from" before the first comma.
  const comma = scanner.search(phrase(','), leads[0])?.start ?? scanner.length;
  const nearest = leads.findLast(
    (place) => place <= comma && scanner.at(place - 1).word === 'from' && scanner.at((leads[0] ?? 0) - 1).word === 'of',
  );
  const afterColons = colons.flatMap((place) =>
    place + 1 === opener?.start && scanner.peek(UNAMBIGUOUS_VERB, place + 1) ? [] : place + 1,
  );
  const santa = scanner.search(phrase('(?:santa|kringle)(?= <person>| <role>)'));
  const sure = [
    ...(santa ? [santa.end] : []),
    ...afterColons,
    ...(nearest ? [nearest] : []),
    ...leads.sort((a, b) => Number(isBeforeParts(a)) - Number(isBeforeParts(b))),
    ...(askedFor ? [askedFor.end] : []),
  ];
  const isOpenerAlone =
    opener &&
    !scanner.peek(ASKS_FOR_ONE, opener.end) &&
    !scanner.peek(phrase('\\d+ (?:[a-z]+ )?(?:teams|groups)|teams|groups|of them'), opener.end);
  const afterClauses = isOrder
    ? places.filter(
        (place) =>
          scanner.at(place - 1).word === ',' &&
          (scanner.search(DRAW_WORD, Math.max(0, place - 4), place) || isChatter(scanner.at(place - 2).word)),
      )
    : [];
  return [
    ...[...sure, ...(isOrder && isOpenerAlone ? [opener.end] : []), ...(comparison ? [comparison.end] : [])].map(
      (start) => ({ start, isSure: true }),
    ),
    ...[...sentences, ...afterClauses].map((start) => ({ start, isSure: false })),
  ];
}

/** Whether "from" is part of an item: "choose work from home or go out", "pick soup, salad from the deli, sushi". */
function isInsideAnItem(scanner: Scanner, opener: Found | undefined, lead: Found): boolean {
  if (!opener || opener.end >= lead.start || scanner.at(lead.start).word !== 'from') return false;
  const between = scanner.in({ start: opener.end, end: lead.start });
  const isCounted =
    between[0]?.role !== undefined || between[0]?.type === 'number' || scanner.at(opener.end - 1).type === 'number';
  if (isCounted || between.some(endsSentence)) return false;
  const run = readRun(scanner, lead.end);
  const isOfTwo = run.separator === 'or' && run.items.length === 2 && !scanner.at(lead.end).isCapitalised;
  return between.some(({ word }) => word === ',' || word === '|') || isOfTwo;
}

function onLines(scanner: Scanner, opener: Found | undefined): Run | undefined {
  const lines = splitAt(scanner, { start: 0, end: scanner.length }, phrase('<line>'));
  const isInstruction = ({ start, end }: Span): boolean =>
    !/^[-•*·]$|^[.)]$/.test(scanner.at(start - 1).word) &&
    (/^[:?]/.test(scanner.at(end).word) ||
      (opener !== undefined && opener.start >= start && opener.start < end) ||
      scanner.search(DRAW_WORD, start, end) !== undefined);
  const leadLines =
    lines.findLastIndex((line, place) => place < 2 && place < lines.length - 2 && isInstruction(line)) + 1;
  const closing = lines.at(-1);
  const isClosing = closing && (isInstruction(closing) || scanner.peek(CLOSING_LINE, closing.start));
  const items = lines.slice(leadLines, isClosing && lines.length - leadLines > 2 ? -1 : undefined);
  const [first, last] = [items[0], items.at(-1)];
  const hasListLine =
    items.length === 2 && items.some((line) => isInstruction(line) || scanner.peek(CLOSING_LINE, line.start));
  return first && last && items.length > 1 && !hasListLine
    ? { start: lineStart(scanner, first.start), end: last.end, items, separator: 'line' }
    : undefined;
}
const lineStart = (scanner: Scanner, place: number): number =>
  scanner.tokens.findLastIndex(({ word }, each) => each < place && word === '<line>') + 1;
const CLOSING_LINE = phrase(
  'keep \\S+ (?:first|last)|except|excluding|not|but|skip|leave out|thanks|please',
  "\\S+ (?:is|'s) (?:away|out|off|sick)|\\S+ goes (?:first|last)",
);

function betweenBars(scanner: Scanner, opener: Found | undefined): Run | undefined {
  const bar = scanner.search(phrase('\\|'));
  if (!bar) return undefined;
  const colon = scanner.search(phrase(':|[?!]+|<line>'), 1, bar.start);
  const lead = opener && scanner.search(BEFORE_A_LIST, opener.start, bar.start);
  const counts =
    lead && (lead.start <= opener.end || scanner.at(opener.end).role || scanner.at(opener.end).type === 'number');
  // In "Turn order please Ann | Bo", the request is not part of the first item.
  const order = opener ? undefined : scanner.search(phrase(`(?:${DRAW_WORD.source})(?: please)?`), 0, bar.start);
  const start = colon?.end ?? (counts ? lead.end : opener && opener.end <= bar.start ? opener.end : (order?.end ?? 0));
  const lastBar = scanner.tokens.findLastIndex(({ word }) => word === '|');
  const isSplit = opener && scanner.peek(phrase(SPLITTING), opener.start);
  const end =
    scanner.search(isSplit ? phrase('<line>|in|into') : phrase('<line>|[.!?](?= [a-z])'), lastBar)?.start ??
    scanner.length;
  return {
    ...trimmed(scanner, { start, end }),
    start,
    items: splitAt(scanner, { start, end }, phrase('\\|')),
    separator: 'bar',
  };
}

function isPlausibleList(scanner: Scanner, { announced, separator, items, start }: FoundList): boolean {
  // Pack rules handle "pick a card, any card".
  if (scanner.search(phrase('(?:a|any) card|the deck'), start, items[0]?.end) && separator !== 'bar') return false;
  const words = items.map((item) => scanner.in(item));
  const firsts = items.map((item) => scanner.at(item.start));
  if (separator === 'space') {
    const areNames = firsts.every(({ type }) => type === 'name');
    const isWord =
      firsts.every(({ role, word }) => !role && !NOT_ITEMS.test(word)) || firsts.every(({ word }) => word.length === 1);
    // "Pick 2 hosts" counts the items of a list that is not here.
    const isCount = firsts[0]?.type === 'number' && firsts[1]?.type !== 'number';
    return announced === 'order'
      ? isWord && !isCount
      : announced === 'question' && areNames && firsts.every(({ word }) => word !== '<emoji>');
  }
  if (separator === 'and')
    return (
      announced !== 'bare' &&
      (scanner.at(start - 1).role === 'preposition' ||
        membersAt(scanner, start) !== undefined ||
        (announced === 'order' && firsts.every(({ role }) => !role) && !scanner.peek(phrase(PICKING), start - 1)))
    );
  if (announced === 'order') return true;
  const opensAQuestion = firsts.some(({ role }) => role === 'auxiliary' || role === 'wh');
  if (separator === 'bar' || separator === 'marker' || (separator === 'line' && (items[0]?.start ?? 0) > start))
    return announced === 'question' || !opensAQuestion;
  const isWeighted = words.every(
    (item) =>
      item.length > 2 &&
      item.some(({ type }) => type === 'number') &&
      item.some(({ word }) => /^(?:x|%|weight|has)$/.test(word)),
  );
  if (isWeighted) return true;
  // An item is short, and is neither a clause nor chatter. The tokenizer treats "Will" and "Wen" as names.
  const isItemLike = (item: typeof firsts): boolean =>
    item.filter(({ type }) => type !== 'mark').length <= MAX_ITEM_WORDS[announced] &&
    !(
      item.length === 1 &&
      (isChatter(item[0]?.word ?? '') || hasUse('laughs', item[0]?.word ?? '') || NOT_ITEMS.test(item[0]?.word ?? ''))
    ) &&
    !item.some(isClauseWord);
  if (!words.every(isItemLike)) return false;
  if (
    separator === 'versus' ||
    (announced === 'question' && (items.length > 2 || /^(?:[?:]|<line>|from|between)/.test(scanner.at(start - 1).word)))
  )
    return true;
  // "Buy: eggs, milk, bread" and "quiet night, no guests, just us" offer no choice.
  const lead = scanner.at(0);
  const isOtherOrder =
    start > 0 &&
    !lead.role &&
    lead.costs.verb < lead.costs.noun &&
    lead.costs.verb <= COMMON &&
    scanner.at(1).role !== 'preposition';
  const isAside = words.some((item) => item.length > 1 && /^(?:no|not|just|only)$/.test(item[0]?.word ?? ''));
  const isPath =
    separator === 'slash' &&
    (scanner.tokens.some(
      ({ word }, place) => word === '/' && !scanner.isJoined(place) && scanner.isJoined(place + 1),
    ) ||
      words.some((item) => item.some(({ role, word }) => word.includes('.') || (role && item.length === 1))));
  const isAfterProse =
    start > 0 &&
    separator !== 'or' &&
    scanner.at(start - 1).word !== ':' &&
    !(scanner.at(start - 1).word === '?' && start <= MAX_ITEM_WORDS.bare);
  return (
    !isOtherOrder &&
    lead.role !== 'auxiliary' &&
    !isAside &&
    !isPath &&
    !isAfterProse &&
    (separator === 'slash' || separator === 'or' || items.length > 2)
  );
}
