// Builds a `List` from typed items, members, or the name of a saved list.

import { swapSpeakers } from '../../english/grammar/speakers.js';
import { sliceRichText, textToScan } from '../../english/words/entities.js';
import { foreignLanguage } from '../../english/words/language.js';
import { tokenize } from '../../english/words/tokenize.js';
import { join } from '../../english/words/tokens.js';
import type { RichText } from '../../text/parts.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';
import { type Draw, type List, Refusal, type Source } from '../plan.js';
import { takeOpenTime } from '../raffles.js';
import { type FoundList, findList, PICKING, SHUFFLING, SPLITTING } from './finding.js';
import { ABSENT, LIKELY_EXCEPT } from './remarks.js';
import { type Run, readRun } from './runs.js';
import { membersAt, savedList, WHOEVER_JOINS } from './sources.js';
import { findAssignment } from './two-lists.js';
import { readWeights } from './weights.js';

const PEOPLE =
  '(?:(?:a )?(?:random )?(?:some(?:one|body)|person|member|user|volunteer)|\\d+ (?:random )?(?:people|members))';
const ANYONE = phrase(
  `(?:pick|choose|select|draw) (?=${PEOPLE}(?:$| [.!?,]| at random| random| here| to | for | please))\\S+`,
);
export const TURN = phrase(
  String.raw`(?<!(?:is|'s) (?:up )?)(?:pick |choose )?(?:the )?next(?: (?<count>\d+)(?: people)?| up| person)? (?:from|in|on|for)`,
);
const SOMEONE = `(?:some(?:one|body)|person|people|members?)`;
/** "pick someone in my voice channel", "pick 2 @players", "pick 2 hosts" */
const BEFORE_A_POOL = phrase(
  String.raw`(?:pick|choose|select|draw|random)(?: \d+)?(?: (?:a )?(?:random )?${SOMEONE})?(?: in| on| with| of)?`,
);
const SECRET_SANTA = '(?:secret santa|kris kringle|gift (?:exchange|draw))';
export const EXCHANGE = phrase(
  `(?:(?:do|run|draw|set up) (?:an? |the |our )?)?${SECRET_SANTA}(?: draw| names| pairs| pairings| assignments)?`,
);
export const ORDERING = phrase(
  `${SHUFFLING}|(?:in|into) (?:an? |any |some )?(?:random )?(?:order|sequence)|(?<=order .{0,200})in(?= [?])|seed the bracket|(?<!(?:i|we|to|my|pick an) )order`,
  'who goes first(?: ,)? second(?:(?: ,)?(?: and)? third)?',
);
const RATIO = phrase(String.raw`\d+(?: / \d+){1,20}|\d+(?::\d+)+`);
const MARKED_AWAY = phrase(`\\( (?:on |is |he's |she's |off |out )?(?:${ABSENT.source})(?: \\S+){0,2}? \\)`);
const MAX_LIST_NAME_WORDS = 5;

/** A list found in the message. Its tokens are marked as used. */
export interface Located {
  list: List;
  core: Span;
  standing: Draw['standing'];
  parts?: RichText[];
}

export function locate(scanner: Scanner): Located | undefined {
  const assignment = findAssignment(scanner);
  if (assignment) {
    const { people, parts } = assignment;
    const isName = people.separator === 'space' && people.items.some(({ start }) => scanner.at(start).type !== 'name');
    const located = typedOrNamed(scanner, { ...people, items: isName ? [people] : people.items, announced: 'order' });
    return located && { ...located, parts: withCountsExpanded(scanner, parts) };
  }
  const joining = scanner.search(WHOEVER_JOINS);
  if (joining && !scanner.search(phrase('\\||or')) && requestsADraw(scanner)) {
    const sources = [{ type: 'joined' as const, openMs: takeOpenTime(scanner) }];
    scanner.use(joining);
    return { list: { items: [], sources, without: [] }, core: joining, standing: 'order' };
  }
  const turn = scanner.order(TURN);
  const found = turn ? undefined : findList(scanner);
  const isOfMembers = found?.separator === 'space' && (membersAt(scanner, found.start)?.end ?? 0) > found.start + 1;
  if (found && found.items.length > 1 && !isOfMembers) return typedOrNamed(scanner, found);
  const lead = turn ?? scanner.order(BEFORE_A_POOL);
  const isCounted = found && scanner.at(found.start).type === 'number';
  const named =
    (isCounted ? undefined : found) ?? (lead && { ...readRun(scanner, lead.end), announced: 'order' as const });
  const anyone = scanner.order(ANYONE);
  const isPool = named && (!anyone || membersAt(scanner, named.start) || scanner.at(named.start - 1).word === 'from');
  const isOrdered = lead || requestsADraw(scanner);
  if (isPool && isOrdered && (turn || named.announced === 'order'))
    return typedOrNamed(scanner, { ...named, items: [named] });
  if (!anyone) return undefined;
  const list: List = { items: [], sources: [{ type: 'channel' }], without: [] };
  return { list, core: { start: anyone.end, end: anyone.end }, standing: 'order' };
}

const requestsADraw = (scanner: Scanner): boolean =>
  Boolean(scanner.order(phrase(PICKING, SHUFFLING, SPLITTING)) ?? scanner.search(EXCHANGE) ?? scanner.search(ORDERING));

function typedOrNamed(scanner: Scanner, found: FoundList): Located | undefined {
  const { items, separator, announced } = found;
  const before = scanner.at(found.start - 1).word;
  const members = items.map((item) => membersAt(scanner, item.start));
  // "Pick @red or @blue" chooses between the roles themselves, and "go, stay, call" names nobody.
  const isPool = (place: number): boolean =>
    announced === 'order' &&
    (members[place]?.end === items[place]?.end || (items.length === 1 && members[0] !== undefined));
  const areAllPeople = items.every(
    (item, place) => isPool(place) || scanner.at(item.start).type === 'name' || separator === 'and',
  );
  if (members.some((_, place) => isPool(place)) && areAllPeople && separator !== 'or' && separator !== 'bar') {
    const core = { start: found.start, end: items.length === 1 ? (members[0]?.end ?? 0) : found.end };
    scanner.use(core);
    const sources = members.flatMap((each, place) => (each && isPool(place) ? each.source : []));
    const typed = items.filter((_, place) => !isPool(place)).map((item) => scanner.text(item));
    return { list: { items: typed, sources, without: [] }, core, standing: 'order' };
  }
  const purpose = scanner.search(
    phrase('for|to|today|tonight|this week', LIKELY_EXCEPT.source),
    found.start + 1,
    found.end,
  );
  const name = { start: found.start, end: items.length === 1 ? (purpose?.start ?? found.end) : found.end };
  const mayBeSaved = (items.length === 1 || separator === 'space') && name.end - name.start <= MAX_LIST_NAME_WORDS;
  const sources: Source[] =
    mayBeSaved && name.end > name.start && !scanner.in(name).some(({ word }) => /^<(?!quote)/.test(word))
      ? [savedList(scanner, name)]
      : [];
  if (items.length < 2) {
    if (separator === 'bar') throw new Refusal('a pick needs two options');
    if (sources.length === 0) return undefined;
    scanner.use(name);
    const isExplicit =
      before === 'from' &&
      !scanner.at(name.start).role &&
      scanner
        .in(name)
        .slice(1)
        .every(({ role }) => !role) &&
      name.end - name.start <= 2 &&
      (!purpose || scanner.at(name.start).word.length > 1) &&
      scanner.order(phrase('pick|choose|next')) !== undefined;
    return { list: { items: [], sources, without: [] }, core: name, standing: isExplicit ? 'order' : 'tentative' };
  }
  const list = listOf(scanner, found);
  scanner.use(found);
  if (announced !== 'order' && defersToQuestionParser(scanner, found, list)) return undefined;
  return { list: { ...list, sources }, core: found, standing: announced === 'order' ? 'order' : 'implied' };
}

/**
 * Whether to leave the message to the question parser: it is foreign-language prose, or an "or" choice with no weights
 * or remarks.
 */
function defersToQuestionParser(
  scanner: Scanner,
  { separator, announced, start, end }: FoundList,
  list: List,
): boolean {
  const isProse =
    announced === 'bare' &&
    list.items.some(
      (item) => textToScan(item).length > 4 && / |\p{Lo}/u.test(textToScan(item)) && foreignLanguage(tokenize(item)),
    );
  const isFollowed = start === 0 && (scanner.at(end).word === 'but' || scanner.isUsed(end + 1));
  return isProse || (separator === 'or' && scanner.at(start - 1).word !== '?' && !list.weights && !isFollowed);
}

function listOf(scanner: Scanner, run: Run & { announced?: string }): List {
  const away = run.items.map((item) =>
    run.separator === 'bar' || run.separator === 'line'
      ? undefined
      : scanner.search(MARKED_AWAY, item.start + 1, item.end),
  );
  const spans = run.items.map((item, place) => ({ start: item.start, end: away[place]?.start ?? item.end }));
  const asked = scanner.search(phrase('weight(?:s|ed)?|odds'))
    ? 'weights'
    : run.announced === 'order'
      ? 'pick'
      : 'nothing';
  const weighted = readWeights(scanner, spans, asked);
  const items = (weighted?.names ?? spans).map((item) => itemAt(scanner, item));
  const ratio = scanner.search(RATIO, 0, run.start) ?? scanner.search(RATIO, run.end);
  const shares =
    ratio &&
    scanner
      .in(ratio)
      .flatMap(({ word }) => word.match(/\d+/g) ?? [])
      .map(Number);
  if (ratio && shares?.length === items.length) scanner.use(ratio);
  const said = shares?.length === items.length ? shares : weighted?.weights;
  const weights = new Set(said).size > 1 ? said : undefined;
  return { items, ...(weights ? { weights } : {}), sources: [], without: items.filter((_, place) => away[place]) };
}

/** An item's text, with first and second person swapped. A quoted item only loses its quotation marks. */
export function itemAt(scanner: Scanner, span: Span): RichText {
  const typed = scanner.text(span);
  if (span.end - span.start === 1 && scanner.at(span.start).word === '<quote>')
    return sliceRichText(typed, 1, textToScan(typed).length - 1);
  return scanner.in(span).some(({ role }) => role) ? join(swapSpeakers(tokenize(typed))) : typed;
}

/** Expands counts: "2 wolves, a seer" becomes three parts. */
function withCountsExpanded(scanner: Scanner, { items }: Run): RichText[] {
  const isCounted = ({ start, end }: Span): boolean =>
    end > start + 1 && /^(?:\d\d?|an?)$/.test(scanner.at(start).word);
  if (!items.every(isCounted) || items.every(({ start }) => scanner.at(start).type !== 'number'))
    return items.map((item) => itemAt(scanner, item));
  return items.flatMap(({ start, end }) =>
    Array.from({ length: Number(scanner.at(start).word) || 1 }, () => itemAt(scanner, { start: start + 1, end })),
  );
}
