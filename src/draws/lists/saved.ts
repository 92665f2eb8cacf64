import { merged, type RichText } from '../../text/parts.js';
import { phrase, Scanner, type Span } from '../grammar/scanner.js';
import { type List, Refusal } from '../plan.js';
import { itemAt } from './locating.js';
import { splitAt } from './runs.js';
import { readWeights } from './weights.js';

const BETWEEN_ITEMS = ['<line>', '\\|', ';', '(?:, )?or|,(?: and)?', '/', 'and'];
/** A question keeps its commas and its question mark. */
const BETWEEN_QUESTIONS = ['<line>', '\\|', '\\?'];

/** Splits text that is known to be a list into items, keeping their wording. */
export function itemsIn(content: RichText): RichText[] {
  const scanner = new Scanner(content);
  const whole = { start: 0, end: scanner.length };
  const isQuestion = ({ start, end }: Span): boolean =>
    /^(?:wh|auxiliary)$/.test(scanner.at(start).role ?? '') && scanner.at(end).word === '?';
  const areQuestions = isQuestion({ start: 0, end: scanner.length - 1 });
  const separators = (areQuestions ? BETWEEN_QUESTIONS : BETWEEN_ITEMS).map((source) => phrase(source));
  const pieces = separators.map((separator) => splitAt(scanner, whole, separator)).find(({ length }) => length > 1) ?? [
    whole,
  ];
  const last = pieces.at(-1) ?? whole;
  const items =
    !areQuestions && scanner.at(last.start - 1).word === ','
      ? [...pieces.slice(0, -1), ...splitAt(scanner, last, phrase('and'))]
      : pieces;
  return items.map((item) =>
    scanner.at(item.start).word === '<quote>'
      ? itemAt(scanner, item)
      : scanner.text({ ...item, end: item.end + Number(isQuestion(item)) }),
  );
}

const RANGE = /^(\d{1,4})(?: ?[-–] ?(\d{1,4}))?([:.)=]?) +(?=\S|$)/;

/**
 * Parses a die table: "1-3 rats, 4-5 wolves, 6 an ogre". Throws a `Refusal` unless its ranges are contiguous from 1.
 */
function withRangesRead(saved: readonly RichText[]): Pick<List, 'items' | 'weights'> | undefined {
  const found = saved
    .map(([first]) => RANGE.exec(first?.entity ? '' : (first?.text ?? '')))
    .filter((range) => range !== null);
  if (found.length < saved.length || !found.some(([, , to]) => to)) return undefined;
  // "00" is 100 on percentile dice.
  const ranges = found.map(([, from, to = from]) => [from, to].map((face) => (face === '00' ? 100 : Number(face))));
  const areContiguous = ranges.every(
    ([from = 0, to = 0], place) => to >= from && (place === 0 || from === (ranges[place - 1]?.[1] ?? 0) + 1),
  );
  // In "1-3 rats, 2-4 wolves" the numbers are amounts.
  if (!areContiguous && !found.every(([, , , mark]) => mark)) return undefined;
  if (!areContiguous || ranges[0]?.[0] !== 1)
    throw new Refusal('a table’s ranges must start at 1, with no gap and no overlap');
  return {
    items: saved.map(([first, ...rest]) => merged([{ ...first, text: first?.text.replace(RANGE, '') ?? '' }, ...rest])),
    weights: ranges.map(([from = 0, to = 0]) => to - from + 1),
  };
}

/** A saved list keeps its weights in its items: "quartz x99", or "1-99 quartz". */
export function listFromSaved(saved: readonly RichText[]): Pick<List, 'items' | 'weights'> {
  const table = withRangesRead(saved);
  if (table) return table;
  const scanner = new Scanner(saved.flatMap((item) => [...item, { text: '\n' }]));
  const spans = splitAt(scanner, { start: 0, end: scanner.length }, phrase('<line>'));
  const weighted = spans.length === saved.length ? readWeights(scanner, spans, 'pick') : undefined;
  return weighted
    ? { items: weighted.names.map((name) => scanner.text(name)), weights: weighted.weights }
    : { items: [...saved] };
}
