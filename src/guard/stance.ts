import { memoisedByWord } from '../common/memo.js';
import type { Reading } from '../english/questions/reading.js';
import { wordSet } from '../english/words/function-words.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { at, isLikelyName } from '../english/words/tokens.js';
import { type Sense, senseOf } from './senses.js';

const FIRST_PERSON = wordSet('i me my myself we us our');
const THIRD_PERSON = wordSet('he she they his her their');
/** Fewer words before the question are a greeting or a name, not a situation. */
const WORDS_IN_A_SITUATION = 3;

const STANCES = { remark: [], question: ['ASKED'], story: ['ASKED', 'STORY'] };
type Stance = keyof typeof STANCES;

const senseOfStance = memoisedByWord((stance) => senseOf(['EDGE', 'OPENING', ...STANCES[stance as Stance]]));

/** The edge that opens a message. It carries what the reading shows of who is asking about whom. */
export function openingOf(reading: Reading, words: readonly PlainWord[]): Sense {
  return senseOfStance(stanceOf(reading, words));
}

function stanceOf({ kind, focus, subject }: Reading, words: readonly PlainWord[]): Stance {
  const hasSituation = words.length - focus.length >= WORDS_IN_A_SITUATION || holdsBreak(kind, focus);
  if (kind === 'statement' && !hasSituation) return 'remark';
  if (words.some(({ word }) => FIRST_PERSON.has(word))) return 'question';
  const { word, role } = at(subject, 0);
  const isCharacter = THIRD_PERSON.has(word) || (!role && (isLikelyName(at(subject, 0)) || word.endsWith("'s")));
  // "Does Ren survive the fall?": the present tense is how a game's players ask what happens next.
  const opening = at(focus, 0);
  return isCharacter && (hasSituation ? opening.word === 'does' : opening.role === 'auxiliary') ? 'story' : 'question';
}

/** "Fever since Monday, doctor or nah" is read as one stretch, with its situation inside. */
function holdsBreak(kind: Reading['kind'], focus: Reading['focus']): boolean {
  return kind !== 'yes-no' && focus.findIndex(({ type }) => type === 'mark') >= WORDS_IN_A_SITUATION;
}
