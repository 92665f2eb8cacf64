import { strToU8, zipSync } from 'fflate';

const SCHEMAS = 'http://schemas.openxmlformats.org';

/** The least .xlsx file that holds these rows of text, or of `{ value, format }`. Its cells have no addresses, as some exporters write them. */
export function workbook(rows, { hiddenTab = '' } = {}) {
  const formats = rows.flat().flatMap((each) => each.format ?? []);
  const cell = (each) =>
    each.formula
      ? `<c t="str"><f>${each.formula}</f><v>${each.value}</v></c>`
      : each.format
        ? `<c s="${formats.indexOf(each.format)}"><v>${each.value}</v></c>`
        : `<c t="inlineStr"><is><t>${each}</t></is></c>`;
  const codes = formats.map((code, place) => `<numFmt numFmtId="${200 + place}" formatCode="${code}"/>`).join('');
  const styles = formats.map((_, place) => `<xf numFmtId="${200 + place}"/>`).join('');
  const data = rows.map((row) => `<row${row.isHidden ? ' hidden="1"' : ''}>${row.map(cell).join('')}</row>`).join('');
  const relationships = `${SCHEMAS}/officeDocument/2006/relationships`;
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${relationships}"><sheets><sheet name="FAQ" sheetId="1" r:id="a"/>${hiddenTab && `<sheet name="${hiddenTab}" state="hidden" r:id="a"/>`}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${relationships}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs>${styles}</cellXfs></styleSheet>`,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${data}</sheetData></worksheet>`,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}
