// The lexicon packages take 350 ms and 70 MB to load. This keeps only what the parser asks of them.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { COMMON, type LexiconFile, NEVER, RARE, USUAL, type WordClass } from '../src/english/words/word-classes.js';
import { indexWords } from '../src/english/words/word-index.js';

type Draft = Partial<Record<WordClass, number>>;

const require = createRequire(import.meta.url);
const pennTags: Record<string, string> = require('en-lexicon/dist/lexicon.js').default;
const wordNetIndex: Record<string, number> = require('wink-lexicon/src/wn-words.js');
const wordNetSenses: number[][] = require('wink-lexicon/src/wn-word-senses.js');
const irregularVerbs: Record<string, [string, string][]> = require('english-verbs-irregular/dist/verbs.json');

const CLASS_OF_TAG: Record<string, WordClass> = {
  NN: 'noun',
  NNS: 'plural',
  NNP: 'name',
  NNPS: 'name',
  VB: 'verb',
  VBP: 'verb',
  VBZ: 'verbS',
  VBD: 'past',
  VBN: 'participle',
  VBG: 'gerund',
  JJ: 'adjective',
  JJR: 'adjective',
  JJS: 'adjective',
  RB: 'adverb',
  RBR: 'adverb',
  RBS: 'adverb',
};
const BASE_FORM_TAGS = ['NN', 'VB', 'VBP', 'JJ', 'RB'];
const PLAIN_WORD = /^[a-z]+(-[a-z]+)?$/;

const drafts = new Map<string, Draft>();

function allow(word: string, wordClass: WordClass, cost: number): void {
  const draft = drafts.get(word) ?? {};
  draft[wordClass] = Math.min(draft[wordClass] ?? NEVER, cost);
  drafts.set(word, draft);
}

/** WordNet numbers its subject files: adjectives, then adverbs, nouns and verbs. */
function classOfSense(file: number): WordClass {
  if (file <= 1 || file === 44) return 'adjective';
  if (file === 2) return 'adverb';
  return file <= 28 ? 'noun' : 'verb';
}

function wordNetClasses(word: string): WordClass[] {
  return (wordNetSenses[wordNetIndex[word] ?? -1] ?? []).map(classOfSense);
}

function addTaggedWords(): void {
  for (const [spelling, tags] of Object.entries(pennTags)) {
    const word = spelling.toLowerCase();
    if (!PLAIN_WORD.test(word)) continue;
    const isAlsoLowerCase = spelling !== word && Object.hasOwn(pennTags, word);
    const attested = wordNetClasses(word);
    for (const [rank, tag] of tags.split('|').entries()) {
      const wordClass = CLASS_OF_TAG[tag];
      if (!wordClass) continue;
      if (isAlsoLowerCase) {
        if (wordClass === 'name') allow(word, 'name', RARE);
      } else if (rank === 0) {
        allow(word, wordClass, USUAL);
      } else {
        // Later tags include the corpus's tagging slips, so WordNet gets a say.
        const isDoubted = BASE_FORM_TAGS.includes(tag) && !attested.includes(wordClass);
        allow(word, wordClass, isDoubted ? RARE + 1 : COMMON);
      }
    }
  }
}

function addWordNetWords(): void {
  for (const word of Object.keys(wordNetIndex).filter((each) => PLAIN_WORD.test(each))) {
    const classes = wordNetClasses(word);
    const isNew = !drafts.has(word) || drafts.get(word)?.name === USUAL;
    for (const wordClass of classes) {
      const share = classes.filter((each) => each === wordClass).length / classes.length;
      if (isNew) allow(word, wordClass, share >= 0.5 ? USUAL : COMMON);
      else allow(word, wordClass, share >= 0.5 ? COMMON + 0.5 : RARE);
    }
  }
}

function shareBetweenForms(): void {
  for (const [word, draft] of drafts) {
    const stem = word.endsWith('s') ? drafts.get(word.slice(0, -1)) : undefined;
    if (stem && (draft.plural !== undefined || draft.verbS !== undefined)) {
      if (stem.noun !== undefined) allow(word, 'plural', Math.max(stem.noun, COMMON));
      if (stem.verb !== undefined) allow(word, 'verbS', Math.max(stem.verb, COMMON));
    }
    if (word.endsWith('ed') && draft.verb !== USUAL) {
      const cost = Math.min(draft.past ?? NEVER, draft.participle ?? NEVER, (draft.adjective ?? NEVER) + COMMON);
      if (cost < NEVER) for (const form of ['past', 'participle'] as const) allow(word, form, cost);
    }
    const isIngOfVerb = [word.slice(0, -3), `${word.slice(0, -3)}e`, word.slice(0, -4)].some(
      (base) => base.length > 2 && drafts.get(base)?.verb !== undefined,
    );
    if (word.endsWith('ing') && isIngOfVerb) allow(word, 'gerund', COMMON);
  }
}

function addIrregularVerbs(): LexiconFile['irregularVerbs'] {
  const pasts: LexiconFile['irregularVerbs'] = {};
  for (const [verb, forms] of Object.entries(irregularVerbs)) {
    allow(verb, 'verb', COMMON);
    for (const [past, participle] of forms) {
      pasts[verb] = [...(pasts[verb] ?? []), past, participle];
      allow(past, 'past', COMMON);
      allow(participle, 'participle', COMMON);
    }
  }
  return pasts;
}

function tabulate(): { costs: LexiconFile['costs']; words: string } {
  const { words, values } = indexWords(
    [...drafts].map(([word, draft]) => [word, JSON.stringify(draft, Object.keys(draft).sort())]),
  );
  return { costs: values.map((value) => JSON.parse(value)), words };
}

addTaggedWords();
addWordNetWords();
shareBetweenForms();
// Chat uses these in ways that the packages' older text does not.
for (const word of ['ok', 'fun', 'offline', 'legit', 'toxic']) allow(word, 'adjective', USUAL);
for (const word of [
  'text',
  'email',
  'message',
  'ping',
  'ghost',
  'spam',
  'stream',
  'sync',
  'boot',
  'spawn',
  'default',
  'nerf',
  'brick',
])
  allow(word, 'verb', COMMON);
for (const word of ['prod', 'deploy', 'commit', 'merge', 'build', 'install', 'restart', 'invite'])
  allow(word, 'noun', USUAL);
for (const word of ['use', 'support', 'cost', 'wield', 'fizzle']) allow(word, 'verb', USUAL);
for (const word of ['right', 'op', 'sus', 'cringe', 'mid', 'legit']) allow(word, 'adjective', USUAL);
const pasts = addIrregularVerbs();
const { costs, words } = tabulate();
const lexicon: LexiconFile = { costs, irregularVerbs: pasts };
writeFileSync(new URL('../lexicon-words.txt', import.meta.url), words);
writeFileSync(new URL('../lexicon.json', import.meta.url), JSON.stringify(lexicon));
