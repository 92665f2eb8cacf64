import type { RichText } from '../../text/parts.js';
import { merged } from '../../text/parts.js';
import type { Draw } from '../draw.js';
import { refused } from '../draw.js';

export const MAX_ITEMS = 100;
export const TOO_MANY = `a list can have ${MAX_ITEMS} items at most`;

export function refuseIfTooMany(count: number): Draw | undefined {
  return count > MAX_ITEMS ? refused(TOO_MANY) : undefined;
}

export function inASentence(items: readonly RichText[]): RichText {
  const comma = items.some((item) => item.some(({ text }) => text.includes(','))) ? '; ' : ', ';
  const before = (index: number): string => (index === 0 ? '' : index === items.length - 1 ? ' and ' : comma);
  return merged(items.flatMap((item, index) => [{ text: before(index) }, ...item]));
}

export function onLines(items: readonly RichText[], label: (place: number) => string): RichText {
  return merged(items.flatMap((item, index) => [{ text: (index > 0 ? '\n' : '') + label(index + 1) }, ...item]));
}
