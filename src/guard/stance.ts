import { memoisedByWord } from '../common/memo.js';
import type { Reading } from '../english/questions/reading.js';
import { wordSet } from '../english/words/function-words.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { at, isLikelyName } from '../english/words/tokens.js';
import { type Sense, senseOf } from './senses.js';

const FIRST_PERSON = wordSet('i me my myself we us our');
const THIRD_PERSON = wordSet('he she they his her their');
/** With fewer words, the text before a question is taken for a greeting or a name, not a situation. */
const MIN_SITUATION_WORDS = 3;

const STANCES = { remark: [], question: ['ASKED'], story: ['ASKED', 'STORY'] };
type Stance = keyof typeof STANCES;

const senseOfStance = memoisedByWord((stance) => senseOf(['EDGE', 'OPENING', ...STANCES[stance as Stance]]));

/** The sense for the start of a message. It has ASKED for a question, and also STORY for one about a character. */
export function openingOf(reading: Reading, words: readonly PlainWord[]): Sense {
  return senseOfStance(stanceOf(reading, words));
}

function stanceOf({ kind, focus, subject }: Reading, words: readonly PlainWord[]): Stance {
  const hasSituation = words.length - focus.length >= MIN_SITUATION_WORDS || hasInlineSituation(kind, focus);
  if (kind === 'statement' && !hasSituation) return 'remark';
  if (words.some(({ word }) => FIRST_PERSON.has(word))) return 'question';
  const { word, role } = at(subject, 0);
  const isCharacter = THIRD_PERSON.has(word) || (!role && (isLikelyName(at(subject, 0)) || word.endsWith("'s")));
  // Players ask about a game's characters in the present tense: "Does Ren survive the fall?"
  const opening = at(focus, 0);
  return isCharacter && (hasSituation ? opening.word === 'does' : opening.role === 'auxiliary') ? 'story' : 'question';
}

/** Detects a situation that the parser left inside the question: "Fever since Monday, doctor or nah". */
function hasInlineSituation(kind: Reading['kind'], focus: Reading['focus']): boolean {
  return kind !== 'yes-no' && focus.findIndex(({ type }) => type === 'mark') >= MIN_SITUATION_WORDS;
}
