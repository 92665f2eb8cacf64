import { wordSet } from '../words/function-words.js';
import { at } from '../words/tokens.js';
import type { Reading } from './reading.js';

const FORETELLING = wordSet("will won't would should shouldn't shall gonna ever secretly");
/** "Will I be paid for overtime?" asks what the rules are. */
const ENTITLEMENT =
  /\b(?:be|get) (?:paid for|reimbursed|refunded|charged|billed|compensated|covered|notified|allowed|required|taxed)\b|\b(?:need|have) to\b/;
const OF_OPINION = wordSet('like likes love loves hate hates think thinks lying mad angry cheating');

/** Whether a question asks for a prophecy or an opinion, where any answer is in fun, and not for a fact. */
export function asksForAFortune({ kind, focus }: Reading): boolean {
  if (kind === 'choice') return true;
  if (kind === 'statement' || kind === 'question') return false;
  if (ENTITLEMENT.test(focus.map(({ word }) => word).join(' '))) return false;
  const isForetelling = focus.some(
    ({ word }, index) => FORETELLING.has(word) || (word === 'going' && at(focus, index + 1).word === 'to'),
  );
  // "Where should I park?" wants a fact.
  if (kind !== 'yes-no') return isForetelling && !focus.some(({ word }) => word === 'should');
  const isAboutTheAsker =
    at(focus, 0).word === 'am' && !['allowed', 'able', 'supposed', 'required', 'eligible'].includes(at(focus, 2).word);
  return isForetelling || isAboutTheAsker || focus.some(({ word }) => OF_OPINION.has(word));
}

const ASKING_OF_FACTS = wordSet('is are was were does did has');

/** "Tea or coffee?" only offers options. "Should I stay or go?" wants advice, and "Is it Aetna or Cigna?" a fact. */
export function standingOfAChoice({ focus }: Reading): 'implied' | 'fortune' | 'fact' {
  const { word } = at(focus, 0);
  if (ASKING_OF_FACTS.has(word) || (word === 'do' && at(focus, 1).word !== 'i')) return 'fact';
  return focus.some(({ role }) => role === 'auxiliary') ? 'fortune' : 'implied';
}
