// What a message says about some of its list's items: "except Bo", "Bo is away", "Ann goes last".

import { saysUnavailable } from '../../english/questions/redoing.js';
import type { Stretch } from '../../english/questions/separators.js';
import { ENTITY, sliceRichText, textToScan } from '../../english/words/entities.js';
import { ROLES } from '../../english/words/function-words.js';
import { numberFrom } from '../../english/words/numbers.js';
import type { RichText } from '../../text/parts.js';
import { merged, plainText } from '../../text/parts.js';
import { wordsOf } from './naming.js';

export type Effect = { type: 'left-out' | 'none' | 'first' | 'last' | 'unknown' } | { type: 'weight'; weight: number };

export interface Remark {
  /** The words that name the items. */
  phrase: string;
  effect: Effect;
  /** It can only be about the list. Otherwise it is a condition only if it names an item. */
  isCertain: boolean;
}

/** A remark, with its place in the message. */
export interface Condition extends Remark {
  stretch: Stretch;
}

const MAY_HOLD_ONE = /[,:;/(]| or | and |\b(?:except|exclud|without|not|but|minus|other than)|\. /i;
const CLAUSE = /(?:(?! - | but | (?:and|so) (?:pick|choose|shuffle|split))[^,.;:?!()\n–—])+/gi;
const CLAUSE_OPENING =
  /^[\s-]*(?:(?:but|and|so|because|since|as|though|with|leave|count|keep|put|make|give|i'?m|(?:we|i) (?:just |already )?had) )*/i;
const SAYS_SOMETHING =
  /(?:['’]s|\b(?:is|are|am|was|has|have|had|did|went|can'?t|cannot|won'?t|isn'?t|goes|gets|must|likely|away|sick|out|first|last|apart|together|same|different))\b/i;

const CERTAIN =
  'except(?: for)?|excluding|exclude|other than|apart from|leaving out|leave out|neither|(?:any|every)(?:one|body|thing) (?:but|bar)';
const LIKELY =
  "(?:don'?t|do not|never) (?:pick|choose|include)|but not|skipping|skip|without|minus|not|no|but|(?:who|that) (?:isn'?t|is not)";
const STOP = String.raw`[,.;:?!()\n]| (?:and|or|nor|from|into|in|out of|among|-) | & |$`;
const NAME = `(?!(?:and |then )?(?:pick|choose|shuffle|split|who|which|please)\\b)(?:(?!${STOP}).){1,40}(?=${STOP})`;
const EXCEPTION = new RegExp(
  String.raw`(?:,? ?\(|,? |^)(?<!\bor )(?:but |just |and )?(?:anyone (?=except))?(?:(${CERTAIN})|${LIKELY}) (${NAME}(?:(?:, and |, not |, | and not | and | or | nor | & )${NAME})*)\)?`,
  'gi',
);
const TAKEN_BACK = /\b(?:(?:not|isn'?t|no longer) (?:away|out|sick|off|busy|on)|back|don'?t (?:skip|leave|exclude))\b/i;
const WEIGHED =
  /\b(?:twice|double|(triple)|(\w+) times|(\d+)x) (?:as likely|more likely|(?:the )?(?:chance|odds|weight))/i;
const PLACED = /\b(?:goes|go|is|be|comes|stays|always)? ?(first|last)$/i;
const TOGETHER = /\b(?:apart|together|same|different|separate|captains?)\b/i;
const IN_THE_PAST = /\b(?:went|was|did|not|can'?t|cannot|never)\b/i;

/** `namesRecur`: the list is typed out in the message, so a clause about an item repeats its name. */
export function conditionsIn(content: RichText, namesRecur: boolean): Condition[] {
  const text = textToScan(content);
  if (!MAY_HOLD_ONE.test(text)) return [];
  const read = (...stretch: Stretch): string => plainText(sliceRichText(content, ...stretch));
  const clauses = [...text.matchAll(CLAUSE)].flatMap(({ 0: clause, index }): Condition[] => {
    if (!SAYS_SOMETHING.test(clause)) return [];
    const stretch: Stretch = [index, index + clause.length];
    const phrase = read(...stretch);
    const [subject = ''] = wordsOf(phrase.replace(CLAUSE_OPENING, ''));
    const recurs = (): boolean => wordsOf(`${read(0, index)} ${read(stretch[1], text.length)}`).includes(subject);
    const isAboutAnItem = namesRecur
      ? (!ROLES.has(subject) || /^\W*(?:[A-Z]\w+|will|may) is\b/.test(clause)) && recurs()
      : !/^\W*(?:(?:and|so|please) )*(?:pick|choose|shuffle|split|next|who)\b/i.test(clause) ||
        clause.startsWith(ENTITY);
    return isAboutAnItem ? [{ phrase, effect: effectOf(phrase.trim()), isCertain: false, stretch }] : [];
  });
  const exceptions = [...text.matchAll(EXCEPTION)].flatMap(
    ({ 0: whole, 1: certain, 2: names = '', index }): Condition[] => {
      const end = index + whole.length;
      if (clauses.some(({ stretch }) => stretch[0] < end - 1 && stretch[1] > index + 1)) return [];
      const start = index + whole.lastIndexOf(names);
      return [
        {
          phrase: read(start, start + names.length),
          effect: { type: 'left-out' },
          isCertain: Boolean(certain),
          stretch: [index, end],
        },
      ];
    },
  );
  return [...clauses, ...exceptions].sort((a, b) => a.stretch[0] - b.stretch[0]);
}

export function effectOf(clause: string): Effect {
  const weighed = WEIGHED.exec(clause);
  const weight = weighed && numberFrom(weighed[1] ? 'three' : (weighed[2] ?? weighed[3] ?? 'two'));
  if (weight) return { type: 'weight', weight };
  if (/\b(?:is|'s) back\b|\binclude\b/.test(clause) && !/n'?t|not/.test(clause)) return { type: 'none' };
  const [, place] = (IN_THE_PAST.test(clause) ? null : PLACED.exec(clause)) ?? [];
  if (place) return { type: place.toLowerCase() === 'first' ? 'first' : 'last' };
  const isUnclear = TAKEN_BACK.test(clause) || TOGETHER.test(clause) || /\b(?:first|last)$/.test(clause);
  return {
    type: !isUnclear && saysUnavailable(wordsOf(clause.replace(/n['’]?t\b/g, ' not'))) ? 'left-out' : 'unknown',
  };
}

const LOOSE_START = /^(?:[\s,.;:?!)–—-]|(?:and|so|but) )+/i;
const LOOSE_END = /(?:[\s,.;:(–—-]|\bbut)+$/i;

/** The message as it would read without them. */
export function without(conditions: readonly Condition[], content: RichText): RichText {
  const text = textToScan(content);
  const starts = [0, ...conditions.map(({ stretch }) => stretch[1])];
  const pieces = starts.flatMap((start, place): RichText[] => {
    const end = conditions[place]?.stretch[0] ?? text.length;
    const piece = text.slice(start, end);
    const from = start + (place > 0 ? (LOOSE_START.exec(piece)?.[0].length ?? 0) : 0);
    const to = end - (place < conditions.length ? (LOOSE_END.exec(piece)?.[0].length ?? 0) : 0);
    const joiner = piece.startsWith(':') ? ': ' : /^ \w/.test(piece) ? ' ' : ', ';
    return from < to ? [[{ text: joiner }, ...sliceRichText(content, from, to)]] : [];
  });
  return merged(pieces.flat().slice(1));
}
