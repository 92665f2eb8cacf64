import { intern, memoisedByWord } from '../../common/memo.js';
import { merged, type Part, type RichText } from '../../text/parts.js';
import { NEGATED, ROLES, type Role, wordSet } from './function-words.js';
import { lookUp } from './lexicon.js';
import { withoutDrawl } from './vocabulary.js';
import { type Costs, costsOf, USUAL } from './word-classes.js';

export interface Token {
  /** As typed. */
  readonly text: string;
  /** In lower case, with straight apostrophes and chat spellings undone. */
  readonly word: string;
  /** A literal is a quotation, a link or an entity: one opaque name that is never rewritten. */
  readonly type: 'word' | 'literal' | 'mark' | 'emoji';
  readonly role: Role | undefined;
  readonly costs: Costs;
  readonly spaceBefore: boolean;
  /** Starts with a capital letter. */
  readonly isCapitalised: boolean;
  readonly hasLowerCase: boolean;
  /** Its `word` has nothing but the letters a to z. */
  readonly isPlain: boolean;
  /** Set only when it holds an entity or hidden text. */
  readonly parts: RichText | undefined;
}

/** What it costs to read a word as a name when it has a capital in mid-sentence. */
const USUAL_NAME = 0.5;

const NO_CLASS = costsOf({});
const NAME = costsOf({ name: USUAL, noun: USUAL });

/** Every token is made here, so that all have one shape and the engine can keep its code for them fast. */
function createToken(
  text: string,
  word: string,
  type: Token['type'],
  role: Role | undefined,
  costs: Costs,
  spaceBefore: boolean,
): Token {
  const isCapitalised = /^\p{Lu}/u.test(text);
  return {
    text,
    word,
    type,
    role,
    costs,
    spaceBefore,
    isCapitalised,
    hasLowerCase: text !== text.toUpperCase(),
    isPlain: /^[a-z]+$/.test(word),
    parts: undefined,
  };
}

export function symbolToken(
  text: string,
  type: 'literal' | 'mark' | 'emoji',
  spaceBefore: boolean,
  word = text,
): Token {
  return createToken(text, word, type, undefined, type === 'literal' ? NAME : NO_CLASS, spaceBefore);
}

export function nameToken(text: string, type: 'word' | 'literal', spaceBefore: boolean): Token {
  return createToken(text, text.toLowerCase().replaceAll('’', "'"), type, undefined, NAME, spaceBefore);
}

export function withParts(token: Token, parts: RichText | undefined): Token {
  return parts ? { ...token, parts } : token;
}

export function isLikelyName({ costs }: Token): boolean {
  return costs.name <= USUAL_NAME;
}

export function withSpace(token: Token): Token {
  return { ...token, spaceBefore: true };
}

function isHidden({ parts }: Token): boolean {
  return parts?.some((part) => part.isHidden) === true;
}

/** Stands in for the tokens before the first and after the last, so that looking around needs no bounds checks. */
export const EDGE = symbolToken('', 'mark', true);

const DROPPED_APOSTROPHES = wordSet(
  "he's she's i'm i've you're you've you'll they're what's who's where's when's how's that's there's",
);
/** "shuold", "deos": the words that open a question, with two letters swapped. */
const SWAPPED = ['should', 'would', 'does', 'will', 'what'].flatMap((word) =>
  [...word.slice(1)].map(
    (letter, index) => [word.slice(0, index) + letter + word[index] + word.slice(index + 2), word] as const,
  ),
);
const CHAT_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...SWAPPED.filter(([typed]) => typed !== 'dose' && typed !== 'odes'),
  ...[...NEGATED.keys(), ...DROPPED_APOSTROPHES].map((word) => [word.replace("'", ''), word] as const),
  ...Object.entries({
    u: 'you',
    ya: 'you',
    ur: 'your',
    urs: 'yours',
    urself: 'yourself',
    yall: "y'all",
    pls: 'please',
    plz: 'please',
    wat: 'what',
    wut: 'what',
    wht: 'what',
    shud: 'should',
    wud: 'would',
    cud: 'could',
    wil: 'will',
    wll: 'will',
    doees: 'does',
    dus: 'does',
    shoud: 'should',
    sould: 'should',
    shuld: 'should',
    shld: 'should',
    iz: 'is',
    tmrw: 'tomorrow',
    rn: 'now',
    any1: 'anyone',
    wich: 'which',
    whut: 'what',
    hw: 'how',
    howto: 'how',
    whatcha: 'what',
    wen: 'when',
    'vs.': 'vs',
    okay: 'ok',
  }),
]);

/** A word as it is read anywhere, and as it is read where a capital suggests a name. */
const readingsOf = memoisedByWord((text): { anywhere: Token; asName: Token } => {
  const lower = text.toLowerCase();
  const plain = lower.replace(/[’‘]/g, "'").replace(/^([*_]{1,3})([a-z']+)\1$/, '$2');
  const word = intern(CHAT_SPELLINGS.get(plain) ?? withoutDrawl(plain));
  const role = ROLES.get(word) ?? (/^[$€£#]?\d[\d.,:]*[%k]?$/.test(word) ? 'number' : undefined);
  const costs = lookUp(word);
  const anywhere = createToken(text, word, 'word', role, costs, true);
  const isMoreOfAName = text !== lower && costs.name > USUAL_NAME;
  return {
    anywhere,
    asName: isMoreOfAName
      ? createToken(text, word, 'word', role, costsOf({ ...costs, name: USUAL_NAME }), true)
      : anywhere,
  };
});

export function wordToken(text: string, spaceBefore = true, capitalsMatter = false): Token {
  const { anywhere, asName } = readingsOf(text);
  const token = capitalsMatter ? asName : anywhere;
  return spaceBefore ? token : createToken(text, token.word, 'word', token.role, token.costs, false);
}

/** The token as it was typed, but read as another word. */
export function readAs({ text, spaceBefore, parts }: Token, meant: string): Token {
  const { word, role, costs } = wordToken(meant);
  return withParts(createToken(text, word, 'word', role, costs, spaceBefore), parts);
}

export function at(tokens: readonly Token[], index: number): Token {
  return index >= 0 && index < tokens.length ? (tokens[index] as Token) : EDGE;
}

export function indexFrom(
  tokens: readonly Token[],
  start: number,
  test: (token: Token, index: number) => boolean,
): number {
  for (let index = start; index < tokens.length; index++) if (test(at(tokens, index), index)) return index;
  return -1;
}

/** Another word in the token's place, hidden if that was. */
export function respell(token: Token, text: string): Token {
  return withParts(wordToken(text, token.spaceBefore), isHidden(token) ? [{ text, isHidden: true }] : undefined);
}

/** The tokens as one line, with their entities and spoilers. */
export function join(tokens: readonly Token[]): RichText {
  if (tokens.some(({ parts }) => parts)) return joinParts(tokens);
  let text = '';
  for (const token of tokens) {
    if (token.text !== '\n') text += text !== '' && token.spaceBefore ? ` ${token.text}` : token.text;
  }
  return [{ text }];
}

function joinParts(tokens: readonly Token[]): RichText {
  const parts: Part[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.text === '\n') continue;
    const isHiding = parts.at(-1)?.isHidden === true;
    // An auxiliary that was moved between hidden words joins their spoiler.
    const joinsSpoiler = isHiding && token.role === 'auxiliary' && isHidden(at(tokens, index + 1));
    const own = token.parts ?? [{ text: token.text, isHidden: joinsSpoiler }];
    if (parts.length > 0 && token.spaceBefore) parts.push({ text: ' ', isHidden: isHiding && own[0]?.isHidden });
    parts.push(...own);
  }
  return merged(parts);
}
