import { type Step, stepsOf } from './notation.js';
import type { Sense } from './senses.js';

/** The positions of the words that a phrase matched, without those in its gaps. */
export type Hit = readonly number[];

/** By term number, the serial of the latest search whose message has the term. Shared, to avoid a set per message. */
const lastSerialByTerm: number[] = [];
let searches = 0;
const NO_MEMBERS: readonly Step[][] = [];

/** Looks for the table's phrases in one message. */
export class Search {
  private readonly taken: number[] = [];

  private serial = 0;

  constructor(private readonly words: readonly Sense[]) {}

  /** A fast prefilter that rejects most phrases: each required step must occur somewhere in the message. */
  mayMatch(steps: readonly Step[]): boolean {
    if (this.serial === 0 || this.serial !== searches) this.markTerms();
    for (const { numbers, isOptional } of steps) {
      if (!isOptional && !this.hasAnyTerm(numbers)) return false;
    }
    return true;
  }

  private hasTerm(number: number): boolean {
    return number < lastSerialByTerm.length && lastSerialByTerm[number] === this.serial;
  }

  private hasAnyTerm(numbers: readonly number[]): boolean {
    for (const number of numbers) if (this.hasTerm(number)) return true;
    return false;
  }

  private markTerms(): void {
    this.serial = ++searches;
    for (const { termNumbers } of this.words) {
      for (const number of termNumbers) {
        while (lastSerialByTerm.length < number) lastSerialByTerm.push(0);
        lastSerialByTerm[number] = this.serial;
      }
    }
  }

  has(phrase: string): boolean {
    return this.find(stepsOf(phrase), () => true) !== undefined;
  }

  /** The positions of every word that any of the phrases matches. */
  covered(phrases: readonly string[]): Set<number> {
    const positions = new Set<number>();
    const keepLooking = (hit: Hit): false => {
      for (const position of hit) if (!this.isEdge(position)) positions.add(position);
      return false;
    };
    for (const phrase of phrases) this.find(stepsOf(phrase), keepLooking);
    return positions;
  }

  /** The first hit for which `accepts` returns true. */
  find(steps: readonly Step[], accepts: (hit: Hit) => boolean): Hit | undefined {
    if (!this.mayMatch(steps)) return undefined;
    const isAccepted = (): boolean => accepts(this.taken);
    for (let start = 0; start < this.words.length; start++) {
      if (this.walk(steps, 0, start, isAccepted)) return this.taken.splice(0);
    }
    return undefined;
  }

  /** Matches the steps from `index` on, backtracking until `finish` accepts the end position. */
  private walk(steps: readonly Step[], index: number, position: number, finish: (end: number) => boolean): boolean {
    const step = steps[index];
    if (!step) return finish(position);
    if (this.take(steps, index, position, finish)) return true;
    // Punctuation inside a phrase does not break it.
    if (index > 0 && this.isEdge(position) && this.take(steps, index, position + 1, finish)) return true;
    if (!step.isOptional) return false;
    for (let skipped = 0; skipped <= step.gap; skipped++) {
      if (this.walk(steps, index + 1, position + skipped, finish)) return true;
    }
    return false;
  }

  private take(steps: readonly Step[], index: number, position: number, finish: (end: number) => boolean): boolean {
    const word = this.words[position];
    if (!word) return false;
    const { terms, numbers } = steps[index] as Step;
    for (let choice = 0; choice < terms.length; choice++) {
      if (!this.hasTerm(numbers[choice] as number)) continue;
      const term = terms[choice] as string;
      if (word.terms.has(term)) {
        this.taken.push(position);
        if (this.walk(steps, index + 1, position + 1, finish)) return true;
        this.taken.pop();
      }
      for (const member of word.opens.get(term) ?? NO_MEMBERS) {
        if (!this.mayMatch(member)) continue;
        if (this.walk(member, 0, position, (end) => this.walk(steps, index + 1, end, finish))) return true;
      }
    }
    return false;
  }

  isOwn(hit: Hit): boolean {
    const words = hit.filter((position) => !this.isEdge(position));
    return words.length > 0 && words.every((position) => this.words[position]?.isOwn);
  }

  isGuessed(position: number): boolean {
    return this.words[position]?.isGuessed === true;
  }

  private isEdge(position: number): boolean {
    return this.words[position]?.terms.has('EDGE') === true;
  }
}
