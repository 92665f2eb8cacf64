import { PatternError } from '../common/pattern-error.js';
import { compilePhrase, type Phrase } from '../match/phrase.js';
import { quoted } from '../text/quote.js';

/** Where the author wrote, which decides the remedies that are open to them. */
type Where = 'pack' | 'chat';

/** "rules, faq" is a list of keywords; with longer pieces a comma is likely to be punctuation. */
const KEYWORD_WORDS = 2;

const HOW_TO_LIST: Record<Where, string> = {
  pack: 'List each wording under "match", on its own line after "- ".',
  chat: 'Write each wording out in full, with "|" between them.',
};

/** Bars and stars mean nothing special in a platform's tag, in code, or as the bars of a spoiler. */
const MARKUP = /<[^<>\s][^<>]*>|`[^`]*`|\|\|/g;
const GROUP = /\([^()|/]*[|/][^()]*\)/;
const OPTIONAL = /\[[^[\]]+\]/;
const STAR_ON_A_WORD = /\p{L}\*|\*\p{L}/u;
const SECOND_PHRASE = /\n|(?:\?[\s,]+|[.!], *|; +| \/ )[\p{L}\p{N}]/u;
const QUESTION_WORD = /^(?:who|what|when|where|why|how|which)\b/i;
const ADDRESS = /^(?:hi|hey|hello|thanks|thank you|ok|okay|yes|no|oh|well|please|sorry|good \w+)$/i;
const COMMONEST_WORDS = new Set(['a', 'an', 'the', 'i', 'is', 'it', 'to', 'you']);
/** Line breaks and tabs are usually meant, but not straight after a drive letter. */
const LOST_BACKSLASH = /[^\P{Cc}\n\t\r]|\r(?!\n)|\b[C-Z]:[\n\t]\p{Ll}/u;

function compiled(phrase: string): Phrase | undefined {
  try {
    return compilePhrase(phrase);
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

/** "*", "{x}" or "* the *". */
export function swallowsEverything({ runs, gaps }: Phrase): boolean {
  const [word, ...others] = runs.flat();
  if (word === undefined) return gaps.length > 0;
  return others.length === 0 && gaps.length > 1 && COMMONEST_WORDS.has(word);
}

function holdsSeveral(text: string): boolean {
  if (SECOND_PHRASE.test(text)) return true;
  const pieces = text.split(/,(?!\d)/).map((piece) => piece.trim());
  if (pieces.length < 2 || pieces.includes('')) return false;
  if (pieces.every((piece) => QUESTION_WORD.test(piece))) return true;
  if (/[{*]/.test(text) || (pieces.length === 2 && pieces.some((piece) => ADDRESS.test(piece)))) return false;
  return pieces.every((piece) => piece.split(/\s+/).length <= KEYWORD_WORDS);
}

/** What a valid phrase is unlikely to do as its author meant, each with its remedy. */
export function phraseWarnings(phrase: string, where: Where): string[] {
  const result = compiled(phrase);
  if (!result) return [];
  const text = phrase.trim().replace(MARKUP, '_');
  const warnings: string[] = [];
  const warn = (cause: string, remedy: string): number => warnings.push(`${quoted(phrase.trim())} ${cause}. ${remedy}`);

  if (GROUP.test(text)) warn('needs every word in its brackets, not one of them', HOW_TO_LIST[where]);
  else if (text.includes('|')) warn('needs the words on both sides of "|", not one side', HOW_TO_LIST[where]);
  else if (holdsSeveral(text)) warn('is one phrase, and matches only when all of it is said', HOW_TO_LIST[where]);
  if (OPTIONAL.test(text)) warn('needs the words in [ ] too: they are not optional', HOW_TO_LIST[where]);
  const wildcards = result.gaps.filter(({ name }) => name === undefined).length;
  if (STAR_ON_A_WORD.test(text) && text.split('*').length - 1 > wildcards) {
    warn(
      'has a "*" that touches a word, where it is ignored',
      'A "*" stands for whole words: put spaces round it, as in "* printer *", and give each form of the word its own wording.',
    );
  }
  // In a pack that depends on the rule's other conditions and on what follows it, which findWarnings knows.
  if (where === 'chat' && swallowsEverything(result))
    warn('matches nearly every message, so little else will be answered', 'Remove it, and teach one with more words.');
  return warnings;
}

/** For text in which a backslash, as in a Windows path, was read as an escape. */
export function backslashWarnings(text: string, where: Where): string[] {
  if (where === 'chat' || !LOST_BACKSLASH.test(text)) return [];
  return [
    `${quoted(text)} holds a control character: inside double quotes, a backslash and the next letter make one. Use single quotes instead.`,
  ];
}

/** What is doubtful about the replies that one rule draws from. */
export function replyWarnings(replies: readonly string[], where: Where): string[] {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const reply of replies) (seen.has(reply.trim()) ? repeated : seen).add(reply.trim());
  const outcome = where === 'pack' ? 'Remove the repeat, or reword it.' : 'It is kept once: reword it to add another.';
  return [
    ...[...repeated].map((reply) => `The reply ${quoted(reply)} is given more than once. ${outcome}`),
    ...[...seen].flatMap((reply) => backslashWarnings(reply, where)),
  ];
}
