import { RE2JS } from 're2js';
import { PatternError } from './phrase.js';

export interface Regex {
  size: number;
  /** The named groups, and the number of every group. */
  captureNames: string[];
  match(text: string): Map<string, string> | undefined;
}

/** RE2 runs in linear time, so no author's pattern can hang the bot. */
export function compileRegex(source: string): Regex {
  if (source.includes('\b'))
    throw new PatternError('In double quotes, YAML reads \\b as a backspace. Put the regex in single quotes.');
  if (/^\/.+\/[gimsu]{1,3}$|^\/[\^\\(].*\/$/.test(source))
    throw new PatternError('Write the regex without the slashes and flags around it. It already ignores case.');
  const compiled = compile(source);
  const numbered = Array.from({ length: compiled.groupCount() }, (_, index) => [String(index + 1), index + 1] as const);
  const groups = [...Object.entries(compiled.namedGroups()), ...numbered];
  return {
    size: compiled.programSize(),
    captureNames: groups.map(([name]) => name),
    match(typed) {
      const text = typed.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replaceAll('\n', ' ');
      if (!compiled.test(text)) return undefined;
      const matcher = groups.length > 0 ? compiled.matcher(text) : undefined;
      matcher?.find();
      return new Map(groups.map(([name, number]) => [name, matcher?.group(number) ?? '']));
    },
  };
}

function compile(source: string): RE2JS {
  try {
    return RE2JS.compile(source.replace(/[‘’]/g, "'"), RE2JS.CASE_INSENSITIVE);
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(/^error parsing regexp: /, '').slice(0, 200) : '';
    const remedy = /\(\?<?[=!]|\\[1-9]/.test(source)
      ? 'RE2 has no lookaround or backreferences; "unless" can exclude messages.'
      : 'Correct it, or write a phrase under "match".';
    throw new PatternError(`The regex cannot be used: ${cause}. ${remedy}`);
  }
}
