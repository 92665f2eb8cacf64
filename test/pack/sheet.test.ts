import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { inspectPack } from '../../src/pack/load.js';
import { delphi, folderWith } from '../support/fixtures.js';

const sheet = (content, name = 'faq.csv') => join(folderWith({ [name]: content }), name);

import { workbook } from '../support/workbook.js';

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
  ['the header of a form', PLAIN.replace('Question,Answer', 'What question came up?,What is the answer?')],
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
  ['Tea,Yes,1\nMilk,No,2', /^1: I cannot tell which columns/],
  ['FAQ\nQuestion,Answer,Answer 2\na,b,c', /^2: Row 2 names two answer columns, "Answer" and "Answer 2"/],
  ['Question,Answer', /^1: No row has both/],
  [`${PLAIN + ',\n'.repeat(50_000)}a,b`, /^1: A sheet can have 50000 rows/],
  [Buffer.from([...Buffer.from('Question,Answer\n'), 0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]), /^2: .*Save it as UTF-8/],
  [Buffer.from('PK\x03\x04workbook'), /^1: The workbook cannot be read/],
  [workbook([['Question', 'x'.repeat(40 * 2 ** 20)]]), /^1: The workbook unpacks to over/],
])('refuses unclear sheet %#', (content, expected) =>
  expect(inspectPack(sheet(content)).problems.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    expect.stringMatching(expected),
  ]),
);

it.each([
  ['Leave,', /^Row 4 is passed over: it has no answer to "Leave"/, undefined],
  [',Or later', /^Row 4 is passed over: it has an answer but no question/, undefined],
  ['when is PAYDAY,The 1st', /^Row 4 is passed over: .* differently from row 3/, undefined],
  ['Tea,Yes,please', /^Row 4 is passed over: it has 3 cells/, undefined],
  ['Phone?,#NAME?', /^Row 4 is passed over: it holds the formula error/, undefined],
  ['If so, tea?,Yes, for 1,000', /^Row 4 has "," outside quotes/, 'Yes, for 1,000'],
  ['Tea?,"Yes', /^Row 4 opens a quote/, 'Yes'],
  ['Tea?,Ye\x02s', /^Row 4 holds an invisible control character/, 'Yes'],
  [`Tea?,${'x'.repeat(40_001)}`, /^Row 4 is passed over: .* over 40000 characters/, undefined],
])('loads the rest of a sheet with bad row %#, and says so', (row, warning, answer) => {
  const { problems, files } = inspectPack(sheet(`${PLAIN}${row}\nMilk?,"Say ""no"""  \n`));
  expect([problems, files[0].warnings.map(({ message }) => message)]).toEqual([[], [expect.stringMatching(warning)]]);
  expect(files[0].rules.slice(2).map(({ replies }) => replies[0])).toEqual([...(answer ? [answer] : []), 'Say "no"']);
});

it.each([
  ['no header', 'Tea?,It’s hot', 'faq.csv'],
  ['tabs in a .txt file', Buffer.from('\uFEFFTea?\tIt’s hot', 'utf16le'), 'faq.txt'],
  ['a pack in a .txt file', 'format: 1\nrules: [{ id: a, match: tea, replies: It’s hot }]', 'pack.txt'],
  ['a description beside the body', 'title,description,body\nTea?,Drinks,It’s hot', 'faq.csv'],
  ['a header in German', 'Frage;Antwort\nTea?;It’s hot', 'faq.csv'],
  ['Windows-1252', Buffer.from('Question,Answer\r\nTea?,It\x92s hot', 'latin1'), 'faq.csv'],
  ['a workbook', workbook([['Our FAQ'], ['Question', 'Answer'], ['Tea?', 'It’s hot']]), 'faq.xlsx'],
])('reads %s', (_, content, name) =>
  expect(createOracle({ pack: sheet(content, name) }).ask('tea?').reply).toBe('It’s hot'),
);

it('says a number as its cell shows it', () => {
  const rows = [
    ['Question', 'Answer'],
    ['Discount?', { value: 0.25, format: '0%' }],
    ['Price?', { value: 1200, format: '&quot;£&quot;#,##0.00' }],
  ];
  const oracle = createOracle({ pack: sheet(workbook(rows), 'faq.xlsx') });
  expect([oracle.ask('discount?').reply, oracle.ask('price?').reply]).toEqual(['25%', '£1,200.00']);
});

it('reads an article in HTML, but not an answer about HTML', () => {
  const article = '<p>See <a href="https://a.example">R&amp;D</a>:</p> <ul><li><b>One</b></li><li>Bo&#39;s</li></ul>';
  expect(rulesOf(`Question\tAnswer\nWho?\t${article}\nHow?\tType <br>`).flatMap(({ replies }) => replies)).toEqual([
    "See [R&D](https://a.example):\n\n• **One**\n• Bo's",
    'Type <br>',
  ]);
});

it('reads a typed line break, but not in a path', () => {
  expect(rulesOf('Question\tAnswer\nHow?\tOpen:\\nthen C:\\new\\notes')[0].replies).toEqual([
    'Open:\nthen C:\\new\\notes',
  ]);
});

it.each([
  ['Can I bring a guest? If so, how?', 'Sign in'],
  ['what time does the pool close', 'Nine'],
])('tells near rows apart for %s', (question, answer) => {
  const rows =
    'Can I bring a guest?,Yes\n"Can I bring a guest? If so, how?",Sign in\nWhen does the pool open?,Seven\nWhen does the pool close?,Nine';
  expect(createOracle({ pack: sheet(`Question,Answer\n${rows}`) }).ask(question).reply).toBe(answer);
});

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
