import { many } from '../common/many.js';
import { PatternError } from '../common/pattern-error.js';
import { READING_PLACEHOLDERS } from '../reply/placeholders.js';
import { parseTemplate, placeholdersOf, type Template, templateId } from '../reply/template.js';
import { INLINE_LIST } from './alternatives.js';
import { compileEach } from './compile-each.js';
import { LIMITS } from './limits.js';
import { type Report, suggest } from './problems.js';

export interface ListSource {
  entries: string | string[];
  report: Report;
}

interface Measure {
  length: number;
  depth: number;
}

/** Longer than most totals, so that one reply holds few rolls. */
const LENGTH_OF_A_ROLL = 20;
const NOTHING: Measure = { length: 0, depth: 0 };

/** A pack's named lists, checked so that drawing from one always ends, and ends short. */
export class Lists {
  private readonly entries = new Map<string, Template[]>();
  private readonly measures = new Map<string, Measure>();

  constructor(private readonly sources: ReadonlyMap<string, ListSource> = new Map()) {
    let entryCount = 0;
    for (const [name, { entries, report }] of sources) {
      entryCount += many(entries).length;
      if (entryCount > LIMITS.listEntries) {
        report([], `The lists together have over ${LIMITS.listEntries} entries. Shorten them.`);
        return;
      }
      if (READING_PLACEHOLDERS.includes(name)) report([], `{${name}} is built in. Give the list another name.`);
      this.entries.set(
        name,
        compileEach(entries, [], report, (text) => this.compileEntry(text)),
      );
    }
    for (const name of sources.keys()) this.measure(name, []);
  }

  written(): [name: string, entries: string | string[]][] {
    return [...this.sources].map(([name, { entries }]) => [name, entries]);
  }

  has(name: string): boolean {
    return this.sources.has(name);
  }

  names(): string[] {
    return [...this.sources.keys()].filter((name) => !name.startsWith(INLINE_LIST));
  }

  get(name: string): readonly Template[] {
    return this.entries.get(name) ?? [];
  }

  longestExpansion(pieces: Template['pieces']): number {
    return this.measurePieces(pieces, []).length;
  }

  private compileEntry(text: string): Template {
    const pieces = parseTemplate(text);
    const unknown = placeholdersOf({ pieces }).find(({ name }) => !this.has(name));
    if (unknown) {
      throw new PatternError(
        `Unknown list {${unknown.name}}; a list can only hold text and other lists. ${suggest(unknown.name, this.names())}`,
      );
    }
    return { id: templateId(text), pieces, needs: [] };
  }

  private measurePieces(pieces: Template['pieces'], trail: string[]): Measure {
    const total = { ...NOTHING };
    for (const piece of pieces) {
      const { length, depth } = this.measurePiece(piece, trail);
      total.length += length;
      total.depth = Math.max(total.depth, depth);
    }
    return total;
  }

  private measurePiece(piece: Template['pieces'][number], trail: string[]): Measure {
    if (typeof piece === 'string') return { length: piece.length, depth: 0 };
    if ('dice' in piece) return { length: LENGTH_OF_A_ROLL, depth: 0 };
    const { length, depth } = this.measure(piece.name, trail);
    // An empty entry still costs a draw, so it counts. That bounds the work as well as the text.
    return { length: this.has(piece.name) ? Math.max(1, length) : length, depth };
  }

  private measure(name: string, trail: string[]): Measure {
    const source = this.sources.get(name);
    const known = this.measures.get(name);
    if (!source || known) return known ?? NOTHING;
    const refuse = (message: string): Measure => {
      source.report([], message);
      this.measures.set(name, NOTHING);
      return NOTHING;
    };
    const tooDeep = `Lists draw on lists over ${LIMITS.listDepth} deep at "${name}". Flatten them.`;
    if (trail.includes(name))
      return refuse(
        `The lists form a cycle: ${[...trail.slice(trail.indexOf(name)), name].join(' → ')}. Remove one reference.`,
      );
    if (trail.length >= LIMITS.listDepth) return refuse(tooDeep);
    const measure = { length: 0, depth: 1 };
    for (const { pieces } of this.get(name)) {
      const { length, depth } = this.measurePieces(pieces, [...trail, name]);
      measure.length = Math.max(measure.length, length);
      measure.depth = Math.max(measure.depth, depth + 1);
    }
    if (measure.depth > LIMITS.listDepth) return refuse(tooDeep);
    this.measures.set(name, measure);
    return measure;
  }
}
