import { memoisedByWord, once } from '../common/memo.js';
import { ROLES, wordSet } from '../english/words/function-words.js';
import { isKnownWord, lookUp } from '../english/words/lexicon.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { at } from '../english/words/tokens.js';
import { hasUse } from '../english/words/vocabulary.js';
import { USUAL } from '../english/words/word-classes.js';
import { type Message, readMessage } from '../message.js';
import { correctTypo, isWord, respell } from './disguises/respell.js';
import { mayBeMasked, unmask } from './disguises/unmask.js';
import { isInTable, type Sense, senseOf } from './senses.js';
import { openingOf } from './stance.js';

const MIN_WORD_LENGTH = 3;
const TAKES_TWO_OBJECTS = wordSet('give gives gave tell show bring buy get send owe make cost find call teach lend');
const FOLLOWS_MY = wordSet('own old best little ex ed');

const marks = once(() => ({
  punctuation: senseOf(['EDGE']),
  closing: senseOf(['EDGE', 'CLOSING']),
  questionMark: senseOf(['EDGE', 'CLOSING', 'QUESTION_MARK']),
  apostropheS: senseOf(['is', 'POSSESSIVE']),
  meOrMy: senseOf(['me', 'my']),
}));

/** The bot's name. "An eight ball of …" is excluded, since it refers to drugs. */
const BOT_NAME = /!?\b(?:magic )?(?:8|eight)[ -]?ball\b(?! of\b)/gi;

/** The message with obfuscation undone, and the bot's name replaced by "oracle". */
export function unmasked(message: Message): Message {
  const text = message.text.replace(BOT_NAME, 'oracle');
  if (mayBeMasked(text)) return readMessage(unmask(text));
  return text === message.text ? message : readMessage(text);
}

/** The sense of each word, with an edge at both ends and at each punctuation mark. */
export function sensesOf({ passages: [{ tokens, words }], reading }: Message, ownWords?: ReadonlySet<string>): Sense[] {
  const { punctuation, closing, questionMark, apostropheS, meOrMy } = marks();
  const senses = [openingOf(reading, words)];
  for (let index = 0; index < words.length; index++) {
    const { word, tokenIndex } = words[index] as PlainWord;
    const opensToken = words[index - 1]?.tokenIndex !== tokenIndex;
    if (index > 0 && opensToken && at(tokens, tokenIndex - 1).type === 'mark') senses.push(punctuation);
    const rejoined = rejoinSplitWord(word, words[index + 1]?.word);
    if (rejoined) index++;
    if (word === 'is' && !opensToken) senses.push(apostropheS);
    else if (word === 'me' && meansMy(words[index - 1]?.word, words[index + 1]?.word)) senses.push(meOrMy);
    else
      for (const sense of readWord(rejoined ?? word).senses)
        senses.push(ownWords?.has(word) ? { ...sense, isOwn: true } : sense);
  }
  senses.push(tokens.at(-1)?.word.includes('?') ? questionMark : closing);
  return senses;
}

/** Whether "me" is British, Irish or Australian dialect for "my": in "end me life", but not in "give me life". */
function meansMy(before = '', after = ''): boolean {
  if (TAKES_TWO_OBJECTS.has(before)) return false;
  return FOLLOWS_MY.has(after) || (!ROLES.has(after) && isKnownWord(after) && lookUp(after).noun === USUAL);
}

/** Rejoins a guarded word that a space has split ("sui cide"), unless both pieces are words. */
function rejoinSplitWord(word: string, next: string | undefined): string | undefined {
  if (next === undefined || !(readWord(word).isFragment || readWord(next).isFragment)) return undefined;
  const whole = word + next;
  return isInTable(whole) && readWord(whole).senses.some(({ cues }) => cues.length > 0) ? whole : undefined;
}

interface WordReading {
  /** None for a filler or an emoji, and several for "selfharm". */
  senses: Sense[];
  isFragment: boolean;
}

const readWord = memoisedByWord((word): WordReading => {
  const isMention = word.length > 1 && word.startsWith('@');
  const spelt = respell(isMention ? word.slice(1) : word);
  const guess = spelt.length === 1 ? correctTypo(spelt[0] ?? '') : undefined;
  const meant = (guess ? [guess] : spelt).filter(
    (each) => !hasUse('fills', each) && (/[\p{L}\d]/u.test(each) || isInTable(each)),
  );
  const senses = meant.map((each) => {
    const sense = senseOf([each, ...builtInTerms(each), ...(isMention ? ['MENTION'] : [])]);
    return guess && !ROLES.has(guess) ? { ...sense, isGuessed: true } : sense;
  });
  return {
    senses,
    isFragment: /^[a-z]+$/.test(word) && !isInTable(word) && (word.length < MIN_WORD_LENGTH || !isWord(word)),
  };
});

function builtInTerms(word: string): string[] {
  if (/^\d/.test(word)) return ['NUMBER'];
  return !isWord(word) || (isKnownWord(word) && lookUp(word).name === USUAL) ? ['PROPER'] : [];
}
