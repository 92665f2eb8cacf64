import { expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { table } from '../support/table.js';

const oracle = createOracle({ seed: 1 });

/** How often each result comes of the last message. */
function tally(messages, rounds = 60) {
  const counts = {};
  for (let round = 0; round < rounds; round++) {
    const answers = messages.split(' >> ').map((text) => oracle.ask(text, { name: 'Cy' }));
    for (const result of answers.at(-1).results) counts[result] = (counts[result] ?? 0) + 1;
  }
  return counts;
}

it.each(
  table(`
  pick from Ann, Bo, Cy except Bo => Ann,Cy
  pick from Ann, Bo, Cy excluding Bo => Ann,Cy
  pick from Ann, Bo, Cy (not Bo) => Ann,Cy
  pick from Ann, Bo, Cy, Di except Bo and Cy => Ann,Di
  Bo is away. pick one of Ann, Bo, Cy => Ann,Cy
  leave Bo out and choose among Ann, Bo, Cy => Ann,Cy
  pick from Ann, Bo (on holiday), Cy => Ann,Cy
  who hosts, Ann, Bo or Cy? Bo did it last week so skip him => Ann,Cy
  thai, greek or burgers, anything but thai => burgers,greek
  choose from Ann, Bo, Cy, Di, neither Bo nor Di => Ann,Cy
  dont pick Bo. options are Ann, Bo, Cy => Ann,Cy
  reviewer from Ann, Bo, Cy - Bo wrote it so he's out => Ann,Cy
  pick from Ann, Bo, Cy besides Bo => Ann,Cy
  pick from Ann, Bo, Cy, Bo excluded => Ann,Cy
  pick from Ann, Bo, Cy w/o Bo => Ann,Cy
  pick from ann, bo, cy, ignoring bo => ann,cy
  reviewer from Ann, Bo, Cy - Bo wrote it so not him => Ann,Cy
  one of ruth, seb, tara minus seb => ruth,tara
  pick from tea, coffee, iced coffee => coffee,iced coffee,tea
  pick someone to demo, Ann, Bo or Cy => Ann,Bo,Cy
  random reviewer from @sam @lee @noor => @lee,@noor,@sam
  options are miro, figjam, paper. pick one for us => figjam,miro,paper
  pick from Ann, Bo, Cy >> Bo is away today => Ann,Cy
  pick from Ann, Bo, Cy >> oh wait, Bo is off sick => Ann,Cy
  pick from Ann, Bo, Cy >> not Bo => Ann,Cy
  shuffle Ann, Bo, Cy >> Bo had to leave, redo it => Ann,Cy
  assign dishes, bins to Ann, Bo, Cy >> Bo is away, again => Ann,Cy
  pick a number from 1 to 3 that isn't 2 => 1,3
  tea with milk or tea without milk => tea with milk,tea without milk
  split Ann, Bo, Cy, Di, Ed into two teams without Ed => Ann,Bo,Cy,Di
  Rust (+) or Go (-)? => Go (-),Rust (+)
  shuffle Ann, Bo, Cy >> Bo is away, shuffle again => Ann,Cy
  pick from Ann, Bo, Ivo >> Ivo is sick, pick again >> again => Ann,Bo
  pick from Ann, Bo, Ivo >> again without Ivo => Ann,Bo
  pick a number 1-4 but not 3 => 1,2,4
  random even number from 1 to 7 => 2,4,6
  gimme a number 1 thru 3 => 1,2,3
  random person from Ann, Bo, Cy w/o Bo => Ann,Cy
  pick with weights Ann=2, Cy=1 => Ann,Cy
  pick a map excluding nuke: dust, nuke, train => dust,train
  pick from Ann, Bo, Cy to take the notes => Ann,Bo,Cy
  who takes notes today? Raj, Teo, Wen => Raj,Teo,Wen
  raffle time! Ann has 3 tickets, Bo has 2, Cy has 2. draw a winner => Ann,Bo,Cy
  Could you choose a host? The options are Ann Lee, Bo Li and Cy Wu. => Ann Lee,Bo Li,Cy Wu
  roll 1 3 => 1,2,3
  flip a coin => heads,tails`),
)('%s gives %s', (text, results) => expect(Object.keys(tally(text)).sort().join()).toBe(results));

it.each([
  'standup order: Ann, Bo, Cy',
  'assign dishes, bins, floors to Ann, Bo, Cy',
  'pick a host, a scribe and a timekeeper from Ann, Bo, Cy',
  'give each of Ruth, Seb, Tara a different one of France, Peru, Japan',
  'pair them\nmentors: Ann, Bo, Cy\nmentees: Di, Ed, Flo',
  'from Ann, Bo, Cy pick a host, a scribe and a timekeeper',
  'quiz night, 2 teams\nAnn\nBo\nCy',
  'one driver one navigator one spare out of Ann, Bo, Cy',
  'give me 3 of these:\n1. tea\n2. soup\n3. jam',
  'grab three from @ann @bo @cy for the panel',
  'from Ann, Bo, Cy pick a captain, a cook and a first mate',
  'standup order pls: ann, bo, cy',
  'put bard, monk, rogue in a random order',
  'secret santa for Ann, Bo, Cy. nobody gets themselves',
  'we need a host, a scribe and a timekeeper. Ann, Bo, Cy',
  'red team vs blue team: Ann, Bo, Cy',
  'any 3 of: squats, push ups, plank',
  'draft order for fantasy: Owls, Rams, Bears',
  'scramble this playlist\nHey Jude\nAfrica\nJolene',
  'divide Ann, Bo, Cy in 3',
  'giveaway time! 3 winners from kat, mo_99, Zed',
  'line up Ann, Bo, Cy randomly',
  'secret santa for Ann, Bo, Cy',
  'pick 3 different numbers between 1 and 3',
])('%s uses each once', (text) => expect(Object.values(tally(text))).toEqual([60, 60, 60]));

it('fills two parts that have no article', () => {
  expect(oracle.ask('primary and backup for the weekend: Ann, Bo, Cy').reply).toMatch(/primary → .*\nbackup → /);
});

it('keeps a place that was given', () => {
  expect(oracle.ask('shuffle Ada, Ben, Col, Dot but Ada goes last').results[3]).toBe('Ada');
});

it.each(
  table(`
  choose tea 75%, coffee 25%
  tea x3, coffee x1
  raffle: tea 6 tickets, coffee 2 tickets
  pick tea or coffee, tea is three times as likely`),
)('weighs %s', (text) => {
  const { tea, coffee } = tally(text, 1500);
  expect(tea + coffee).toBe(1500);
  expect(tea / 1500).toBeCloseTo(0.75, 1);
});

it.each([
  'pick from Ann, Bo, Cy except Bob',
  'pick from Ann, Bo except Ann and Bo',
  'split Ann, Bo, Cy, Di into two teams, keep Ann and Bo apart',
  'pick a host, a scribe and a timekeeper from Ann, Bo',
  'pick 6 different numbers between 1 and 5',
  'Mae, Nora, Otis -> starter, main, dessert',
  'pick from Ann, Bo, Cy, preferably Ann',
  'pick half of Ann, Bo, Cy',
  'pick 6 numbers 1-49 plus a bonus 1-10',
  'pick a number 1 ~ 8',
  'we have 2 spare tickets. who gets them? Ann, Bo, Cy',
  'pick a prime number from 1 to 10',
])('refuses %s', (text) => expect(oracle.ask(text).rule).toBe('draw-refused'));

it.each(['again but add Di', 'again without Bob'])('refuses the change in %j', (change) => {
  oracle.ask('pick from Ann, Bo, Cy');
  expect(oracle.ask(change).rule).toBe('draw-refused');
});
