import { wordSet } from './function-words.js';
import { at, EDGE, type Token } from './tokens.js';
import { hasUse } from './vocabulary.js';
import { COMMON, USUAL } from './word-classes.js';

const OPENING_PHRASES = [
  "(?:hi|hey|hello|morning) (?:there|all|everyone|everybody|team|guys|folks|people|y'all|chat|bot|friend)",
  'good (?:morning|afternoon|evening)',
  '(?:o|oh|dear) (?:(?:great|wise|mighty|and) )*(?:oracle|delphi|one)|(?:magic )?(?:8|eight)[ -]?ball',
  '(?:quick|random|serious|dumb|stupid|silly|honest|real|noob|one more|another|last) (?:question|q)',
  'by the way|be honest|real talk|excuse me|just (?:wondering|curious|checking)|out of curiosity|i mean',
  'yes or no|true or false',
  'settle (?:this|something|a bet|a debate|an argument)(?: for (?:me|us))?',
];
const LEAD_IN_PHRASES = new RegExp(`^(?:${OPENING_PHRASES.join('|')})(?= |$)`);
const PHRASE_OPENERS = wordSet(`
  hi hey hello morning good o oh dear magic 8 eight 8ball 8-ball quick random serious dumb stupid silly honest real noob
  one another last by be excuse just out yes true i settle`);

/** These open a list as well as a remark: "fine, tea or coffee", but "fine, medium or coarse". */
const ASSENTS = wordSet('fine cool great sure whatever interesting');

function isNoise(token: Token): boolean {
  return token.type === 'emoji' || (token.type === 'mark' && token.word !== '(' && token.word !== ')');
}

function leadInLength(tokens: readonly Token[], start: number): number {
  const token = at(tokens, start);
  if (PHRASE_OPENERS.has(token.word) && (token.word !== 'i' || at(tokens, start + 1).word === 'mean')) {
    const opening = tokens.slice(start, start + 6).map(({ word }) => word);
    const phrase = LEAD_IN_PHRASES.exec(opening.join(' '));
    if (phrase) return phrase[0].split(' ').length;
  }
  if (token.word === 'chat' && at(tokens, start + 1).role === 'auxiliary' && at(tokens, start + 2).role) return 1;
  if (ASSENTS.has(token.word) && at(tokens, start + 1).word === ',')
    return at(tokens, start + 2).costs.adjective <= COMMON ? 0 : 1;
  // "no one" and "yes or no" mean what they say.
  const next = at(tokens, start + 1).word;
  const isAddressee = token.word.startsWith('@') && !token.word.endsWith("'s");
  if ((next === 'or' || next === 'one') && (token.type === 'word' || isAddressee)) return 0;
  // In "@Bo will be late?", the mention is the subject.
  const verb = at(tokens, start + 2);
  const isBareVerb = verb.word === 'be' || (!verb.role && verb.costs.verb === USUAL && verb.costs.noun > USUAL);
  if (isAddressee && /^(?:will|would|should|can|could|must|might)$/.test(next) && isBareVerb) return 0;
  return hasUse('opens', token.word) || isNoise(token) || isAddressee ? 1 : 0;
}

/** Drops greetings, fillers and emoji from both ends of a sentence. */
export function trimChatter(tokens: readonly Token[]): Token[] {
  let start = 0;
  while (start < tokens.length) {
    const length = leadInLength(tokens, start);
    if (length === 0) break;
    start += length;
  }
  return trimEnd(start > 0 ? tokens.slice(start) : tokens);
}

export function trimEnd(tokens: readonly Token[]): Token[] {
  let end = tokens.length;
  for (; end > 0; end--) {
    const token = at(tokens, end - 1);
    const previous = at(tokens, end - 2);
    const isTrailer =
      hasUse('closes', token.word) &&
      previous !== EDGE &&
      previous.role !== 'determiner' &&
      previous.word !== 'to' &&
      !(token.word === 'thanks' && /^(?:with|of|for|without)$/.test(previous.word));
    if (!isNoise(token) && !isTrailer && !(previous.word === ',' && hasUse('address', token.word))) break;
  }
  return tokens.slice(0, end);
}

const PRONOUN = '(?:i|you|he|she|it|we|they|there)';
const ASKING_TAGS = [
  ", (?:right|yeah|yes|no|correct|ok|okay|innit)|innit|(?:, )?(?:don't|do) you think",
  String.raw`, \S+ ${PRONOUN}(?: not)?|\S+n't ${PRONOUN}`,
];
const OR_NOT_TAGS = [
  'yes or no|y/n|true or false|by any chance',
  String.raw`or (?:not|no|nah|what|something|anything|whatever)|or \S+n't \S+|or \S+ \S+ not`,
];
const TAG = new RegExp(`(?:^| )(?:(${ASKING_TAGS.join('|')})|(?:, )?(?:${OR_NOT_TAGS.join('|')}))$`);
const TAG_ENDINGS = wordSet(`
  right yeah yes no correct ok okay innit think i you he she it we they there not y/n false nah what something anything
  whatever chance`);

/** "Are you warm enough, pumpkin?" */
function endsInPetName(tokens: readonly Token[]): boolean {
  const last = at(tokens, tokens.length - 1);
  const isAboutListener = at(tokens, 0).role === 'auxiliary' && at(tokens, 1).word.startsWith('you');
  return (
    isAboutListener &&
    last.costs.noun === USUAL &&
    !last.role &&
    tokens.findIndex(({ word }) => word === ',') === tokens.length - 2
  );
}

/** `asks` turns a statement into a question, and `or-not` shows that a question wants a yes or a no. */
export type Tag = 'asks' | 'or-not' | undefined;

/** Takes off ", right?", "isn't it?" and "or not?". */
export function splitTag(tokens: readonly Token[]): { body: readonly Token[]; tag: Tag } {
  const untagged = { body: tokens, tag: undefined };
  if (!TAG_ENDINGS.has(at(tokens, tokens.length - 1).word)) {
    return endsInPetName(tokens) ? { body: tokens.slice(0, -2), tag: undefined } : untagged;
  }
  const ending = tokens.slice(-5).map(({ word, type }) => (type === 'literal' ? '_' : word));
  const match = TAG.exec(ending.join(' '));
  if (!match) return untagged;
  const length = match[0].trim().split(' ').length;
  const isPronounTag = /^, \S+ (?:i|you|he|she|it|we|they|there)\b/.test(match[1] ?? '');
  if (length >= tokens.length || (isPronounTag && at(tokens, tokens.length - length + 1).role !== 'auxiliary')) {
    return untagged;
  }
  // In "so tired, am I" the last two words are the question itself.
  const body = trimEnd(tokens.slice(0, -length));
  return body.length > 1 ? { body, tag: match[1] === undefined ? 'or-not' : 'asks' } : untagged;
}
