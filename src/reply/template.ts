import { PatternError } from '../common/pattern-error.js';

export const VERDICTS = ['yes', 'no', 'maybe'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Placeholder {
  name: string;
  /** `{Omen}` is `{omen}` with a capital, to start a sentence. */
  isCapitalised: boolean;
}

export interface Template {
  /** Stands for the template in the record of recent replies, which therefore holds no text. */
  id: number;
  pieces: (string | Placeholder)[];
  /** The values that it cannot be filled without. Lists always have one, so they are not among them. */
  needs: string[];
  verdict?: Verdict;
}

/** A pack's named lists. */
export interface TemplateLists {
  get(name: string): readonly Template[];
}

export function parseTemplate(source: string): Template['pieces'] {
  return source
    .split(/(\{\{|\}\}|\{[^{}\s]+\})/)
    .filter((piece) => piece !== '')
    .map((piece) => {
      if (piece === '{{' || piece === '}}') return piece.slice(1);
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

/** FNV-1a, cut to 30 bits so that the engine keeps it as a small integer. */
export function templateId(source: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < source.length; index++) hash = Math.imul(hash ^ source.charCodeAt(index), 0x01000193);
  return hash >>> 2;
}

export function placeholdersOf({ pieces }: Pick<Template, 'pieces'>): Placeholder[] {
  return pieces.filter((piece) => typeof piece !== 'string');
}
