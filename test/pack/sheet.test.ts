import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { inspectPack } from '../../src/pack/load.js';
import { delphi, folderWith } from '../support/fixtures.js';

const sheet = (content, name = 'faq.csv') => join(folderWith({ [name]: content }), name);
const PLAIN = 'Question,Answer\nWhere is the café?,"Upstairs, on the left"\nWhen is payday?,The 25th\n';
const TABBED = 'Question\tAnswer\r\nWhere is the café?\tUpstairs, on the left\r\nWhen is payday?\tThe 25th\r\n';

function rulesOf(content) {
  const { files, problems } = inspectPack(sheet(content));
  expect(problems).toEqual([]);
  return files[0].rules;
}

it.each([
  ['commas', PLAIN],
  ['a byte-order mark', `\uFEFF${PLAIN}`],
  ['tabs in UTF-16', Buffer.from(`\uFEFF${TABBED}`, 'utf16le')],
  ['semicolons and a hint', `sep=;\n${TABBED.replaceAll('\t', ';')}`],
  ['a title and empty rows', `Questions, answers and more\n,\n\n${PLAIN}\n,\n`],
  ['a repeated header and row', PLAIN + PLAIN],
  ['a code block round it', `\`\`\`csv\n${PLAIN}\`\`\`\n`],
  ['a comma after each row', 'Q, A\nWhere is the café?, "Upstairs, on the left",\nWhen is payday?, The 25th,'],
  [
    'other columns',
    'Question #;ANSWER:;Answer owner;Question\n1;Upstairs, on the left;Bo;Where is the café?\n2;The 25th;;When is payday?\n3;;;',
  ],
])('reads a sheet with %s', (_, content) =>
  expect(rulesOf(content).map(({ like, replies }) => [...like, ...replies])).toEqual([
    ['Where is the café?', 'Upstairs, on the left'],
    ['When is payday?', 'The 25th'],
  ]),
);

it('numbers rows as a spreadsheet does, and takes each line of a question as a wording', () => {
  expect(rulesOf('Question\tAnswer\n\n"Parking?\nGarage?"\t"One\n  two"\nScreen?\t"Big" means 27" here')).toEqual([
    { id: 'row-3', like: ['Parking?', 'Garage?'], replies: ['One\n  two'] },
    { id: 'row-4', like: ['Screen?'], replies: ['"Big" means 27" here'] },
  ]);
});

it.each([
  ['Where is it?,Here', /^1: No row at the top names the columns/],
  ['FAQ\nQuestion,Answer,Answer 2\na,b,c', /^2: Row 2 names two answer columns, "Answer" and "Answer 2"/],
  ['Question,Answer', /^1: Row 1 .*no question follows/],
  ['Question,Answer\n"a\nb",c\n\nLeave,', /^5: Row 4 has no answer to "Leave"/],
  [`${PLAIN},Or later`, /^4: Row 4 has an answer but no question/],
  [`${PLAIN}when is PAYDAY,The 1st`, /^4: Row 4 answers .* differently from row 3/],
  [`${PLAIN}Tea?,Yes, please`, /^4: Row 4 has 3 cells, and the header has 2/],
  ['Question,Answer,Notes\nMilk?,No,\nTea?,Yes, please,', /^3: Row 3 has 4 cells/],
  [`${PLAIN}\nTea?,"Yes\nMilk?,No`, /^5: Row 5 opens a quote/],
  [`${PLAIN}Tea?,"Yes\nMilk?,Say "no" twice`, /^4: Row 4 opens a quote/],
  [`${PLAIN}Phone?,#NAME?`, /^4: Row 4 holds the formula error/],
  [`${PLAIN}Story?,${'x'.repeat(2001)}`, /^4: Row 4 has an answer of over 2000/],
  [PLAIN + ',\n'.repeat(50_000), /^50001: Row 50001 is past/],
  [Buffer.from(PLAIN, 'latin1'), /^2: .*Save it as UTF-8/],
  [Buffer.from('PK\x03\x04workbook'), /^1: .*Save the sheet as "CSV UTF-8"/],
])('refuses unclear sheet %#', (content, expected) =>
  expect(inspectPack(sheet(content)).problems.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    expect.stringMatching(expected),
  ]),
);

it('says its cells as plain text, and never guesses on its own', () => {
  const oracle = createOracle({ pack: sheet('Question\tAnswer\nWhat does {id} mean?\tWrite {user} | }{', 'FAQ.TSV') });
  expect(oracle.ask('what does {id} mean').reply).toBe('Write {user} | }{');
  expect(oracle.ask('Will it rain?').rule).toBe('dont-know');
});

it('leaves guessing to a pack that extends it', () => {
  const folder = folderWith({ 'faq.csv': PLAIN, 'pack.yaml': 'format: 1\nextends: [faq.csv, oracle]' });
  const oracle = createOracle({ pack: join(folder, 'pack.yaml') });
  expect(oracle.ask('what day is payday').rule).toBe('row-3');
  expect(oracle.ask('Will it rain?').reply).toContain('it will rain');
});

it('is checked and asked from the command line', async () => {
  const folder = folderWith({ 'faq.csv': PLAIN });
  expect((await delphi(['check', 'faq.csv'], { folder })).stdout).toContain('no problems (own rules: 2');
  const asked = await delphi(['ask', 'what day is payday'], { folder, env: { DELPHI_PACK: 'faq.csv' } });
  expect(asked.stdout).toBe('The 25th\n');
});
