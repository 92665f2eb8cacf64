// Help desks export their articles as HTML, which a chat would show tag by tag.

/** An answer that only mentions a tag, "use <br> for a break", is left as it is. */
const A_DOCUMENT = /^<(?:p|div|ul|ol|h[1-6])\b[^<>]*>.*>$/is;
const NAMED = new Map(
  Object.entries({ nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", rsquo: '’', ndash: '–', mdash: '—' }),
);
const LAST_CODE_POINT = 0x10ffff;

function decoded(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Number.NaN;
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : (NAMED.get(name) ?? entity);
}

/** Keeps paragraphs, lists, bold, links and the addresses of pictures. */
export function htmlAsMarkdown(cell: string): string {
  if (!A_DOCUMENT.test(cell)) return cell;
  return cell
    .replace(/\s+/g, ' ')
    .replace(/<\/?(?:strong|b)>/gi, '**')
    .replace(/<a [^<>]*?href="([^"]+)"[^<>]*>([^<>]*)/gi, '[$2]($1)')
    .replace(/<img [^<>]*?src="([^"]+)"[^<>]*>/gi, '$1')
    .replace(/<li\b[^<>]*>/gi, '\n• ')
    .replace(/<br ?\/?>|<\/(?:p|div|ul|ol|tr|h[1-6])>/gi, '\n')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#?\w+);/g, decoded)
    .replace(/ ?\n\s*/g, '\n')
    .trim();
}
