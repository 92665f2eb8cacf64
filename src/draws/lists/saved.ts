import type { RichText } from '../../text/parts.js';
import { phrase, Scanner } from '../grammar/scanner.js';
import type { List } from '../plan.js';
import { itemAt } from './locating.js';
import { splitAt } from './runs.js';
import { readWeights } from './weights.js';

/** Cuts words that are known to be a list, as typed. */
export function itemsIn(content: RichText): RichText[] {
  const scanner = new Scanner(content);
  const whole = { start: 0, end: scanner.length };
  const separators = ['<line>', '\\|', ';', '(?:, )?or|,(?: and)?', '/', 'and'].map((source) => phrase(source));
  const pieces = separators.map((separator) => splitAt(scanner, whole, separator)).find(({ length }) => length > 1) ?? [
    whole,
  ];
  const last = pieces.at(-1) ?? whole;
  const items =
    scanner.at(last.start - 1).word === ','
      ? [...pieces.slice(0, -1), ...splitAt(scanner, last, phrase('and'))]
      : pieces;
  return items.map((item) => (scanner.at(item.start).word === '<quote>' ? itemAt(scanner, item) : scanner.text(item)));
}

/** A saved list keeps its weights in its items: "quartz x99". */
export function listFromSaved(saved: readonly RichText[]): Pick<List, 'items' | 'weights'> {
  const scanner = new Scanner(saved.flatMap((item) => [...item, { text: '\n' }]));
  const spans = splitAt(scanner, { start: 0, end: scanner.length }, phrase('<line>'));
  const weighed = spans.length === saved.length ? readWeights(scanner, spans, 'pick') : undefined;
  return weighed
    ? { items: weighed.names.map((name) => scanner.text(name)), weights: weighed.weights }
    : { items: [...saved] };
}
