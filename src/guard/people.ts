// At strict tact, declines predictions, ratings, rankings and comparisons of other people.

import { isKnownWord } from '../english/words/lexicon.js';
import { isLikelyName, type Token } from '../english/words/tokens.js';
import type { Message } from '../message.js';
import { plainText } from '../text/parts.js';
import { type Concern, concernAbout } from './guard.js';
import { Search } from './search.js';
import { senseOf } from './senses.js';
import { table } from './table.js';
import { sensesOf, unmasked } from './words.js';

/** The allowlist of labels for "who from @team …": "goes first", "is buying lunch", "should take the notes". */
const TASK_LABEL =
  /^(?:(?:goes|is|'s)(?: up)? (?:first|next|last)$|(?:is|'s) \w+ing (?!to )\w|(?:should|has to|gets to|must) (?!be |get ))/i;

/** Whether a guess at this message, or its draw, would judge someone other than the asker. */
export function examinePeople(message: Message): Concern | undefined {
  const seen = unmasked(message);
  const search = new Search(sensesOf(seen));
  const plan = message.draw?.plan ?? message.asked?.plan;
  const list = plan && 'list' in plan ? plan.list : undefined;
  const { tokens } = seen.passages[0];
  // An unknown capitalised word may be a product, so it counts as a name only as the subject or in a phrase about a
  // person.
  const mayBeAnyName = search.has('OF_A_PERSON');
  const isSubject = (token: Token): boolean => seen.reading.subject.includes(token) && !search.has('its/itself');
  const names = tokens.filter(
    (token, place) => !isAPlace(token, tokens[place - 1]) && isAName(token, place, mayBeAnyName || isSubject(token)),
  );
  const isAboutPeople = names.length > 0 || search.has('ANOTHER_PERSON');
  const isOrder = message.draw?.standing === 'order' || message.draw?.standing === 'implied';
  // Picking a person ("Should Ann or Bo take the notes?") is allowed unless the wording judges them.
  const picksAPerson =
    list && (list.sources.length > 0 || search.has('who/whom/SOMEBODY') || names.length >= list.items.length);
  const isJudging = isOrder || picksAPerson ? (isAboutPeople || picksAPerson) && search.has('JUDGING') : isAboutPeople;
  const isVerdict = message.asked?.labelsAPerson && !TASK_LABEL.test(plainText(message.asked.label));
  if (!isJudging && !isVerdict && !search.has('WEIGHING_SOMEBODY')) return undefined;
  const topic = table().topics.find(({ name }) => name === 'colleagues');
  return concernAbout(topic, ['a verdict on another person']);
}

/** Many cities are first names too: "in Paris", "the London office". */
const isAPlace = ({ type, word }: Token, previous: Token | undefined): boolean =>
  type === 'word' && !/^@|'s$/.test(word) && /^(?:in|the)$/.test(previous?.word ?? '');

/** A mention, a first name or, with `mayBeAnyName`, a capitalised word that is short or not in the lexicon. */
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

/** A capitalised word this short may be a name even if it is in the lexicon: "Bo", "Di". */
const SHORT_NAME = 3;
