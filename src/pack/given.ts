import { many } from '../common/many.js';
import { PACK_FORMAT } from './format.js';
import { LIMITS } from './limits.js';
import { type PackFile, parsePackFile, validatePack } from './pack-file.js';
import type { Path, Place } from './problems.js';

const NAME = 'rules';

/** A pack holds only text, as YAML is read here. */
function asText(key: string, value: unknown): unknown {
  if (value instanceof RegExp) return value.source;
  if (typeof value === 'function')
    throw new TypeError(`The option "rules" has a function under "${key}". A pack never runs code: give text.`);
  return value === undefined || typeof value === 'object' ? value : String(value);
}

/** An object has no lines, so the way to the value stands in for the file. */
function placeOf(path: Path): Place {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return { file: steps.join('').slice(1) || NAME, line: 1 };
}

function read(rules: unknown): PackFile {
  if (typeof rules === 'string') {
    if (rules.length > LIMITS.fileBytes)
      throw new RangeError(`The option "rules" is over ${LIMITS.fileBytes} characters. Split it with "extends".`);
    return parsePackFile(rules.replace(/\r\n?/g, '\n').normalize('NFC'), NAME);
  }
  if (typeof rules !== 'object' || rules === null || ArrayBuffer.isView(rules))
    throw new TypeError('The option "rules" must be YAML text, an object or a list of rules.');
  const pack = { format: PACK_FORMAT, ...(Array.isArray(rules) ? { rules } : rules) };
  return validatePack(JSON.parse(JSON.stringify(pack, asText)), placeOf);
}

/** A pack that a program hands over, with `base` after whatever it extends itself. */
export function readGivenRules(rules: unknown, base: string | undefined): PackFile {
  const file = read(rules);
  if (base === undefined) return file;
  return { ...file, source: { ...file.source, extends: [...many(file.source.extends), base] } };
}
