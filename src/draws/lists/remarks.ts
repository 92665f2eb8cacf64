// Parses remarks on a list's items: "except Bo", "Bo is away", "Ann goes last".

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
  /** Clauses that were applied but have extra words, so they also go in the label. */
  shown: Span[];
}

/** The placeholder for the asker in a plan. */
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
/** Absence anywhere in a clause. Here "off", "out" and "gone" count only after "is" or "are". */
const ABSENT_IN_CLAUSE = phrase(
  `(?!(?:off|out|left|full|gone)(?: |$))(?:${ABSENT.source})|(?<=(?:is|are|'s|'re) )(?:off|out|gone)`,
);
const ABSENCE_NEGATED = phrase("(?:not|isn't|no longer|never) (?:away|out|sick|off|busy|on)|back|don't|include");
const IS = "(?:is|are|am|'s)";
const SO_SKIP = '(?: so (?:skip|leave|exclude) (?:him|her|them)(?: out)?)';
const ABSENT_PREDICATE = phrase(`(?:${IS} )?(?:on |off |out )?(?:${ABSENT.source})(?: today| this week)?${SO_SKIP}?`);
const CLAUSE_END = '(?=$| [,.!;:]| <line>| please| and| since| because| as)';
const MUST = '(?:always |must |has to |should |(?:asked|wants) to )';
const PLACED = phrase(
  `${MUST}?(?:(?:goes|go|going|${IS}|be|comes|stays) )?(?:always )?(?<place>first|last)${CLAUSE_END}`,
);
const PUT = phrase('(?:put (?:him|her|them)|goes) (?<place>first|last)(?=$| [,.!])');
const AS_LIKELY = `(?:as likely|more likely|(?:the )?(?:chances?|odds|weight))`;
const WEIGHTED = phrase(
  String.raw`(?:${IS} |gets |has |should be )?(?:(?<times>\d+) (?:times|x)|double|(?<triple>triple)) ${AS_LIKELY}`,
);
const MAY_NOT = "(?:can't|cannot|must not|mustn't|shouldn't|should not|don't|do not)";
const APART = phrase(`(?:${MAY_NOT} (?:get|have|draw|be paired with|give to) each other|apart)`);
const NOT_TOGETHER = phrase("(?:don't|do not|never) (?:match|pair)");
const LEADING = phrase(
  '(?:(?:but|and|so|because|since|as|though|with|oh|wait|actually|also|keep|put|make|give|leave|count) ){1,3}\\S+',
);
const NAME_BREAK = phrase(', and not|, and|, not|, or|and not|,|and|or|nor|with');
const MAX_NAME_WORDS = 3;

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
  const isSelf = /^(?:i|i'm)$/.test(scanner.at(subjectAt).word) && scanner.peek(ABSENT_PREDICATE, subjectAt + 1);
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
  const [placed, weighted] = [taken(PLACED)?.groups, taken(WEIGHTED)?.groups];
  if (placed) remarks[placed.place === 'first' ? 'first' : 'last'].push(...names);
  if (weighted)
    remarks.weights.push(
      ...names.map((name): [RichText, number] => [name, weighted.triple ? 3 : Number(weighted.times ?? 2)]),
    );
  if (placed || weighted || scanner.search(ABSENCE_NEGATED, start, end)) return;
  if (taken(ABSENT_PREDICATE)) return void remarks.without.push(...names);
  // Fallback: an item and an absence or a position anywhere in the clause: "Bo wrote it so he's out", "we had pizza
  // yesterday".
  const mentioned =
    names.length > 0 && !names.includes(ASKER) ? names : isItem ? mentionsIn(scanner, { start, end }, isItem) : [];
  const place = scanner.search(PUT, start, end)?.groups.place;
  if (mentioned.length === 0 || !isItem || !(place || scanner.search(ABSENT_IN_CLAUSE, start, end))) return;
  remarks[place === 'first' || place === 'last' ? place : 'without'].push(...mentioned);
  remarks.shown.push({ start, end });
  scanner.use({ start, end });
}

/** The item names in the span, by longest match. */
export function mentionsIn(scanner: Scanner, { start, end }: Span, isItem: (name: RichText) => boolean): RichText[] {
  const names: RichText[] = [];
  for (let place = start; place < end; place++) {
    const name = scanner.at(place).role ? undefined : nameAt(scanner, place, isItem);
    if (name) names.push(scanner.text(name));
    place = (name?.end ?? place + 1) - 1;
  }
  return names;
}

/**
 * Parses names: "Bo", "Bo and Cy", "me". With `isCertain`, the first need not be an item, so that the refusal can quote
 * an unknown name.
 */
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
    const mayBeUnknown = !isItem || (isCertain && (place === start || scanner.at(place - 1).word !== ','));
    const name: Span | undefined = isAsker
      ? { start: place, end: place + 1 }
      : ((isItem && nameAt(scanner, place, isItem)) ?? (mayBeUnknown ? anyNameAt(scanner, place) : undefined));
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
  for (let end = Math.min(scanner.length, start + 2 * MAX_NAME_WORDS); end > start; end--) {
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
  for (; end - first < MAX_NAME_WORDS && !scanner.isUsed(end); end++) {
    const { type, role, word } = scanner.at(end);
    const isPredicate = end > first && (scanner.peek(ABSENT, end) || scanner.peek(PLACED, end));
    if (!(type === 'name' || (type === 'word' && !role)) || /^(?:'s|and|please)$/.test(word) || isPredicate) break;
  }
  return end > first ? { start, end } : undefined;
}
