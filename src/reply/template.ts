import { PatternError } from '../common/pattern-error.js';
import { readInlineRoll } from '../draws/dice/inline.js';
import { Refusal } from '../draws/plan.js';

export const VERDICTS = ['yes', 'no', 'maybe'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Placeholder {
  name: string;
  /** `{Omen}` is `{omen}` with a capital, to start a sentence. */
  isCapitalised: boolean;
}

/** "{roll 2d6}" */
export interface InlineRoll {
  dice: string;
}

export interface Template {
  /** Stands for the template in the record of recent replies, which therefore holds no text. */
  id: number;
  pieces: (string | Placeholder | InlineRoll)[];
  /** The values that it cannot be filled without. Lists always have one, so they are not among them. */
  needs: string[];
  verdict?: Verdict;
}

/** A pack's named lists. */
export interface TemplateLists {
  get(name: string): readonly Template[];
  /** Each list as it was written, where a persona may build on them. */
  written?(): [name: string, entries: string | string[]][];
}

const BRACED = /(\{\{|\}\}|\{[^{}\s]+\}|\{roll [^{}]+\})/i;

export function parseTemplate(source: string): Template['pieces'] {
  return source
    .split(BRACED)
    .filter((piece) => piece !== '')
    .map((piece) => {
      if (piece === '{{' || piece === '}}') return piece.slice(1);
      const [, dice] = /^\{roll ([^{}]+)\}$/i.exec(piece) ?? [];
      if (dice) return inlineRoll(dice);
      if (/^\{[^{}\s]+\}$/.test(piece)) {
        const name = piece.slice(1, -1);
        return { name: name.toLowerCase(), isCapitalised: /^\p{Lu}/u.test(name) };
      }
      if (/[{}]/.test(piece))
        throw new PatternError(
          'The text has a stray brace. Write a placeholder as {name}, and a plain brace as {{ or }}.',
        );
      return piece;
    });
}

function inlineRoll(dice: string): InlineRoll {
  try {
    readInlineRoll(dice);
    return { dice };
  } catch (error) {
    throw error instanceof Refusal ? new PatternError(`The dice cannot be rolled: ${error.message}.`) : error;
  }
}

/** FNV-1a, cut to 30 bits so that the engine keeps it as a small integer. */
export function templateId(source: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < source.length; index++) hash = Math.imul(hash ^ source.charCodeAt(index), 0x01000193);
  return hash >>> 2;
}

export function placeholdersOf({ pieces }: Pick<Template, 'pieces'>): Placeholder[] {
  return pieces.filter((piece) => typeof piece !== 'string' && 'name' in piece);
}

export const isFixedText = ({ pieces }: Pick<Template, 'pieces'>): boolean =>
  pieces.every((piece) => typeof piece === 'string');
