import { many, PACK_FORMAT } from '../rules/format.js';
import { shippedPackNames } from '../rules/load.js';
import { compilePack } from '../rules/pack.js';
import { parsePackFile } from '../rules/pack-file.js';
import { Refusal, requireImportSize, type Settings } from './settings.js';
import { byKind, inMatchOrder, type Lesson, ruleId } from './taught-rules.js';

const RULE_KEYS = ['id', 'match', 'like', 'replies', 'examples'];
const MAX_PROBLEMS_SHOWN = 5;

/** A JSON string is a YAML string. Backticks are escaped so that the pack can stand in a code block. */
function quote(text: string): string {
  return JSON.stringify(text).replaceAll('`', '\\u0060');
}

/** The community's rules as packs of about `pageLength` characters at most. Each page is a whole pack. */
export function exportPages({ rules, pack }: Settings, pageLength: number): string[] {
  const header = `format: ${PACK_FORMAT}\n${pack ? `extends: ${quote(pack)}\n` : ''}rules:`;
  const pages: string[] = [];
  let page = '';
  for (const { taught } of inMatchOrder(rules)) {
    const replies = taught.replies.map((reply) => `\n      - ${quote(reply)}`).join('');
    const wordings = Object.entries(byKind(taught))
      .filter(([, each]) => each.length > 0)
      .map(
        ([key, each]) => `\n    ${key}: ${each.length > 1 ? `[${each.map(quote).join(', ')}]` : quote(each[0] ?? '')}`,
      );
    const entry = `\n  - id: ${ruleId(taught)}${wordings.join('')}\n    replies:${replies}`;
    if (page && page.length + entry.length > pageLength) {
      pages.push(page);
      page = '';
    }
    page += entry;
  }
  return [...pages, page || ' []'].map((entries) => `${header}${entries}\n`);
}

/** Reads an exported pack from its text alone: `extends` is compared with the shipped names and never opened. */
export function readImport(text: string): { lessons: Lesson[]; pack: string | undefined } {
  requireImportSize(text.length);
  const pasted = /```(?:ya?ml)?([^`]*)```/.exec(text)?.[1];
  const file = parsePackFile(
    (pasted ?? text).replace(/^[ \u00A0]+/gm, (indent) => ' '.repeat(indent.length)),
    'import',
  );
  const { source, rules, placeOf } = file;
  const problems = [...file.problems];
  const [pack, ...otherPacks] = many(source.extends);
  if (otherPacks.length > 0 || (pack !== undefined && !shippedPackNames().includes(pack))) {
    problems.push({
      ...placeOf(['extends']),
      message: `"extends" can only name a shipped pack, and only one: ${shippedPackNames().join(', ')}.`,
    });
  }
  for (const key of ['lists', 'greeting', 'part'] as const) {
    if (Object.keys(source[key] ?? {}).length > 0)
      problems.push({ ...placeOf([key]), message: `"${key}" cannot be taught from chat. Remove it.` });
  }
  for (const [index, rule] of rules.entries()) {
    const unsupported = Object.keys(rule ?? {}).find((key) => !RULE_KEYS.includes(key));
    if (rule && (unsupported || !(rule.match || rule.like))) {
      problems.push({
        ...placeOf(['rules', index, unsupported ?? 'id']),
        message: 'A taught rule has an "id", "match" or "like", and "replies", and nothing else.',
      });
    }
  }
  if (problems.length === 0) problems.push(...compilePack([file]).problems);
  if (problems.length > 0) {
    throw new Refusal(
      problems
        .slice(0, MAX_PROBLEMS_SHOWN)
        .map(({ line, message }) => `Line ${line}: ${message}`)
        .join('\n'),
    );
  }
  const lessons = rules.flatMap((rule): Lesson[] => {
    const replies = many(rule?.replies);
    const [phrase, ...others] = [...many(rule?.like), ...many(rule?.match)];
    if (!rule?.like || !phrase) return many(rule?.match).map((each) => ({ phrase: each, replies }));
    return [{ phrase, others, isLoose: true, isPlainText: !rule.match || undefined, replies }];
  });
  return { lessons, pack };
}
