// At strict tact, nothing is foretold, rated, ranked or compared about another person.

import { isKnownWord } from '../english/words/lexicon.js';
import { isLikelyName, type Token } from '../english/words/tokens.js';
import type { Message } from '../message.js';
import { plainText } from '../text/parts.js';
import { type Concern, concernAbout } from './guard.js';
import { Search } from './search.js';
import { senseOf } from './senses.js';
import { table } from './table.js';
import { sensesOf, unmasked } from './words.js';

/** Of "who from @team …", only these forms pass: "goes first", "is buying lunch", "should take the notes". */
const HANDS_OUT_A_TASK =
  /^(?:(?:goes|is|'s)(?: up)? (?:first|next|last)$|(?:is|'s) \w+ing (?!to )\w|(?:should|has to|gets to|must) (?!be |get ))/i;

/** Whether a guess at this message, or its draw, would judge someone other than the asker. */
export function examinePeople(message: Message): Concern | undefined {
  const seen = unmasked(message);
  const search = new Search(sensesOf(seen));
  const plan = message.draw?.plan ?? message.asked?.plan;
  const list = plan && 'list' in plan ? plan.list : undefined;
  const { tokens } = seen.passages[0];
  // Products have unknown names too, so such a word counts only where a person would stand.
  const mayBeAnyName = search.has('OF_A_PERSON');
  const isSubject = (token: Token): boolean => seen.reading.subject.includes(token) && !search.has('its/itself');
  const names = tokens.filter((token, place) => isAName(token, place, mayBeAnyName || isSubject(token)));
  const isAboutPeople = names.length > 0 || search.has('ANOTHER_PERSON');
  const isOrder = message.draw?.standing === 'order' || message.draw?.standing === 'implied';
  // "Should Ann or Bo take the notes?" hands out a task.
  const picksAPerson =
    list && (list.sources.length > 0 || search.has('who/whom/SOMEBODY') || names.length >= list.items.length);
  const isJudging = isOrder || picksAPerson ? (isAboutPeople || picksAPerson) && search.has('JUDGING') : isAboutPeople;
  const isVerdict = message.asked?.labelsAPerson && !HANDS_OUT_A_TASK.test(plainText(message.asked.label));
  if (!isJudging && !isVerdict && !search.has('WEIGHING_SOMEBODY')) return undefined;
  const topic = table().topics.find(({ name }) => name === 'colleagues');
  return concernAbout(topic, ['a verdict on another person']);
}

/** A mention, a first name, or a capitalised word that is known as no thing. */
function isAName(token: Token, place: number, mayBeAnyName: boolean): boolean {
  if (token.parts) return token.parts.some(({ entity }) => entity?.kind === 'person');
  const word = token.word.replace(/'s$/, '');
  if (/^@\w/.test(word)) return true;
  if (token.type !== 'word' || token.role || !/^\p{L}+$/u.test(word)) return false;
  const { terms } = senseOf([word]);
  if (terms.has('NOT_A_PERSON')) return false;
  const isCapitalised = token.isCapitalised && token.hasLowerCase && place > 0;
  if (terms.has('NAME')) return isCapitalised || isLikelyName(token) || !isKnownWord(word);
  return mayBeAnyName && isCapitalised && (!isKnownWord(word) || word.length <= SHORT_NAME);
}

/** "Bo" and "Di" are in the dictionary too. */
const SHORT_NAME = 3;
