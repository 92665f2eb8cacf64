// Dice inside other text: "{roll 2d6} gold".

import { type Random, randomBetween } from '../../common/random.js';
import type { RichText } from '../../text/parts.js';
import { Refusal } from '../plan.js';
import { diceIn, type Expression } from './expression.js';
import { checkRolls } from './limits.js';
import { readNotation } from './notation.js';
import { roll } from './rolling.js';

const BRACED = /\{roll ([^{}]{1,100})\}/gi;
/** A table's entry may leave the braces out: "2d4 goblins". */
const BRACED_OR_BARE = new RegExp(String.raw`${BRACED.source}|\b(\d{1,3}d\d{1,7}(?:[+*-]\d{1,6})?)\b`, 'gi');

export const hasInlineRoll = (text: string): boolean => text.search(BRACED) >= 0;

/** Throws a `Refusal` unless it is all notation, and within the limits. */
export function readInlineRoll(notation: string): Expression {
  const read = readNotation(notation.trim(), 0);
  if (!read || read.end < notation.trim().length || diceIn(read.expression).length === 0)
    throw new Refusal(`“${notation}” is not dice notation. Write it as {roll 2d6+1}`);
  checkRolls([read.expression], 1);
  return read.expression;
}

export const totalOf = (notation: string, random: Random): number =>
  roll(readInlineRoll(notation), ({ from, to }) => randomBetween(from, to, random)).total;

export function checkInlineRolls(text: string, isTable = false): void {
  for (const [, braced, bare] of text.matchAll(isTable ? BRACED_OR_BARE : BRACED)) readInlineRoll(braced ?? bare ?? '');
}

/** The item with a total in place of each roll. It must have passed `checkInlineRolls`. */
export const withRollsMade = (item: RichText, random: Random, isTable = false): RichText =>
  item.map((part) => {
    const rolled = (_: string, braced?: string, bare?: string): string => String(totalOf(braced ?? bare ?? '', random));
    return part.entity ? part : { ...part, text: part.text.replace(isTable ? BRACED_OR_BARE : BRACED, rolled) };
  });
