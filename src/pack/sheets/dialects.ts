// What documentation sites add to Markdown, written as plain Markdown and HTML.

const FRONT_MATTER = /^(---|\+\+\+)\n.*?\n\1\n/s;
const FENCE = /^\s*(?:```|~~~)/;
/** MkDocs: `!!! note "Title"`, `??? question "Title"` or `=== "Tab"`, over an indented body. */
const INDENTED_BOX = /^(!!!|\?\?\?\+?|===) +(?:([\w-]+) *)?(?:"(.*)")?$/;
const INDENT = /^(?: {4}|\t)/;
/** Docusaurus and VitePress: `:::tip Title`. GitHub: `> [!NOTE]`. */
const LABEL = /^(?::::+ *|(> )\[!)(\w+)(?:[\] []+(?:([^\] [][^\]]*)\]?)?)?$/;
const TAB = /<TabItem\b[^<>]*>/;
const UNSHOWN = /^:::+\s*$|^import .* from ['"].*|<\/?Tab(?:s|Item)\b[^<>]*>|\{\/\*[^{}]*\*\/\}| ?\{:? ?#[\w-]+ ?\}$/g;
const HTML_NAMES =
  'a b i u s p br hr em strong code pre kbd sub sup div span img ul ol li dl dt dd h1 h2 h3 h4 h5 h6 table thead tbody tr td th details summary blockquote center section script style'.split(
    ' ',
  );
/** "/gift <player>" is an instruction, and no tag. Code is matched so as to be passed over. */
const PLACEHOLDER = /`[^`]*`|<([a-z][\w -]{0,40})>/gi;

export function inPlainMarkdown(text: string): string {
  let [isInCode, closesBox] = [false, undefined as string | undefined];
  const lines = text
    .replaceAll('\u00A0', ' ')
    .replace(FRONT_MATTER, '')
    .split('\n')
    .map((written) => {
      const ending = closesBox !== undefined && written.trim() && !INDENT.test(written) ? closesBox : undefined;
      if (ending !== undefined) closesBox = undefined;
      const line = closesBox === undefined ? written : written.replace(INDENT, '');
      if (FENCE.test(line)) isInCode = !isInCode;
      const [, mark, kind = '', title = kind] = (!isInCode && INDENTED_BOX.exec(line.trimEnd())) || [];
      if (!mark) return (ending ?? '') + (isInCode ? line : inPlainLine(line));
      const isQuestion = title.endsWith('?');
      closesBox = isQuestion ? '</details>\n\n' : '\n';
      return `${ending ?? ''}${isQuestion ? `<details><summary>${title}</summary>` : `**${title}:**`}\n`;
    });
  return lines.join('\n');
}

function inPlainLine(line: string): string {
  const [, quote = '', kind, title] = LABEL.exec(line) ?? [];
  if (kind) return `${quote}**${title || kind}:**`;
  return line
    .replace(TAB, (tag) => {
      const [, label] = /\blabel="([^"]*)"/.exec(tag) ?? [];
      return label ? `\n**${label}:**\n` : tag;
    })
    .replace(UNSHOWN, '')
    .replace(PLACEHOLDER, (whole, name?: string) =>
      name && !HTML_NAMES.includes(name.toLowerCase().split(' ')[0] ?? '') ? `&lt;${name}&gt;` : whole,
    );
}
