import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { describeCoverage } from '../../src/lint/persona.js';
import { inspectPack } from '../../src/pack/load.js';

const QUESTIONS_A_DAY = 50;

describe('a week of verdicts', () => {
  const oracle = createOracle({ seed: 1 });
  const answers = Array.from({ length: 20 * QUESTIONS_A_DAY }, (_, user) =>
    oracle.ask('Will it rain?', { user: `${user}` }),
  );

  it('opens each with its yes or no', () => {
    const opening = ({ reply }) => reply.toLowerCase().match(/\w+/g).slice(0, 3);
    expect(answers.filter((answer) => answer.verdict !== 'maybe' && !opening(answer).includes(answer.verdict))).toEqual(
      [],
    );
  });

  it('has few maybes, and as many yeses as noes', () => {
    const share = (verdict) => answers.filter((answer) => answer.verdict === verdict).length / answers.length;
    expect(share('maybe')).toBeLessThan(0.07);
    expect(share('yes')).toBeCloseTo(share('no'), 1);
  });

  it('is still new on the seventh day', () => {
    const replies = answers.map(({ reply }) => reply);
    const seen = new Set(replies.slice(0, 6 * QUESTIONS_A_DAY));
    const repeats = replies.slice(6 * QUESTIONS_A_DAY, 7 * QUESTIONS_A_DAY).filter((reply) => seen.has(reply));
    expect(repeats.length).toBeLessThanOrEqual(QUESTIONS_A_DAY / 10);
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
