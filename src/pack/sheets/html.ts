// HTML as the Markdown that a chat shows. Help desks export their articles as HTML, and Markdown files hold some.

import type { ChildNode, Element } from 'domhandler';
import { htmlparser2 } from '../../common/on-demand.js';

/** An answer that only mentions a tag, "use <br> for a break", is left as it is. */
const A_DOCUMENT = /^<(?:p|div|ul|ol|table|pre|h[1-6])\b[^<>]*>/i;
const INLINE_MARKUP = /<\/(?:b|i|em|strong|span|a|p|h\d|font|u)>|&(?:nbsp|amp|#\d+|[lr][sd]quo);/i;
const MARKERS: Readonly<Record<string, string>> = { b: '**', strong: '**', i: '_', em: '_', s: '~~', del: '~~' };
const BLOCK = /^(?:p|div|ul|ol|dl|dt|dd|table|section|article|details|summary|blockquote|pre|h[1-6]|hr)$/;
const UNSHOWN = /^(?:script|style|head|nav)$/;
/** Deeper markup is read as plain text. */
const MOST_DEPTH = 40;

export const isElement = (node: ChildNode): node is Element => 'attribs' in node;
export const isBlock = (node: ChildNode): node is Element => isElement(node) && BLOCK.test(node.name);
export const isAbsolute = (address: string): boolean => /^(?:https?:\/\/|mailto:)/i.test(address);

/** The parser's cost for a tag grows with its depth, so markup that is nested deeper than this is kept as text. */
const MAX_PARSED_DEPTH = 500;

class TooDeep extends Error {}

export function parseHtml(html: string): ChildNode[] {
  const { DomHandler, Parser } = htmlparser2();
  class BoundedHandler extends DomHandler {
    override onopentag(name: string, attributes: Record<string, string>): void {
      if (this.tagStack.length > MAX_PARSED_DEPTH) throw new TooDeep();
      super.onopentag(name, attributes);
    }
  }
  const handler = new BoundedHandler();
  try {
    new Parser(handler).end(html);
    return handler.root.children;
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    return parseHtml(html.replaceAll('<', '&lt;'));
  }
}

/** Every node under these, in order, without recursion. */
export function* descendantsOf(nodes: readonly ChildNode[]): Generator<ChildNode> {
  const stack = nodes.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node;
    if (isElement(node)) for (const child of node.children.toReversed()) stack.push(child);
  }
}

export const textOf = (nodes: readonly ChildNode[]): string =>
  Array.from(descendantsOf(nodes), (node) => (node.type === 'text' ? node.data : '')).join('');

/** Keeps paragraphs, lists, tables' rows, code, emphasis, links and the addresses of pictures. */
export function markdownOf(nodes: readonly ChildNode[], depth = 0): string {
  if (depth > MOST_DEPTH) return textOf(nodes);
  const blocks = [''];
  for (const node of nodes) {
    if (isBlock(node)) blocks.push(blockOf(node, depth + 1), '');
    else blocks[blocks.length - 1] += inlineOf(node, depth + 1);
  }
  const trimmed = blocks.map((block, place) => (place % 2 === 0 ? block.replace(/ ?\n ?/g, '\n') : block).trim());
  return trimmed.filter(Boolean).join('\n\n');
}

function blockOf(element: Element, depth: number): string {
  const { name, children, attribs } = element;
  if (name === 'pre') {
    const language = /language-(\w+)/.exec(children.find(isElement)?.attribs.class ?? '')?.[1] ?? '';
    return `\`\`\`${language}\n${textOf(children).trimEnd()}\n\`\`\``;
  }
  const elements = children.filter(isElement);
  if (name === 'ul' || name === 'ol') {
    const bullet = (place: number): string => (name === 'ol' ? `${place + (Number(attribs.start) || 1)}.` : '•');
    const item = (each: Element): string =>
      markdownOf(each.children, depth).replace(/(?<!\n)\n+(?=• |\d+\. )/g, '\n  ');
    return elements.map((each, place) => `${bullet(place)} ${item(each)}`).join('\n');
  }
  if (name === 'table') {
    const rows = elements.flatMap((each) => (each.name === 'tr' ? each : each.children.filter(isElement)));
    const cells = (row: Element): string[] =>
      row.children.filter(isElement).map((cell) => markdownOf(cell.children, depth));
    return rows.map((row) => cells(row).join(' | ')).join('\n');
  }
  const inner = markdownOf(children, depth);
  if (name === 'blockquote') return inner.replace(/^/gm, '> ');
  return inner && /^(?:h\d|summary|dt)$/.test(name) ? `**${inner.replaceAll('**', '')}**` : inner;
}

function inlineOf(node: ChildNode, depth: number): string {
  if (node.type === 'text') return node.data.replace(/\s+/g, ' ');
  if (!isElement(node) || UNSHOWN.test(node.name)) return '';
  const { name, attribs, children } = node;
  const { href = '', src = '', alt = '' } = attribs;
  if (name === 'br') return '\n';
  if (name === 'img')
    return isAbsolute(src) ? ` ${src} `.replace(/^ /, / $/.test(textOf(node.prev ? [node.prev] : [])) ? '' : ' ') : alt;
  if (name === 'code' || name === 'kbd') return `\`${textOf(children)}\``;
  const [inner, text] = [markdownOf(children, depth), textOf(children)];
  const spaced = (markdown: string): string =>
    `${/^\s/.test(text) ? ' ' : ''}${markdown}${/\S\s$/.test(text) ? ' ' : ''}`;
  if (name === 'a' && isAbsolute(href))
    return spaced(
      !text.trim() || href.replace('mailto:', '') === text ? href.replace('mailto:', '') : `[${inner}](${href})`,
    );
  const marker = inner && Object.hasOwn(MARKERS, name) ? MARKERS[name] : '';
  return spaced(`${marker}${inner}${marker}`);
}

export const htmlAsMarkdown = (cell: string): string =>
  A_DOCUMENT.test(cell) && cell.endsWith('>') ? markdownOf(parseHtml(cell)) : cell;

/** A question is matched and shown as plain text. */
export const htmlAsText = (cell: string): string => (INLINE_MARKUP.test(cell) ? textOf(parseHtml(cell)) : cell);
