import { expect, it, onTestFinished } from 'vitest';
import { atOnce } from '../../src/common/slices.js';
import { FaqVectors } from '../../src/community/faq-vectors.js';
import { compileTaughtRules } from '../../src/community/taught-rules.js';
import { EmbeddedStore } from '../../src/store/embedded.js';

import { folderWith } from '../support/fixtures.js';

async function encodeFaq(store, phrases, meanwhile = () => {}) {
  const encoded = [];
  const encodeWhenIdle = async ([question]) => {
    encoded.push(question);
    await meanwhile();
    return [new Float32Array(384).fill(-1, 0, question.length)];
  };
  const model = new FaqVectors({ encodeWhenIdle }, store, expect.fail).model(() => 'here');
  const rulebook = rulebookOf(phrases.map((phrase, number) => ({ number, phrase, isLoose: true, replies: ['Yes.'] })));
  return { index: await model.indexOf(rulebook), encoded };
}

function openStore() {
  const store = new EmbeddedStore(folderWith(), Date.now);
  onTestFinished(() => store.close());
  return store;
}

it('encodes only what is new after a restart', async () => {
  const store = openStore();
  const before = await encodeFaq(store, ['is there a kettle']);
  const after = await encodeFaq(store, ['is there a kettle', 'any tea']);
  expect([after.encoded, after.index[0].vector]).toEqual([['any tea'], before.index[0].vector]);
});

it('stores nothing for a community that was erased meanwhile', async () => {
  const store = openStore();
  await encodeFaq(store, ['is there a kettle'], () => store.eraseCommunity('here'));
  expect(await store.listCommunities()).toEqual([]);
});

it('serves the old vectors while a new one is made, and takes many communities in turn', async () => {
  const store = openStore();
  await encodeFaq(store, ['is there a kettle', 'any tea']);
  const stuck = await encodeFaq(store, ['is there a kettle', 'any tea', 'any milk'], () => new Promise(() => {}));
  expect(stuck.index).toHaveLength(2);

  const vectors = new FaqVectors({ encodeWhenIdle: async () => [new Float32Array(384).fill(1)] }, store, expect.fail);
  const rules = [{ number: 1, phrase: 'any tea', isLoose: true, replies: ['Yes.'] }];
  const all = await Promise.all(
    Array.from({ length: 30 }, (_, id) => vectors.model(() => `c${id}`).indexOf(rulebookOf(rules))),
  );
  expect(all.flat().filter(Boolean)).toHaveLength(30);
});

function rulebookOf(rules) {
  return atOnce(compileTaughtRules(rules, undefined)).rulebook;
}
