import { join } from 'node:path';
import { Communities } from '../src/community/communities.js';
import { TaughtRules } from '../src/community/taught-rules.js';
import { createOracle } from '../src/index.js';
import { consult } from '../src/oracle/consult.js';
import { loadPack } from '../src/pack/load.js';
import { EmbeddedStore } from '../src/store/embedded.js';
import { newWord, printRatio, temporaryFolder } from './measuring.js';

const folder = temporaryFolder();

function heapMegabytes(): number {
  global.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

function compareHeapOverNewWords(): void {
  const oracle = createOracle();
  const heapAfter = (from: number, to: number): number => {
    for (let index = from; index < to; index++) oracle.ask(`Does my ${newWord(index)} ${newWord(index + 1e7)} work?`);
    return heapMegabytes();
  };
  const early = heapAfter(0, 100_000);
  console.log('Heap (flat is 1×)');
  printRatio('After 1,000,000 / 100,000 new-word questions', heapAfter(100_000, 1_000_000), early, 'MB');
}

async function compareHeapOverCommunities(isLoose: boolean): Promise<void> {
  const store = new EmbeddedStore(join(folder, `data-${isLoose}`), Date.now);
  const { rulebook } = loadPack();
  const communities = new Communities(store, { rulebook: () => rulebook, tact: 'standard' }, Date.now, console.error);
  const heapAfter = async (from: number, to: number): Promise<number> => {
    for (let index = from; index < to; index++) {
      const lessons = Array.from({ length: 10 }, (_, rule) => ({
        phrase: `who owns ${newWord(index * 10 + rule)} ${isLoose ? 'here' : '{thing}'}`,
        replies: [isLoose ? 'Ask the owner.' : 'Ask about {thing}.'],
        isLoose,
      }));
      await communities.change(`community-${index}`, (settings) =>
        lessons.map((lesson) => new TaughtRules(settings).teach(lesson, 'add')),
      );
      const config = await communities.configOf(`community-${index}`);
      if (isLoose) consult(config, 'who owns it?', Math.random);
    }
    return heapMegabytes();
  };
  const early = await heapAfter(0, 10_000);
  printRatio(
    `With 20,000 / 10,000 ${isLoose ? 'loosely ' : ''}taught communities`,
    await heapAfter(10_000, 20_000),
    early,
    'MB',
  );
  await store.close();
}

compareHeapOverNewWords();
await compareHeapOverCommunities(false);
await compareHeapOverCommunities(true);
