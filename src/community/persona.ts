// A persona overrides the replies and lists of the community's pack.

import { many } from '../common/many.js';
import type { Rulebook } from '../match/rulebook.js';
import { INLINE_LIST, listInliner, withAlternativesWrittenOut } from '../pack/alternatives.js';
import type { Voice } from '../pack/compile-replies.js';
import { LIMITS } from '../pack/limits.js';
import { Lists } from '../pack/lists.js';
import type { PackFile } from '../pack/pack-file.js';
import type { Report } from '../pack/problems.js';
import { CARE_IS_FIXED, compileEngineLine, ENGINE_LINES, explainUnknownId, restyled } from '../pack/restyle.js';
import { type Persona, QUOTAS, Refusal } from './settings.js';

/** The argument of `remove` that names the persona. */
export const PERSONA = '#persona';

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

const linesOf = ({ replies, verdicts = {} }: Voice): string[] => [replies, ...Object.values(verdicts)].flatMap(many);

/** The file's `lists` and `restyle`, if it has any. Throws a `Refusal` if they are over the quota. */
export function personaIn({ source: { lists = {}, restyle = {} } }: PackFile): Persona | undefined {
  const isInline = (name: string): boolean => name.startsWith(INLINE_LIST);
  const inline = Object.fromEntries(Object.entries(lists).filter(([name]) => isInline(name)));
  const named = Object.fromEntries(Object.entries(lists).filter(([name]) => !isInline(name)));
  const lines = Object.values(lists).flat().length + Object.values(restyle).flatMap(linesOf).length;
  if (Object.keys({ ...named, ...restyle }).length === 0) return undefined;
  const tooLong = new Refusal(
    `A persona can have ${QUOTAS.personaLines} replies, list entries and choices, of ${QUOTAS.personaLength / 1024} KiB in all. Shorten it.`,
  );
  const withChoices = listInliner(inline, QUOTAS.personaLength, tooLong);
  const asWritten = (texts: string | string[] | undefined): string[] => many(texts).map(withChoices);
  const persona = {
    lists: mapValues(named, asWritten),
    restyle: mapValues(restyle, ({ replies, verdicts }) => ({
      ...(replies && { replies: asWritten(replies) }),
      ...(verdicts && { verdicts: mapValues(verdicts, asWritten) }),
    })),
  };
  if (lines > QUOTAS.personaLines || JSON.stringify(persona).length > QUOTAS.personaLength) throw tooLong;
  return persona;
}

/** Applies the persona to the pack. An invalid restyling is reported and skipped, since the pack may have changed. */
export function withPersona(base: Rulebook, persona: Persona, report: Report = () => {}): Rulebook {
  const file = { source: persona, rules: [], ids: [], problems: [], placeOf: () => ({ file: '', line: 0 }) };
  const { lists: written = {}, restyle = {} } = withAlternativesWrittenOut(file).source;
  let problemCount = 0;
  const reportAt =
    (...start: string[]): Report =>
    (path, message) => {
      problemCount++;
      report([...start, ...path], message);
    };
  const sources = Object.entries(written).map(
    ([name, entries]) => [name.toLowerCase(), { entries, report: reportAt('lists', name) }] as const,
  );
  const inherited = (base.lists.written?.() ?? []).map(
    ([name, entries]) => [name, { entries, report: reportAt('lists') }] as const,
  );
  const lists = new Lists(new Map([...inherited, ...sources]));
  for (const [name, source] of sources)
    if (lists.longestExpansion([{ name, isCapitalised: false }]) > LIMITS.replyLength)
      source.report([], `An entry can be over ${LIMITS.replyLength} characters long. Shorten it.`);
  if (problemCount > 0) return base;

  const facts = [...new Set(base.rules.flatMap(({ remember }) => remember.map(([fact]) => fact)))];
  const known = [...ENGINE_LINES, ...base.rules.flatMap(({ id, like }) => (like.length > 0 ? [] : id))];
  const [rules, engineLines] = [[...base.rules], new Map(base.engineLines)];
  for (const [id, voice] of Object.entries(restyle)) {
    const restyling = { voice, report: reportAt('restyle', id) };
    const problemsBefore = problemCount;
    if (!known.includes(id))
      restyling.report([], id === 'care' ? CARE_IS_FIXED : explainUnknownId(id, known, lists, true));
    for (const [place, rule] of base.rules.entries()) {
      const next = rule.id === id && problemCount === problemsBefore && restyled(rule, restyling, lists, facts);
      if (next && problemCount === problemsBefore) rules[place] = next;
    }
    const lines = ENGINE_LINES.includes(id) && compileEngineLine(id, restyling, lists);
    if (lines && problemCount === problemsBefore) engineLines.set(id, lines);
  }
  return base.restyled({ rules, lists, engineLines });
}

/** A JSON string is valid YAML. Backticks are escaped so that the pack can go in a code block. */
export const quote = (text: string): string => JSON.stringify(text).replaceAll('`', '\\u0060');

function asYaml(value: object, indent: string): string {
  if (Array.isArray(value)) return value.map((line) => `\n${indent}- ${quote(line)}`).join('');
  const entries = Object.entries(value).filter(([, inner]) => Object.keys(inner).length > 0);
  return entries.map(([key, inner]) => `\n${indent}${key}:${asYaml(inner, `${indent}  `)}`).join('');
}

export const personaAsYaml = (persona: Persona, header = 'format: 2'): string => `${header}${asYaml(persona, '')}\n`;
