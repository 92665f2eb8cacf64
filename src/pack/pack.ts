import { many } from '../common/many.js';
import type { Work } from '../common/slices.js';
import type { Rule } from '../match/rule.js';
import { Rulebook } from '../match/rulebook.js';
import type { Template } from '../reply/template.js';
import { VERDICTS } from '../reply/template.js';
import { compileRule, SUCCESSORS } from './compile-rule.js';
import { LIMITS } from './limits.js';
import { type ListSource, Lists } from './lists.js';
import type { PackFile } from './pack-file.js';
import { PackError, type Path, type Place, type Problem, type Report, suggest } from './problems.js';
import type { Restyling } from './restyle.js';
import { CARE_IS_FIXED, compileEngineLine, ENGINE_LINES, explainUnknownId, restyled } from './restyle.js';

export interface Example {
  place(): Place;
  rule: Rule;
  ask: string;
  reply: string | undefined;
}

export interface Pack {
  rulebook: Rulebook;
  greeting: string | undefined;
  /** The examples of the pack's own file and its parts. Those of the packs it extends are meant to be outranked. */
  examples: Example[];
  ownRules: { rule: Rule; place(): Place; isRoleInferred: boolean }[];
}

/** The ids under which the engine gives its own replies, which a rule may follow but not take. */
const BUILT_IN_RULES = ['care', 'forget-me', 'too-long', 'no-match', 'memory-failed'] as const;

/** Ids that a rule may follow and may also take: the engine's other replies, and the shipped packs' retired rules. */
const SHARED_IDS = ['help', 'farewell', 'tact', 'did-you-mean', 'dont-know', 'ask-again', ...SUCCESSORS.keys()];

/** Compiles a pack file and the ones it extends, highest in rank first. The pack holds whatever was free of problems. */
export function* compiling(
  files: readonly PackFile[],
  ownFiles: ReadonlySet<PackFile> = new Set(files),
): Work<{ pack: Pack; problems: Problem[] }> {
  try {
    return yield* compileFiles(files, ownFiles);
  } catch (error) {
    if (!(error instanceof PackError)) throw error;
    return { pack: (yield* compileFiles([], new Set())).pack, problems: [...error.problems] };
  }
}

/** Gives up with a `PackError` once no more problems would be listed, since finding each one's remedy is slow. */
function* compileFiles(
  files: readonly PackFile[],
  ownFiles: ReadonlySet<PackFile>,
): Work<{ pack: Pack; problems: Problem[] }> {
  const problems = files.flatMap((file) => file.problems);
  let problemCount = 0;
  const reporter =
    (file: PackFile, base: Path): Report =>
    (path, message) => {
      problemCount++;
      if (problems.length >= LIMITS.problemsListed) throw new PackError(problems);
      problems.push({ ...file.placeOf([...base, ...path]), message });
    };
  const listSources = new Map<string, ListSource>();
  for (const file of files.toReversed()) {
    for (const [name, entries] of Object.entries(file.source.lists ?? {})) {
      listSources.set(name.toLowerCase(), { entries, report: reporter(file, ['lists', name]) });
    }
  }
  const lists = new Lists(listSources);
  const sources = files.flatMap((file) => file.rules);
  const facts = [
    ...new Set(sources.flatMap((rule) => Object.keys(rule?.remember ?? {}).map((fact) => fact.toLowerCase()))),
  ];
  const followable = new Set([...VERDICTS, ...BUILT_IN_RULES, ...SHARED_IDS, ...files.flatMap((file) => file.ids)]);

  const known = [...ENGINE_LINES, ...files.flatMap(({ ids }) => ids)];
  const restylings = new Map<string, Restyling>();
  const engineLines = new Map<string, Template[]>();
  for (const file of files) {
    for (const [id, voice] of Object.entries(file.source.restyle ?? {})) {
      const restyling = { voice, report: reporter(file, ['restyle', id]) };
      if (id === 'care') restyling.report([], CARE_IS_FIXED);
      else if (!known.includes(id)) restyling.report([], explainUnknownId(id, known, lists, files.length > 1));
      if (restylings.has(id)) continue;
      restylings.set(id, restyling);
      if (ENGINE_LINES.includes(id)) engineLines.set(id, compileEngineLine(id, restyling, lists));
    }
  }

  const rules: Rule[] = [];
  const examples: Example[] = [];
  const ownRules: Pack['ownRules'] = [];
  let regexSize = 0;
  const ownIds = new Map<string, () => Place>();
  let rank = -1;
  for (const file of files) {
    if (file.source.part !== 'true') rank++;
    const firstUse = ownFiles.has(file) ? ownIds : new Map<string, () => Place>();
    for (const [index, source] of file.rules.entries()) {
      if (!source) continue;
      yield;
      const report = reporter(file, ['rules', index]);
      const problemsBefore = problemCount;
      const place = (): Place => file.placeOf(['rules', index]);
      const twin = firstUse.get(source.id);
      if (twin) report(['id'], explainDuplicate(source.id, twin(), place()));
      else firstUse.set(source.id, place);
      if (BUILT_IN_RULES.some((id) => id === source.id))
        report(['id'], `The id "${source.id}" is built in. Choose another.`);
      for (const name of many(source.after).filter((each) => !followable.has(each))) {
        report(['after'], `"after" names "${name}", which is no rule or verdict. ${suggest(name, [...followable])}`);
      }
      const role = source.role ?? file.source.role ?? (file.source.invents === 'true' ? 'guess' : undefined);
      const usable = facts.slice(0, LIMITS.factsPerUser);
      const written = compileRule({ ...source, role }, lists, usable, report);
      const restyling = restylings.get(source.id);
      const rule = restyling && problemCount === problemsBefore ? restyled(written, restyling, lists, usable) : written;
      rule.rank = rank;
      if (rule.remember.some(([fact]) => facts.indexOf(fact) >= LIMITS.factsPerUser)) {
        report(['remember'], `A pack can remember ${LIMITS.factsPerUser} different facts. Use fewer.`);
      }
      regexSize += rule.regex?.size ?? 0;
      const excess = findExcess(rules.length + 1, regexSize);
      if (excess) {
        report([], excess);
        return {
          pack: { rulebook: new Rulebook([], lists), greeting: undefined, examples: [], ownRules: [] },
          problems,
        };
      }
      if (problemCount > problemsBefore) continue;
      rules.push(rule);
      if (!ownFiles.has(file)) continue;
      ownRules.push({ rule, place, isRoleInferred: role === undefined });
      for (const [position, example] of many(source.examples).entries()) {
        const { ask, reply } = typeof example === 'string' ? { ask: example, reply: undefined } : example;
        examples.push({ place: () => file.placeOf(['rules', index, 'examples', position]), rule, ask, reply });
      }
    }
  }
  const greeting = files.find((file) => file.source.greeting)?.source.greeting;
  const guess = files.find((file) => file.source.guess)?.source.guess;
  return {
    pack: { rulebook: new Rulebook(rules, lists, guess, false, engineLines), greeting, examples, ownRules },
    problems,
  };
}

function explainDuplicate(id: string, first: Place, second: Place): string {
  const otherFile = first.file === second.file ? '' : ` of ${first.file}`;
  return `Duplicate id "${id}", first used on line ${first.line}${otherFile}. Rename one.`;
}

function findExcess(ruleCount: number, regexSize: number): string | undefined {
  if (ruleCount > LIMITS.rules)
    return `With the packs it extends, there are over ${LIMITS.rules} rules. Give fewer rules several phrases each.`;
  if (regexSize <= LIMITS.totalRegexSize) return undefined;
  return `The regexes together compile to over ${LIMITS.totalRegexSize} steps. Write some as phrases, which are indexed.`;
}
