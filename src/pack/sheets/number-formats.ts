// A workbook stores 25% as 0.25, and 9:00 as 0.375. An answer must say what its cell shows.

import { format, isDateFormat } from 'numfmt';

/** The formats that a workbook names by number alone. 14 and 22 follow the reader's locale, so they are year first. */
export const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd hh:mm',
  37: '#,##0;(#,##0)',
  38: '#,##0;(#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;(#,##0.00)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
};
const DAYS_FROM_1900_TO_1904 = 1462;
/** As many as a spreadsheet keeps. */
const SIGNIFICANT_DIGITS = 15;

export function numberAsShown(value: number, code: string | undefined, isFrom1904: boolean): string {
  if (!code || /^(?:general|@)$/i.test(code)) return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
  const isDate = isDateFormat(code) && !/\[[hms]+\]/i.test(code);
  return format(code, isFrom1904 && isDate ? value + DAYS_FROM_1900_TO_1904 : value, {
    nbsp: false,
    throws: false,
  }).trim();
}
