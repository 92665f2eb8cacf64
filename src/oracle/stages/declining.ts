import { authored } from '../../reply/reply.js';
import type { Context } from '../context.js';
import { offering } from '../offers.js';
import { type Decision, declined } from '../outcome.js';

export function declineWithCare(context: Context): Decision {
  return context.concern?.rule === 'care' ? declined(context.concern, context) : undefined;
}

/** "I have a fever, who do I tell?" gets no guess, but the FAQ may well cover it. */
export function declineWithTact(context: Context): Decision {
  const { concern, faq, message } = context;
  if (!concern) return undefined;
  const outcome = declined(concern, context);
  const offers = faq.offers.filter(({ isStrong }) => isStrong).map(({ question }) => question);
  if (offers.length === 0 || concern.isInsisting) return outcome;
  const offer = offering('did-you-mean', offers, message);
  if (concern.isDoubt) return { ...offer, concern };
  return { ...outcome, turn: { ...outcome.turn, offers }, reply: [...outcome.reply, authored('\n'), ...offer.reply] };
}
