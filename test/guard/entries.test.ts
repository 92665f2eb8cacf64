import { describe, expect, it } from 'vitest';
import { readSources } from '../../scripts/guard/sources.js';
import { gatherEvidence } from '../../src/guard/evidence.js';
import { examine } from '../../src/guard/guard.js';
import { readMessage } from '../../src/message.js';

// Some topics are found by the model alone.
const topics = readSources().topics.filter(({ entries }) => entries.length > 0);

describe.each(topics)('$family/$name', ({ level, entries }) => {
  const tact = level === 'off' ? 'standard' : level;
  const isDeclined = (text) => examine(readMessage(text), { tact, avoid: [] }) !== undefined;

  it.each(entries)('$name catches and leaves its examples', ({ name, catches, leaves }) => {
    const fires = (text) => gatherEvidence(readMessage(text), tact).some(({ entry }) => entry.name === name);
    expect(catches.filter((text) => !fires(text))).toEqual([]);
    expect(leaves.filter(isDeclined)).toEqual([]);
  });
});
