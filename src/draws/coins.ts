import { type Random, randomBetween } from '../common/random.js';
import { counted } from '../text/counted.js';
import { gate, takeAsides } from './grammar/leftovers.js';
import type { Reader } from './grammar/reader.js';
import { phrase } from './grammar/scanner.js';
import { type Kind, type PlanOf, Refusal, text } from './plan.js';

const MAX_COINS = 100;
const COIN = '(?:coins?|quarters?|penny|pennies|dimes?|nickels?)';
const HOW_MANY = String.raw`(?:(?<count>\d+) |an? |the |another |that )`;
const TOSS_REQUEST = phrase(
  `(?:flip|toss|throw|keep flipping)(?: me| us)? ${HOW_MANY}?(?:fair )?(?<unread>(?:[a-z]+ ){0,2}?)${COIN}`,
  String.raw`(?:do |give me |(?:i |we )?need )?(?:(?<flips>\d+) |an? )?(?:coin ?(?:flips?|toss(?:es)?))`,
  String.raw`(?<tossed>\d+) coins(?=$| please)|coin(?= x \d)|heads or tails(?=.* (?:times|best))`,
);
const REPEATED = phrase(
  String.raw`(?<times>\d+) (?:more )?times(?: in a row)?|x (?<after>\d+)|best (?:\d+ )?(?:out )?of (?<bestOf>\d+)`,
);
const CALLED = phrase(
  "(?:and tell me (?:if|whether) (?:it's|its|it is) )?heads or tails|once",
  '(?:and )?(?:tell me |count )(?:how many |the )(?:are )?heads|(?:i call|calling) (?:heads|tails)',
);

/** "flip 3 coins" */
export const readCoins: Reader = (scanner) => {
  const order = scanner.order(TOSS_REQUEST);
  // With a number, accept the phrase anywhere: the pack's fallback tosses one coin and would ignore the count.
  const isCounted =
    scanner.tokens.some(({ type }) => type === 'number') && !/auxiliary|wh|subject/.test(scanner.at(0).role ?? '');
  const core = order ?? (isCounted ? scanner.search(TOSS_REQUEST) : undefined);
  if (!core) return undefined;
  const { count, flips = core.groups.tossed, unread = '' } = core.groups;
  return {
    at: order?.start,
    read() {
      scanner.use(core);
      scanner.use({ start: core.end - unread.split(' ').length, end: core.end - 1 }, false);
      const shown = [
        ...scanner.findAll(CALLED).filter(({ start }) => !/^(?:heads|and|once)$/.test(scanner.at(start).word)),
        ...takeAsides(scanner, core.end),
      ];
      const { times, after, bestOf } = scanner.find(REPEATED)?.groups ?? {};
      const plan = {
        kind: 'coins',
        count: Number(count ?? flips ?? 1) * Number(times ?? after ?? bestOf ?? 1),
      } as const;
      if (plan.count === 1 && scanner.search(phrase('each')))
        throw new Refusal('I toss coins for nobody in particular. Say “flip 3 coins”, and read them in order');
      return { plan, standing: 'order', ...gate(scanner, { core, shown }) };
    },
  };
};

const tossCoin = (random: Random): string => (randomBetween(0, 1, random) === 0 ? 'heads' : 'tails');

export const coins: Kind<PlanOf<'coins'>> = {
  placeholder: ({ count }) => (count === 1 ? 'draw.coin' : 'draw.coins'),
  describe: ({ count }) => text(`flip ${counted(count, 'coin')}`),
  summarise: ({ count }) => text(counted(count, 'coin')),
  check({ count }) {
    if (count < 1 || count > MAX_COINS) throw new Refusal(`a toss has from 1 to ${MAX_COINS} coins`);
  },
  perform({ count }, random) {
    const sides = Array.from({ length: count }, () => tossCoin(random));
    const heads = sides.filter((side) => side === 'heads').length;
    const initials = sides.map((side) => side.charAt(0).toUpperCase()).join(', ');
    const tally = `${counted(heads, 'head')} and ${counted(count - heads, 'tail')} (${initials})`;
    return { text: text(count === 1 ? sides.join() : tally), results: sides };
  },
};
