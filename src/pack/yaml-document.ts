import type { Document, LineCounter, ParsedNode, YAMLError } from 'yaml';
import { yaml } from '../common/on-demand.js';
import { LIMITS } from './limits.js';
import type { Path, Problem } from './problems.js';

export interface YamlDocument {
  /** Maps, lists and text. Undefined when the YAML itself is broken. */
  value: unknown;
  problems: Problem[];

  lineOf(path: Path): number;
}

/** A long text counts as several values towards the limit on aliases. */
const CHARACTERS_PER_VALUE = 40;
/** The lexer puts a marker before each value. */
const MOST_TOKENS_PER_CHARACTER = 2;
const TOO_DEEP = `Lists are nested over ${LIMITS.yamlDepth} deep. Flatten them.`;
const QUOTE_IT = 'Put the whole text in quotes.';

const OPENINGS = /(?:[[{]\s*)+|(?:[-?] +)+/g;
/** Checked before parsing, which would overflow the stack. */
const MOST_OPENINGS_IN_A_ROW = 32;
const UNQUOTED = /^\s*(?:-\s+)*(?:[\w-]+:\s+)?(?<value>.*)/;

const NOT_PLAIN_YAML: [RegExp, string][] = [
  [
    /^ *(?:-|(?:- )?\w+:)?\u00A0/,
    'The line is laid out with no-break spaces, as pasted from a web page. Use plain spaces.',
  ],
  [/^```/, 'This line is a Markdown code fence, which is not part of the pack. Remove it.'],
  [/^\{\\rtf/, 'This is a rich-text file. Save it as plain text.'],
];

type Remark = [offset: number, message: string];

class TooComplex extends Error {}

/** Parses YAML so that every value stays the text that was typed, and reports what YAML would drop in silence. */
export function parseYaml(text: string, file: string, maxTokens: number = LIMITS.yamlTokens): YamlDocument {
  const lines = text.split('\n');
  const refusal = (line: number, message: string): YamlDocument => ({
    value: undefined,
    problems: [{ file, line, message }],
    lineOf: () => 1,
  });
  const tooDeep = lines.findIndex((line) =>
    (line.match(OPENINGS) ?? []).some((run) => run.replace(/\s/g, '').length >= MOST_OPENINGS_IN_A_ROW),
  );
  if (tooDeep >= 0) return refusal(tooDeep + 1, TOO_DEEP);

  for (const [sign, message] of NOT_PLAIN_YAML) {
    const index = lines.findIndex((line) => sign.test(line));
    if (index >= 0) return refusal(index + 1, message);
  }

  if (hasTooManyTokens(text, maxTokens))
    return refusal(1, `The file has over ${maxTokens} values, marks and line ends. Shorten its lists, or split it.`);

  const counter = new (yaml().LineCounter)();
  const lineAt = (offset: number): number => Math.max(1, counter.linePos(offset).line);
  const document = parseAsText(text, counter);
  if (!document) return refusal(1, TOO_DEEP);
  if (document.errors.length > 0) {
    // A tab derails the parser, whose errors may then be about other lines.
    const tabbed = lines.findIndex((line) => /^ *\t\s*[^\s#]/.test(line));
    if (tabbed >= 0) return refusal(tabbed + 1, 'The line is indented with a tab, which YAML forbids. Use spaces.');
    const firstByLine = new Map(document.errors.toReversed().map((error) => [lineAt(error.pos[0]), error]));
    const problems = [...firstByLine].map(([line, error]) => ({
      file,
      line,
      message: explain(error, lines[line - 1] ?? ''),
    }));
    return { value: undefined, problems: problems.sort((a, b) => a.line - b.line).slice(0, 20), lineOf: () => 1 };
  }
  const converter = new Converter(text);
  try {
    const value = converter.convertAll(document.contents);
    const placed = (remarks: Remark[]): Problem[] =>
      remarks.slice(0, LIMITS.problemsListed).map(([offset, message]) => ({ file, line: lineAt(offset), message }));
    return {
      value,
      problems: placed(converter.faults),

      lineOf: (path) => lineAt(offsetOf(document.contents, path)),
    };
  } catch (error) {
    if (error instanceof TooComplex) return refusal(lineAt(converter.offset), error.message);
    throw error;
  }
}

/** The parser keeps some hundreds of bytes for each token. The lexer keeps nothing, so it can count them first. */
function hasTooManyTokens(text: string, maxTokens: number): boolean {
  if (text.length * MOST_TOKENS_PER_CHARACTER <= maxTokens) return false;
  let count = 0;
  for (const _token of new (yaml().Lexer)().lex(text)) if (++count > maxTokens) return true;
  return false;
}

/** Undefined if the nesting overflows the parser's stack. */
function parseAsText(text: string, lineCounter: LineCounter): Document.Parsed | undefined {
  const { stackTraceLimit } = Error;
  // The parser makes an Error of every stray mark, and their stacks alone can fill the heap.
  Error.stackTraceLimit = 0;
  try {
    // The library's own check for repeated keys is quadratic; Converter does it instead.
    return yaml().parseDocument(text, { schema: 'failsafe', lineCounter, uniqueKeys: false, prettyErrors: false });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function explain(error: YAMLError, line: string): string {
  if (error.code === 'MULTIPLE_DOCS') return 'A pack is one YAML document. Remove this "---".';
  if (error.code === 'BAD_DQ_ESCAPE') return 'A backslash is special inside double quotes. Use single quotes instead.';
  const value = UNQUOTED.exec(line)?.groups?.value ?? '';
  if (/^[{[*&!%@`|>]/.test(value))
    return `Text that starts with "${value[0]}" means something else in YAML. ${QUOTE_IT}`;
  if (/^'.*\w'\w/.test(value)) return 'An apostrophe ends text in single quotes. Use double quotes instead.';
  if (/^[^"'].*: /.test(value)) return `Text that holds ": " means something else in YAML. ${QUOTE_IT}`;
  if (/^[^"'].*:\s*$/.test(value)) return `Text that ends with ":" means something else in YAML. ${QUOTE_IT}`;
  if (/^[^[]*\[.*[{:]/.test(value))
    return `Inside [ ], text that holds "{" or ": " means something else in YAML. ${QUOTE_IT}`;
  return `This is not valid YAML: ${error.message.split('\n')[0]}. Check the quotes and the indentation, here and on the next line.`;
}

function offsetOf(root: ParsedNode | null, path: Path): number {
  const { isMap, isScalar, isSeq } = yaml();
  let node = root;
  let offset = root?.range[0] ?? 0;
  for (const step of path) {
    if (isSeq<ParsedNode>(node)) {
      node = node.items[Number(step)] ?? null;
      offset = node?.range[0] ?? offset;
    } else if (isMap<ParsedNode, ParsedNode | null>(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && key.value === step);
      offset = pair?.key.range[0] ?? offset;
      node = pair?.value ?? null;
    }
  }
  return offset;
}

class Converter {
  readonly faults: Remark[] = [];

  offset = 0;
  private values = 0;
  private aliasedValues = 0;
  private readonly anchors = new Map<string, { value: unknown; size: number; offset: number; isUsed: boolean }>();

  constructor(private readonly text: string) {}

  convertAll(root: ParsedNode | null): unknown {
    const value = root ? this.convert(root, 0) : {};
    for (const [name, { isUsed, offset, value: anchored }] of this.anchors) {
      if (!isUsed && typeof anchored === 'string')
        this.faults.push([offset, `YAML drops "&${name}" from this text. ${QUOTE_IT}`]);
    }
    return value;
  }

  private convert(node: ParsedNode | null, depth: number): unknown {
    if (!node) return '';
    const [offset] = node.range;
    this.offset = offset;
    if (depth > LIMITS.yamlDepth) throw new TooComplex(TOO_DEEP);
    if (yaml().isAlias(node)) return this.resolve(node.source, offset);
    if (node.tag) this.faults.push([offset, `YAML drops the "!" word that starts this text. ${QUOTE_IT}`]);
    const valuesBefore = this.values++;
    const value = this.convertContent(node, depth);
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.values - valuesBefore, offset, isUsed: false });
    return value;
  }

  private convertContent(node: ParsedNode, depth: number): unknown {
    const { isMap, isScalar, isSeq } = yaml();
    if (isSeq<ParsedNode>(node)) return node.items.map((item) => this.convert(item, depth + 1));
    if (isMap<ParsedNode, ParsedNode | null>(node)) {
      const entries = new Map<string, unknown>();
      for (const { key, value } of node.items) {
        const name = isScalar(key) ? String(key.value ?? '') : '{…}';
        if (entries.has(name))
          this.faults.push([key.range[0], `"${name}" is set twice. Remove one, or start a new rule with "- id:".`]);

        entries.set(name, this.convert(value, depth + 1));
      }
      return Object.fromEntries(entries);
    }
    if (!isScalar(node)) return '';
    const [start, end] = node.range;
    this.values += Math.floor((end - start) / CHARACTERS_PER_VALUE);
    if (node.type === 'PLAIN' && /^ *#[^\s#]/.test(this.text.slice(end, end + 4))) {
      this.faults.push([start, `YAML takes the "#" for a comment and drops the rest of the line. ${QUOTE_IT}`]);
    }
    if (node.type === 'PLAIN' && /^-\S.*\n\s*-\S/.test(this.text.slice(start, end))) {
      this.faults.push([start, 'YAML joins these lines into one text. For a list, put a space after each "-".']);
    }
    return String(node.value ?? '');
  }

  private resolve(name: string, offset: number): unknown {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      this.faults.push([
        offset,
        `Text that starts with "*" refers to an earlier "&${name}", and there is none. ${QUOTE_IT}`,
      ]);
      return name;
    }
    anchor.isUsed = true;
    this.values += anchor.size;
    this.aliasedValues += anchor.size;
    if (this.aliasedValues <= LIMITS.aliasedValues) return anchor.value;
    throw new TooComplex(`Aliases expand to over ${LIMITS.aliasedValues} values. Use a named list instead.`);
  }
}
