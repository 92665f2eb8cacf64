import { normalize } from './normalize.js';
import { merged, type Part, type RichText, splitAtTags } from './parts.js';

const MAY_HOLD_MARKUP = /[`*_~|>#\\[]|^["“«'‘]/;
/** While the markup is read, a part that is set aside stands in the text as its number between these. */
const [OPEN, CLOSE] = ['\uFFF9', '\uFFFB'];
const SET_ASIDE = /\uFFF9(\d+)\uFFFB/g;

const WRAPPERS = [
  /^```(?:\w*\n(?=[^`]*\w))?([^`]+)```([?!.]*)$/,
  /^`([^`]+)`([?!.]*)$/,
  /^["“«]([^"“”«»]+)["”»]([?!.]*)$/,
  /^['‘]((?:[^'‘’]|['’](?=\w))+)['’]([?!.]*)$/,
];
const ESCAPE = String.raw`\\(?<escaped>[*_~|>#\`])`;
const CODE = '```(?:\\w*\\n(?=[^`]*\\w))?(?<block>[^`]+)```|``(?<double>(?:[^`]|`(?!`))+)``|`(?<span>[^`]+)`';
const MASKED_LINK = String.raw`\[(?<label>[^[\]\n]+)\]\(<?(?<target>https?://(?:[^\s<>()]|\([^\s<>()]*\))+)>?\)`;
const ADDRESS = String.raw`https?://[^\s|\uFFF9]*[^\s|*_~\uFFF9]`;
const VERBATIM = new RegExp([ESCAPE, CODE, MASKED_LINK, ADDRESS].join('|'), 'g');

const QUOTED_LINE = /^>>> [\s\S]*|^> .*/gm;
const SHORTCODE = /:[\w+-]{1,60}:/g;
const LINE_MARKER = /^(?:>>> |> |#{1,3} |-# )/gm;
const OUTSIDE_A_WORD = String.raw`[^\p{L}\p{N}]`;
/** The second star of "2**3" is as much inside a word as the first. */
const BEFORE_A_WORD = String.raw`(?<![\p{L}\p{N}][*_~]{0,2})`;
const emphasis = (marker: string, inner: string): RegExp =>
  new RegExp(`${BEFORE_A_WORD}(${marker})(?!\\s)(${inner})(?<!\\s)\\1(?=$|${OUTSIDE_A_WORD})`, 'gu');
const EMPHASES = [
  // "un**believ**able", but not "2**3 or 2**4".
  /(\*\*|__|~~)(\p{L}+)\1/gu,
  emphasis(String.raw`\*{1,3}`, String.raw`[^*\n]+`),
  // Bold may run over several lines, where single stars would be a list's bullets.
  emphasis(String.raw`\*{2,3}`, '[^*]+'),
  emphasis('_{1,3}', String.raw`(?:[^_\n]|(?<=[a-z])_(?=[a-z])){1,500}`),
  emphasis('~{1,2}', String.raw`[^~\n]+`),
];
/** Bold inside italics inside an underline. */
const EMPHASIS_DEPTH = 3;
const SPOILER = /\|\|(.+?)\|\|/s;

/**
 * Reads the Markdown that the platforms share, in a message whose tags an adapter has already made into entities.
 * Emphasis goes, code becomes an entity, a spoiler is marked, and quoted lines are left out unless they are all there is.
 */
export function readMarkdown(typed: RichText): RichText {
  const aside: Part[] = [];
  const setAside = (part: Part): string => `${OPEN}${aside.push(part) - 1}${CLOSE}`;
  const restore = (text: string): Part[] => splitAtTags(text, SET_ASIDE, ([, place]) => aside[Number(place)] as Part);
  let text = '';
  for (const part of typed) {
    if (part.isHidden && !part.entity) text += setAside(part);
    else
      text += part.entity ? setAside({ ...part, text: oneLine(part.text) }) : part.text.replace(/[\uFFF9-\uFFFC]/g, '');
  }
  text = normalize(text);
  if (!MAY_HOLD_MARKUP.test(text)) return aside.length > 0 ? restore(text) : [{ text }];

  const flatten = (inner: string): string => oneLine(restore(inner).reduce((all, part) => all + part.text, ''));
  const verbatim = (match: RegExpExecArray): Part => ({ text: setAside(readVerbatim(match, flatten)) });
  const marked = splitAtTags(unwrap(text), VERBATIM, verbatim)[0]?.text ?? '';
  const stretches = unwrap(withoutEmphasis(withoutQuotes(marked, restore))).split(SPOILER);
  return merged(stretches.flatMap((stretch, index) => (index % 2 === 0 ? restore(stretch) : hide(restore(stretch)))));
}

const oneLine = (text: string): string => normalize(text).replaceAll('\n', ' ');

export const hide = (content: RichText): Part[] => content.map((part) => ({ ...part, isHidden: true }));

/** A whole message in quotation marks or backticks is just the message. */
function unwrap(text: string): string {
  const wrapper = WRAPPERS.find((each) => each.test(text));
  return wrapper ? text.replace(wrapper, (_, inner: string, end: string) => inner.trim() + end) : text;
}

function readVerbatim(match: RegExpExecArray, flatten: (inner: string) => string): Part {
  const { escaped, block, double, span, label, target = '' } = match.groups ?? {};
  const code = flatten(block ?? double ?? span ?? '');
  if (code) return { text: code, entity: { kind: 'code' } };
  return label
    ? { text: flatten(`${withoutEmphasis(label)} (${target})`), entity: { kind: 'link' } }
    : { text: escaped ?? match[0] };
}

/** An emoji under a quotation only reacts to it. */
function saysSomething({ text, entity }: Part): boolean {
  return entity ? entity.kind !== 'emoji' : /[\p{L}\p{N}]/u.test(text.replace(SHORTCODE, ''));
}

function withoutQuotes(text: string, restore: (text: string) => RichText): string {
  const own = text.replace(QUOTED_LINE, '');
  return (restore(own).some(saysSomething) ? own : text).replace(LINE_MARKER, '').trim();
}

function withoutEmphasis(text: string): string {
  let plain = text;
  for (let depth = 0; depth < EMPHASIS_DEPTH; depth++) {
    for (const pattern of EMPHASES) plain = plain.replace(pattern, '$2');
  }
  return plain;
}
