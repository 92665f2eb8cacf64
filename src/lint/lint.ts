import { many } from '../common/many.js';
import type { Tact } from '../guard/caution.js';
import { LIMITS } from '../pack/limits.js';
import type { Inspection } from '../pack/load.js';
import type { PackFile } from '../pack/pack-file.js';
import type { Path, Problem } from '../pack/problems.js';
import type { RuleSource } from '../pack/schema.js';
import { VERDICTS } from '../reply/template.js';
import { findCutReplies } from './cut-replies.js';
import { findDeclinedExamples } from './examples.js';
import { findPersonaWarnings } from './persona.js';
import { backslashWarnings, phraseWarnings, replyWarnings } from './phrases.js';
import { findRuleWarnings } from './rules.js';
import { findTwins } from './twins.js';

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

function* allWarnings(inspection: Inspection, tact: Tact): Generator<Problem> {
  yield* inspection.files.flatMap(({ warnings = [] }) => warnings);
  for (const file of inspection.ownFiles) {
    yield* findCutReplies(file);
    for (const [path, message] of slipsInFile(file)) yield { ...file.placeOf(path), message };
  }
  yield* findRuleWarnings(inspection);
  yield* findPersonaWarnings(inspection);
  yield* findTwins(inspection.pack);
  yield* findDeclinedExamples(inspection.pack, tact);
}

/** What is valid in a pack's own files, but probably not what their author meant. */
export function findWarnings(inspection: Inspection, tact: Tact): Problem[] {
  const warnings: Problem[] = [];
  for (const warning of allWarnings(inspection, tact)) {
    if (warnings.push({ ...warning, message: `Warning: ${warning.message}` }) >= LIMITS.problemsListed) break;
  }
  return warnings.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
