import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import { swapSpeakers } from '../grammar/speakers.js';
import { isEmoji } from '../words/emoji.js';
import { sliceRichText, textToScan } from '../words/entities.js';
import { wordSet } from '../words/function-words.js';
import { foreignLanguage } from '../words/language.js';
import { NUMBER } from '../words/numbers.js';
import { tokenize } from '../words/tokenize.js';
import { at, join, type Token } from '../words/tokens.js';
import { isChatter } from '../words/vocabulary.js';
import { PREAMBLE } from './orders.js';
import { masked, type Separator, type Stretch, splitItems } from './separators.js';

/** A list as someone typed it. */
export interface TypedList {
  /** From the oracle's side. */
  items: RichText[];
  /** The words that say what to do with it. */
  lead: string;
  /** All that stands before its first item. */
  before: RichText;
}

/** How a message announces its list. An order is believed, a question needs list-like items, and a bare list most of all. */
interface Frame {
  announced: 'order' | 'question' | 'bare';
  list: Stretch;
  lead: string;
}

const MAY_HOLD_A_LIST =
  /[,|;/\n:•，、]|\? |\b(?:pick|choose|select|decide|draw|rank|shuffle|random|split|divide|teams|assign|between|vs?|versus)/i;
const MAY_ORDER =
  /\b(?:pick|choo?se|select|decide|draw|rank|shuffle|scramble|randomi|order|sort|prioriti|pair|team|group|side|squad|assign|match|deal|hand|distribute|allocate|give|santa|\dv\d|rooms|need|winner|who|any|\d+\/\d)/i;
const THESE = '(?: (?:these|those|the following|this list|the list|us)(?: \\w+(?=[:,] ))?)?';
const PICKING = '(?:(?:random )?pick|choo?se|select|decide)(?! (?:up|on|me up)\\b)(?: for (?:me|us))?';
const FROM = `(?:(?: [\\w'-]+){0,4}? (?:between|from among|from|out of|among|amongst)| (?:one|any|${NUMBER})(?: \\w+)? of| of)`;
const GROUPS = '(?:teams?|groups?|pairs?|sides|squads)';
const ORDERS = [
  `(?:${PICKING}|draw|(?:i |we )?need|winner)\\b(?:(?! from )[^:?])* and [^:?]+? (?:from|out of|among)(?=.*,)`,
  `(?:${PICKING}|draw)${FROM}${THESE}`,
  `${PICKING}(?: one(?! \\w+,| or))?${THESE}(?: with (?:weights|odds))?`,
  `(?:rank|shuffle|scramble|randomi[sz]e)(?! (?:up|is|my|me)\\b)${THESE}|(?:order|sort|prioriti[sz]e)(?= these| the following)${THESE}`,
  `(?:make|create|form|pick|split|divide)(?: \\w+){0,4} ${GROUPS}(?: of ${NUMBER})? (?:from|out of|with|for|of)${THESE}`,
  `(?:split|divide|put|sort|separate|group|pair)(?: up)?(?=.*\\b(?:in|into) .*${GROUPS}\\b)${THESE}|pair up|(?:one|any(?: ${NUMBER})?) of(?=.*,)`,
  `(?:assign|match|pair|deal|hand(?: out)?|distribute|allocate|divide|split)\\b.+(?:,| and ).+? (?:to|with|among|between)(?=.*(?:,| and ))`,
  `give each of .+ a different \\w+ from`,
  `(?:[\\w-]+ ){0,3}(?:order|secret santa|${GROUPS}(?: of ${NUMBER})?|rooms|\\d+v\\d+) (?:for|from|with|out of)(?=.*,)`,
  `(?:who|which|(?:i |we )?need|give me|${NUMBER})(?: [\\w'-]+){0,5}? (?:out of|from|among)(?=.*[,|\\n])`,
  `(?:${PICKING}|draw) (?:a (?:winner|name|person)|someone)(?=,)|(?:i |we )?can'?t (?:decide|choose)(?: between| whether to)?`,
  String.raw`who goes first,? second(?:,? (?:and )?third)?\??|\d+(?:/\d+)+ (?:between|for)|weighted ${PICKING}`,
].map((order) => new RegExp(`(?:^[!/]?|[.!?] )${PREAMBLE}(?:${order})(?:[,:]\\s|\\s)`, 'i'));
const A_QUESTION = /^(?:will|would|should|can|could|is|are|was|were|do|does|did|has|have|why|how|what|if) /i;
const WEIGHING = /^(?:who|which|what)(?: \w+){0,2}? (?:wins?|is better|is best)(?: in a \w+)?(?:,| between)? /i;
const LEAD = /^[^\n:?]{2,120}(?::(?=\s)|(?<=order) - |\?(?=\s)|(?=\n))[:?]?/;
const ASKS_TO_PICK = /\b(?:which|what|who|where|when|options|choices|candidates)\b|\bshould (?:i|we)\b.*:/i;
const ASKS_FOR_A_DRAW = /\b(?:pick|choose|draw|shuffle|split|need an?|raffle)\b/i;
const NAMING_THE_OPTIONS = /\b(?:options|choices|candidates) are /i;
const ORDER_VERB = new RegExp(
  `\\b(?:pick|choose|select|decide|rank|shuffle|randomi[sz]e|order(?: these|(?: \\w+){0,2}(?=:| - ))|scramble|secret santa|raffle|\\dv\\d|rooms|draw(?: \\w+|(?=:))|^\\d+ random|in half|mix up|^(?:one|an?) \\w+(?: and|,)? (?:one|an?) \\w+|(?:in|into) (?:\\w+ ){0,2}order|${GROUPS})\\b`,
  'i',
);
const ASKING_AFTER =
  /[\s.,?–—-]+(?:which(?: one)?|(?:(?:you|u) )?(?:pick|choose|decide|draw)(?: a winner| one| two| three| \d+| someone)?(?: for (?:me|us))?|(?:rank|shuffle) (?:them|these)|(?<=- )who\b.*)[\s?.!]*$/i;
const PURPOSE_AFTER = new RegExp(
  ` (?:in|into) (?:\\w+ ){0,3}${GROUPS}\\b.*$| (?:from|by) (?:best|worst|most|least)\\b.*$| in(?:to)? (?:\\w+ ){0,2}order\\b.*$|,? (?:one each|randomly|at random)$|,? (?:repeats|duplicates) \\w+$|(?<=^pair up .*) for .*$`,
  'i',
);

const SENTENCE_END = /(?<!\b(?:Dr|Mrs?|Ms|St|Jr|Prof|vs|[A-Z1]))[.!?] (?=\S)/g;
const WEIGHED = /^\D{1,30} (?:x\d+|\(?\d+%\)?|\(weight \d+\))$/;
const CLEAR_SEPARATORS: readonly Separator[] = ['bar', 'marker', 'quote'];
const NOT_ITEMS = wordSet('random another again wisely number card yes no y n please thanks');
/** "Quiet night, no guests, just us" lists nothing. */
const OPENING_AN_ASIDE = wordSet('no not just only');
/** Longer pieces are clauses of a sentence, unless the message says that they are items. */
const MOST_WORDS = { question: 6, bare: 3 };
/** In a script without spaces, a longer piece is a clause. */
const MOST_UNSPACED_LETTERS = 4;

/** Finds a list as people type one, with what is to be done with it. Choices within a sentence are left to choices.ts. */
export function readList(content: RichText): TypedList | undefined {
  const scanned = textToScan(content);
  if (!MAY_HOLD_A_LIST.test(scanned)) return undefined;
  const text = masked(scanned);
  for (const found of framesOf(text)) {
    const frame = withinOneSentence(found, text);
    const { separator, items } = splitItems(text, frame.list);
    const leavesToGrammar =
      frame.announced !== 'order' &&
      !frame.lead.endsWith('?') &&
      separator === 'comma' &&
      /\sor\s/i.test(text.slice(...frame.list));
    if (items.length < 2 || leavesToGrammar) continue;
    const tokens = items.map((item) => tokenize(sliceRichText(content, ...item)));
    if (!isBelievable(frame, separator, tokens)) continue;
    return {
      items: tokens.map((item) => join(swapSpeakers(item))),
      lead: frame.lead,
      before: sliceRichText(content, 0, frame.list[0]),
    };
  }
  return undefined;
}

/** In "Ann, Bo, Cy. Nobody gets their own", the last sentence is part of the request. */
function withinOneSentence(frame: Frame, text: string): Frame {
  const [start, end] = frame.list;
  const list = text.slice(start, end);
  const cut = list.search(SENTENCE_END);
  const isCutShort =
    cut > 0 && list.slice(0, cut).includes(',') && !/[,\n]/.test(list.slice(cut)) && !list.includes('\n');
  return isCutShort ? { ...frame, list: [start, start + cut], lead: `${frame.lead}${list.slice(cut)}` } : frame;
}

/** Cuts words that are known to be a list. */
export function itemsIn(content: RichText): RichText[] {
  const text = masked(textToScan(content));
  const { separator, items } = splitItems(text, [0, text.length]);
  return separator === 'space' ? [content] : items.map((item) => sliceRichText(content, ...item));
}

function* framesOf(text: string): Generator<Frame> {
  const [lead = ''] = LEAD.exec(text) ?? [];
  const rest: Stretch = [lead.length, text.length];
  // In "movie night, pick one" above some lines, the comma parts no items.
  const endsInAnOrder = ORDER_VERB.test(lead.slice(lead.lastIndexOf(',') + 1));
  const hasListInLead = /\n$|[^:?]$/.test(lead) && /[,|]/.test(lead) && !(endsInAnOrder && lead.includes(','));
  const isOrder = ORDER_VERB.test(lead) && !/^(?:should|will|did|do|does|is|are|why|how)\b(?! you)/i.test(lead);
  const naming = NAMING_THE_OPTIONS.exec(text);
  const after = ASKING_AFTER.exec(text);
  if (naming) {
    const start = naming.index + naming[0].length;
    yield { announced: 'order', list: [start, after?.index ?? text.length], lead: text.slice(0, start) };
  }
  if (isOrder && !hasListInLead) yield { announced: 'order', list: rest, lead };
  for (const pattern of MAY_ORDER.test(text) ? ORDERS : []) {
    const order = pattern.exec(text);
    if (!order) continue;
    const start = order.index + order[0].length;
    const end = Math.max(start, PURPOSE_AFTER.exec(text)?.index ?? text.length);
    yield { announced: 'order', list: [start, end], lead: order[0] + text.slice(end) };
  }
  const weighing = WEIGHING.exec(text);
  if (weighing) yield { announced: 'question', list: [weighing[0].length, text.length], lead: weighing[0] };
  if (ASKS_TO_PICK.test(lead)) yield { announced: 'question', list: rest, lead };
  // The sentence with the most commas is the list, and the others say what to do with it.
  const listed = mostListLike(text);
  const around = listed ? text.slice(0, listed[0]) + text.slice(listed[1]) : '';
  if (listed && ASKS_FOR_A_DRAW.test(around)) yield { announced: 'question', list: listed, lead: around };
  if (after) yield { announced: 'question', list: [lead.endsWith(':') ? lead.length : 0, after.index], lead: after[0] };
  if (A_QUESTION.test(text)) return;
  if (/^[^?]*:$|^\w+(?: \w+)?\?$/.test(lead) && !hasListInLead) yield { announced: 'bare', list: rest, lead: '' };
  yield { announced: 'bare', list: [0, text.length], lead: '' };
}

/** Undefined for a message of one sentence. */
function mostListLike(text: string): Stretch | undefined {
  const starts = [0, ...[...text.matchAll(SENTENCE_END)].map(({ index, 0: end }) => index + end.length)];
  if (starts.length === 1) return undefined;
  const commasIn = (stretch: Stretch): number => text.slice(...stretch).split(',').length - 1;
  const sentences = starts.map((start, place): Stretch => [start, starts[place + 1] ?? text.length]);
  const [most] = sentences.sort((a, b) => commasIn(b) - commasIn(a));
  return most && commasIn(most) > 1 ? most : undefined;
}

function isBelievable({ announced, lead }: Frame, separator: Separator, items: Token[][]): boolean {
  if (items.some((item) => item.length === 0)) return false;
  const isEntity = (item: Token[]): boolean =>
    item.length === 1 && (isEmoji(at(item, 0)) || at(item, 0).text.startsWith('@'));
  if (separator === 'space') {
    const isWord = ([token]: Token[]): boolean =>
      (token?.role ?? 'number') === 'number' && !NOT_ITEMS.has(token?.word ?? '');
    // "Pick 2 hosts" counts the items of a list that is not here.
    if (items.length === 2 && at(items[0] ?? [], 0).role === 'number' && !at(items[1] ?? [], 0).role) return false;
    if (announced === 'order') return items.every(isWord) || items.every((item) => at(item, 0).text.length === 1);
    return (
      announced === 'question' &&
      items.every(isEntity) &&
      new Set(items.map((item) => at(item, 0).text)).size === items.length
    );
  }
  if (separator === 'and') {
    const isOrdering = /\b(?:rank|shuffle|into)\b/i.test(lead) && items.every((item) => !item.some(({ role }) => role));
    return isOrdering || /\b(?:between|among|from|of|to|with)\b/i.test(lead);
  }
  if (announced === 'order' || items.every((item) => WEIGHED.test(plainText(join(item))))) return true;
  if (CLEAR_SEPARATORS.includes(separator))
    return announced === 'question' || items.every((item) => !opensAQuestion(item));
  if (!items.every((item) => item.length <= MOST_WORDS[announced] && isItemLike(item))) return false;
  if (announced === 'question' || separator === 'versus') return true;
  if (items.some((item) => item.length > 1 && OPENING_AN_ASIDE.has(at(item, 0).word))) return false;
  const isPath = separator === 'slash' && items.some((item) => isPartOfAPath(at(item, 0), item.length));
  return !isPath && !items.some(isForeignProse) && (separator === 'slash' || items.length > 2);
}

/** "and/or", "24/7", "src/main.ts" */
const isPartOfAPath = ({ role, text }: Token, length: number): boolean =>
  (role !== undefined && length === 1) || text.includes('.');

function isForeignProse(item: Token[]): boolean {
  const { text } = at(item, 0);
  const isClause = item.length > 1 || (/\p{Lo}/u.test(text) && text.length > MOST_UNSPACED_LETTERS);
  return isClause && foreignLanguage(item) !== undefined;
}

const opensAQuestion = (item: Token[]): boolean => at(item, 0).role === 'auxiliary' || at(item, 0).role === 'wh';

/** Not a clause, and not the chatter round one. */
function isItemLike(item: Token[]): boolean {
  const { word } = at(item, 0);
  const isAside = item.length === 1 && (isChatter(word) || NOT_ITEMS.has(word));
  const isClause = ({ role, word }: Token): boolean =>
    role === 'auxiliary' || role === 'subject' || role === 'wh' || word === 'you';
  // "Will" and "Wen" are names, and "Ann has 3 tickets" is a weight.
  const isName = item.length === 1 && at(item, 0).isCapitalised && word !== 'i';
  const isWeighed = at(item, 1).word === 'has' && at(item, 2).role === 'number';
  return !isAside && (isName || isWeighed || !item.some(isClause));
}
