import { shuffled } from '../common/random.js';
import { counted } from '../text/counted.js';
import { gate, takeAsides } from './grammar/leftovers.js';
import type { Reader } from './grammar/reader.js';
import { phrase } from './grammar/scanner.js';
import { joined, listed } from './lists/items.js';
import { readRun, splitAt } from './lists/runs.js';
import { type Kind, type PlanOf, Refusal, text } from './plan.js';

const RANKS = 'A 2 3 4 5 6 7 8 9 10 J Q K'.split(' ');
const MAJOR_ARCANA = `The Fool, The Magician, The High Priestess, The Empress, The Emperor, The Hierophant, The Lovers,
  The Chariot, Strength, The Hermit, The Wheel of Fortune, Justice, The Hanged Man, Death, Temperance, The Devil,
  The Tower, The Star, The Moon, The Sun, Judgement, The World`;
const DECKS = {
  playing: [...'♠♥♦♣'].flatMap((suit) => RANKS.map((rank) => rank + suit)),
  tarot: MAJOR_ARCANA.split(/,\s+/),
};
const POKER_HAND = 5;

const VERB = `(?:(?<verb>deal|draw|pick|pull|give|flip|(?:i |we )?need)(?: out| over)?(?: me| us)? )`;
const NOUN = String.raw`(?<noun>(?:(?<deck>playing|tarot) )?cards?|poker hand|(?<=\d )from (?:a|the) (?:\S+ )?deck)`;
const HOW_MANY = String.raw`(?:(?<count>\d+) (?:card (?=poker))?|an? )`;
const DEAL_REQUEST = phrase(
  String.raw`${VERB}?(?:an? (?=\d)|a hand of |the top )?${HOW_MANY}(?:random )?(?<unread>(?:[a-z]+ ){0,2}?)${NOUN}`,
);
const ORDINARY = '(?:standard|normal|regular|full|shuffled|fresh|52(?: -)? card)';
const FROM_THE_DECK = phrase(
  `(?:from|off|out of) (?:the top of )?(?:the|a) (?:${ORDINARY} )*deck(?: of cards)?`,
  'from 1 deck|shuffle (?:the|a) deck',
);
const TO_EACH = phrase('(?:each |apiece )?(?:to|for|:)(?: each of)?(?: :)?(?: <line>)?');

/** "deal 5 playing cards", "deal 2 cards each to Ann, Bo" */
export const readCards: Reader = (scanner) => {
  const core = scanner.order(DEAL_REQUEST);
  if (!core) return undefined;
  const { verb, noun = '', unread = '' } = core.groups;
  const count = Number(core.groups.count ?? (noun === 'poker hand' ? POKER_HAND : 1));
  const deck = core.groups.deck === 'tarot' ? 'tarot' : 'playing';
  const isDealt =
    verb === 'deal' ||
    core.groups.deck ||
    /poker|deck/.test(noun) ||
    scanner.search(FROM_THE_DECK) ||
    (verb === 'draw' && count > 1) ||
    scanner.peek(phrase('each|apiece'), core.end);
  // Pack rules handle one tarot card and a bare "pick a card".
  if (!isDealt || (deck === 'tarot' && count === 1) || /\b(?:the|my|your|with)\b/.test(unread)) return undefined;
  return {
    at: core.start,
    read() {
      const nounStart = core.end - noun.split(' ').length;
      scanner.use(core);
      scanner.use({ start: nounStart + 1 - unread.split(' ').length, end: nounStart }, false);
      scanner.find(FROM_THE_DECK);
      const lead = scanner.peek(TO_EACH, core.end);
      const lines = lead && splitAt(scanner, { start: lead.end, end: scanner.length }, phrase('<line>'));
      const run =
        lines && lines.length > 1
          ? { ...lead, end: scanner.length, items: lines, separator: 'line' }
          : lead && readRun(scanner, lead.end, phrase('each|from'));
      const isToSeveral =
        lead && run && run.items.length > 1 && (run.separator !== 'space' || scanner.at(run.start).type === 'name');
      if (isToSeveral) scanner.use({ start: lead.start, end: run.end + (scanner.at(run.end).word === 'each' ? 1 : 0) });
      const players = isToSeveral ? run.items.map((item) => scanner.text(item)) : [];
      return {
        plan: { kind: 'cards', deck, count, players },
        standing: 'order',
        ...gate(scanner, { core, shown: takeAsides(scanner, core.end) }),
      };
    },
  };
};

export const cards: Kind<PlanOf<'cards'>> = {
  placeholder: () => 'draw.cards',
  describe: ({ deck, count, players }) =>
    text(`deal ${counted(count, `${deck} card`)}`, players.length > 0 ? text(' each to ', listed(players)) : ''),
  summarise: ({ deck, count, players }) =>
    text(`${count}${players.length > 0 ? ' each' : ''} of ${DECKS[deck].length} cards`),
  check({ deck, count, players }) {
    const size = DECKS[deck].length;
    if (count < 1 || count * Math.max(1, players.length) > size)
      throw new Refusal(`a deal has from 1 to ${size} cards`);
  },
  perform({ deck, count, players }, random) {
    const dealt = shuffled(DECKS[deck], random).slice(0, count * Math.max(1, players.length));
    const hand = (place: number): string =>
      dealt.slice(place * count, (place + 1) * count).join(deck === 'tarot' ? ', ' : ' ');
    const hands = players.map((player, place) => text(player, ': ', hand(place)));
    return { text: players.length > 0 ? joined(hands, '; ') : text(hand(0)), results: dealt };
  },
};
