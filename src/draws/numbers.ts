import { type Random, randomBetween } from '../common/random.js';
import { counted } from '../text/counted.js';
import { cannotApply, gate, takeAsides } from './grammar/leftovers.js';
import type { Reader } from './grammar/reader.js';
import { type Found, phrase, type Scanner } from './grammar/scanner.js';
import { type Draw, type Kind, type NumbersPlan, orRefused, Refusal, text } from './plan.js';

export const MAX_NUMBER = 1_000_000_000;
const MAX_COUNT = 100;
const DEFAULT_RANGE = { low: 1, high: 100 };

const INTEGER = String.raw`-?\d+`;
const TO = String.raw`(?:-|to|and|through|thru|till|until|\.\.+)`;
export const RANGE = `(?:(?:between|from|in the range(?: of)?|of) )?(?<low>${INTEGER}) ${TO} (?<high>${INTEGER})`;
const VERB = '(?<verb>pick|choose|select|generate|draw|pull|roll|think of|guess|random|rand|rng)(?: me| us)?';
/** These verbs do not imply a draw on their own: "give me a number for support". */
const WEAK_VERB = '(?:give|say|name|tell|(?:i |we )?need|(?:can|could) i (?:get|have))(?: me| us)?';
const HOW_MANY = String.raw`(?:(?<count>\d+)|an?|any|another|my(?= lucky))`;
const NOUN = '(?:numbe?rs?|nums?|integers?|int|digits)';
const NOT_ADJECTIVES = '(?:the|my|your|our|his|her|of|for|to|what|which|is|that|this|i|we|you|an?|digit)';
const ADJECTIVES = `(?<adjectives>(?:(?!${NOT_ADJECTIVES} )[a-z-]+ (?:, )?){0,3}?)`;
/** "pick 6 different numbers", "a random number" */
const NUMBER_REQUEST = phrase(
  String.raw`(?:(?:${VERB}|${WEAK_VERB}) )?(?:${HOW_MANY} )?(?:random )?(?:(?<digits>\d)(?: -)? digit )?${ADJECTIVES}${NOUN}`,
);
const A_RANGE = String.raw`(?:between |from |of )?${INTEGER} (?:-|to|and|through|thru|\.\.+) ${INTEGER}(?! and| , \d+ (?:,|and|or) \d+$)`;
const THING = `(?<thing>(?: (?!between|from|of)[a-z]+){1,2})`;
/** "choose 1-10", "pick 3 from 1 to 20", "random year between 1960 and 2020", "random 1 6" */
const IN_A_RANGE = phrase(
  String.raw`(?:${VERB}|give me)(?: (?<count>\d+)(?= [a-z])(?! to| and)| something| an?)?(?: random)?${THING}?(?= ${A_RANGE})`,
  String.raw`(?<bare>\d+)(?= (?:from|between) ${A_RANGE})|(?:anywhere|anything|somewhere)(?= ${A_RANGE})`,
  `(?:random|rand|rng|roll) (?<low>${INTEGER}) (?<high>${INTEGER})(?=$| [,.!?])|rng`,
);
/** A range with no verb: "roulette spin, 0 to 36". */
const RANGE_ALONE = phrase(String.raw`(?<low>[01]) (?:-|to) (?<high>\d{2,}|[4-9])(?=$| [,.!]| please)`);
const ALL_OF_A_RANGE = phrase(`(?:shuffle|scramble|randomize) (?:the )?(?:numbers )?${RANGE}`);

type Rule = [RegExp, (groups: Found['groups'], plan: NumbersPlan) => Partial<NumbersPlan>];

const BOUNDS: Rule[] = [
  [
    phrase(String.raw`(?:up to|out of|max|at most|no (?:more|higher|bigger) than) (?<end>\d+)`),
    ({ end }) => ({ high: Number(end) }),
  ],
  [
    phrase(String.raw`(?:under|below|(?:less|lower|smaller) than) (?<end>\d+)`),
    ({ end }) => ({ high: Number(end) - 1 }),
  ],
  [phrase(`(?:min|at least|no (?:less|lower) than) (?<end>${INTEGER})`), ({ end }) => ({ low: Number(end) })],
  [
    phrase(`(?:over|above|(?:more|greater|higher|bigger) than) (?<end>${INTEGER})`),
    ({ end }) => ({ low: Number(end) + 1 }),
  ],
];
export const MAY_REPEAT = phrase(
  '(?:duplicates|repeats|dupes|doubles) (?:are )?(?:fine|ok|allowed)',
  '(?:with|allow|allowing) (?:repeats|replacement|duplicates)',
  '(?:they )?(?:can|may) (?:repeat|be the same)',
  '(?:and )?(?:the )?same \\S+ (?:can (?:win|come up|be picked) (?:both|2 times|more than once)|2 times is (?:ok|fine))',
);
export const ALL_DIFFERENT = phrase(
  '(?:with )?(?:no|without) (?:any )?(?:repeats|repeating|duplicates|dupes|replacement)',
  '(?:all )?(?:different|unique|distinct)',
);
const NUMBERS = `(?<numbers>(?:(?: ,)?(?: and| or)?(?: not)? ${INTEGER}(?! -| to)){1,100})`;
const WE = "(?:we|we've|i've)";
const EXCEPT = phrase(
  `(?:but |just |anything )?(?:not|no|already (?:called|drawn|used) :|except(?: for)?|excluding|exclude|other than|without|but|skip|skipping|apart from|${WE} (?:already )?(?:had|used)|(?:that )?(?:isn't|is not|can't be))${NUMBERS}`,
);
const TAKEN = phrase(
  String.raw`(?<numbers>\d+(?:(?: ,)?(?: and)? \d+){0,100}) (?:is|are) (?:already )?(?:taken|absent|used|out|gone)`,
);
const excepting: Rule[1] = ({ numbers = '' }, { except }) => ({
  except: [...except, ...(numbers.match(/-?\d+/g) ?? []).map(Number)],
});
const PARITY =
  "(?<!no |non |without |not )(?:only |all |must be |has to be |make it |that's |that is )?(?<parity>even|odd)s?";
const ofParity: Rule[1] = ({ parity }) => ({ parity: parity === 'odd' ? 'odd' : 'even' });
const CONDITIONS: Rule[] = [
  [TAKEN, excepting],
  [EXCEPT, excepting],
  [phrase(`${PARITY} (?:numbers|1s)(?: only)?`), ofParity],
  [phrase(`${PARITY}(?: only)?`), ofParity],
  [MAY_REPEAT, () => ({ mayRepeat: true })],
  [ALL_DIFFERENT, () => ({})],
  [
    phrase(
      '(?:sorted|sort them)(?: ascending| (?:from )?low(?:est)? to high(?:est)?)?',
      '(?:in )?ascending(?: order)?|in order|(?:low|small)est first',
      '(?:low|small)(?:est)? to (?:high|larg|bigg)(?:est)?',
    ),
    () => ({ isSorted: true }),
  ],
  [
    phrase(String.raw`(?<times>\d+) times`),
    ({ times }, { count }) => ({ count: count * Number(times), mayRepeat: true }),
  ],
  [phrase('random|whole|lucky|positive|inclusive'), () => ({})],
];

/** "pick a number from 1 to 10", "pick 6 different numbers between 1 and 49" */
export const readNumbers: Reader = (scanner) => {
  const all = scanner.order(ALL_OF_A_RANGE);
  const named =
    scanner.order(NUMBER_REQUEST) ??
    (scanner.search(phrase(RANGE)) && scanner.search(phrase(`(?=(?:i |we )?need |give )(?:${NUMBER_REQUEST.source})`)));
  const alone = scanner.at(0).role ? undefined : scanner.order(RANGE_ALONE);
  const core = all ?? named ?? scanner.order(IN_A_RANGE) ?? alone;
  if (!core || scanner.tokens.some(({ type }) => type === 'dice')) return undefined;
  if (core !== alone) return { at: core.start, read: () => readRequest(scanner, core, core === all) };
  // With no verb, it is a draw only if the whole message parses.
  const read = (): Draw | undefined => {
    const draw = orRefused(() => readRequest(scanner, core, false));
    return draw?.plan.kind === 'numbers' ? { ...draw, standing: 'implied' } : undefined;
  };
  return { at: undefined, read };
};

function readRequest(scanner: Scanner, core: Found, isAll: boolean): Draw | undefined {
  const { verb, count = core.groups.bare, adjectives, thing, digits } = core.groups;
  const described = { start: core.end - (adjectives ?? '').split(' ').length, end: core.end - 1 };
  scanner.use(core);
  scanner.use(described, false);
  const range = core.groups.low ? core : (scanner.find(phrase(RANGE), core.end) ?? scanner.find(phrase(RANGE)));
  const shown = [
    ...takeAsides(scanner, core.end),
    ...(thing ? [{ start: core.end + 1 - thing.split(' ').length, end: core.end }] : []),
  ];
  const ends = range
    ? [Number(range.groups.low), Number(range.groups.high)]
    : digits && [10 ** (Number(digits) - 1), 10 ** Number(digits) - 1];
  const bounds = BOUNDS.flatMap(([pattern, bound]) =>
    scanner.findAll(pattern).map(({ groups }) => bound(groups, DEFAULT_PLAN)),
  );
  const lows = [...(ends ? [Math.min(...ends)] : []), ...bounds.flatMap(({ low }) => low ?? [])];
  const highs = [...(ends ? [Math.max(...ends)] : []), ...bounds.flatMap(({ high }) => high ?? [])];
  const [low, high] = [
    lows.length > 0 ? Math.max(...lows) : DEFAULT_RANGE.low,
    highs.length > 0 ? Math.min(...highs) : DEFAULT_RANGE.high,
  ];
  // "Pick a number from 3, 7, 12" is a list.
  if (highs.length === 0 && scanner.search(phrase(String.raw`(?:from|of|:) \d+ (?:,|or|\|) \d+`))) return undefined;
  const isExplicit =
    verb !== undefined ||
    highs.length > 0 ||
    scanner.in(core).some(({ word }) => word === 'random' || word === 'lucky');
  const plan = withConditions(scanner, {
    ...DEFAULT_PLAN,
    count: isAll ? high - low + 1 : Number(count ?? 1),
    low,
    high,
  });
  const unused = scanner
    .in(described)
    .some((token, offset) => token.type !== 'mark' && !scanner.isUsed(described.start + offset));
  const isBare = core.end - core.start === 1 && scanner.at(core.start).word !== 'rng';
  const hasMore = scanner
    .in({ start: core.end, end: scanner.length })
    .some(({ type, word }, offset) => type !== 'mark' && word !== 'please' && !scanner.isUsed(core.end + offset));
  if (!isExplicit && (unused || hasMore || (isBare && core.start > 0))) return undefined;
  if (lows.length > 0 && highs.length === 0) throw new Refusal('a range needs a top. Say one such as “1 to 10”');
  if (!count && !isAll && scanner.at(core.end - 1).word.endsWith('s') && adjectives !== undefined)
    throw new Refusal('I cannot tell how many numbers you want. Say “pick 6 numbers from 1 to 49”');
  return { plan, standing: 'order', ...gate(scanner, { core, shown }) };
}

const DEFAULT_PLAN: NumbersPlan = {
  kind: 'numbers',
  count: 1,
  ...DEFAULT_RANGE,
  except: [],
  mayRepeat: false,
  isSorted: false,
};

/** Applies conditions such as "except 7", "even" and "sorted". */
export function withConditions(scanner: Scanner, start: NumbersPlan): NumbersPlan {
  let plan = start;
  for (const [pattern, change] of CONDITIONS) {
    for (const found of scanner.findAll(pattern)) {
      const changes = change(found.groups, plan);
      if (changes.parity && plan.parity && changes.parity !== plan.parity) throw cannotApply(scanner.text(found));
      plan = { ...plan, ...changes };
    }
  }
  return plan;
}

/** The candidates are `places` numbers from `first`, `step` apart, minus `excluded`. */
function candidatesOf({ low, high, parity, except }: NumbersPlan): {
  first: number;
  step: number;
  places: number;
  excluded: Set<number>;
} {
  const step = parity ? 2 : 1;
  const first = parity && (Math.abs(low) % 2 === 1) !== (parity === 'odd') ? low + 1 : low;
  const excluded = new Set(except.filter((value) => value >= first && value <= high && (value - first) % step === 0));
  return { first, step, places: Math.floor((high - first) / step) + 1, excluded };
}

function drawNumbers(plan: NumbersPlan, random: Random): number[] {
  const { first, step, places, excluded: taken } = candidatesOf(plan);
  return Array.from({ length: plan.count }, () => {
    // Pick an index among the free numbers, then step past each taken number at or below it.
    const start = first + step * randomBetween(0, places - taken.size - 1, random);
    const value = [...taken]
      .sort((a, b) => a - b)
      .reduce((sofar, gone) => (gone <= sofar ? sofar + step : sofar), start);
    if (!plan.mayRepeat) taken.add(value);
    return value;
  });
}

export const numbers: Kind<NumbersPlan> = {
  placeholder: ({ count }) => (count === 1 ? 'draw.number' : 'draw.numbers'),
  describe({ count, low, high, parity, except, mayRepeat, isSorted }) {
    const conditions = [
      parity,
      except.length > 0 && `except ${except.join(', ')}`,
      mayRepeat && 'repeats allowed',
      isSorted && 'sorted',
    ];
    return text([`${counted(count, 'number')} from ${low} to ${high}`, ...conditions].filter(Boolean).join(', '));
  },
  check(plan) {
    const { count, low, high, mayRepeat } = plan;
    const { places, excluded } = candidatesOf(plan);
    const size = Math.max(0, places - excluded.size);
    if (Math.max(-low, high) > MAX_NUMBER) throw new Refusal(`numbers stop at ${MAX_NUMBER.toLocaleString('en')}`);
    if (count > MAX_COUNT) throw new Refusal(`a draw can have ${MAX_COUNT} numbers at most`);
    if (count < 1 || size < (mayRepeat ? 1 : count)) throw new Refusal(`${count} cannot be picked from ${size}`);
  },
  perform(plan, random) {
    const results = drawNumbers(plan, random);
    if (plan.isSorted) results.sort((a, b) => a - b);
    return { text: text(results.join(', ')), results };
  },
};
