import { expect, it, onTestFinished, vi } from 'vitest';
import { createOracle } from '../../src/index.js';

const KETTLE = { id: 'kettle', match: 'where is the kettle', replies: 'By the sink.' };

it.each([
  ['a list', [KETTLE]],
  ['an object', { format: 1, lists: { spot: ['sink'] }, rules: [{ ...KETTLE, replies: 'By the {spot}.' }] }],
  [
    'an object with a RegExp',
    { rules: [{ id: 'kettle', regex: /\bkettle/, match: undefined, replies: 'By the sink.' }] },
  ],
  ['YAML', 'format: 1\r\nrules:\r\n  - id: kettle\r\n    match: where is the kettle\r\n    replies: By the sink.'],
])('takes rules as %s, which stand alone', (_, rules) => {
  const oracle = createOracle({ rules });
  expect([oracle.ask("Where's the kettle?").reply, oracle.ask('Will it rain?').rule]).toEqual([
    'By the sink.',
    'no-match',
  ]);
});

it.each([
  [{ rules: [KETTLE], pack: 'classic' }],
  [{ rules: { extends: 'classic', rules: [KETTLE] } }],
  [{ rules: { extends: 'packs/classic.yaml', rules: [KETTLE] } }],
])('leaves the rest to another pack, given %j', (options) => {
  const oracle = createOracle(options);
  expect([oracle.ask('Where is the kettle?').rule, oracle.ask('Will it rain?').rule]).toEqual(['kettle', 'prediction']);
});

it.each([
  [{ rules: [KETTLE, { id: 'b', replies: ['{nope}'] }] }, /^rules\[1\]\.replies\[0\]:1: Unknown placeholder/],
  [{ rules: 'format: 1\nrules:\n  - id: a' }, /^rules:3: .*nothing to say/],
  [{ rules: [KETTLE], pack: 'clasic' }, /Did you mean "classic"/],
  [{ rules: [{ id: 'a', replies: () => 'x' }] }, /never runs code/],
  [{ rules: 7 }, /must be YAML text/],
  [{ rules: Buffer.from('format: 1') }, /must be YAML text/],
  [{ pack: 'format: 1\nrules: []' }, /Give YAML text as "rules"/],
])('names mistake %#', (options, message) => expect(() => createOracle(options)).toThrow(message));

it('warns once of an option that it does not know, and still answers', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  createOracle({ sede: 1, pack: 'classic' });
  expect(createOracle({ sede: 2 }).ask('Will it rain?').kind).toBe('yes-no');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"sede".*"seed"/), { code: 'DELPHI_UNKNOWN_OPTION' }]]);
});

it('warns once of a misspelt option to ask', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const oracle = createOracle();
  for (const userId of ['ada', 'bo']) oracle.ask('Will it rain?', { userId });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^ask .*"userId"/), { code: 'DELPHI_UNKNOWN_OPTION' }]]);
});
