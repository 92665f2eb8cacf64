import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readImport } from '../../src/community/import.js';
import { createOracle } from '../../src/index.js';
import { inspectPack } from '../../src/pack/load.js';
import { inParts } from '../../src/text/pages.js';
import { folderWith } from '../support/fixtures.js';
import { workbook } from '../support/workbook.js';

function read(name, content) {
  const { files, problems } = inspectPack(join(folderWith({ [name]: content }), name));
  const [{ rules = [], warnings = [] } = {}] = files;
  const messages = (list) => list.map(({ message }) => message).join('\n');
  return {
    entries: rules.map((rule) => [...rule.like, ...rule.replies]),
    warnings: messages(warnings),
    problems: messages(problems),
  };
}

const [DUES, NETS] = [
  ['What are the dues?', 'Ten a year.'],
  ['When are the nets up?', 'From May.'],
];
const each = (write) => [DUES, NETS].map(([question, answer]) => write(question, answer));

it.each([
  [
    'faq.md',
    `---\ntitle: Club\n---\n# Club\nHello.\n\n- [Dues](#dues)\n\n## All\n${each((q, a) => `### 1. ${q}\n${a}\n<!-- x -->\n\n[Top](#top)\n`).join('\n')}`,
  ],
  ['faq.md', each((q, a) => `${q}\n---\n${a}\n`).join('\n')],
  ['faq.md', each((q, a) => `Q: ${q}\nA: ${a}`).join('\n')],
  ['faq.md', each((q, a) => `**Q:** ${q}\n\n**A:** ${a}\n`).join('\n')],
  ['faq.md', each((q, a) => `- **${q}**\n  ${a}`).join('\n')],
  [
    'faq.md',
    `${each((q, a) => `<details>\n<summary><b>${q}</b></summary>\n\n${a}\n</details>\n`).join('\n')}\nA footer.`,
  ],
  ['faq.md', `| Question | Answer |\n|---|---|\n${each((q, a) => `| ${q} | ${a} |`).join('\n')}`],
  ['faq.md', each((q, a) => `??? question "${q}"\n\n    ${a}\n`).join('\n')],
  ['faq.md', each((q, a) => `## :lock: ${q} { #id }\n{/* later */}\n${a}\n`).join('\n')],
  [
    'faq.json',
    JSON.stringify({ [DUES[0]]: { content: DUES[1] }, nets: { embed: { title: NETS[0], description: NETS[1] } } }),
  ],
  [
    'faq.json',
    JSON.stringify([...each((title, body) => ({ title, body })), { title: 'Cuts?', body: 'Soon.', draft: true }]),
  ],
  ['faq.txt', each((q, a) => `Q: ${q}\nA: ${a}\n`).join('\n')],
  ['faq.json', JSON.stringify({ faqs: each((question, answer) => ({ id: 1, question, answer })) }, null, '\t')],
  ['faq.json', JSON.stringify(Object.fromEntries([DUES, NETS]))],
  ['faq.json', JSON.stringify({ intents: each((q, a) => ({ tag: 'x', patterns: [q], responses: [a] })) })],
  ['faq.json', JSON.stringify({ mainEntity: each((name, text) => ({ name, acceptedAnswer: { text } })) })],
  ['faq.jsonl', each((q, a) => JSON.stringify({ q, a })).join('\n')],
  [
    'faq.yml',
    `- title: Club\n  description: About it.\n  items:\n${each((q, a) => `    - title: ${q}\n      content: ${a}`).join('\n')}`,
  ],
  ['faq.yaml', `Club:\n${each((q, a) => `  ${q}: ${a}`).join('\n')}`],
  ['faq.csv', `pregunta,respuesta\n${each((q, a) => `${q},${a}`).join('\n')}`],
  ['faq.csv', 'Question,Answer\n<b>What&nbsp;are the dues?</b>,Ten a year.\n"When are\nthe nets up?",From May.'],
])('reads %s, form %#, as a file and as an import', (name, content) => {
  expect(read(name, content).entries).toEqual([DUES, NETS]);
  for (const given of [name, undefined]) {
    const { lessons } = readImport({ tabs: [{ text: content }] }, given);
    expect(lessons.map(({ phrase, replies }) => [phrase, ...replies])).toEqual([DUES, NETS]);
  }
});

it('keeps an answer’s sub-heading, code and links, and warns of a relative one', () => {
  const answer =
    'See [rules](r.md) and [this][a].\n\n```sh\n# book\n```\n\n### If full\n1. Wait\n2. Ask\n\n[a]: https://example.org/a';
  const { entries, warnings } = read('faq.md', `## How do I book?\n${answer}`);
  expect(entries).toEqual([
    [
      'How do I book?',
      'See rules and [this](https://example.org/a).\n\n```sh\n# book\n```\n\n**If full**\n\n1. Wait\n2. Ask',
    ],
  ]);
  expect(warnings).toContain('links to "r.md"');
});

it.each([
  ['Type /gift <player>.', 'Type /gift <player>.'],
  [':::tip[Hint]\nRetry.\n:::', '**Hint:** Retry.'],
  ['Yes.\n\n**Why?**\n\nIt is local.', 'Yes.\n\n**Why?**\n\nIt is local.'],
])('keeps the answer %j whole', (written, answer) =>
  expect(read('faq.md', `## How?\n${written}`).entries).toEqual([['How?', answer]]),
);

it('names the forms for a file that is none, and gives a pack a pack’s errors', () => {
  for (const [name, content] of [
    ['a.json', '{"name":"x","version":"1"}'],
    ['a.md', 'Just prose.'],
    ['a.txt', 'Just prose.'],
  ])
    expect(read(name, content).problems).toMatch(/I read a sheet.*Markdown.*JSON or YAML/);
  const { problems } = inspectPack(
    join(folderWith({ 'a.yaml': 'format: 1\nrules:\n  - id: a\n    question: b\n    answer: c' }), 'a.yaml'),
  );
  expect(problems[0].message).toContain('Unknown key');
});

it('reads a workbook as it is shown', () => {
  const rows = [
    ['Question', 'Answer'],
    ['When?', { value: 46374.41666666666, format: 'd mmm hh:mm' }],
    Object.assign(['Old?', 'Gone.'], { isHidden: true }),
    ['Where?', { formula: 'HYPERLINK("https://example.org/m","Map")', value: 'Map' }],
  ];
  const { entries, warnings } = read('faq.xlsx', workbook(rows, { hiddenTab: 'Drafts' }));
  expect(entries).toEqual([
    ['When?', '18 Dec 10:00'],
    ['Where?', '[Map](https://example.org/m)'],
  ]);
  expect(warnings).toMatch(/Hidden rows.*: 3\.\n.*hidden tab "Drafts"/);
});

describe('a long answer', () => {
  const paragraph = `${'Some words. '.repeat(20)}[a long link](https://example.org/${'x'.repeat(60)})`;
  const text = [paragraph, '```\nline\n\nline\n```', paragraph, paragraph.repeat(3)].join('\n\n');

  it.each([150, 260, 350, 700])('is cut outside links and code, in parts of %i', (most) => {
    const parts = inParts(text, most);
    expect(parts.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    for (const part of parts)
      expect([part.length <= most, part.split('```').length % 2, part.split('[').length]).toEqual([
        true,
        1,
        part.split(')').length,
      ]);
  });

  it('is whole in the library', () => {
    const replies = 'word '.repeat(3000).trim();
    expect(createOracle({ rules: [{ id: 'a', like: 'terms', replies }] }).ask('terms').reply).toBe(replies);
  });
});

it('keeps markup that is nested too deep to parse as text', () => {
  const answer = `${'<div>'.repeat(600)}Upstairs</div>`;
  expect(readImport({ tabs: [{ text: `Question,Answer\nWhere?,${answer}` }] }).lessons[0].replies).toEqual([answer]);
});
