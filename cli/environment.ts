import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { levenshtein } from '../src/common/on-demand.js';
import { decodeText, EncodingError } from '../src/text/decode.js';
import { PLATFORMS } from './platforms.js';

const OWN_VARIABLES = [
  'DELPHI_PACK',
  'DELPHI_TACT',
  'DELPHI_MODEL',
  'DELPHI_MODEL_DIR',
  'HF_ENDPOINT',
  'DELPHI_DATA_DIR',
  'DELPHI_ERASE_AFTER_DAYS',
  'REDIS_URL',
  'PORT',
  'LOG_LEVEL',
] as const;

export type OwnVariable = (typeof OWN_VARIABLES)[number];

export const VARIABLES = [...PLATFORMS.flatMap(({ variables }) => variables), ...OWN_VARIABLES];
/** Each can be read from the file that NAME_FILE names, as Docker gives secrets. */
const SECRETS = [...new Set(VARIABLES.filter((name) => /_TOKEN$|_SECRET$|^REDIS_URL$|^HTTPS?_PROXY$/.test(name)))];
const MISNOMERS = new Map(PLATFORMS.flatMap(({ misnomers = [] }) => [...misnomers]));

/** Another program's value may run over several lines, which are not settings themselves. DELPHI's never do. */
const QUOTED_VALUE = /^[ \t]*(?:export +)?([\w.-]+)[ \t]*=[ \t]*(["'`])(?:(?!\2).)*\2/gms;

// Loaded only when there is a file to parse, which keeps a start fast.
const dotenv = (): typeof import('dotenv') => createRequire(import.meta.url)('dotenv');

export interface Environment {
  /** A blank variable counts as unset. */
  values: Record<string, string | undefined>;
  /** Mistakes in the .env file itself. */
  problems: string[];
}

/** The process's variables, and those of .env where the process has none. */
export function readEnvironment(variables: NodeJS.ProcessEnv = process.env, file = '.env'): Environment {
  const { text, problems } = readFile(file);
  const fromFile = text ? dotenv().parse(text) : {};
  const given = (name: string): string | undefined => variables[name]?.trim() || fromFile[name]?.trim() || undefined;
  const values = Object.fromEntries(VARIABLES.map((name) => [name, given(name)]));
  for (const name of SECRETS) {
    const path = given(`${name}_FILE`);
    if (path === undefined) continue;
    if (values[name] !== undefined) problems.push(`${name} and ${name}_FILE are both set. Unset one.`);
    try {
      values[name] = decodeText(readFileSync(path)).trim() || undefined;
      if (!values[name]) problems.push(`The file that ${name}_FILE names is empty. Put the value in it.`);
    } catch (error) {
      // The path is not shown, in case the secret itself was put there.
      problems.push(
        `The file that ${name}_FILE names cannot be read (${(error as NodeJS.ErrnoException).code ?? 'not text'}). Check the path and its permissions.`,
      );
    }
  }
  return { values, problems };
}

function readFile(file: string): { text: string; problems: string[] } {
  if (!existsSync(file) && existsSync(`${file}.txt`))
    return { text: '', problems: [`${file}.txt is not read. Rename it to ${file}.`] };
  try {
    // A folder named .env is usually a Python environment.
    const text = existsSync(file) && !statSync(file).isDirectory() ? decodeText(readFileSync(file)) : '';
    const lines = text
      .replace(QUOTED_VALUE, (quoted, name: string) =>
        VARIABLES.includes(name) && quoted.includes('\n') ? quoted : `${name}=""${quoted.replace(/[^\n]/g, '')}`,
      )
      .split('\n');
    return {
      text,
      problems: lines.flatMap((line, index) => findMistake(line)?.replace(/^/, `${file}:${index + 1}: `) ?? []),
    };
  } catch (error) {
    if (error instanceof EncodingError) return { text: '', problems: [`${file}:${error.line}: ${error.message}`] };
    return {
      text: '',
      problems: [`${file} cannot be read (${(error as NodeJS.ErrnoException).code}). Check its permissions.`],
    };
  }
}

/** What dotenv would skip or cut short in silence. The line itself is never quoted, since it may hold a token. */
function findMistake(line: string): string | undefined {
  if (/^\s*(?:#|$)/.test(line)) return undefined;
  const [, name, value = ''] = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)(.*)$/.exec(line) ?? [];
  if (name === undefined) return 'This line is not a setting. Write NAME=value, or start it with "#".';
  const nearest = VARIABLES.includes(name) ? name : levenshtein().closest(name.toUpperCase(), VARIABLES);
  if (nearest !== name) {
    const isSlip = levenshtein().distance(name.toUpperCase(), nearest) <= (nearest.length > 9 ? 2 : 0);
    const meant = MISNOMERS.get(name) ?? (isSlip ? nearest : undefined);
    return meant && `${name} is not a setting. Did you mean ${meant}?`;
  }
  if (/^\s*["'`“‘]/.test(value) && !value.startsWith('""'))
    return `The quotes around the value of ${name} are curly or not closed. Use a pair of straight ones.`;
  return /^[^\s"#]*#\S/.test(value) ? `The value of ${name} is cut off at "#". Put it in quotes.` : undefined;
}
