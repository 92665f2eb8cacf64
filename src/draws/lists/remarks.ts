// What a message says about some of its list's items: "except Bo", "Bo is away", "Ann goes last".

import type { RichText } from '../../text/parts.js';
import { richTextOf } from '../../text/parts.js';
import { type Found, phrase, type Scanner, type Span } from '../grammar/scanner.js';

export interface Remarks {
  without: RichText[];
  first: RichText[];
  last: RichText[];
  weights: [name: RichText, weight: number][];
  /** Those who must not be paired. */
  apart: RichText[][];
  /** Clauses that were applied, but say more than that. */
  shown: Span[];
}

/** How a plan names whoever asked. */
export const ASKER = richTextOf('you');

const ANY = '(?:any|every)';
export const EXCEPT = phrase(
  `(?:but |just |and )?(?:${ANY}(?:1|one|body|thing) (?:but|bar|except)|except(?: for)?|excluding|exclude|other than|apart from|leav(?:e|ing) out|neither(?=(?: \\S+){1,3} nor))`,
);
const LEAVING_OUT =
  "(?:(?:don't|do not|never) (?:pick|choose|include)|(?:it )?can't be|(?:who|that) (?:isn't|is not)|skip(?:ping)?|without|minus|besides|barring|ignor(?:e|ing)|omit(?:ting)?|remove|drop|take out|not|no|but)";
/** These leave out an item only if they name one. */
export const LIKELY_EXCEPT = phrase(`(?:but |just |and |so )?${LEAVING_OUT}`);
export const ABSENT = phrase(
  'away|out|off|gone|left|absent|sick|ill|busy|holiday|vacation|leave|ooo|pto|unavailable|excluded',
  'exempt|closed|shut|full|dead',
  "can't (?:make it|come|play|join)|(?:isn't|is not|not) (?:here|playing|coming|available|in)",
  '(?:skip|not|leave|exclude) (?:him|her|them|it)(?: out)?',
  '(?:already|just) (?:went|had|did|won|hosted)|already',
  '(?:went|had|did|won|hosted)(?: \\S+){0,2} (?:last \\S+|yesterday)',
);
/** Away from its subject, "off" or "out" means absent only after "is". */
const SAID_ABSENT = phrase(
  `(?!(?:off|out|left|full|gone)(?: |$))(?:${ABSENT.source})|(?<=(?:is|are|'s|'re) )(?:off|out|gone)`,
);
const TAKEN_BACK = phrase("(?:not|isn't|no longer|never) (?:away|out|sick|off|busy|on)|back|don't|include");
const IS = "(?:is|are|am|'s)";
const SO_SKIP = '(?: so (?:skip|leave|exclude) (?:him|her|them)(?: out)?)';
const PLAINLY_ABSENT = phrase(`(?:${IS} )?(?:on |off |out )?(?:${ABSENT.source})(?: today| this week)?${SO_SKIP}?`);
const CLAUSE_END = '(?=$| [,.!;:]| <line>| please| and| since| because| as)';
const MUST = '(?:always |must |has to |should |(?:asked|wants) to )';
const PLACED = phrase(
  `${MUST}?(?:(?:goes|go|going|${IS}|be|comes|stays) )?(?:always )?(?<place>first|last)${CLAUSE_END}`,
);
const PUT = phrase('(?:put (?:him|her|them)|goes) (?<place>first|last)(?=$| [,.!])');
const AS_LIKELY = `(?:as likely|more likely|(?:the )?(?:chances?|odds|weight))`;
const WEIGHED = phrase(
  String.raw`(?:${IS} |gets |has |should be )?(?:(?<times>\d+) (?:times|x)|double|(?<triple>triple)) ${AS_LIKELY}`,
);
const MAY_NOT = "(?:can't|cannot|must not|mustn't|shouldn't|should not|don't|do not)";
const APART = phrase(`(?:${MAY_NOT} (?:get|have|draw|be paired with|give to) each other|apart)`);
const NOT_TOGETHER = phrase("(?:don't|do not|never) (?:match|pair)");
const LEADING = phrase(
  '(?:(?:but|and|so|because|since|as|though|with|oh|wait|actually|also|keep|put|make|give|leave|count) ){1,3}\\S+',
);
const NAME_BREAK = phrase(', and not|, and|, not|, or|and not|,|and|or|nor|with');
const WORDS_IN_A_NAME = 3;

/** `isItem` is absent where the items are not known yet. Their names are then checked when the list is filled. */
export function takeRemarks(scanner: Scanner, isItem?: (name: RichText) => boolean): Remarks {
  const remarks: Remarks = { without: [], first: [], last: [], weights: [], apart: [], shown: [] };
  for (let place = 0; place < scanner.length; place++) {
    const certain = scanner.peek(EXCEPT, place);
    const lead = certain ?? scanner.peek(LIKELY_EXCEPT, place);
    const pair = scanner.peek(NOT_TOGETHER, place);
    const couple = pair && namesAt(scanner, pair.end, isItem, false);
    if (couple && couple.names.length > 1) {
      remarks.apart.push(couple.names);
      scanner.use({ start: place, end: couple.end });
    }
    const named = lead && namesAt(scanner, lead.end, isItem, certain !== undefined);
    if (
      named?.names.length &&
      !scanner.peek(PLACED, named.end) &&
      !scanner.peek(phrase(IS), named.end) &&
      !scanner.peek(APART, named.end)
    ) {
      remarks.without.push(...named.names);
      scanner.use({ start: place, end: named.end });
    } else if (
      !scanner.isUsed(place) &&
      scanner.at(place).type !== 'mark' &&
      (scanner.at(place - 1).type === 'mark' || scanner.isUsed(place - 1))
    ) {
      takeClause(scanner, place, remarks, isItem);
    }
  }
  return remarks;
}

function takeClause(scanner: Scanner, start: number, remarks: Remarks, isItem?: (name: RichText) => boolean): void {
  let end = start;
  while (
    end < scanner.length &&
    !scanner.isUsed(end) &&
    (scanner.at(end).type !== 'mark' || (scanner.at(end).word === '-' && scanner.isJoined(end)))
  ) {
    if (end > start && scanner.at(end).word === 'but') break;
    end++;
  }
  const subjectAt = (scanner.peek(LEADING, start)?.end ?? start + 1) - 1;
  const isSelf = /^(?:i|i'm)$/.test(scanner.at(subjectAt).word) && scanner.peek(PLAINLY_ABSENT, subjectAt + 1);
  const { names, end: verbAt } = isSelf
    ? { names: [ASKER], end: subjectAt + 1 }
    : namesAt(scanner, subjectAt, isItem, false);
  const taken = (pattern: RegExp): Found | undefined => {
    const found = names.length > 0 ? scanner.peek(pattern, verbAt) : undefined;
    if (found) scanner.use({ start, end: found.end });
    return found;
  };
  const apart = names.length > 1 ? scanner.search(APART, verbAt, end) : undefined;
  if (apart) {
    remarks.apart.push(names);
    scanner.use({ start, end: apart.end });
    if (apart.start > verbAt) remarks.shown.push({ start, end: apart.end });
    return;
  }
  const [placed, weighed] = [taken(PLACED)?.groups, taken(WEIGHED)?.groups];
  if (placed) remarks[placed.place === 'first' ? 'first' : 'last'].push(...names);
  if (weighed)
    remarks.weights.push(
      ...names.map((name): [RichText, number] => [name, weighed.triple ? 3 : Number(weighed.times ?? 2)]),
    );
  if (placed || weighed || scanner.search(TAKEN_BACK, start, end)) return;
  if (taken(PLAINLY_ABSENT)) return void remarks.without.push(...names);
  // "Bo wrote it so he's out", "we had pizza yesterday"
  const mentioned =
    names.length > 0 && !names.includes(ASKER) ? names : isItem ? mentionsIn(scanner, { start, end }, isItem) : [];
  const place = scanner.search(PUT, start, end)?.groups.place;
  if (mentioned.length === 0 || !isItem || !(place || scanner.search(SAID_ABSENT, start, end))) return;
  remarks[place === 'first' || place === 'last' ? place : 'without'].push(...mentioned);
  remarks.shown.push({ start, end });
  scanner.use({ start, end });
}

/** The items that some words name, each by its longest name. */
export function mentionsIn(scanner: Scanner, { start, end }: Span, isItem: (name: RichText) => boolean): RichText[] {
  const names: RichText[] = [];
  for (let place = start; place < end; place++) {
    const name = scanner.at(place).role ? undefined : nameAt(scanner, place, isItem);
    if (name) names.push(scanner.text(name));
    place = (name?.end ?? place + 1) - 1;
  }
  return names;
}

/** "Bo", "Bo and Cy", "me". With `isCertain` the first need not be an item, so that a stranger is refused by name. */
function namesAt(
  scanner: Scanner,
  start: number,
  isItem: ((name: RichText) => boolean) | undefined,
  isCertain: boolean,
): { names: RichText[]; end: number } {
  const names: RichText[] = [];
  let end = start;
  for (let place: number | undefined = start; place !== undefined; place = scanner.peek(NAME_BREAK, end)?.end) {
    const isAsker = /^(?:me|myself)$/.test(scanner.at(place).word);
    const mayBeStranger = !isItem || (isCertain && (place === start || scanner.at(place - 1).word !== ','));
    const name: Span | undefined = isAsker
      ? { start: place, end: place + 1 }
      : ((isItem && nameAt(scanner, place, isItem)) ?? (mayBeStranger ? anyNameAt(scanner, place) : undefined));
    // In "except Ann, Bo goes last", Bo is the subject of another remark.
    if (
      !name ||
      (scanner.at(place - 1).word === ',' &&
        names.length > 0 &&
        (scanner.peek(PLACED, name.end) || scanner.peek(phrase(IS), name.end)))
    )
      break;
    names.push(isAsker ? ASKER : scanner.text(name));
    end = name.end;
  }
  return { names, end };
}

function nameAt(scanner: Scanner, start: number, isItem: (name: RichText) => boolean): Span | undefined {
  for (let end = Math.min(scanner.length, start + 2 * WORDS_IN_A_NAME); end > start; end--) {
    const isFree = scanner
      .in({ start, end })
      .every(({ type }, offset) => type !== 'mark' && !scanner.isUsed(start + offset));
    if (isFree && isItem(scanner.text({ start, end }))) return { start, end };
  }
  return undefined;
}

function anyNameAt(scanner: Scanner, start: number): Span | undefined {
  const first = scanner.at(start).word === 'the' ? start + 1 : start;
  let end = first;
  for (; end - first < WORDS_IN_A_NAME && !scanner.isUsed(end); end++) {
    const { type, role, word } = scanner.at(end);
    const isPredicate = end > first && (scanner.peek(ABSENT, end) || scanner.peek(PLACED, end));
    if (!(type === 'name' || (type === 'word' && !role)) || /^(?:'s|and|please)$/.test(word) || isPredicate) break;
  }
  return end > first ? { start, end } : undefined;
}
