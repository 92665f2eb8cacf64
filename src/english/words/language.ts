import { wordSet } from './function-words.js';
import { isKnownWord } from './lexicon.js';
import type { Token } from './tokens.js';

/** Each language's commonest words, without those that English has too. Chat messages are too short for trigrams. */
const TELLTALES = Object.entries({
  Spanish: `el los las una que qué por para con es está estoy voy va vas mi tu yo cómo como cuándo cuando dónde quién pero
    muy hola gracias buenos buenas eres estás estas debo debería puedo mañana hoy hablas tengo quiero será sí del de la`,
  Portuguese: `uma não nao você voce vou vai eu meu minha está são obrigado obrigada olá oi tudo bem amanhã hoje devo será
    que quem fala vc isso de na`,
  French: `le les une des est est-ce je tu il elle nous vous mon ma mes suis vais va que qui quoi pourquoi pas bonjour merci
    salut demain aujourd'hui dois dois-je vais-je c'est j'ai ça parles parles-tu parlez-vous français avec de la du et`,
  German: `der das ein eine ist ich du wir nicht und oder mein meine werde wird soll kann wie wann warum wer hallo danke
    morgen heute bist geht sprichst deutsch habe zu mit auf den`,
  Italian: `il gli una che non sono sei è mio mia perché cosa domani oggi grazie devo posso stai parli di la`,
  Dutch: 'het een ik jij niet mijn zal moet waarom hoe morgen vandaag hoi bedankt ga gaat dat de',
  Polish: 'czy nie jest się jak dlaczego jutro dzisiaj będzie cześć mam mój jestem',
  Turkish: 'bir bu mi mı mu mü ben sen için nasıl neden yarın bugün merhaba değil nasılsın miyim',
  Indonesian: 'apakah apa saya aku kamu tidak akan yang dengan besok ini itu kabar bisa',
  Swedish: 'jag är inte och det kommer att ska hur varför hej imorgon',
  Tagalog: 'ako ba ang ng mga sa ko ikaw kumusta kamusta bukas siya',
  Hindi: 'kya hai mein mera meri nahi kaise hoga mujhe aaj kal hoon tum',
}).map(([language, words]) => ({ language, words: wordSet(words) }));
const ANY_TELLTALE = new Set(TELLTALES.flatMap(({ words }) => [...words]));
/** These are enough by themselves. */
const GREETINGS = wordSet('hola bonjour hallo olá merhaba cześć kumusta');
const SCRIPTS: [RegExp, string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'Japanese'],
  [/\p{sc=Hangul}/u, 'Korean'],
  [/\p{sc=Greek}/u, 'Greek'],
  [/\p{sc=Thai}/u, 'Thai'],
];
const OTHER_SCRIPT = /[^\P{L}\p{sc=Latin}]/u;
const UNNAMED = 'another language';
/** Fewer words than this, none of them known, may only be names. */
const WORDS_WITHOUT_ENGLISH = 4;

/** The name of the language that the words seem to be in, or undefined for English. */
export function foreignLanguage(tokens: readonly Token[]): string | undefined {
  const isSuspect = ({ word, isPlain, type }: Token): boolean =>
    ANY_TELLTALE.has(word) || (!isPlain && type === 'word' && /\P{ASCII}/u.test(word));
  if (!tokens.some(isSuspect) && tokens.some(({ role }) => role)) return undefined;
  const words = tokens.filter(({ type, word }) => type === 'word' && /^\p{L}/u.test(word));
  const telltales = words.filter(({ word }, index) => ANY_TELLTALE.has(word) && words[index - 1]?.word !== word);
  const english = words.filter(({ word, role }) => !ANY_TELLTALE.has(word) && (role || isKnownWord(word)));
  const inOtherScript = words.filter(({ word }) => OTHER_SCRIPT.test(word));
  if (inOtherScript.length > english.length && !english.some(({ role }) => role)) {
    return SCRIPTS.find(([script]) => inOtherScript.some(({ word }) => script.test(word)))?.[1] ?? UNNAMED;
  }
  if (telltales.length === 0)
    return english.length === 0 && words.length >= WORDS_WITHOUT_ENGLISH ? UNNAMED : undefined;
  // "a", "me" and "no" are words in many languages.
  const clearlyEnglish = english.filter(({ word }) => word.length > 2);
  const isMostlyForeign =
    words.length - english.length > 2 * clearlyEnglish.length || telltales.length > clearlyEnglish.length;
  const hasEnough =
    new Set(words.map(({ word }) => word)).size - english.length > 1 ||
    (words.length === 1 && GREETINGS.has(words[0]?.word ?? ''));
  return isMostlyForeign && hasEnough && !(telltales.length === 1 && words[0]?.role === 'auxiliary')
    ? likeliest(telltales)
    : undefined;
}

function likeliest(telltales: readonly Token[]): string {
  const scores = TELLTALES.map(({ language, words }) => ({
    language,
    score: telltales.filter(({ word }) => words.has(word)).length,
  }));
  const [first, second] = scores.sort((a, b) => b.score - a.score);
  return first && first.score > (second?.score ?? 0) ? first.language : UNNAMED;
}
