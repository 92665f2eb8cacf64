import { once } from '../../common/memo.js';
import { sliceRichText, textToScan } from '../../english/words/entities.js';
import { wordsWithUse } from '../../english/words/vocabulary.js';
import { costsOf } from '../../english/words/word-classes.js';
import type { RichText } from '../../text/parts.js';
import { type Token, tokensOf } from './tokens.js';

/** A range of token indexes. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Found extends Span {
  groups: Record<string, string | undefined>;
}

/** A regex cache. It is bounded because its keys come from the grammar, never from user input. */
const compiled = new Map<string, RegExp>();

/** A regex over whole tokens, joined by single spaces. It matches only at the token where it is tried. */
export function phrase(...alternatives: string[]): RegExp {
  const source = alternatives.join('|');
  const pattern = compiled.get(source) ?? new RegExp(`(?:${source})(?= |$)`, 'y');
  compiled.set(source, pattern);
  return pattern;
}

/** Courtesies that can precede an imperative: "hey delphi, could you please …". */
export const OPENING_COURTESY = [
  ...wordsWithUse('opens'),
  "bot|ai|just|quickly|randomly|go ahead|let's|help (?:me|us)(?: to)?|time to|maybe",
  "(?:can|could|would|will|can't) (?:you|someone|we)|(?:i|we) (?:need|want|would like) you to|(?:i|we)'d like you to",
].join('|');
const BEFORE_AN_IMPERATIVE = phrase(OPENING_COURTESY, '[/$]|privately|secretly');
const LINKS = new Set(['and', 'so', 'then']);
const BOUNDARY_TOKEN: Token = { word: '', type: 'mark', start: 0, end: 0, costs: costsOf({}) };

export const endsSentence = ({ word }: Token): boolean => /^(?:[.?!。？！]+|<line>|)$/.test(word);

/** A message's tokens, and which of them a reading has used so far. */
export class Scanner {
  readonly length: number;
  private readonly line: string;
  /** Where each token starts in `line`. */
  private readonly offsets: number[] = [];
  private used: boolean[] = [];
  /** The token indexes where an imperative verb could be. */
  private readonly openings = once(() => this.findOpenings());

  constructor(
    readonly content: RichText,
    readonly tokens: readonly Token[] = tokensOf(content),
  ) {
    this.length = tokens.length;
    this.line = tokens.map(({ word }) => word).join(' ');
    let offset = 0;
    for (const { word } of tokens) {
      this.offsets.push(offset);
      offset += word.length + 1;
    }
  }

  /** Marks every token as unused. */
  reset(): this {
    this.used = [];
    return this;
  }

  at(place: number): Token {
    return this.tokens[place] ?? BOUNDARY_TOKEN;
  }

  in({ start, end }: Span): Token[] {
    return this.tokens.slice(start, end);
  }

  isUsed(place: number): boolean {
    return this.used[place] === true;
  }

  use({ start, end }: Span, isUsed = true): void {
    for (let place = start; place < end; place++) this.used[place] = isUsed;
  }

  /** The phrase, if it starts at this token and none of it is used. */
  peek(pattern: RegExp, start: number): Found | undefined {
    if (start >= this.length || start < 0 || this.used[start]) return undefined;
    pattern.lastIndex = this.offsets[start] ?? 0;
    const match = pattern.exec(this.line);
    if (!match) return undefined;
    let end = start;
    while ((this.offsets[end] ?? Infinity) < pattern.lastIndex) if (this.used[end++]) return undefined;
    return { start, end, groups: match.groups ?? {} };
  }

  take(pattern: RegExp, start: number): Found | undefined {
    const found = this.peek(pattern, start);
    if (found) this.use(found);
    return found;
  }

  /** The first match in the range. Does not mark it as used. */
  search(pattern: RegExp, start = 0, end = this.length): Found | undefined {
    for (let place = start; place < end; place++) {
      const found = this.peek(pattern, place);
      if (found) return found;
    }
    return undefined;
  }

  /** Like `search`, but marks the match as used. */
  find(pattern: RegExp, start = 0, end = this.length): Found | undefined {
    const found = this.search(pattern, start, end);
    if (found) this.use(found);
    return found;
  }

  findAll(pattern: RegExp): Found[] {
    const all: Found[] = [];
    for (let found = this.find(pattern); found; found = this.find(pattern, found.end)) all.push(found);
    return all;
  }

  /** The first match at the start of a clause, where an imperative would be. */
  order(pattern: RegExp): Found | undefined {
    for (const place of this.openings()) {
      const found = this.peek(pattern, place);
      if (found) return found;
    }
    return undefined;
  }

  /** The span's original text. */
  text({ start, end }: Span): RichText {
    return end > start ? sliceRichText(this.content, this.at(start).start, this.at(end - 1).end) : [];
  }

  typed(place: number): string {
    return textToScan(this.text({ start: place, end: place + 1 }));
  }

  /** Whether no space comes before the token. */
  isJoined(place: number): boolean {
    return place > 0 && place < this.length && this.at(place - 1).end >= this.at(place).start;
  }

  private findOpenings(): number[] {
    const openings: number[] = [];
    let [next, isQuestion, isFirst] = [0, false, true];
    for (const [place, token] of this.tokens.entries()) {
      if (place === next && token.type !== 'mark') {
        BEFORE_AN_IMPERATIVE.lastIndex = this.offsets[place] ?? 0;
        const courtesy = BEFORE_AN_IMPERATIVE.exec(this.line)?.[0];
        openings.push(place);
        if (courtesy || token.type === 'name') next += courtesy?.split(' ').length ?? 1;
        else if (isFirst) [isQuestion, isFirst] = [token.role === 'auxiliary' && token.word !== "don't", false];
      }
      if (endsSentence(token) || token.word === ':') [isQuestion, isFirst] = [false, true];
      // In a question, "and" does not start an imperative: "Should I stay and pick apples?"
      if (token.type === 'mark' || token.word === '<emoji>' || (!isQuestion && LINKS.has(token.word)))
        next = Math.max(next, place + 1);
    }
    return openings;
  }
}
