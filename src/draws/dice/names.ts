// Who or what each of several rolls is for.

import { RollRefused } from './expression.js';
import type { Roll } from './sentence.js';
import { A_DIE, DIE } from './terms.js';

export interface Roller {
  name: string;
  bonus: number;
}

const LONGEST_NAME = 3;
/** A name holds no separator and no bonus, so a list can be cut in only one way. */
const NAME = String.raw`(?!all\b)[^\s,:;+-](?:(?! and | & |-\d)[^,:;+\n])*?(?:[+-]\d+\)?)?`;
const NAMES = `(?<names>${NAME}(?:(?:, and |, (?!and )| and | & )${NAME})+?)`;
const UNTIL = String.raw`(?=[.!?]?$|[.:;] |,? (?:${DIE}|each\b|all\b|please\b|with\b|using\b|at\b))`;
const LISTS = [
  new RegExp(
    String.raw`(?:\bfor(?: each of| each \w+:| both|:)?|\b(?:initiative|init|each):|(?<=everyone .*):|\bper \w+[,:]|\b(?:between|give)) ${NAMES}${UNTIL}`,
    'i',
  ),
  new RegExp(`^(?:d20, )?${NAMES}(?= (?:both|each|all) rolls?\\b| roll\\b)`, 'i'),
];
const MEANS_EACH = /\b(?:each|apiece|both|initiative|init)\b/i;
const BONUS = / ?\(?([+-]\d+)\)?$/;

/** "for Ann, Bo +2 and Cy", and the sentence without it. */
export function rollersIn(text: string): { rollers: Roller[]; rest: string } | undefined {
  const found = LISTS.map((pattern) => pattern.exec(text)).find(Boolean);
  const names = found?.groups?.names;
  if (!found || !names || A_DIE.test(names)) return undefined;
  const rollers = names.split(/, and |, | and | & /i).map((typed) => ({
    name: typed.replace(BONUS, ''),
    bonus: Number(BONUS.exec(typed)?.[1] ?? 0),
  }));
  const areShort = rollers.every(({ name }) => name.split(' ').length <= LONGEST_NAME);
  // "For fire and ice" names no rollers.
  const areNames =
    rollers.length > 2 || MEANS_EACH.test(text) || rollers.every(({ name }) => /^\P{Ll}|^me$/u.test(name));
  if (!areShort && /\b(?:each|apiece)\b/i.test(text)) throw new RollRefused('I cannot tell who each roll is for');
  return areShort && areNames ? { rollers, rest: text.replace(names, '') } : undefined;
}

const NO_PART_OF_A_NAME =
  /\b(?:can you|please|pls|rolls?|throw|give me|initiative(?= for|:)|and|then|also|an?|for|gets|has|with|at|on)\b|[^\p{L}\p{N}\p{Co}@' ]/giu;
const CLAUSE_END = /[,;.\n]| and | then /i;

/** "Ann d20, Bo d20+2" and "d20 to hit, 2d6 damage" */
export function nameOf({ before, after }: Roll, areNamedFirst: boolean): string {
  const clause = areNamedFirst ? before.split(CLAUSE_END).at(-1) : after.split(CLAUSE_END)[0];
  const name = (clause ?? '').replace(NO_PART_OF_A_NAME, ' ').trim().replace(/\s+/g, ' ');
  return name.split(' ').length <= LONGEST_NAME ? name : '';
}
