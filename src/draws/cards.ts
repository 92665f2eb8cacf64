import { shuffled } from '../common/random.js';
import { order } from '../english/questions/orders.js';
import { NUMBER, numberFrom } from '../english/words/numbers.js';
import { type DrawKind, drawn, refused } from './draw.js';

const RANKS = 'A 2 3 4 5 6 7 8 9 10 J Q K'.split(' ');
const DECK = [...'♠♥♦♣'].flatMap((suit) => RANKS.map((rank) => rank + suit));
const POKER_HAND = 5;
/** A bare "pick a card" is a tarot reading. */
const DEALING = order(
  String.raw`(?:draw|pick|deal|give)\b.{0,20}\b(?:playing cards?|poker hand)|deal\b.{0,12} cards?\b`,
);
const HOW_MANY = new RegExp(`(${NUMBER}) (?:playing )?cards`);

/** "deal 5 playing cards" */
export const cards: DrawKind = {
  name: 'cards',
  isNeutral: true,
  cue: /card|poker/,
  read({ text }) {
    if (!DEALING.test(text)) return undefined;
    const count = text.includes('poker hand') ? POKER_HAND : numberFrom(HOW_MANY.exec(text)?.[1] ?? '1');
    if (count < 1 || count > DECK.length) return refused(`a deal has from 1 to ${DECK.length} cards`);
    return {
      perform(random) {
        const hand = shuffled(DECK, random).slice(0, count);
        return drawn(hand.join(' '), hand);
      },
    };
  },
};
