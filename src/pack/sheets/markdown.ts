// A FAQ in Markdown: questions as headings, as "Q:" and "A:", in bold, or in <details>.

import type { ChildNode, Element } from 'domhandler';
import { once } from '../../common/memo.js';
import { markdownIt } from '../../common/on-demand.js';
import { quoted } from '../../text/quote.js';
import { inPlainMarkdown } from './dialects.js';
import type { Pair } from './entries.js';
import { descendantsOf, isAbsolute, isBlock, isElement, markdownOf, parseHtml, textOf } from './html.js';

interface Heading {
  level: number;
  title: string;
  isQuestion: boolean;
}

/** A heading, some of an answer, or the end of a <details>. */
type Piece = Heading | { markdown: string; relativeLinks?: string[] } | { closes: number };

/** The levels of what stands for a heading, below all six of HTML's. */
const [SUMMARY, QUESTION_LINE] = [7, 8];
const NUMBERING = /^(?:(?:q|question) ?\d{0,3} ?[:.)：-]|\d{1,3}(?:\.\d{1,3}){0,3}[.)]|\d{1,3}(?:\.\d{1,3}){1,3}) */i;
const LINE_START = String.raw`^(?:• |\d+\. |> )?`;
const Q_LINE = new RegExp(String.raw`${LINE_START}[*_]{0,3}(?:Q|Question) ?\d{0,3}[*_]{0,3} ?[:.)：](.+)`, 's');
const BOLD_QUESTION = new RegExp(String.raw`${LINE_START}(?:\*\*|_)([^*]+[?？])(?:\*\*|_)`);
const A_MARK = /^(?:• |> )?([*_]{0,3})(?:A|Answer|Ans) ?\d{0,3}(?:\1 ?[:：]|[:.：]\1) */;
const CONTAINER = /^(?:div|section|article|details|dl|dd)$/;
const MOST_NESTING = 10;

const renderer = once(() => new (markdownIt())({ html: true }));

const SIGNS = [
  /^\?{3}\+? /m,
  /^#{1,6} +\S/m,
  /^<(?:details|h[1-6]|dt)\b/m,
  /^[-*_> ]{0,4}(?:Q|Question) ?\d{0,3}[*_]{0,2}[:.]/m,
  /^[-*\d. ]{0,4}\*\*[^*\n]+\?\*\*/m,
  /^(?:={3,}|-{3,})$/m,
];

export const looksLikeMarkdown = (text: string): boolean => SIGNS.some((sign) => sign.test(text));

export function readMarkdownFaq(text: string): Pair[] {
  const pieces = piecesOf(parseHtml(renderer().render(inPlainMarkdown(text))), 0);
  const isEntry = entriesAmong(pieces.filter((piece) => 'level' in piece));
  const found: { heading: Heading; blocks: string[]; relativeLinks: string[] }[] = [];
  let open: (typeof found)[number] | undefined;
  for (const piece of pieces) {
    if ('markdown' in piece) {
      open?.blocks.push(open.blocks.length === 0 ? piece.markdown.replace(A_MARK, '') : piece.markdown);
      open?.relativeLinks.push(...(piece.relativeLinks ?? []));
    } else if ('closes' in piece) open = open && open.heading.level < piece.closes ? open : undefined;
    else if (isEntry(piece, open?.heading)) {
      open = { heading: piece, blocks: [], relativeLinks: [] };
      found.push(open);
    } else if (open && piece.level > open.heading.level) {
      if (!/^answer:?$/i.test(piece.title)) open.blocks.push(`**${piece.title}**`);
    } else open = undefined;
  }
  return found
    .filter(({ heading, blocks }) => heading.isQuestion || blocks.length > 0)
    .map(({ heading, blocks, relativeLinks: [link] }) => ({
      wordings: [heading.title],
      answers: [blocks.filter(Boolean).join('\n\n')],
      warning:
        link &&
        `links to ${quoted(link)}, which a chat cannot open, so only the link's text is kept. Give its whole address.`,
    }));
}

/** A question is an entry. So is another heading at a level that has questions, unless it is a section's title. */
function entriesAmong(headings: readonly Heading[]): (heading: Heading, within: Heading | undefined) => boolean {
  const sections = new Set<Heading>();
  const above: Heading[] = [];
  for (const heading of headings) {
    while ((above.at(-1)?.level ?? 0) >= heading.level) above.pop();
    if (heading.isQuestion) for (const each of above) sections.add(each);
    above.push(heading);
  }
  const questionLevels = new Set(headings.flatMap(({ level, isQuestion }) => (isQuestion ? level : [])));
  const countAt = (level: number): number => headings.filter((each) => each.level === level).length;
  const [commonest] = [...new Set(headings.map(({ level }) => level))].sort((a, b) => countAt(b) - countAt(a) || b - a);
  const levels = questionLevels.size > 0 ? questionLevels : new Set(headings.length > 1 ? [commonest] : []);
  // A bold "Why?" under a question's heading carries on its answer.
  const isAside = (heading: Heading, within?: Heading): boolean =>
    heading.level === QUESTION_LINE &&
    Boolean(within?.isQuestion && within.level < QUESTION_LINE) &&
    !heading.title.includes(' ');
  return (heading, within) =>
    (heading.isQuestion && !isAside(heading, within)) ||
    (levels.has(heading.level) && !sections.has(heading) && !(within && within.level < heading.level));
}

function piecesOf(nodes: readonly ChildNode[], nesting: number): Piece[] {
  const pieces: Piece[][] = [];
  let inline: ChildNode[] = [];
  for (const node of [...nodes, undefined]) {
    if (node && !isBlock(node)) inline.push(node);
    else {
      pieces.push(piecesOfText(inline), node ? piecesOfBlock(node, nesting) : []);
      inline = [];
    }
  }
  return pieces.flat();
}

function piecesOfBlock(element: Element, nesting: number): Piece[] {
  const { name, children } = element;
  if (/^(?:h\d|summary|dt)$/.test(name)) {
    const heading = headingOf(Number(name[1]) || SUMMARY, textOf(children));
    return heading.title ? [heading] : [];
  }
  if (nesting >= MOST_NESTING) return piecesOfText([element]);
  // One inside another's answer is a part of it, unless it asks a question.
  const isAside =
    name === 'details' && isInDetails(element) && !textOf(children.filter(isElement).slice(0, 1)).includes('?');
  if (isAside) return piecesOfText([element]);
  if (CONTAINER.test(name))
    return [...piecesOf(children, nesting + 1), ...(name === 'details' ? [{ closes: SUMMARY }] : [])];
  // A list or a quotation is opened up only if it holds questions.
  const parts = name === 'blockquote' ? [element] : /^[ou]l$/.test(name) ? children.filter(isElement) : [];
  const inner = parts.map((part) => piecesOf(part.children, nesting + 1));
  if (inner.flat().some((piece) => 'level' in piece && piece.isQuestion)) return inner.flatMap(asEntry);
  return name === 'pre'
    ? [{ markdown: markdownOf([element]) }]
    : piecesOfText(name === 'p' ? children : [element], name === 'p');
}

const isInDetails = ({ parent }: Element): boolean => parent !== null && 'name' in parent && parent.name === 'details';

/** Among bold questions in a list, an item that opens in bold is an entry too. */
function asEntry(pieces: Piece[]): Piece[] {
  const [first, ...rest] = pieces;
  const [whole, title] = (first && 'markdown' in first && /^\*\*([^*]+)\*\*[\s:–-]*/.exec(first.markdown)) || [];
  if (!first || !('markdown' in first) || !whole || !title || A_MARK.test(first.markdown)) return pieces;
  return [
    { ...headingOf(QUESTION_LINE, title), isQuestion: true },
    { ...first, markdown: first.markdown.slice(whole.length) },
    ...rest,
  ];
}

function headingOf(level: number, text: string): Heading {
  const whole = text.replace(/\s+/g, ' ').trim();
  const title = whole
    .replace(/^:[a-z_]+: /, '')
    .replace(/^[^\p{L}\p{N}"'“¿(`.-]+/u, '')
    .replace(NUMBERING, '');
  return { level, title, isQuestion: /[?？]/.test(title) || /^q(?:uestion)? ?\d*[:.]/i.test(whole) };
}

function piecesOfText(nodes: readonly ChildNode[], mayAsk = !nodes.some(isBlock)): Piece[] {
  const links = [...descendantsOf(nodes)].filter(isElement).filter(({ attribs }) => attribs.href ?? attribs.src);
  const withinPage = links.filter(({ attribs }) => attribs.href?.startsWith('#'));
  const lettersIn = (some: readonly ChildNode[]): number => textOf(some).replace(/\P{L}/gu, '').length;
  // A list of contents, or "Back to top".
  if (withinPage.length > 0 && lettersIn(withinPage) === lettersIn(nodes)) return [];
  const relativeLinks = links
    .map(({ attribs }) => attribs.href ?? attribs.src ?? '')
    .filter((to) => !isAbsolute(to) && !to.startsWith('#'));
  const markdown = markdownOf(nodes);
  if (!markdown) return [];
  const lines = mayAsk ? markdown.split(/(?: |\n)(?=[*_]{0,3}(?:Q|Question) ?\d{0,3}[*_]{0,3}:)/) : [markdown];
  return lines.flatMap((line): Piece[] => {
    const [question, answer] = (mayAsk && splitQuestion(line)) || [undefined, line];
    const heading =
      question === undefined ? [] : [{ ...headingOf(QUESTION_LINE, plainOf(question)), isQuestion: true }];
    return [...heading, ...(answer.trim() ? [{ markdown: answer.trim(), relativeLinks }] : [])];
  });
}

const plainOf = (markdown: string): string => markdown.replace(/\*\*|`|^[\s_*]+|(?<![\s_*])[\s_*]+$/g, '');

/** "Q: What does it cost? A: 12 a month." as its question and the rest. */
function splitQuestion(line: string): [string, string] | undefined {
  const [, asked] = Q_LINE.exec(line) ?? [];
  if (asked === undefined) {
    const [whole = '', question] = BOLD_QUESTION.exec(line) ?? [];
    return question
      ? [question, line.slice(whole.indexOf(question) + question.length).replace(/^[*_]+[\s:–-]*/, '')]
      : undefined;
  }
  const end =
    /\s(?=[*_]{0,3}(?:A|Answer) ?\d{0,3}[*_]{0,3}:)/.exec(asked) ??
    /(?<=[?？][*_]{0,3})\s(?![^?]*\?[*_]*$)/.exec(asked);
  return end ? [asked.slice(0, end.index), asked.slice(end.index)] : [asked, ''];
}
