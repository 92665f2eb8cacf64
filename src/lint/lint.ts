import { many } from '../common/many.js';
import { captureNames } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import { LIMITS } from '../pack/limits.js';
import type { Inspection } from '../pack/load.js';
import type { PackFile } from '../pack/pack-file.js';
import type { Path, Problem } from '../pack/problems.js';
import type { RuleSource } from '../pack/schema.js';
import { VERDICTS } from '../reply/template.js';
import { quoted } from '../text/quote.js';
import { backslashWarnings, phraseWarnings, replyWarnings, swallowsEverything } from './phrases.js';

type Slip = [Path, string];

const at = (path: Path, messages: string[]): Slip[] => messages.map((message) => [path, message]);

function slipsInRule(source: RuleSource): Slip[] {
  return [
    ...(['match', 'unless'] as const).flatMap((key) =>
      many(source[key]).flatMap((phrase, index) => at([key, index], phraseWarnings(phrase, 'pack'))),
    ),
    ...at(['replies'], replyWarnings(many(source.replies), 'pack')),
    ...VERDICTS.flatMap((verdict) =>
      at(['verdicts', verdict], replyWarnings(many(source.verdicts?.[verdict]), 'pack')),
    ),
  ];
}

function* slipsInFile({ source, rules }: PackFile): Generator<Slip> {
  yield* at(['greeting'], backslashWarnings(source.greeting ?? '', 'pack'));
  for (const [name, entries] of Object.entries(source.lists ?? {})) {
    for (const [index, entry] of many(entries).entries())
      yield* at(['lists', name, index], backslashWarnings(entry, 'pack'));
  }
  for (const [index, rule] of rules.entries()) {
    for (const [path, message] of rule ? slipsInRule(rule) : []) yield [['rules', index, ...path], message];
  }
}

function takesEveryMessage({ phrases, unless, regex, kinds, after, replies }: Rule): boolean {
  if (regex || [unless, kinds, after].some(({ length }) => length > 0)) return false;
  return phrases.filter(swallowsEverything).some((phrase) => {
    const captures = captureNames(phrase).map((name) => name.toLowerCase());
    return replies.some(({ needs }) => needs.every((name) => captures.includes(name.split('.')[0] ?? '')));
  });
}

function* allSlips({ pack, files, ownFiles }: Inspection): Generator<Problem> {
  for (const file of ownFiles) {
    yield* file.warnings ?? [];
    for (const [path, message] of slipsInFile(file)) yield { ...file.placeOf(path), message };
  }
  // An extended pack's lists are left out: an author need not know their names, and cannot have meant them.
  const lists = new Set(
    [...ownFiles].flatMap(({ source }) => Object.keys(source.lists ?? {}).map((name) => name.toLowerCase())),
  );
  const lastRule = files.length === ownFiles.size ? pack.ownRules.at(-1)?.rule : undefined;
  for (const { rule, place } of pack.ownRules) {
    const name = rule.phrases.flatMap(captureNames).find((each) => lists.has(each.toLowerCase()));
    if (name) {
      const remedy = 'Rename the capture, or write a phrase for each entry.';
      yield { ...place(), message: `In a phrase, {${name}} takes any words, not only the list "${name}". ${remedy}` };
    }
    if (rule !== lastRule && takesEveryMessage(rule)) {
      const cause = `A phrase of ${quoted(rule.id)} matches nearly every message, so the rules after it are hardly reached.`;
      yield { ...place(), message: `${cause} Add words to it, or a "kind".` };
    }
  }
}

/** Phrases and replies of a pack's own files that are valid, but probably not read as they were meant. */
export function findWarningsInFiles(inspection: Inspection): Problem[] {
  const slips: Problem[] = [];
  for (const slip of allSlips(inspection)) {
    if (slips.push({ ...slip, message: `Warning: ${slip.message}` }) >= LIMITS.problemsListed) break;
  }
  return slips.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
