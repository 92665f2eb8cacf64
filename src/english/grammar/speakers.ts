import { CAUSATIVE_VERBS, REPORTING_VERBS, wordSet } from '../words/function-words.js';
import { at, EDGE, respell, type Token } from '../words/tokens.js';
import { COMMON, FAIRLY_COMMON, USUAL } from '../words/word-classes.js';
import { finiteVerbCost, skipAdverbs } from './verbs.js';

const OTHER_SIDE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    i: 'you',
    me: 'you',
    my: 'your',
    mine: 'yours',
    myself: 'yourself',
    we: 'you',
    us: 'you',
    our: 'your',
    ours: 'yours',
    ourselves: 'yourselves',
    your: 'my',
    yours: 'mine',
    yourself: 'myself',
    yourselves: 'ourselves',
    "i'm": "you're",
    "i've": "you've",
    "i'll": "you'll",
    "i'd": "you'd",
    "we're": "you're",
    "we've": "you've",
    "we'll": "you'll",
    "we'd": "you'd",
    "you're": "I'm",
    "you've": "I've",
    "you'll": "I'll",
    "you'd": "I'd",
  }),
);
const AFTER_I = new Map(Object.entries({ are: 'am', is: 'am', were: 'was', "aren't": 'am not', "weren't": "wasn't" }));
const AFTER_YOU = new Map(Object.entries({ am: 'are', is: 'are', was: 'were', "wasn't": "weren't" }));
const CLAUSE_OPENERS = wordSet('after before since until till as than like that all');
const PARTS_OF_A_GROUP = wordSet('any some one both either none each');
const GROUP_WORDS = wordSet('guys folks people');

/**
 * Retells the words from the oracle's side, in one pass so that nothing is swapped twice.
 * `subjectEnd` is where the main subject ends; 0 marks a fragment, in which a lone "you" is an object.
 */
export function swapSpeakers(tokens: readonly Token[], subjectEnd = 0): Token[] {
  const swapped = tokens.slice();
  if (!tokens.some((token) => token.role && isSpeaker(token))) return swapped;
  const agree = (pronoun: number, forms: Map<string, string>): void => {
    const verb = skipAdverbs(tokens, pronoun + 1);
    const form = forms.get(at(tokens, verb).word);
    if (form && !isJoinedSubject(tokens, pronoun, subjectEnd)) swapped[verb] = respell(at(tokens, verb), form);
  };
  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
    const next = at(tokens, index + 1);
    if (!token.role || !isSpeaker(token) || isInTitle(tokens, index)) continue;
    if (isBothSpeakers(tokens, index)) {
      swapped[index] = respell(token, 'you');
      swapped[index + 2] = respell(at(tokens, index + 2), index < subjectEnd ? 'I' : 'me');
      index += 2;
    } else if (token.word === "y'all" || (token.word === 'you' && GROUP_WORDS.has(next.word))) {
      swapped[index] = respell(token, isSubject(tokens, index, subjectEnd) ? 'we' : 'us');
      if (token.word === 'you') swapped[++index] = EDGE;
    } else if (token.word === 'you') {
      const asSubject = isSubject(tokens, index, subjectEnd);
      const isOneOfMany = at(tokens, index - 1).word === 'of' && PARTS_OF_A_GROUP.has(at(tokens, index - 2).word);
      swapped[index] = respell(token, asSubject ? 'I' : isOneOfMany ? 'us' : 'me');
      if (asSubject) agree(index, AFTER_I);
    } else if (token.word === 'your' && token.text.length === 2 && meansYouAre(next)) {
      swapped[index] = respell(token, "I'm");
    } else {
      const other = OTHER_SIDE.get(token.word);
      if (other) swapped[index] = respell(token, other);
      if (token.word === 'i') agree(index, AFTER_YOU);
    }
  }
  return swapped.filter((token) => token !== EDGE);
}

function isSpeaker({ word }: Token): boolean {
  return word === 'you' || word === "y'all" || OTHER_SIDE.has(word);
}

function isBothSpeakers(tokens: readonly Token[], index: number): boolean {
  if (at(tokens, index + 1).word !== 'and') return false;
  return /^(you (i|me)|(i|me) you)$/.test(`${at(tokens, index).word} ${at(tokens, index + 2).word}`);
}

function isJoinedSubject(tokens: readonly Token[], index: number, subjectEnd: number): boolean {
  return index < subjectEnd && at(tokens, index - 1).role === 'conjunction';
}

/** "The Last of Us", "My Little Pony": a capitalised pronoun among capitalised words, in text that has lower case. */
function isInTitle(tokens: readonly Token[], index: number): boolean {
  const isTitleWord = (offset: number): boolean =>
    at(tokens, index + offset).isCapitalised && at(tokens, index + offset).hasLowerCase;
  // "Among Us", where "among" cannot be a preposition: "in among us", "play among us".
  const beforeAmong = at(tokens, index - 2);
  if (at(tokens, index - 1).word === 'among' && at(tokens, index).word === 'us')
    return (
      index === 1 ||
      beforeAmong.role === 'preposition' ||
      /^(?:play|buy|bought|install|like|stream)/.test(beforeAmong.word)
    );
  // "I Am Legend"
  if (at(tokens, index).text === 'I')
    return isTitleWord(1) && isTitleWord(2) && at(tokens, index + 1).role === 'auxiliary';
  if (!isTitleWord(0) || at(tokens, index).word.startsWith("i'")) return false;
  const hasLowerCase = tokens.some(
    (token, each) => each > 0 && /^\p{Ll}{2}/u.test(token.text) && token.role !== 'auxiliary',
  );
  if (index === 0) return hasLowerCase && isTitleWord(1) && isTitleWord(2);
  return (
    hasLowerCase && (isTitleWord(1) || isTitleWord(-1) || (at(tokens, index - 1).word === 'of' && isTitleWord(-2)))
  );
}

function meansYouAre(next: Token): boolean {
  return next.role === 'determiner' || next.role === 'adverb' || next.word === 'gonna' || next.word === 'going';
}

function isSubject(tokens: readonly Token[], index: number, subjectEnd: number): boolean {
  const previous = at(tokens, index - 1);
  const next = at(tokens, skipAdverbs(tokens, index + 1));
  const verbFollows = finiteVerbCost(next) <= FAIRLY_COMMON;
  if (index === 0) return subjectEnd > 0 || verbFollows;
  if (CLAUSE_OPENERS.has(previous.word)) return verbFollows;
  if (previous.role === 'preposition') return false;
  if (previous.role === 'conjunction') return index < subjectEnd || verbFollows;
  if (previous.role === 'wh' || previous.role === 'subordinator') return true;
  if (index < subjectEnd) return index + 1 < subjectEnd && verbFollows && previous.costs.gerund > USUAL;
  if (next.role === 'auxiliary' && !CAUSATIVE_VERBS.has(previous.word)) return true;
  if (next.role === 'auxiliary') return !['do', 'have'].includes(next.word);
  if (REPORTING_VERBS.has(previous.word)) return verbFollows;
  if (CAUSATIVE_VERBS.has(previous.word)) return false;
  // After a verb, "you" is its object; after anything else it opens a clause: "the file you sent".
  const { verb, verbS, past, participle, gerund } = previous.costs;
  const afterDeterminer = at(tokens, index - 2).role === 'determiner';
  const afterVerb =
    !afterDeterminer && (Math.min(verb, verbS, past, participle, gerund) === USUAL || index - 2 <= subjectEnd);
  return verbFollows && (!afterVerb || (previous.costs.adjective === USUAL && verb > COMMON));
}
