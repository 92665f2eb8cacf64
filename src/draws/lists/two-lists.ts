// Parses requests with two lists, such as the parts to assign and the people who get them.

import type { RichText } from '../../text/parts.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';
import { isClauseWord, type Run, readRun } from './runs.js';

const ASSIGN_VERB =
  '(?:assign|match(?: up)?|pair(?: up)?|deal(?: out)?|hand(?: out)?|distribute|allocate|divide|divvy(?: up)?|split|share(?: out)?|give(?: out)?)';
export const ASSIGNING = phrase(
  `${ASSIGN_VERB}(?: each of| these| the)?(?: (?:roles|chores|tasks|jobs|topics)|(?<=the) [a-z]+s(?= [a-z]+ ,))?(?: :)?`,
);
const TO_WHOM = phrase(
  '(?:randomly |at random |evenly )?(?:to|with|among|amongst|between|across)(?: each of)?(?: :)?',
  '(?<!into )(?:each )?(?:a|1) (?:different |random |unique )?(?:(?!team|group)\\S+ )??(?:each )?(?:from|of|out of|:)',
);
const PAIRING = phrase(
  '(?:randomly )?(?:assign|match|pair)(?: them| these)?(?: up)?|who \\S+ (?:what|which)|1 each',
  'give everyone (?:a random )?1',
);
const OF_EACH = phrase('(?:(?:pick|choose|give me) )?1 (?:of|from) each(?: list)?');
/** "mentors: Ann, Bo", "a race (elf, dwarf)" */
const NAMED = phrase(String.raw`(?:an? )?(?<name>[a-z]+(?: [a-z]+)?) (?::|\(|are)`);
const PART = `(?!(?:and|from|out|of|for|to) )[a-z][a-z-]*(?: (?!and |1 |an? |out |from |of |for |to )[a-z]+)?`;
const ARTICLE = '(?:an?|1|the)';
/** "a host, a scribe and a timekeeper", "one primary one backup", "primary and backup" */
const PARTS = phrase(
  `${ARTICLE} ${PART}(?:(?: ,)?(?: and)? ${ARTICLE} ${PART}){1,20}`,
  `(?<=^|pick |choose |need )${PART}(?: , ${PART}){0,20}(?: ,)? and ${PART}(?= for| from| out of| :)`,
);

export interface TwoLists {
  parts: Run;
  people: Run;
  /** The token index of the verb. */
  at: number;
}

/** "assign dishes, bins to Ann, Bo", "give each of Ann, Bo a different one of France, Japan" */
export function findAssignment(scanner: Scanner): TwoLists | undefined {
  const verb = scanner.order(ASSIGNING);
  const parts = verb && readRun(scanner, verb.end, TO_WHOM);
  const link = parts && (scanner.peek(TO_WHOM, parts.end) ?? scanner.peek(TO_WHOM, parts.end + 1));
  if (!verb || !parts || !link || parts.separator === 'space') return undefined;
  scanner.use({ start: verb.start, end: link.end });
  return { parts, people: readRun(scanner, link.end), at: verb.start };
}

/** "mentors: Mo, Nat. mentees: Oli, Pam. pair them", "race: elf, dwarf; class: bard, monk. one of each" */
export function findNamedLists(scanner: Scanner): { lists: { name: Span; run: Run }[]; isOfEach: boolean } | undefined {
  const lists: { name: Span; run: Run }[] = [];
  for (let place = 0; place < scanner.length; place++) {
    const opens =
      scanner.at(place - 1).type === 'mark' || /^(?:and|pick|choose|you|please)$/.test(scanner.at(place - 1).word);
    const lead =
      opens && !/^(?:and|pick|choose|you|please)$/.test(scanner.at(place).word)
        ? scanner.peek(NAMED, place)
        : undefined;
    const run = lead && readRun(scanner, lead.end, phrase('[;)]'));
    if (!lead || !run || run.separator === 'space' || scanner.in(run).some(isClauseWord)) continue;
    lists.push({
      name: { start: lead.end - 1 - (lead.groups.name ?? '').split(' ').length, end: lead.end - 1 },
      run: { ...run, start: place },
    });
    place = run.end;
  }
  if (lists.length < 2) return undefined;
  for (const { run } of lists) scanner.use(run);
  const isOfEach = Boolean(scanner.find(OF_EACH) ?? scanner.find(phrase('pick|choose')));
  if (isOfEach || scanner.find(PAIRING)) return { lists, isOfEach };
  scanner.reset();
  return undefined;
}

/** Consumes the parts that are named outside the list, and returns them without their articles. */
export function takeParts(scanner: Scanner): RichText[] | undefined {
  const found = scanner.find(PARTS);
  if (!found) return undefined;
  const parts: Span[] = [];
  for (let place = found.start; place < found.end; place++) {
    const last = parts.at(-1);
    if (/^(?:,|and|an?|1|the)$/.test(scanner.at(place).word)) continue;
    if (last?.end === place) last.end++;
    else parts.push({ start: place, end: place + 1 });
  }
  if (parts.every(({ start }) => !scanner.at(start).role)) return parts.map((part) => scanner.text(part));
  scanner.use(found, false);
  return undefined;
}
