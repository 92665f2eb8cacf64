import { expect, it } from 'vitest';
import { findWarnings } from '../../src/lint/lint.js';
import { inspectPack, shippedPackNames } from '../../src/pack/load.js';
import { delphi, packFile } from '../support/fixtures.js';

const withRule = (lines) => `format: 1\nrules:\n  - id: one\n${lines.replace(/^/gm, '    ')}\n`;
const listed = (problems) => problems.map(({ line, message }) => `${line}: ${message}`);

function slipsOf(content) {
  const inspection = inspectPack(packFile(content));
  expect(inspection.problems).toEqual([]);
  return listed(findWarnings(inspection, 'standard'));
}

it.each([
  [withRule('match:\n  - tea\n  - milk|cream\nreplies: x'), /^6: .*both sides/],
  [withRule('match: tea\nunless: "[iced] tea"\nreplies: x'), /^5: .*not optional/],
  [withRule('replies: [Ring the bell, then wait]'), /^4: .*"Ring the bell" and "then wait" are two/],
  [withRule('verdicts:\n  yes: [It costs $1,200]'), /^5: .*comma ends a reply/],
  [withRule('replies:\n  - Dial # and then 4'), /^5: .*only "Dial"/],
  [withRule('replies: [Soon, Never, Soon]'), /^4: .*"Soon" is given more than once/],
  [withRule('replies: "It is on E:\\temp"'), /^4: .*single quotes/],
  ['format: 1\nlists:\n  place:\n    - "D:\\archive"', /^4: .*single quotes/],
  [`${withRule('match: feed the {Pet}\nreplies: x')}lists:\n  pet: [cat]`, /^3: .*not only the list/],
  [`${withRule('match: "{all}"\nreplies: "{all}?"')}extends: oracle`, /^3: .*nearly every message/],
  [`${withRule('match: "*"\nreplies: x')}  - {id: two, match: b, replies: y}`, /^3: .*nearly every message/],
  [`${withRule('replies: x')}extends: oracle`, /^3: .*nearly every message/],
  [`${withRule('kind: why\nreplies: x')}guess: never`, /^3: .*taken for guess, so "guess: never" silences it/],
])('warns of slip %#', (content, expected) => expect(slipsOf(content)).toEqual([expect.stringMatching(expected)]));

it.each([
  withRule('replies: [Yes, No way, "Well, maybe."]'),
  withRule('replies: [Yes., it is so.]'),
  withRule('replies: It is done. # checked in May'),
  withRule('match: tea # the drink\nreplies: "Milk first" # contested'),
  withRule('replies: "One:\\n\\ttwo"'),
  withRule('match: "*"\nreplies: The last word.'),
  `${withRule('match: "*"\nkind: why\nreplies: x')}extends: oracle`,
  `${withRule('match: i want {thing}\nreplies: x')}extends: oracle`,
])('has nothing to say of sound pack %#', (content) => expect(slipsOf(content)).toEqual([]));

it.each(shippedPackNames())('finds no slip in the shipped pack %s', (name) =>
  expect(findWarnings(inspectPack(name), 'standard')).toEqual([]),
);

it.each([
  ...['name', 'Username', 'author'].map((name) => [withRule(`replies: Bye {${name}}`), /^4: .*Write \{user\}/]),
  [withRule('replies: Well done :clap:'), /^4: Text that ends with ":"/],
  [withRule('replies:\n  - Well done :clap:'), /^5: .*ends with ":"/],
  ['format: 1\nrules:\n  - &a {id: a, replies: x}\n  - {<<: *a, id: b}', /^4: A pack cannot merge keys/],
])('names the true cause of problem %#', (content, expected) =>
  expect(listed(inspectPack(packFile(content)).problems)).toEqual([expect.stringMatching(expected)]),
);

it('passes a check that has only warnings, and counts them', async () => {
  const { status, stdout } = await delphi(['check', packFile(withRule('match: milk|cream\nreplies: x'))]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/:4: Warning: .*\n.*no problems, but 1 warning /)]);
});
