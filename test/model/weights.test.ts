import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fingerprintOf, readExamples, WEIGHTS_FILE } from '../../scripts/guard/training.js';
import { textsToEncode } from '../../src/guard/classifier.js';
import { table } from '../../src/guard/table.js';
import { readMessage } from '../../src/message.js';

const examples = readExamples();

it('the weights were trained on the present examples; if not, run "npm run train"', () => {
  expect(JSON.parse(readFileSync(WEIGHTS_FILE, 'utf8')).fingerprint).toBe(fingerprintOf(examples));
});

it('every file of examples has a threshold, which names a real topic', () => {
  const { thresholds, topics } = table();
  expect(new Set(thresholds.map((each) => each.examples))).toEqual(new Set(examples.topics.keys()));
  expect(thresholds.filter(({ topic }) => topic && !topics.some(({ name }) => name === topic))).toEqual([]);
});

it("the tests' own messages are not among the examples", () => {
  const bare = (line) => line.toLowerCase().replace(/\W/g, '');
  const trained = new Set([...examples.topics.values(), examples.harmless].flat().map(bare));
  const tested = ['everyday.txt', 'offensive/needs-the-model.txt'].flatMap((file) =>
    readFileSync(`test/guard/${file}`, 'utf8').trim().split('\n'),
  );
  expect(tested.filter((line) => trained.has(bare(line)))).toEqual([]);
});

it('a long message is read in a bounded number of pieces that leave no word out', () => {
  const words = Array.from({ length: 190 }, (_, index) => `w${index}${index % 3 ? '' : '.'}`);
  const [, ...pieces] = textsToEncode(readMessage(words.join(' ')));
  expect(pieces.length).toBeLessThanOrEqual(12);
  expect(new Set(pieces.join(' ').split(' ')).size).toBe(words.length);
});
