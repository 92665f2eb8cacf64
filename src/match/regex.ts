import type { RE2JS } from 're2js';
import { once } from '../common/memo.js';
import { re2js } from '../common/on-demand.js';
import { PatternError } from '../common/pattern-error.js';

/** What a pack must know of a regex before any message meets it. */
export interface RegexOutline {
  size: number;
  groups: [name: string, number: number][];
}

export interface Regex {
  source: string;
  size: number;
  /** The named groups, and the number of every group. */
  captureNames: string[];
  match(text: string): Map<string, string> | undefined;
}

/** RE2 runs in linear time, so no author's pattern can hang the bot. */
export function compileRegex(source: string, known?: RegexOutline): Regex {
  if (source.includes('\b'))
    throw new PatternError('In double quotes, YAML reads \\b as a backspace. Put the regex in single quotes.');
  if (/^\/.+\/[gimsu]{1,3}$|^\/[\^\\(].*\/$/.test(source))
    throw new PatternError('Write the regex without the slashes and flags around it. It already ignores case.');
  // A shipped pack's regex is known to be sound, so it waits for the first message that gets as far as needing it.
  const program = once(() => compile(source));
  const { size, groups } = known ?? outline(program());
  return {
    source,
    size,
    captureNames: groups.map(([name]) => name),
    match(typed) {
      const text = typed.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replaceAll('\n', ' ');
      const compiled = program();
      if (!compiled.test(text)) return undefined;
      const matcher = groups.length > 0 ? compiled.matcher(text) : undefined;
      matcher?.find();
      return new Map(groups.map(([name, number]) => [name, matcher?.group(number) ?? '']));
    },
  };
}

export function outlineRegex(source: string): RegexOutline {
  return outline(compile(source));
}

function outline(compiled: RE2JS): RegexOutline {
  const numbered = Array.from({ length: compiled.groupCount() }, (_, index): [string, number] => [
    String(index + 1),
    index + 1,
  ]);
  return { size: compiled.programSize(), groups: [...Object.entries(compiled.namedGroups()), ...numbered] };
}

function compile(source: string): RE2JS {
  const engine = re2js().RE2JS;
  try {
    return engine.compile(source.replace(/[‘’]/g, "'"), engine.CASE_INSENSITIVE);
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(/^error parsing regexp: /, '').slice(0, 200) : '';
    const remedy = /\(\?<?[=!]|\\[1-9]/.test(source)
      ? 'RE2 has no lookaround or backreferences; "unless" can exclude messages.'
      : 'Correct it, or write a phrase under "match".';
    throw new PatternError(`The regex cannot be used: ${cause}. ${remedy}`);
  }
}
