import type { ParsedNode, Scalar, YAMLSeq } from 'yaml';
import { yaml } from '../common/on-demand.js';
import type { PackFile } from '../pack/pack-file.js';
import type { Problem } from '../pack/problems.js';
import { VERDICTS } from '../reply/template.js';
import { quoted } from '../text/quote.js';

type Remark = [offset: number, message: string];

const REPLY_KEYS = new Set<unknown>(['replies', 'greeting', ...VERDICTS]);
const ENDS_A_SENTENCE = /[.!?…]["')]?$/;
const COMMENT = /[ \t]+#(?<words>.*)/y;

const isPlain = (node: ParsedNode | undefined): node is Scalar.Parsed => yaml().isScalar(node) && node.type === 'PLAIN';

function readAsOne(first: string, gap: string, second: string): boolean {
  if (ENDS_A_SENTENCE.test(first) || gap.includes('\n')) return false;
  const isOneNumber = /\d$/.test(first) && gap === ',' && /^\d{3}\b/.test(second);
  return isOneNumber || ENDS_A_SENTENCE.test(second) || (/^\p{Lu}/u.test(first) && /^\p{Ll}/u.test(second));
}

function cutByComma({ flow, items }: YAMLSeq.Parsed, text: string): Remark[] {
  if (!flow) return [];
  for (const [index, first] of items.entries()) {
    const second = items[index + 1];
    if (!isPlain(first) || !isPlain(second)) continue;
    if (!readAsOne(first.source, text.slice(first.range[1], second.range[0]), second.source)) continue;
    const cause = `Inside [ ] a comma ends a reply, so ${quoted(first.source)} and ${quoted(second.source)} are two.`;
    return [[first.range[0], `${cause} Put each whole reply in quotes.`]];
  }
  return [];
}

function cutByComment({ source, range: [start, end] }: Scalar.Parsed, text: string): Remark[] {
  COMMENT.lastIndex = end;
  const words = COMMENT.exec(text)?.groups?.words;
  if (words === undefined || ENDS_A_SENTENCE.test(source)) return [];
  const cause = `YAML takes ${quoted(`#${words}`)} for a comment, so the reply is only ${quoted(source)}.`;
  return [[start, `${cause} Put the whole reply in quotes.`]];
}

function cutIn(node: ParsedNode, text: string): Remark[] {
  if (!yaml().isSeq<ParsedNode>(node)) return isPlain(node) ? cutByComment(node, text) : [];
  return [...cutByComma(node, text), ...node.items.filter(isPlain).flatMap((item) => cutByComment(item, text))];
}

/** Replies that YAML accepts but has probably cut short. */
export function findCutReplies({ yamlText, placeOf }: PackFile): Problem[] {
  if (yamlText === undefined) return [];
  const lineCounter = new (yaml().LineCounter)();
  const remarks: Remark[] = [];
  yaml().visit(yaml().parseDocument(yamlText, { schema: 'failsafe', lineCounter, uniqueKeys: false }), {
    Pair(_, { key, value }) {
      if (value && yaml().isScalar(key) && REPLY_KEYS.has(key.value))
        remarks.push(...cutIn(value as ParsedNode, yamlText));
    },
  });
  return remarks.map(([offset, message]) => ({ ...placeOf([]), line: lineCounter.linePos(offset).line, message }));
}
