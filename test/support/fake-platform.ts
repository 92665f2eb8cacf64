import { onTestFinished, vi } from 'vitest';
import { Bot } from '../../src/bot/bot.js';
import { DEFAULT_LIMITS } from '../../src/bot/rate-limits.js';
import { seededRandom } from '../../src/common/random.js';
import { parseAdminText } from '../../src/community/admin-syntax.js';
import { Communities } from '../../src/community/communities.js';
import { loadPack } from '../../src/pack/load.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { plainText, splitAtTags } from '../../src/text/parts.js';
import { folderWith } from './fixtures.js';

const { rulebook } = loadPack();
const entityOf = (user) => ({ kind: 'person', aliases: [`<@${user}>`] });
/** "@ann" is a mention, and "@&mods" a role. */
const read = (text) =>
  splitAtTags(text, /@(&?)(\w+)/g, ([, isRole, id]) => ({
    text: `@${id}`,
    entity: isRole ? { kind: 'role', aliases: [`<@&${id}>`] } : entityOf(id),
  }));
const shown = ({ reply, buttons, ...rest }) => ({
  ...rest,
  text: plainText(reply),
  buttons: Object.fromEntries(buttons.map(({ label, id }) => [label, id])),
});

/** Two replicas of a bot on a platform that is only functions, at the default limits, with a clock that the test moves. */
export function fakePlatform(start = Date.UTC(2027, 0, 1)) {
  let [time, serial] = [start, 0];
  const now = () => time;
  const store = new EmbeddedStore(folderWith(), now);
  const platform = { store, now, posts: [], errors: [], postError: undefined };
  const members = async () => ['ann', 'bo'].map((user) => ({ text: user, entity: entityOf(user) }));
  const post = async (posting) => {
    if (platform.postError) throw platform.postError;
    platform.posts.push(shown(posting));
  };
  const replicas = [0, 1].map((seed) => {
    const replica = {};
    const adapter = {
      platform: 'test',
      start: (listener) => Object.assign(replica, { listener }),
      stop: (finishWork) => finishWork(),
      outletFor: () => ({ send: post, members }),
      entityOf,
      userOf: ({ kind, aliases }) => (kind === 'person' ? aliases[0].slice(2, -1) : undefined),
    };
    const error = (_platform, _source, each) => platform.errors.push(each);
    const monitor = { asked() {}, replied() {}, status() {}, dropped() {}, error };
    const communities = new Communities(store, { rulebook: () => rulebook, tact: 'standard' }, now, () => {});
    const services = { store, communities, monitor, random: seededRandom(seed), now };
    replica.bot = new Bot(adapter, { prefixes: [], limits: DEFAULT_LIMITS }, services);
    replica.bot.start();
    return replica;
  });
  onTestFinished(() => store.close());
  const place = () => ({ id: String(++serial), community: 'here', channel: 'general' });
  const deliver = async (user, details) => {
    const answer = {};
    await replicas[serial % 2].listener.message({
      ...place(),
      user,
      members,
      name: async () => user,
      isAdmin: async () => user === 'admin',
      hasRole: async () => user.startsWith('mod'),
      send: async (posting) => Object.assign(answer, shown(posting)),
      ...details,
    });
    return answer;
  };
  return Object.assign(platform, {
    /** Each comes after the rate limits' window. */
    say(text, user = 'host', details = {}) {
      time += DEFAULT_LIMITS.user.windowMs;
      return deliver(user, { content: read(text), form: 'addressed', ...details });
    },
    press: (pressed, user = 'host') => deliver(user, { content: [], form: 'command', pressed }),
    admin: (text) =>
      new Promise((respond) => {
        const readCommand = async () => parseAdminText(text);
        replicas[0].listener.admin({
          ...place(),
          exportLength: Infinity,
          isAdmin: async () => true,
          read: async (value) => read(value),
          readCommand,
          respond,
        });
      }),
    /** Moves the clock, lets both replicas look at their timers, and gives what they posted. */
    async jumpTo(moment) {
      time = typeof moment === 'string' ? Date.parse(moment) : moment;
      const before = platform.posts.length;
      for (const { listener } of replicas) listener.status({ state: 'ready' });
      await new Promise((resolve) => setTimeout(resolve, 5));
      await vi.waitUntil(() => replicas.every(({ bot }) => bot.inFlight.size === 0), { interval: 2, timeout: 10_000 });
      for (const { listener } of replicas) listener.status({ state: 'connecting' });
      return platform.posts.slice(before);
    },
  });
}
