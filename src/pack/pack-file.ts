import type { z } from 'zod';
import { KINDS } from '../english/questions/reading.js';
import { GUESSES, RULE_ROLES } from '../match/rule.js';
import { VERDICTS } from '../reply/template.js';
import { withAlternativesWrittenOut } from './alternatives.js';
import { PACK_FORMAT, PACK_FORMATS } from './format.js';
import { LIMITS } from './limits.js';
import { type Path, type Problem, suggest } from './problems.js';
import { type PackFile, type RuleSource, schemas } from './schema.js';
import { parseYaml } from './yaml-document.js';

export type { PackFile };

type Issue = z.core.$ZodIssue;
type Fields = Record<string, unknown>;

const SYNONYMS = new Map(
  Object.entries({
    reply: 'replies',
    answer: 'replies',
    answers: 'replies',
    response: 'replies',
    responses: 'replies',
    question: 'like',
    questions: 'like',
    pattern: 'match',
    phrase: 'match',
    name: 'id',
    type: 'kind',
  }),
);

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Lower limits than a host's pack has. */
interface Bounds {
  maxTokens?: number;
  maxForms?: number;
}

export function parsePackFile(text: string, file: string, { maxTokens, maxForms }: Bounds = {}): PackFile {
  const { value, problems, lineOf } = parseYaml(text, file, maxTokens);
  return {
    ...validatePack(value, (path) => ({ file, line: lineOf(path) }), problems, maxForms),
    yamlText: value === undefined ? undefined : text,
  };
}

/** `value` is made of maps, lists and text. `problems` are those found so far, and is added to. */
export function validatePack(
  value: unknown,
  placeOf: PackFile['placeOf'],
  problems: Problem[] = [],
  maxForms?: number,
): PackFile {
  const empty: PackFile = { source: {}, rules: [], ids: [], problems, placeOf };
  if (value === undefined) return empty;
  const fields = isFields(value) ? value : {};
  const written = Array.isArray(fields.rules) ? fields.rules : [];
  if (written.length > LIMITS.rules) {
    problems.push({
      ...placeOf(['rules']),
      message: `There are over ${LIMITS.rules} rules. Give fewer rules several phrases each.`,
    });
    return empty;
  }

  const result = schemas().packSchema.safeParse(value, { reportInput: true });
  const faults = (result.error?.issues ?? [])
    .slice(0, LIMITS.problemsListed)
    .flatMap((issue) => describe(issue, issue.path as Path));
  for (const [path, message] of faults.slice(0, LIMITS.problemsListed)) problems.push({ ...placeOf(path), message });
  const ids = written.flatMap((rule) => (isFields(rule) && typeof rule.id === 'string' ? [rule.id] : []));
  const finished = (file: PackFile): PackFile =>
    fields.format === '2' ? withAlternativesWrittenOut(file, maxForms) : file;
  if (result.success) {
    const { rules = [], ...source } = result.data;
    return finished({ ...empty, source, rules, ids });
  }
  const lists = Object.entries(isFields(fields.lists) ? fields.lists : {}).map(([name, entries]) => [
    name,
    schemas().packSchema.shape.lists.safeParse({ list: entries }).data?.list ?? name,
  ]);
  const source = {
    extends: schemas().packSchema.shape.extends.safeParse(fields.extends).data,
    part: schemas().packSchema.shape.part.safeParse(fields.part).data,
    lists: Object.fromEntries(lists),
  };
  return finished({ ...empty, source, rules: written.map(salvageRule), ids });
}

/** A rule with only a stray key can still have its patterns and replies checked. */
function salvageRule(written: unknown): RuleSource | undefined {
  const rule = schemas().ruleSchema.strip().safeParse(written).data;
  return rule?.replies || rule?.verdicts ? rule : undefined;
}

function keysAllowedAt(path: Path): readonly string[] {
  if (path.length === 0) return Object.keys(schemas().packSchema.shape);
  if (path.length === 2 && path[0] === 'restyle') return ['replies', 'verdicts'];
  if (path.length === 2) return Object.keys(schemas().ruleSchema.shape);
  return path.at(-1) === 'verdicts' ? VERDICTS : ['ask', 'reply'];
}

function describe(issue: Issue, path: Path): [Path, string][] {
  const key = path.findLast((step) => typeof step === 'string') ?? 'pack';
  const subject = typeof path.at(-1) === 'number' ? `An entry of "${key}"` : `"${key}"`;
  if (issue.code === 'invalid_union') {
    // Report on the form that the author was evidently writing.
    const fitting = issue.errors.find(
      (issues) => !issues.every((each) => each.code === 'invalid_type' && each.path.length === 0),
    );
    const issues = fitting ?? issue.errors.at(-1) ?? [];
    return issues.flatMap((each) => describe(each, [...path, ...(each.path as Path)]));
  }
  if (issue.code === 'unrecognized_keys') {
    const allowed = keysAllowedAt(path);
    return issue.keys.slice(0, LIMITS.problemsListed).map((name) => {
      if (key === 'examples')
        return [[...path, name], `An example that holds ": " or starts with "{" needs quotes around it.`];
      if (name === '<<')
        return [
          [...path, name],
          'A pack cannot merge keys with "<<". Write them out, or share one value, as in "replies: *name".',
        ];
      const synonym = SYNONYMS.get(name) ?? name;
      return [
        [...path, name],
        `Unknown key "${name}". ${suggest(allowed.includes(synonym) ? synonym : name, allowed)}`,
      ];
    });
  }
  if (path.length === 1 && key === 'format') {
    const isMissing = issue.input === undefined;
    const remedy = isMissing
      ? `Start the file with "format: ${PACK_FORMAT}".`
      : `This DELPHI reads formats ${PACK_FORMATS.join(' and ')}: correct it, or upgrade DELPHI.`;
    return [[path, `"format" is ${isMissing ? 'missing' : JSON.stringify(issue.input)}. ${remedy}`]];
  }
  if (path.length === 1 && (key === 'part' || key === 'invents')) return [[path, `"${key}" must be true or false.`]];
  if (path.length === 1 && key === 'guess') return [[path, `"guess" must be one of: ${GUESSES.join(', ')}.`]];
  if (key === 'stable' || key === 'receipt') return [[path, `"${key}" must be true or false.`]];
  if (path.length === 2 && path[0] === 'restyle' && issue.code === 'invalid_type')
    return [[path, `Put the new lines for ${subject} under "replies" or "verdicts".`]];
  if (key === 'role') return [[path, `"role" must be one of: ${RULE_ROLES.join(', ')}.`]];
  if (issue.code === 'invalid_value')
    return [[path, `Unknown kind ${JSON.stringify(issue.input)}. ${suggest(String(issue.input), KINDS)}`]];
  if (issue.code === 'invalid_key') return [[path, `${subject} ${issue.issues[0]?.message}`]];
  if (issue.code !== 'invalid_type') return [[path, `${subject} ${issue.message}`]];
  if (issue.input === undefined) return key === 'id' ? [[path, 'This rule has no "id". Give it a short name.']] : [];
  if (issue.expected === 'string' && isFields(issue.input)) {
    return [
      [
        path,
        `${subject} starts with "{", holds ": " or ends with ":", which means something else in YAML. Put the whole text in quotes.`,
      ],
    ];
  }
  if (issue.expected === 'string')
    return [[path, `${subject} must be one piece of text. If it starts with "[", put it in quotes.`]];
  if (issue.expected === 'array')
    return [[path, `${subject} must be a list. Start each entry on its own line with "- ".`]];
  return [
    [
      path,
      `${subject} must hold "key: value" lines${path.length === 0 ? `, starting with "format: ${PACK_FORMAT}"` : ''}.`,
    ],
  ];
}
