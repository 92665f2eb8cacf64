// Chooses the dealer for a rule's reply: the channel's, or a seeded one for a repeatable reply.

import { seededRandom } from '../common/random.js';
import { matchAny } from '../match/matcher.js';
import type { Message } from '../message.js';
import { Dealer } from '../reply/decks.js';
import { givenValue } from '../reply/placeholders.js';
import { templateId } from '../reply/template.js';
import { plainText } from '../text/parts.js';
import type { Chosen, Context } from './context.js';

export function dealerFor(chosen: Chosen, context: Context): Dealer {
  const { message, isRepeat, resources } = context;
  if (chosen.rule.isStable) return new Dealer([], seededRandom(stableSeed(chosen, message)));
  const isDaily = !isRepeat && matchAny(chosen.rule.daily, message);
  return isDaily ? new Dealer([], seededRandom(dailySeed(chosen, context))) : resources.dealer;
}

/** Hashes the rule's id and its captures (or else the content words), so that rewordings get the same reply. */
function stableSeed({ rule, captures }: Chosen, { reading }: Message): number {
  const words =
    captures.size > 0
      ? [...captures.values()].map(plainText)
      : reading.focus.filter(({ role, type }) => !role && type === 'word').map(({ word }) => word);
  return templateId([rule.id, ...words].join(' ').toLowerCase());
}

/** Hashes the host's local date and the values that the reply shows, such as a star sign, or else the user's id. */
function dailySeed({ rule, captures, facts }: Chosen, { message, resources }: Context): number {
  const values = rule.needs.map((name) => plainText(givenValue(name, captures, message, facts) ?? [])).join('');
  return templateId(`${new Date(resources.now).toDateString()} ${values.toLowerCase() || resources.user}`);
}
