import { many } from '../common/many.js';
import { findCutReplies } from '../lint/cut-replies.js';
import { phraseWarnings } from '../lint/phrases.js';
import type { Rulebook } from '../match/rulebook.js';
import { listInliner } from '../pack/alternatives.js';
import { shippedPackNames } from '../pack/load.js';
import { type PackFile, parsePackFile } from '../pack/pack-file.js';
import type { Problem, Report } from '../pack/problems.js';
import { decodeSheet, type Sheet } from '../pack/sheets/decode.js';
import { findHeader } from '../pack/sheets/header.js';
import { looksLikeMarkdown } from '../pack/sheets/markdown.js';
import { formOf, parseSheet } from '../pack/sheets/sheet.js';
import { EncodingError } from '../text/decode.js';
import { type ExportedSettings, readSettingLines } from './exported-settings.js';
import { personaIn, withPersona } from './persona.js';
import { type Persona, QUOTAS, Refusal } from './settings.js';
import { compileWithChoices, type RuleInput } from './taught-rules.js';

const RULE_KEYS = ['id', 'match', 'like', 'replies', 'examples'];
const MAX_PROBLEMS_SHOWN = 5;
/** Bounds the parsing cost of untrusted input. A community at its quotas exports fewer tokens than this. */
const MAX_YAML_TOKENS = 300_000;
const FENCE = '```';
const FENCE_LANGUAGE = /^(?:ya?ml|json|md|markdown|[ct]sv|text)\b/;
const REPLIES_KEY = /\breplies"?:/;

/** Whether a complete line has text after a colon or a quotation mark, which suggests data rather than chat. */
const looksLikeData = (text: string): boolean =>
  text
    .split('\n')
    .slice(0, -1)
    .some((line) => /[:"]/.test(line.trimEnd().slice(0, -1)));

/** Strips a code fence around pasted text, but not one inside a reply. */
function withoutFence(text: string): string {
  const [opening, closing] = [text.indexOf(FENCE), text.lastIndexOf(FENCE)];
  if (closing < opening + FENCE.length) return text;
  const before = text.slice(0, opening);
  if (REPLIES_KEY.test(before) || findHeader(before) || looksLikeMarkdown(before) || looksLikeData(before)) return text;
  return text.slice(opening + FENCE.length, closing).replace(FENCE_LANGUAGE, '');
}

function parseImport(sheet: Sheet, name: string | undefined): PackFile {
  const [first] = sheet.tabs;
  if (!first || first.name !== undefined) return parseSheet(sheet, 'table', 'import', false);
  const text = withoutFence(first.text).replace(/^\n/, '');
  // File extensions are often wrong, so only ".md" is trusted.
  const form = formOf({ tabs: [{ text }] }, /\.md$/i.test(name ?? '') && !REPLIES_KEY.test(text) ? name : '');
  const withPlainIndents =
    form === 'table' ? text : text.replace(/^[ \u00A0]+/gm, (indent) => ' '.repeat(indent.length));
  if (form === 'pack')
    return parsePackFile(withPlainIndents, 'import', { maxTokens: MAX_YAML_TOKENS, maxForms: QUOTAS.wordings });
  return parseSheet({ ...sheet, tabs: [{ text: withPlainIndents }] }, form, 'import', false, MAX_YAML_TOKENS);
}

/** Adds the line number, unless the message already names a row or an entry. */
const withLine = ({ line, message }: Problem): string =>
  /^(?:Row|Entry) \d/.test(message) ? message : `Line ${line}: ${message}`;

const refusalOf = (problems: readonly Problem[]): Refusal =>
  new Refusal(problems.slice(0, MAX_PROBLEMS_SHOWN).map(withLine).join('\n'));

function warningsOf(file: PackFile): string[] {
  const ofPhrases = file.rules.flatMap((rule) => many(rule?.match).flatMap((phrase) => phraseWarnings(phrase, 'pack')));
  return [
    ...(file.warnings ?? []).map(withLine),
    ...[...findCutReplies(file).map(withLine), ...ofPhrases].slice(0, MAX_PROBLEMS_SHOWN),
  ];
}

export interface Import {
  /** Each has its location in the file, such as "Row 4". */
  lessons: (RuleInput & { place: string; number?: number })[];
  pack: string | undefined;
  persona: Persona | undefined;
  /** The line number of each persona list and restyling, by a path such as "lists,excuse". */
  personaLines: [path: string, line: number][];
  /** The setting lines, if the file is an export. */
  settings: ExportedSettings[];
  /** The file is a FAQ file, not a pack or an export. */
  isFaqFile: boolean;
  warnings: string[];
}

/** Reads a sheet or an exported pack from its text alone: `extends` is compared with the shipped names and never opened. */
export function readImport(sheet: Sheet, name?: string): Import {
  const file = parseImport(sheet, name);
  const { source, rules, placeOf } = file;
  // Check the quotas before compiling, which is the slow part.
  const wordings = rules.reduce((sum, rule) => sum + many(rule?.like).length + many(rule?.match).length, 0);
  if (wordings > QUOTAS.wordings)
    throw new Refusal(
      `That has ${file.problems.length > 0 ? 'at least ' : ''}${wordings} wordings, and a community can teach ${QUOTAS.wordings}. Whoever runs the bot can load a larger sheet as its pack.`,
    );
  const tooLong = new Refusal(
    `A community can store ${QUOTAS.storedLength / 1024} KiB of rules, and that has more. Leave some out.`,
  );
  if (rules.reduce((sum, rule) => sum + many(rule?.replies).join('').length, 0) > QUOTAS.storedLength) throw tooLong;
  const problems = [...file.problems];
  const [pack, ...otherPacks] = many(source.extends);
  if (otherPacks.length > 0 || (pack !== undefined && !shippedPackNames().includes(pack))) {
    problems.push({
      ...placeOf(['extends']),
      message: `"extends" can only name a shipped pack, and only one: ${shippedPackNames().join(', ')}.`,
    });
  }
  if (source.part) problems.push({ ...placeOf(['part']), message: '"part" cannot be taught from chat. Remove it.' });
  if (source.guess)
    problems.push({
      ...placeOf(['guess']),
      message: `"guess" is not imported. Remove it, and run "guess ${source.guess}".`,
    });
  for (const [index, rule] of rules.entries()) {
    const unsupported = Object.keys(rule ?? {}).find((key) => !RULE_KEYS.includes(key));
    if (rule && (unsupported || !(rule.match || rule.like))) {
      problems.push({
        ...placeOf(['rules', index, unsupported ?? 'id']),
        message: 'A taught rule has an "id", "match" or "like", and "replies", and nothing else.',
      });
    }
  }
  const persona = personaIn(file);
  const personaLines = (['lists', 'restyle'] as const).flatMap((key) =>
    Object.keys(source[key] ?? {}).map((name): [string, number] => [`${key},${name}`, placeOf([key, name]).line]),
  );
  // A taught rule has no lists, so list references are converted back to inline choices.
  const withChoices = listInliner(source.lists, QUOTAS.storedLength, tooLong);
  const taught = rules.map((rule) => rule && { ...rule, replies: many(rule.replies).map(withChoices) });
  for (const [index, rule] of problems.length === 0 ? taught.entries() : []) {
    if (problems.length >= MAX_PROBLEMS_SHOWN) break;
    const report: Report = (path, message) => void problems.push({ ...placeOf(['rules', index, ...path]), message });
    if (rule) compileWithChoices({ ...rule, replies: rule.replies.length > 0 ? rule.replies : undefined }, report);
  }
  if (problems.length > 0) throw refusalOf(problems);
  const settings = readSettingLines(sheet.tabs[0]?.text ?? '');
  const sources = new Map(
    settings.flatMap(({ source }) => source?.numbers.map((number) => [number, source.file] as const) ?? []),
  );
  const lessons = taught.flatMap((rule, index): Import['lessons'] => {
    const row = file.warnings && /(row|entry)-(\d+)$/.exec(rule?.id ?? '');
    const place = row ? `${row[1] === 'row' ? 'Row' : 'Entry'} ${row[2]}` : `Line ${placeOf(['rules', index]).line}`;
    const number = Number(/^taught-(\d{1,9})$/.exec(rule?.id ?? '')?.[1]);
    const common = { replies: many(rule?.replies), place, ...(number && { number, source: sources.get(number) }) };
    const [phrase, ...others] = [...many(rule?.like), ...many(rule?.match)];
    if (!rule?.like || !phrase) return many(rule?.match).map((each) => ({ phrase: each, ...common }));
    const looksLikePattern = !rule.match && /[{}*]/.test(many(rule.like).join(''));
    return [{ phrase, others, isLoose: true, isPlainText: looksLikePattern || undefined, ...common }];
  });
  return {
    lessons,
    pack,
    persona,
    personaLines,
    settings: settings.filter(({ source }) => !source),
    isFaqFile: file.warnings !== undefined,
    warnings: warningsOf(file),
  };
}

/** Throws a `Refusal` unless the persona compiles against the pack that it will be used with. */
export function checkPersona(persona: Persona, personaLines: Import['personaLines'], base: Rulebook): void {
  const [lines, problems] = [new Map(personaLines), [] as Problem[]];
  withPersona(base, persona, (path, message) => {
    const line = lines.get(path.slice(0, 2).join()) ?? 1;
    if (problems.push({ file: '', line, message }) >= MAX_PROBLEMS_SHOWN) throw refusalOf(problems);
  });
  if (problems.length > 0) throw refusalOf(problems);
}

/** An attachment, or pasted text. Throws a `Refusal` for one that cannot be imported. */
export function readUpload(upload: string | Uint8Array, name: string | undefined): Import {
  try {
    return readImport(typeof upload === 'string' ? { tabs: [{ text: upload }] } : decodeSheet(upload), name);
  } catch (error) {
    throw error instanceof EncodingError ? new Refusal(error.message) : error;
  }
}
