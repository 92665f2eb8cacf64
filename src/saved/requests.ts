// Parses requests about saved rolls and lists.

import { phrase, Scanner, type Span } from '../draws/grammar/scanner.js';
import { keyOf } from '../draws/lists/naming.js';
import { trimmed } from '../draws/lists/runs.js';
import { listName } from '../draws/lists/sources.js';
import { textToScan } from '../english/words/entities.js';
import { type Part, plainText, type RichText } from '../text/parts.js';

export type TurnVerb = 'look' | 'undo' | 'skip' | 'set' | 'swap' | 'away';

export interface SavedRequest {
  verb: 'save' | 'add' | 'remove' | 'delete' | 'show' | 'index' | TurnVerb;
  /** Empty if none was given. */
  name: string;
  /** The role, if the name is one. */
  role?: Part | undefined;
  /** The roll, the items or the people. */
  value: RichText;
  /** When someone who is away returns. Absent if they are back. */
  until?: RichText;
}

interface Form {
  verb: SavedRequest['verb'];
  opening: RegExp;
  /** What follows the opening, in order. `link` stands between the two. */
  parts: ('name' | 'value')[];
  link?: RegExp;
}

const VERBS = 'save|add|put|remove|take|drop|delete|forget|erase|clear|show|list|undo|skip|set|swap|switch';
const WHO = "(?:who|what)(?:'s| is| are)";
const CUE = new RegExp(`\\b(?:${VERBS}|${WHO} (?:[io]n|next|up)|rolls|lists|turn|away|week|until|till|back)\\b`, 'i');
const INDEX = phrase(
  '(?:(?:show|list)(?: me)? |what are )?(?:(?:my|the|our|all) (?:saved )?|saved |(?<=show |list ))(?<name>rolls|lists)',
);
const IN = '(?:in|on|for|from)';
const WHOSE_TURN = `(?:whose|who's) turn(?: is it)?(?: now| next| today| this week)?`;
const form = (verb: Form['verb'], opening: string, parts: Form['parts'], link?: string): Form => ({
  verb,
  opening: phrase(opening),
  parts,
  ...(link && { link: phrase(link) }),
});
const FORMS = [
  form('save', 'save', ['name', 'value'], 'as :|as|=|:'),
  form('save', 'save', ['value', 'name'], 'as'),
  form('add', 'add|put', ['value', 'name'], 'to|on|in|into'),
  form('remove', 'remove|take|drop|delete', ['value', 'name'], 'from|off of|off|out of'),
  form('delete', 'delete|forget|remove|erase|clear', ['name']),
  form('show', `show(?: me)?|list|${WHO} (?:in|on)`, ['name']),
  form('look', `(?:${WHOSE_TURN}|${WHO} (?:up next|next|up)) ${IN}`, ['name']),
  form('look', `${WHOSE_TURN}|who(?:'s| is) (?:up )?next|show(?: me)? (?:the|our) (?:rota|turns)`, []),
  form('undo', `undo(?: ${IN})?`, ['name']),
  form('undo', 'undo(?: that| it)?', []),
  form('skip', 'skip', ['value', 'name'], IN),
  form('skip', `skip(?: (?:the |this |a )?turn)?(?: ${IN})?`, ['name']),
  form('skip', 'skip(?: (?:the |this |a )?turn| them| him| her)?', []),
  form('set', `set(?: the turn ${IN})?`, ['name', 'value'], 'to'),
  form('set', "it's|it is|make it", ['value', 'name'], `(?:'s )?turn ${IN}`),
  form('swap', 'swap|switch', ['value', 'name'], IN),
  form('swap', 'swap|switch', ['value']),
];
const IS = "(?:is|are|am|'s|will be|(?<=^)i'm)";
const IS_AWAY = `${IS} (?:away|out|off|ooo|sick|on (?:holiday|leave|vacation|pto))`;
const AWAY = phrase(
  `${IS_AWAY} (?:until|till|til|for(?= (?:\\d+|an?) (?:day|week)))`,
  `${IS_AWAY}(?= (?:this|next) week(?:$| [.!]| in | from ))`,
);
/** A time or a reason at the end, which changes nothing about the current turn: "this week", ", I am at the dentist". */
const AFTERTHOUGHT = phrase(
  '(?:for )?(?:this (?:week|time|1)|today|now)(?=$| [.!?])',
  `, (?:i|he|she|they|we|it)(?:'\\w+)?(?= )`,
);
const ABOUT_NOW: SavedRequest['verb'][] = ['show', 'look', 'skip'];
const BACK = phrase(`${IS} back`);
const A_NAME = /^["“]?\p{L}[\p{L}\p{N}'-]*(?: [\p{L}\p{N}][\p{L}\p{N}'-]*){0,4}["”]?$/u;

/** Every parse of the message, likeliest first. */
export function savedRequestsIn(content: RichText): SavedRequest[] {
  if (!CUE.test(textToScan(content))) return [];
  const scanner = new Scanner(content);
  const { end } = trimmed(scanner, {
    start: 0,
    end: scanner.length - (scanner.at(scanner.length - 1).word === 'please' ? 1 : 0),
  });
  const index = scanner.order(INDEX);
  if (index?.end === end) return [{ verb: 'index', name: index.groups.name ?? '', value: [] }];
  const afterthought = scanner.search(AFTERTHOUGHT, 1);
  const shortened = afterthought
    ? FORMS.filter(({ verb }) => ABOUT_NOW.includes(verb)).flatMap(
        (each) => readForm(scanner, each, afterthought.start) ?? [],
      )
    : [];
  return [...FORMS.flatMap((each) => readForm(scanner, each, end) ?? []), ...shortened, ...readAbsence(scanner, end)];
}

function readForm(scanner: Scanner, { verb, opening, parts, link }: Form, end: number): SavedRequest | undefined {
  const start = scanner.order(opening)?.end;
  if (start === undefined) return undefined;
  const links = link ? scanner.tokens.flatMap((_, place) => (place > start && scanner.peek(link, place)) || []) : [];
  const between = parts[0] === 'name' ? links[0] : links.at(-1);
  const spans = [
    { start, end: between?.start ?? end },
    { start: between?.end ?? end, end },
  ];
  if (spans.some((span, place) => span.end > span.start !== place < parts.length)) return undefined;
  const [name, value] = [spans[parts.indexOf('name')], spans[parts.indexOf('value')]];
  const list = name ? nameAt(scanner, name) : { name: '' };
  const keepsQuestionMark = verb === 'save' && value?.end === end && scanner.at(end).word === '?';
  const words = value ? scanner.text({ ...value, end: value.end + Number(keepsQuestionMark) }) : [];
  return list && { verb, ...list, value: verb === 'swap' ? withAnd(words) : words };
}

const withAnd = (words: RichText): RichText =>
  words.map((part) => (part.entity ? part : { ...part, text: part.text.replace(' with ', ' and ') }));

function nameAt(scanner: Scanner, span: Span): Pick<SavedRequest, 'name' | 'role'> | undefined {
  const words = scanner.text(span);
  if (span.end === span.start + 1 && scanner.at(span.start).word === '<role>')
    return { name: keyOf(words), role: words[0] };
  return A_NAME.test(textToScan(words)) ? { name: listName(plainText(words)) } : undefined;
}

/** "Cy is away until 8 January", "I'm back in duty" */
function readAbsence(scanner: Scanner, end: number): SavedRequest[] {
  const away = scanner.search(AWAY);
  const found = away ?? scanner.search(BACK);
  if (!found) return [];
  const link = scanner.search(phrase('in|from'), found.end, end);
  const list = link ? nameAt(scanner, { start: link.end, end }) : { name: '' };
  const until = scanner.text({ start: found.end, end: link?.start ?? end });
  const value = found.start > 0 ? scanner.text({ start: 0, end: found.start }) : [{ text: 'me' }];
  return list && Boolean(away) === until.length > 0 ? [{ verb: 'away', ...list, value, ...(away && { until }) }] : [];
}
