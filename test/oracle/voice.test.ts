import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { describeCoverage } from '../../src/lint/persona.js';
import { inspectPack } from '../../src/pack/load.js';

describe("a channel's verdicts", () => {
  const oracle = createOracle({ seed: 1 });
  const answers = Array.from({ length: 1000 }, (_, user) => oracle.ask('Will it rain?', { user: `${user}` }));

  it('opens each with its yes or no', () => {
    expect(answers.filter(({ reply, verdict }) => !reply.toLowerCase().startsWith(`${verdict}. `))).toEqual([]);
  });

  it('has few maybes, and as many yeses as noes', () => {
    const share = (verdict) => answers.filter((answer) => answer.verdict === verdict).length / answers.length;
    expect(share('maybe')).toBeLessThan(0.07);
    expect(share('yes')).toBeCloseTo(share('no'), 1);
  });

  it('hears every joke that fits before any twice', () => {
    const replies = answers.map(({ reply }) => reply);
    const all = new Set(replies).size;
    expect(all).toBeGreaterThan(250);
    expect(new Set(replies.slice(0, all)).size).toBe(all);
  });

  it('keeps a joke for one sort of question from the others', () => {
    expect(answers.some(({ reply }) => reply.includes('time traveller'))).toBe(true);
    expect(answers.some(({ reply }) => /Hindsight|Cupid denies|fridge four times/.test(reply))).toBe(false);
  });
});

it('holds to its verdict when asked twice, but not when asked again', () => {
  const oracle = createOracle({ seed: 1 });
  const { verdict } = oracle.ask('Will I win?');
  oracle.ask('tell me a joke');
  const repeats = Array.from({ length: 20 }, () => oracle.ask('will i win'));
  expect(repeats.filter((answer) => answer.verdict !== verdict)).toEqual([]);
  expect(repeats.some(({ reply }) => reply.endsWith('You did ask that already.'))).toBe(true);
  expect(new Set(repeats.map(() => oracle.ask('ask again').verdict)).size).toBeGreaterThan(1);
});

it.each(['what is the best text editor?', 'what do you think of pineapple on pizza?'])(
  'keeps its opinion on %s',
  (text) => {
    expect(new Set([1, 2, 3, 4].map((seed) => createOracle({ seed }).ask(text).reply)).size).toBe(1);
  },
);

it('gives two questions two answers', () => {
  const { reply } = createOracle().ask('will it snow on christmas and will i get a ps5');
  expect(reply).toMatch(/it will snow on christmas.*\n.*you will get a ps5/);
  expect(createOracle().ask('Will I move? And when will I unpack?').reply).toMatch(
    /you will move.*\n.*you will unpack/i,
  );
});

it.each([
  'does Mira go fetch the rope?',
  'i think the boss might object?',
  'pineapple on pizza?',
  'do you hav a hat/',
  'the hall was built in which year?',
])('does not garble %s', (text) => expect(createOracle().ask(text).statement).toBeNull());

it.each(
  `
quit yapping => hush
thnaks => thanks
don't be nosy => nosy
my fortune today => fortune
snow next week => yes-no-implied
that was a little harsh => too-harsh
it was lovely chatting with you => farewell
you're not being very helpful => not-helping
nice to see you again too => good-to-see-you
can you give me some pointers? => advice
could you lend us a van? => no-favours
please forward my mail => request-unread
can you tell the date? => no-clock
may I know my name? => unknown-name
whatcha doing => own-doings
what is your profession? => identity
robot? => is-it-a-bot
tell me a cat joke => joke-on-a-topic
can you tell me how to reset it => how-indirect
could you water the plants => no-favours
best pizza topping? => opinion-topping
thoughts on open offices => opinion-of
when he will call me => when
its my birthday => birthday-today
rent went up again => nudge
maybe the train was cancelled => yes-no
perhaps we ought to have left earlier => yes-no-unread
maybe later => nudge
what kind of books do you read? => opinion-book
what are your talents => abilities
what company made this bot => maker
so how about fencing? => how-about
how are you finding the weather => opinion-of
are you fond of ancient maps? => yes-no
can you whistle? => yes-no
tell me a good joke => joke`
    .trim()
    .split('\n')
    .map((line) => line.split(' => ')),
)('answers %s with %s', (text, rule) => expect(createOracle().ask(text).rule).toBe(rule));

it('has a plain persona that restyles every rule', () => {
  expect(describeCoverage(inspectPack('plain'))).toMatch(/^Restyled: (\d+) of \1 extended rules\.$/);
});

it('takes no path for a list of options', () => {
  expect(createOracle().ask('the command is: mount /dev/sda2 /mnt').options).toEqual([]);
});

it.each([
  ['Is Orla tall enough to reach the latch?', 'Orla is tall enough to reach the latch'],
  ['Does Orla wrench open the hatch?', 'Orla wrenches open the hatch'],
  ['does orla pull out a map and show brann', 'orla pulls out a map and shows brann'],
  ['Was the gate open the whole time?', 'the gate was open the whole time'],
  ['will we win at among us', 'you will win at among us'],
  ['is there a spy among us', 'there is a spy among you'],
  ['@Bo will be late?', '@Bo will be late'],
])('restates %s', (text, statement) => expect(createOracle().ask(text).statement).toBe(statement));

it('carries out the second of two questions too', () => {
  const oracle = createOracle();
  oracle.ask('my name is Ada');
  expect(oracle.ask('Will it snow today, and can you forget me?').reply).toContain('erased');
  expect(oracle.ask('what is my name?').reply).not.toContain('Ada');
});

it('answers four questions of a message at most', () => {
  expect(createOracle().ask('will it snow? '.repeat(9)).reply.split('\n')).toHaveLength(4);
});
