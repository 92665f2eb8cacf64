// Rules that are said in words, such as "drop the lowest", and the notation that each joins to its dice.

import { RollRefused, unreadable } from './expression.js';
import { type Term, termsIn } from './terms.js';

interface Rule {
  pattern: RegExp;
  /** `count` is how many dice it applies to. */
  notation(groups: Record<string, string | undefined>, count: number): string;
  /** It treats each die alike, so it holds for every die in a sum. */
  isForEachDie?: boolean;
}

const HIGH = '(?:highest|higher|high|best|better|top|biggest|bigger|largest|larger|greatest|max)';
const LOW = '(?:lowest|lower|low|worst|worse|bottom|smallest|smaller|min)';
const END = `(?:the |my )?(?:(?<before>\\d+) )?(?:(?<high>${HIGH})|${LOW})(?: (?<after>\\d+))?`;
const KEEP = '(?:keep(?:ing)?|tak(?:e|ing)|us(?:e|ing)|(?:i )?(?:only )?(?:want|need)|pick)(?: only| just)?';
const DROP =
  '(?:drop(?:ping)?|discard(?:ing)?|ignor(?:e|ing)|remov(?:e|ing)|lose|minus|without|except|throw (?:away|out)|toss(?: out)?)';
const LINKS = 'and|then|plus|minus|for|to|of|on|each|please|pls|but|with|drop|keep|re-?roll|vs|against';
/** What may follow a rule. In "take the highest ledge" it is none. */
const CLOSE = String.raw`(?: (?:dic?e|rolls?|results?|ones?))?(?= ?(?:$|[^\w\s]|\d+ ?(?:times|x|d\d)|x\d)| (?:${LINKS})\b)`;
const FACE = String.raw`(?:an? |any |all |the |every |each )?\d+s?\b`;
const ABOVE = String.raw`\+(?! ?\d)| (?:or|and) (?:better|more|higher|above|over|up|greater)`;
const BELOW = ' (?:or|and) (?:worse|less|lower|below|under|fewer)';
const BOUND =
  '(?:under|below|less than|lower than|over|beats?|above|more than|higher than|greater than|at least|at most|[<>]=?)';
const MORE_FACES = `(?:(?:(?<=s),(?: and)? | and | or |/)${FACE})*`;
const ONE_SIDE = `${BOUND} ?${FACE}|${FACE}(?:${ABOVE}|${BELOW})`;
const FACES = `(?<![<>=!])(?<faces>(?:anything |everything |any |all )?(?:${ONE_SIDE}|${FACE}${MORE_FACES}))`;
const EXPLODE = '(?:blow up|explod(?:e|es|ing)|ac(?:e|es|ing)(?= |$)(?<!ace)|open[- ]ended)';
const ON_A_FACE = "(?:on|if (?:it'?s|it is|any comes? up|(?:i|you) (?:get|roll)))";
const THROW_AGAIN = '(?:roll (?:it )?again|roll another|re-?roll(?: it)?)';
const SUCCEED = '(?:success(?:es)?|succeeds?|succeeding|hits?|hitting|wounding|wounds?)';

/** "5s and 6s" as ">=5". `side` is how a single face is meant. */
function comparison(faces = '', side: '=' | '>=' = '=', sides = Infinity): string {
  const numbers = (faces.match(/\d+/g) ?? []).map(Number).sort((a, b) => a - b);
  const [least = 0, most = 0] = [numbers[0], numbers.at(-1)];
  const typed = /[<>]=?/.exec(faces)?.[0];
  if (typed) return typed + least;
  if (new RegExp(`${ABOVE}|at least`, 'i').test(faces)) return `>=${least}`;
  if (new RegExp(`${BELOW}|at most`, 'i').test(faces)) return `<=${least}`;
  if (/under|below|less|lower/i.test(faces)) return `<${least}`;
  if (/over|beat|above|more|higher|greater/i.test(faces)) return `>${least}`;
  if (numbers.length === 1) return side + least;
  if (most - least + 1 !== numbers.length) throw unreadable(faces);
  if (least === 1) return `<=${most}`;
  if (most === sides) return `>=${least}`;
  throw unreadable(faces);
}

const endNotation =
  (letter: 'k' | 'd') =>
  ({ high, before, after }: Record<string, string | undefined>): string =>
    `${letter}${high ? 'h' : 'l'}${before ?? after ?? 1}`;

const rule = (source: string, notation: Rule['notation'], isForEachDie = false): Rule => ({
  pattern: new RegExp(String.raw`(?:,? (?:and|then|but|with))*,? ?\b(?:${source})`, 'i'),
  notation,
  isForEachDie,
});
const forEachDie = (source: string, notation: Rule['notation']): Rule => rule(source, notation, true);
const facesWith =
  (lead: string, side?: '>=') =>
  ({ faces, sides }: Record<string, string | undefined>): string =>
    lead + comparison(faces, side, Number(sides));

/** In the order in which their notation must stand. */
const RULES: readonly Rule[] = [
  forEachDie(
    String.raw`(?:treat|count)(?:ing)? (?:all |any )?1s(?: and 2s)? as (?<least>[23])s?\b`,
    ({ least }) => `min${least}`,
  ),
  forEachDie(
    String.raw`(?:a )?min(?:imum)? (?:of )?(?<least>\d+) (?:per|on each|each)(?: die)?`,
    ({ least }) => `min${least}`,
  ),
  forEachDie(
    `(?:re-?roll(?:ing)?|redo) (?:a nat(?:ural)? )?${FACES},? (?:only |just )?(?:once|1 time)`,
    facesWith('ro'),
  ),
  forEachDie(`(?:keep )?re-?roll(?:ing)? ${FACES}`, facesWith('r')),
  forEachDie(`re-?roll (?:it )?${ON_A_FACE} ${FACES}`, facesWith('r')),
  forEachDie(`${FACES} (?:are |get |gets |is )re-?rolled`, facesWith('r')),
  forEachDie(String.raw`(?<![\w+-] ?[+-] ?)(?<least>\d+)[- ]again\b`, ({ least }) => `!>=${least}`),
  forEachDie(`${EXPLODE}(?: on)? ${FACES}`, facesWith('!')),
  forEachDie(`(?<![+-] ?)${FACES}(?<=s|\\+) (?:${EXPLODE}|(?:are |get )?rolled again and added)`, facesWith('!')),
  forEachDie(`${FACES} (?:is|gets) rolled again and added`, facesWith('!')),
  forEachDie(`${ON_A_FACE} ${FACES},? ${THROW_AGAIN} and add(?: it| that)?(?: on)?`, facesWith('!')),
  forEachDie(`${EXPLODE}(?: dice| on (?:a |the )?max(?:imum)?)?`, () => '!'),
  rule(
    `${DROP} (?:both )?(?:the )?(?:${HIGH} and (?:the )?${LOW}|${LOW} and (?:the )?${HIGH})${CLOSE}`,
    () => 'dl1dh1',
  ),
  rule(`${DROP} ${END}${CLOSE}`, endNotation('d')),
  rule(`(?:${KEEP} (?:the )?middle|median)${CLOSE}`, (_, count) => {
    if (count % 2 === 0) throw new RollRefused(`${count} dice have no middle one`);
    return `dl${(count - 1) / 2}dh${(count - 1) / 2}`;
  }),
  rule(`(?<! or | and )(?:only )?${END}(?: dic?e)? counts?`, endNotation('k')),
  rule(`${KEEP} ${END}${CLOSE}`, endNotation('k')),
  rule(String.raw`${END} (?:out )?of(?= \d+d\d)`, endNotation('k')),
  rule(String.raw`(?<=d\d+,? )${END}(?! wins)${CLOSE}`, endNotation('k')),
  rule(String.raw`keep(?:ing)? (?<count>\d+)${CLOSE}`, ({ count }) => `kh${count}`),
  rule(String.raw`drop(?:ping)? (?<count>\d+)${CLOSE}`, ({ count }) => `dl${count}`),
  rule(`(?:count(?:ing)? )?how many (?:dice )?(?:are |roll |show |come up |land on )?${FACES}`, facesWith('')),
  rule(`(?:count(?:ing)?|number of) ${FACES}(?: as (?:a )?${SUCCEED})?`, facesWith('')),
  rule(`(?:count(?:ing)? )?${SUCCEED} (?:on|at|are|is|from|of) ${FACES}`, facesWith('', '>=')),
  rule(
    `(?<![+-] ?)${FACES}(?<=[a-z+]|(?:every|each) \\d+) (?:(?:is|are|count as|counts as|for|to) (?:an? )?)?(?:${SUCCEED}|counts?$)`,
    facesWith('', '>='),
  ),
  rule(
    String.raw`(?<=\b(?:[3-9]|\d\d)d\d+\b[^+-]*)(?:at )?(?:difficulty|diff|target(?: number)?|tn) ${FACES}(?:,? (?:and )?count(?:ing)? (?:the )?successes)?`,
    facesWith('', '>='),
  ),
  rule('1s (?:cancel|subtract|remove)(?: successes)?', () => 'f1'),
];

const ADVANTAGE =
  /(?:,? (?:with|w\/|at|on|has|have))?,? ?\b(?<!take |taking |an |the |no |without )(dis(?:adv(?:antage)?)?|adv(?:antage)?)\b(?! of\b)/i;
const THROWN_FOR_THE_BEST = new RegExp(
  String.raw`(?<!\w)1?(d\d+)([+\d-]*) (\d+) times(?=,? (?:and )?${KEEP} ${END})`,
  'i',
);

export function withRulesInNotation(text: string): string {
  if (termsIn(text).length === 0) return text;
  return withAdvantage(RULES.reduce(applied, text.replace(THROWN_FOR_THE_BEST, '$3$1$2')));
}

function applied(text: string, { pattern, notation, isForEachDie }: Rule): string {
  const found = pattern.exec(text);
  if (!found) return text;
  const rest = text.slice(0, found.index) + text.slice(found.index + found[0].length).replace(/^(?=\w)/, ' ');
  const terms = sumBefore(rest, found.index);
  if (terms.length !== 1 && !(isForEachDie && terms.length > 0)) throw unreadable(found[0].replace(/^\W+/, ''));
  const changed = terms.reduceRight((sofar, { text: term, end }) => {
    const [count, sides] = term.split(/\D+/);
    return sofar.slice(0, end) + notation({ ...found.groups, sides }, Number(count || 1)) + sofar.slice(end);
  }, rest);
  return applied(changed, { pattern, notation, isForEachDie: isForEachDie ?? false });
}

/** The dice of the last sum before this place, or else the first dice after it. */
function sumBefore(text: string, place: number): Term[] {
  const terms = termsIn(text);
  const before = terms.filter(({ start }) => start < place);
  const first = before.findLastIndex(
    ({ start }, index) => index === 0 || /[^\d\s()*+-]/.test(text.slice(before[index - 1]?.end, start)),
  );
  return before.length > 0 ? before.slice(first) : terms.slice(0, 1);
}

/** Advantage belongs to the only d20, wherever it is said. */
function withAdvantage(text: string): string {
  const found = ADVANTAGE.exec(text);
  if (!found) return text;
  const rest = text.slice(0, found.index) + text.slice(found.index + found[0].length).replace(/^(?=\w)/, ' ');
  const checks = termsIn(rest).filter((term) => /^[12]?d20(?!\d)/i.test(term.text));
  const term = checks.length === 1 ? checks[0] : sumBefore(rest, found.index)[0];
  if (!term || !/^[12]?d\d+(?:ro?[<=\d]+|min\d+)?$/i.test(term.text)) throw unreadable(found[1] ?? '');
  const doubled = `${term.text.replace(/^\d?/, '2')}k${/^dis/i.test(found[1] ?? '') ? 'l' : 'h'}1`;
  return withAdvantage(rest.slice(0, term.start) + doubled + rest.slice(term.end));
}
