// Which dealer a rule's reply is drawn with: the channel's, or a seeded one that gives the same reply again.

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
  if (chosen.rule.isStable) return new Dealer([], seededRandom(subjectOf(chosen, message)));
  const isDaily = !isRepeat && matchAny(chosen.rule.daily, message);
  return isDaily ? new Dealer([], seededRandom(seedOfToday(chosen, context))) : resources.dealer;
}

/** The same for any wording that captures the same thing. */
function subjectOf({ rule, captures }: Chosen, { reading }: Message): number {
  const words =
    captures.size > 0
      ? [...captures.values()].map(plainText)
      : reading.focus.filter(({ role, type }) => !role && type === 'word').map(({ word }) => word);
  return templateId([rule.id, ...words].join(' ').toLowerCase());
}

/** The host's calendar day, with the values that the reply shows, such as a sign. With none, it is the asker's own. */
function seedOfToday({ rule, captures, facts }: Chosen, { message, resources }: Context): number {
  const values = rule.needs.map((name) => plainText(givenValue(name, captures, message, facts) ?? [])).join('');
  return templateId(`${new Date(resources.now).toDateString()} ${values.toLowerCase() || resources.user}`);
}
