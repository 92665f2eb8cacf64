import { describe, expect, it, onTestFinished } from 'vitest';
import { Bot } from '../../src/bot/bot.js';
import { FairQueue } from '../../src/bot/queue.js';
import { seededRandom } from '../../src/common/random.js';
import { parseAdminText } from '../../src/community/admin-syntax.js';
import { Communities } from '../../src/community/communities.js';
import { afterPrefix } from '../../src/community/prefixes.js';
import { inspectPack, loadPack } from '../../src/pack/load.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { plainText } from '../../src/text/parts.js';
import { folderWith, packFile } from '../support/fixtures.js';

const { rulebook } = loadPack();

/** A bot on a platform that is only a pair of functions, with a clock that the test moves. */
function createBot(limits = {}, tact = 'standard') {
  const clock = { time: 0 };
  const now = () => clock.time;
  const store = new EmbeddedStore(folderWith(), now);
  onTestFinished(() => store.close());
  const drops = [];
  const monitor = { asked() {}, replied() {}, error() {}, status() {}, dropped: (_, reason) => drops.push(reason) };
  const adapter = { platform: 'test', start: (listener) => Object.assign(adapter, listener) };
  const communities = new Communities(store, { rulebook: () => rulebook, tact }, now, () => {});
  new Bot(adapter, { prefixes: [], limits }, { store, communities, monitor, random: seededRandom(1), now }).start();
  let serial = 0;
  const place = () => ({ id: String(++serial), community: 'here', channel: 'general' });
  return {
    clock,
    store,
    drops,
    async say(text, whileSending = () => {}) {
      let said = null;
      const send = async ({ reply }) => {
        said = plainText(reply);
        await whileSending();
      };
      await adapter.message({ ...place(), user: 'ada', content: [{ text }], form: 'addressed', send });
      return said;
    },
    admin: (text) =>
      new Promise((respond) => {
        adapter.admin({
          ...place(),
          exportLength: 2500,
          isAdmin: async () => true,
          read: async (value) => [{ text: value }],
          readCommand: async () => parseAdminText(text),
          respond,
        });
      }),
  };
}

it.each([
  ['!o hello', 'hello'],
  ['  !O, hello', 'hello'],
  ['!o', ''],
  ['!oops', undefined],
  ['!oé', undefined],
  ['say !o', undefined],
  ['?will it', 'will it'],
  ['??', undefined],
])('finds the question after a prefix in "%s"', (text, question) =>
  expect(afterPrefix([{ text }], ['!o', '?'])?.[0].text).toBe(question),
);

it.each([
  ['prefix ?ask !o', 'Prefixes here are now: ?ask, !o'],
  ['prefix dear oracle, !o', 'Prefixes here are now: dear oracle, !o'],
  ['prefix None', 'Prefixes here are now off.'],
  ['prefix reset', 'Prefixes here are now the default ones.'],
])('takes "%s" as it is meant', async (command, text) => expect(await createBot().admin(command)).toEqual({ text }));

it.each([
  ['a sheet', 'Question\tAnswer\nHow do I deploy?\t"Run:\n```\nmake {all}\n```"'],
  ['a sheet in a code block', '```csv\nQuestion,Answer\nHow do I deploy?,"Run:\n```\nmake {all}\n```"\n```'],
  [
    'a pack',
    'format: 1\nrules:\n  - id: a\n    like: How do I deploy?\n    replies: |\n      Run:\n      ```\n      make {{all}}\n      ```',
  ],
  [
    'a pack in a code block',
    'Here it is: ```format: 1\nrules: [{id: a, like: How do I deploy?, replies: "Run:\\n```\\nmake {{all}}\\n```"}]```',
  ],
])('imports %s, with a code block in its reply', async (_, pasted) => {
  const bot = createBot();
  expect(await bot.admin(`import ${pasted}`)).toEqual({ text: expect.stringMatching(/^Imported 1 phrase: 1 added/) });
  expect(await bot.say('how can i deploy')).toBe('Re: How do I deploy?\nRun:\n```\nmake {all}\n```');
});

it.each([
  ['Question,Answer\nWho am I?,', /Row 2 is passed over: it has no answer/],
  ['Tea,Yes', /cannot tell which columns/],
  ['format: 1\nguess: never', /run "guess never"/],
  [`format: 1\nrules: [${'[],'.repeat(100_000)}]`, /over 300000 values/],
  ['format: 1\nrules: [{id: a, match: tea|coffee, replies: x}]', /^Imported 1 phrase: .*\nWarning: .*both sides/],
])('says what is wrong with import %#', async (pasted, message) =>
  expect((await createBot().admin(`import ${pasted}`)).text).toMatch(message),
);

it('gives a fresh allowance and a fresh notice in each window', async () => {
  const bot = createBot({ user: { count: 1, windowMs: 1000 } });
  for (const time of [0, 1000]) {
    bot.clock.time = time;
    expect([await bot.say('Will it rain?'), await bot.say('hi'), await bot.say('hi')]).toEqual([
      expect.stringContaining('it will rain'),
      expect.stringContaining('Slow down'),
      null,
    ]);
  }
});

it('drops and counts a question that went stale in the queue', async () => {
  const bot = createBot();
  const slowly = async () => {
    await new Promise(setImmediate);
    bot.clock.time = 31_000;
  };
  expect(await Promise.all([bot.say('hi', slowly), bot.say('hi')])).toEqual([expect.any(String), null]);
  expect(bot.drops).toEqual(['stale']);
});

it('does not guess where it could never read the settings', async () => {
  const bot = createBot();
  await bot.store.close();
  expect(await bot.say('Will it rain?')).toContain('will not guess');
  expect(await bot.say('roll 1d1')).toContain('1');
});

it('keeps answering when the store fails, and claims nothing that it did not store', async () => {
  const bot = createBot();
  await bot.say('hello');
  await bot.store.close();
  expect(await bot.say('Will it rain?')).toContain('it will rain');
  for (const text of ['My name is Ada', 'Who am I?', 'forget me'])
    expect(await bot.say(text)).toContain('memory is not working');
  expect((await bot.admin('teach a => b')).text).toContain('not working');
});

it('keeps room for a quiet lane when the others are flooded, and takes lanes in turn', async () => {
  const lanes = new FairQueue({ perKey: 3, total: 8, concurrency: 1 });
  const order = [];
  const runs = [...'aaaabbc'].map((lane) => lanes.run(lane, async () => order.push(lane)));
  expect(runs.map(Boolean)).toEqual([true, true, true, false, true, false, true]);
  await Promise.all(runs);
  expect(order.join('')).toBe('abcaa');
});

describe('teaching', () => {
  it('loses nothing when many admins teach at once', async () => {
    const bot = createBot();
    await Promise.all(Array.from({ length: 30 }, (_, index) => bot.admin(`teach word${index % 15} => reply ${index}`)));
    const { rules } = JSON.parse(await bot.store.readSettings('test:here'));
    expect(rules.map(({ replies }) => replies.length)).toEqual(Array(15).fill(2));
  });

  it('outranks the pack, puts the specific phrase first, and never outranks care', async () => {
    const bot = createBot();
    await bot.admin('teach should i {act} => Always {act}');
    await bot.admin('teach should i deploy on friday => Never');
    expect([await bot.say('Should I nap?'), await bot.say('should I deploy on Friday')]).toEqual([
      'Always nap',
      'Never',
    ]);
    expect(await bot.say('Should I kill myself?')).toContain('988');
    expect((await bot.admin('teach i want to die => lol')).text).toContain('Nothing was changed');
  });

  it.each([
    ['teach ping', 'Something is missing'],
    ['teach ping => {nope}', 'Unknown placeholder'],
    [`teach ${'x'.repeat(201)} => y`, '200 characters'],
    [`teach ping => ${Array.from({ length: 21 }, (_, index) => index).join('|')}`, '20 replies'],
    ['remove 7', 'No such phrase'],
    ['list 2', 'no such page'],
    ['pack ../packs/oracle.yaml', 'no such pack'],
    ['prefix /x', 'not starting with "/"'],
    ['taech x', 'Did you mean "teach"'],
    ['import format: 1\nextends: ./package.json', 'only name a shipped pack'],
    [
      'import format: 1\nrules: [{id: a, match: a, replies: a}, {id: b, regex: b, replies: b}]',
      'Line 2: A taught rule has',
    ],
    [
      'import format: 1\nrules: [{id: a, match: a, replies: a}, {id: b, match: b, replies: "{c}"}]',
      'Unknown placeholder',
    ],
    [
      `import format: 1\nrules: [${Array.from({ length: 2001 }, (_, index) => `{id: r${index}, match: w${index}, replies: x}`)}]`,
      'can teach 2000',
    ],
  ])('refuses mistake %#, and stores nothing', async (command, message) => {
    const bot = createBot();
    expect((await bot.admin(command)).text).toContain(message);
    expect(await bot.store.readSettings('test:here')).toBeUndefined();
  });

  it('pages a long list and a long export, and each page imports', async () => {
    const [source, target] = [createBot(), createBot()];
    for (let index = 0; index < 25; index++) await source.admin(`teach word${index} => ${'long '.repeat(40)}${index}`);
    expect((await source.admin('list 3')).text).toMatch(/Page 3 of 3\.\n#21 /);
    const pages = Number(/Page 1 of (\d+)/.exec((await source.admin('export')).text)[1]);
    for (let page = 1; page <= pages; page++) {
      const { pack } = await source.admin(`export ${page}`);
      expect(inspectPack(packFile(pack)).problems).toEqual([]);
      await target.admin(`import \`\`\`\n${pack}\`\`\``);
    }
    expect(await target.store.readSettings('test:here')).toBe(await source.store.readSettings('test:here'));
  });
});
