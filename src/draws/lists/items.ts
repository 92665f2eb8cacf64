// Formats a list's items for display.

import { ROLES } from '../../english/words/function-words.js';
import type { RichText } from '../../text/parts.js';
import { merged, plainText } from '../../text/parts.js';
import { type List, type Source, text } from '../plan.js';
import { wordsOf } from './naming.js';

export const MAX_ITEMS = 100;
export const TOO_MANY = `a list can have ${MAX_ITEMS} items at most`;

export const joined = (items: readonly RichText[], separator: string): RichText =>
  merged(items.flatMap((item) => [{ text: separator }, ...item]).slice(1));

export function joinWithAnd(items: readonly RichText[]): RichText {
  const comma = items.some((item) => item.some(({ text }) => text.includes(','))) ? '; ' : ', ';
  const last = items.at(-1) ?? [];
  return items.length > 1 ? text(joined(items.slice(0, -1), comma), ' and ', last) : last;
}

/** Quotes an item, unless it would parse as one item without quotes. */
function quoted(item: RichText): RichText {
  const words = plainText(item);
  const isPlain =
    /^[@\p{L}\p{N}\p{So}][\p{L}\p{N}\p{So} '_-]*$/u.test(words) &&
    wordsOf(words)
      .slice(1)
      .every((word) => !ROLES.has(word));
  return isPlain || item.some(({ entity }) => entity) ? item : text('“', item, '”');
}

export const listed = (items: readonly RichText[]): RichText => joined(items.map(quoted), ', ');

const SOURCE_NAMES = { channel: 'this channel', voice: 'my voice channel', joined: 'whoever joins' };

const nameOf = (source: Source): RichText =>
  source.type === 'role' ? [source.role] : text(source.type === 'saved' ? source.name : SOURCE_NAMES[source.type]);

/** Formats a list as "Ann, Bo x2, Cy except Cy". Fetched members are shown as the name of their source. */
export function describeList({ items, weights, sources, without }: List, between: RichText = []): RichText {
  const typed = items.filter(
    (item) => sources.length === 0 || (sources[0]?.type !== 'saved' && item[0]?.text.startsWith('@')),
  );
  const weighted = typed.map((item, place) => text(quoted(item), weights ? ` x${weights[place]}` : ''));
  const all = sources.length > 0 ? joined([...sources.map(nameOf), ...typed], ' plus ') : joined(weighted, ', ');
  return text(all, between, without.length > 0 ? text(' except ', listed(without)) : '');
}

/** The items that are not excluded and have a positive weight, each with its weight. */
export function present({ items, weights, without }: List): { item: RichText; weight: number }[] {
  const excluded = new Set(without);
  return items
    .map((item, place) => ({ item, weight: weights?.[place] ?? 1 }))
    .filter(({ item, weight }) => weight > 0 && !excluded.has(item));
}

export const presentItems = (list: List): RichText[] => present(list).map(({ item }) => item);

/** A short form for the receipt: "4 from hosts, without Bo". */
export function summariseList(list: List): RichText {
  const { sources, without, weights } = list;
  const shares = weights && present(list).map(({ item, weight }) => text(item, ` ×${weight}`));
  return text(
    list.isSample ? 'the members' : present(list).length,
    sources.length > 0 ? text(' from ', joined(sources.map(nameOf), ' and ')) : '',
    shares ? text(' (', joined(shares, ', '), ')') : '',
    without.length > 0 ? text(', without ', joinWithAnd(without)) : '',
  ).map((part) => (part.text === SOURCE_NAMES.voice ? { text: 'your voice channel' } : part));
}
