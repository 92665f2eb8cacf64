import { intern } from '../../common/memo.js';

/** The closed classes of English. A lexicon's tags are too coarse for these, and there are few enough to list. */
export type Role =
  | 'determiner'
  | 'quantifier'
  | 'subject'
  | 'object'
  | 'pronoun'
  | 'indefinite'
  | 'preposition'
  | 'auxiliary'
  | 'conjunction'
  | 'subordinator'
  | 'wh'
  | 'adverb'
  | 'number';

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/).map(intern));
}

export const BE = wordSet('am is are was were');
export const DO = wordSet('do does did');
export const HAVE = wordSet('have has had');
export const MODALS = wordSet('will would shall should can could may might must');

export const NEGATED: ReadonlyMap<string, string> = new Map([
  ...[...wordSet('is are was were do does did have has had would should could might must')].map(
    (auxiliary) => [`${auxiliary}n't`, auxiliary] as const,
  ),
  ["won't", 'will'],
  ["shan't", 'shall'],
  ["can't", 'can'],
  ['cannot', 'can'],
  ["ain't", 'is'],
]);

/** Adverbs that stand between a subject and its verb. */
export const MID_ADVERBS = wordSet(`
  not never ever always often sometimes still already also just even only really actually finally usually
  perhaps maybe soon someday eventually secretly truly seriously honestly probably definitely almost now
  somehow kinda sorta rather please`);

export const DEGREE_ADVERBS = wordSet('very too so quite pretty super more less most least way that this as any much');

export const PLACE_AND_TIME_ADVERBS = wordSet(`
  here there today tonight tomorrow yesterday now again yet anymore away somewhere anywhere everywhere
  abroad upstairs downstairs outdoors indoors together forever overnight later instead anyway twice ago`);

/** Prepositions that also stand alone: "the site is down", "the game is over". */
export const PARTICLES = wordSet(
  'up down on off in out over around about along through by inside outside behind before',
);

export const TIME_NOUNS = wordSet(`
  time day night week weekend month year morning afternoon evening season summer winter spring fall autumn
  quarter sprint semester term minute hour monday tuesday wednesday thursday friday saturday sunday days times`);

/** Verbs that take a clause with no "that": "I think you know". */
export const REPORTING_VERBS = wordSet(`
  think thinks thought thinking know knows knew say says said saying believe believes believed hope hopes hoped
  guess suppose mean means meant wish wishes realize realise realized notice noticed bet reckon suspect assume
  pretend admit feel forget forgot remember agree promise swear imagine swears swore claim claims claimed insist insists reckons
  suspects assumes admits agrees`);

/** Verbs whose object may be followed by a bare verb or an adjective: "make it work", "keep me awake". */
export const CAUSATIVE_VERBS = wordSet(`
  make makes made making let lets letting help helps helped helping see saw seen hear heard watch watched
  have get got getting keep keeping kept find found leave drive driving turn consider considered want like`);

export const TWO_OBJECT_VERBS = wordSet(`
  give giving given gave send sending sent tell telling told show showing offer bring buy get make making cost
  owe teach lend pay call called ask grant sell write charge save earn win find leave read wish take cause`);

const WORDS_BY_ROLE: Record<Role, string> = {
  determiner: 'the a an my your our their its every no',
  quantifier: 'this that these those some any each all both either neither another his her many several much few',
  subject: `i he she we they i'm i've i'll i'd he's he'll he'd she's she'll she'd we're we've we'll we'd they're
    they've they'll they'd you're you've you'll you'd it's it'll it'd that's that'll there's there'll`,
  object: 'me him us them myself yourself himself herself itself ourselves yourselves themselves',
  pronoun: "you it y'all mine yours ours theirs hers",
  indefinite: `someone somebody something anyone anybody anything everyone everybody everything nobody nothing none`,
  preposition: `of in on at to for with from by about into onto over under between among through during without
    within against across along around behind beyond near off out up down above below beside inside outside toward
    towards upon via per than as like after before since until till despite except vs versus < >`,
  auxiliary: [...BE, ...DO, ...HAVE, ...MODALS, ...NEGATED.keys()].join(' '),
  conjunction: 'and or but nor &',
  subordinator: 'if because unless although though while whether whenever wherever cuz once so',
  wh: "what which who whom whose when where why how what's who's where's when's why's how's",
  adverb: [...MID_ADVERBS, ...PLACE_AND_TIME_ADVERBS, 'very too quite else then'].join(' '),
  number: 'one two three four five six seven eight nine ten eleven twelve twenty thirty forty fifty hundred thousand',
};

export const ROLES: ReadonlyMap<string, Role> = new Map(
  Object.entries(WORDS_BY_ROLE).flatMap(([role, words]) =>
    [...wordSet(words)].map((word) => [word, role as Role] as const),
  ),
);
