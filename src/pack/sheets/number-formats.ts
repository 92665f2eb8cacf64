// A workbook stores 25% as 0.25, and £5.00 as 5. An answer must say what its cell shows.

import { format, isDateFormat } from 'numfmt';

/** The formats that a workbook names by number alone. */
const BUILT_IN = { 1: '0', 2: '0.00', 3: '#,##0', 4: '#,##0.00', 9: '0%', 10: '0.00%' };
const NUMBER_CELL = /<c\b([^<>]*)>(?:<f\b[^<>]*(?:\/>|>[^<>]*<\/f>))?<v>([^<>]+)<\/v><\/c>/g;
const ESCAPED = { '&quot;': '"', '&apos;': "'", '&lt;': '<', '&gt;': '>', '&amp;': '&' };

function attribute(tag: string, name: string): string | undefined {
  const [, value] = new RegExp(` ${name}="([^"]*)"`).exec(tag) ?? [];
  return value?.replace(/&\w+;/g, (entity) => ESCAPED[entity as keyof typeof ESCAPED] ?? entity);
}

/** The number format of each cell style, from the workbook's styles.xml. */
export function readFormats(styles: string): (string | undefined)[] {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(BUILT_IN));
  for (const [tag] of styles.matchAll(/<numFmt [^<>]*>/g))
    codes.set(attribute(tag, 'numFmtId'), attribute(tag, 'formatCode'));
  const cellStyles = styles.slice(styles.indexOf('<cellXfs'), styles.indexOf('</cellXfs>'));
  return [...cellStyles.matchAll(/<xf\b[^<>]*>/g)].map(([tag]) => codes.get(attribute(tag, 'numFmtId')));
}

/** Makes text of each formatted number in a worksheet. Dates are left to the reader, which writes them year first. */
export function withNumbersShown(worksheet: string, formats: readonly (string | undefined)[]): string {
  return worksheet.replace(NUMBER_CELL, (cell, attributes: string, value: string) => {
    const code = formats[Number(attribute(attributes, 's'))];
    const isNumber = (attribute(attributes, 't') ?? 'n') === 'n';
    if (!code || !isNumber || isDateFormat(code)) return cell;
    const shown = format(code, Number(value), { nbsp: false }).trim().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return `<c${attributes.replace(' t="n"', '')} t="inlineStr"><is><t>${shown}</t></is></c>`;
  });
}
