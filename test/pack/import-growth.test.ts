import { expect, it } from 'vitest';
import { digest } from '../../src/common/digest.js';
import { readImport } from '../../src/community/import.js';

const read = (body) => () => readImport({ tabs: [{ text: `format: 2\n${body}` }] });
const rule = (replies) => `rules:\n  - id: a\n    match: hi\n    replies: ${JSON.stringify(replies)}`;

/** Each choice uses the one before it 60 times, by the name that it is given internally. */
function nestedChoices() {
  const options = ['a'.repeat(200).concat('|b')];
  while (options.length < 5)
    options.push(
      Array(60)
        .fill(`a{~${digest(options.at(-1))}}b`)
        .join('|'),
    );
  return options.map((each) => `{${each}}`);
}

it('refuses replies that outgrow the quota when their lists are written in', () => {
  const lists = `lists:\n  a: [${'x'.repeat(5000)}, y]\n`;
  expect(read(lists + rule('{a}'.repeat(600)))).toThrow('KiB of rules, and that has more');
  expect(read(rule(nestedChoices()))).toThrow('KiB of rules, and that has more');
});

it('refuses a persona that outgrows its quota in the same way', () => {
  expect(read(`restyle:\n  need:\n    replies: ${JSON.stringify(nestedChoices())}`)).toThrow('A persona can have');
});

it('refuses a list that names itself', () => {
  expect(read(`lists:\n  "~a": ["{~a}"]\n${rule('{~a}')}`)).toThrow(/^Line \d/);
});

it('keeps nested choices and a plain list', () => {
  const { lessons } = read(`lists:\n  pet: [cat, dog]\n${rule('{A|One {big|small}} {pet}')}`)();
  expect(lessons[0].replies).toEqual(['{A|One {big|small}} {cat|dog}']);
});
