import { shuffled } from '../../common/random.js';
import { counted } from '../../text/counted.js';
import { plainText, type RichText } from '../../text/parts.js';
import { phrase, type Scanner } from '../grammar/scanner.js';
import { type Kind, type PlanOf, Refusal, text } from '../plan.js';
import { describeList, joined, joinWithAnd, presentItems, summariseList } from './items.js';

type Teams = PlanOf<'teams'>;
type Shape = Omit<Teams, 'kind' | 'list'>;

const GROUPS = '(?:teams|groups|sides|squads|rooms|tables|cars|parties|pods|lobbies)';
const SIZED = new Map(
  Object.entries({
    pairs: 2,
    duos: 2,
    partners: 2,
    pairings: 2,
    doubles: 2,
    '2s': 2,
    trios: 3,
    '3s': 3,
    quads: 4,
    '4s': 4,
  }),
);
const EVEN = '(?:(?:random|even|equal|fair|balanced|breakout|small|study) ){0,2}';
const SIZES = String.raw`of (?<sizes>\d+(?:(?: ,| and| , and) \d+){0,20})(?: people| players)?(?: each)?`;
const SHAPES = [
  // "2 teams", "teams of 4 and 2", "3 pairs", "3v3", "red and blue teams"
  String.raw`(?<aSide>\d+) a side|(?:(?<count>\d+) )?${EVEN}(?:${GROUPS}(?: ${SIZES})?|(?<sized>${[...SIZED.keys()].join('|')}))`,
  String.raw`(?<uneven>(?:a|1) (?:team|group) of \d+(?:(?: ,| and| , and) (?:a|1|another)(?: team| group)? of \d+){1,20})`,
  String.raw`(?:an? )?(?<versus>\d+(?:vs?\d+)+|\d+(?: (?:vs?|against) \d+)+)(?: teams)?`,
  String.raw`(?:an? )?(?:team )?(?<first>[a-z]+)(?: team)? (?:and|vs) (?:an? )?(?:team )?(?<second>[a-z]+)(?:(?<=team \S+)| teams?)`,
];
export const INTO_TEAMS = phrase(
  String.raw`in(?:to)? (?:${SHAPES.join('|')}|(?<parts>half|\d+)(?=$| [^a-z\d]| please| for| except| randomly))`,
);
const SHAPE = phrase(
  ...SHAPES,
  '(?<pairing>pair|buddy|partner)(?: these| them| us| everyone)? (?:up|off)|(?<pairs>pair)(?= |$)',
);

/** How a list is to be split, if the message says. */
export function takeShape(scanner: Scanner): Shape | undefined {
  const found = scanner.find(INTO_TEAMS) ?? scanner.find(SHAPE);
  if (!found) return undefined;
  const { count, sizes, sized = '', versus, uneven, aSide, first, second, parts, pairing, pairs } = found.groups;
  const nameOf = (name: string): RichText => {
    const start = scanner.tokens.findIndex(({ word }, place) => place >= found.start && word === name);
    return scanner.text({ start, end: start + 1 });
  };
  if (first && second) return { count: 2, names: [nameOf(first), nameOf(second)] };
  const all = (sizes ?? aSide ?? versus ?? uneven?.replace(/\b1 (?=[tgo])/g, ''))?.match(/\d+/g)?.map(Number) ?? [];
  const size = all.length === 1 ? all[0] : pairing || pairs ? 2 : SIZED.get(sized);
  const teams = Number(count ?? parts?.replace('half', '2') ?? Number.NaN);
  return {
    ...(all.length > 1 ? { sizes: all } : {}),
    size,
    count: Number.isNaN(teams) ? (size || all.length > 1 ? undefined : 2) : teams,
  };
}

/** The team sizes: as given, or else as even as possible. Throws a `Refusal` if they do not fit the list. */
function sizesOf({ list, sizes, size, count }: Teams): number[] {
  const people = presentItems(list).length;
  const teams = count ?? sizes?.length ?? Math.ceil(people / (size ?? 1));
  if (teams < 1 || teams > people) throw new Refusal(`${people} cannot make ${teams} teams`);
  const isWrong = sizes
    ? sizes.reduce((sum, each) => sum + each) !== people || sizes.length !== teams || sizes.includes(0)
    : size && teams !== Math.ceil(people / size);
  if (isWrong) throw new Refusal(`${people} cannot make ${teams} teams of ${sizes?.join(' and ') ?? size}`);
  return sizes ?? Array.from({ length: teams }, (_, team) => Math.ceil((people - team) / teams));
}

function shapeOf(plan: Teams): RichText {
  if (plan.names) return text(joined(plan.names, ' and '), ' teams');
  // Until people have joined, only the asked-for shape is known.
  if (plan.list.items.length === 0)
    return text(plan.count ? counted(plan.count, 'team') : `teams of ${plan.sizes?.join(' and ') ?? plan.size}`);
  const sizes = sizesOf(plan);
  return text(
    Math.max(...sizes) - Math.min(...sizes) > 1 ? `teams of ${sizes.join(' and ')}` : counted(sizes.length, 'team'),
  );
}

export const teams: Kind<Teams> = {
  placeholder: () => 'draw.teams',
  describe: (plan) => text('split ', describeList(plan.list, text(' into ', shapeOf(plan)))),
  summarise: (plan) => text(shapeOf(plan), ' from ', summariseList(plan.list)),
  check: sizesOf,
  perform(plan, random) {
    const queue = shuffled(presentItems(plan.list), random);
    const results = queue.map(plainText);
    const lines = sizesOf(plan).map((size, team) =>
      text('Team ', plan.names?.[team] ?? team + 1, ': ', joinWithAnd(queue.splice(0, size))),
    );
    return { text: joined(lines, '\n'), results };
  },
};
