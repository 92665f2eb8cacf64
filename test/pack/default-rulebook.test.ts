import { expect, it } from 'vitest';
import { readMessage } from '../../src/message.js';
import { prebuiltDefaultPack } from '../../src/pack/default-rulebook.js';
import { loadPack } from '../../src/pack/load.js';

const [prebuilt, { rulebook, examples }] = [prebuiltDefaultPack()?.pack.rulebook, loadPack()];

it('has the rules and lists that the pack compiles to', () => {
  const comparable = ({ rules, lists }) => JSON.parse(JSON.stringify({ rules, excuses: lists.get('excuse') }));
  expect(comparable(prebuilt)).toEqual(comparable(rulebook));
});

it('finds the same candidates for every example', () => {
  const idsIn = (each) => examples.map(({ ask }) => [...each.candidates(readMessage(ask))].map(({ id }) => id));
  expect(idsIn(prebuilt)).toEqual(idsIn(rulebook));
});
