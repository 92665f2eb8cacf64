// Finds every regex in the built program: the literals by parsing, and the built ones by evaluating them.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseAst } from 'rolldown/parseAst';

export interface FoundRegex {
  source: string;
  flags: string;
  file: string;
}

interface Node {
  type?: string;
  start: number;
  end: number;
  regex?: { pattern: string; flags: string };
  callee?: { name?: string };
}

const BUILDERS = ['RegExp', 'phrase'];
const COPY = '.regexes.js';

function* nodesIn(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value) yield value as Node;
  for (const inner of Object.values(value)) yield* nodesIn(inner);
}

/** A call inside a function is evaluated at the end of a copy of its module. One that needs a local value is seen only if loading runs it. */
async function evaluate(file: string, code: string, calls: readonly string[]): Promise<void> {
  const copy = resolve('dist', file + COPY);
  const attempts = calls.map(
    (call) => `try { ${call} } catch (error) { if (!(error instanceof ReferenceError)) throw error; }`,
  );
  writeFileSync(copy, [code, ...attempts].join('\n'));
  await import(pathToFileURL(copy).href).finally(() => rmSync(copy));
}

export async function collectRegexes(): Promise<FoundRegex[]> {
  const found: FoundRegex[] = [];
  globalThis.RegExp = new Proxy(RegExp, {
    construct(Original, [source, flags]) {
      const callers = [...(new Error().stack ?? '').matchAll(/([^\s(]+?\.js)(?:\.regexes\.js)?:\d/g)].slice(1);
      const caller = callers.map(([, url = '']) => url).find((url) => !url.endsWith('/scanner.js')) ?? '';
      const built = new Original(source, flags);
      if (!caller.includes('node_modules'))
        found.push({ source: built.source, flags: built.flags, file: caller.split('/dist/').at(-1) ?? '' });
      return built;
    },
  });
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((file) =>
    /^(?:src|adapters|cli(?!\/chunks|\/main))\/.*\.js$/.test(file),
  );
  for (const file of files) {
    const code = readFileSync(`dist/${file}`, 'utf8');
    const nodes = [...nodesIn(parseAst(code))];
    for (const { regex } of nodes) if (regex) found.push({ source: regex.pattern, flags: regex.flags, file });
    const calls = nodes.filter(({ callee }) => BUILDERS.includes(callee?.name ?? ''));
    if (calls.length > 0)
      await evaluate(
        file,
        code,
        calls.map(({ start, end }) => code.slice(start, end)),
      );
  }
  return [...new Map(found.map((each) => [`${each.file}/${each.source}/${each.flags}`, each])).values()];
}
