import { afterEach, expect, it, vi } from 'vitest';
import { createOracle } from '../../src/index.js';
import { FOLLOW_UP_MS, ShortTermMemory } from '../../src/oracle/memory/short-term-memory.js';
import { packFile } from '../support/fixtures.js';

function lastAnswer(turns, options = { seed: 1 }) {
  const oracle = createOracle(options);
  return turns.map((text) => oracle.ask(text)).at(-1);
}

afterEach(() => vi.useRealTimers());

it.each([
  'I get the job y/n',
  'pizza y/n',
  'pizza tonight? y/n',
  'pizza tonight?',
  'pizza tonight, yes or no?',
  'rain tomorrow?',
  'good idea?',
  'lunch at noon, yes or no',
  "i'm gonna pass my exam right",
])('gives "%s" a verdict', (text) => expect(lastAnswer([text]).rule).toMatch(/^yes-no/));

it.each([
  ['will it rain today', 'what about tomorrow?', 'it will rain tomorrow'],
  ['will it rain today', 'and saturday?', 'it will rain saturday'],
  ['will it rain', 'how about next week', 'it will rain next week'],
  ['does Alex like me', 'and Sam?', 'Sam likes you'],
  ['does Alex like soup', 'and me?', 'you like soup'],
  ['am I lucky', 'what about Sam', 'Sam is lucky'],
  ['should I text Alex', 'what about Sam?', 'you should text Sam'],
  ['should I get a dog', 'what about a cat?', 'you should get a cat'],
  ['will I be happy in Rome', 'and in Paris?', 'you will be happy in Paris'],
  ['would I beat him in a fight', 'what about a goose?', 'you would beat a goose in a fight'],
  ['does ||Io|| win today', 'and tomorrow?', '||Io|| wins tomorrow'],
])('after "%s", reads "%s" as the whole question', (question, followUp, statement) => {
  expect(lastAnswer([question, 'bruh', followUp]).statement).toBe(statement);
});

it.each([
  ['tea or coffee', 'nah pick again', 'choice'],
  ['flip a coin', 'best 2 out of 3', 'coin'],
  ['roll a d20', 'again', 'dice'],
  ['roll a d20', 'Is she the one for me?', 'yes-no'],
  ['roll a d20', 'pick one for me: tea, coffee', 'choice'],
  ['tell me a joke', 'that was so funny, another one', 'joke'],
  ['tea or coffee', 'not convinced, pick again', 'choice'],
  ['roll a d20', 'that doesnt count go again', 'dice'],
  ['roll a d20', 'should I try again', 'yes-no'],
  ['pick Ana, Bo, Cy', 'Bo is away, choose somebody else', 'choice'],
  ['roll a d20', 'could I have another one', 'dice'],
  ['tea or coffee', 'smth else', 'choice'],
  ['will it rain', 'pls say yes', 'plead'],
  ['will it rain', 'you said no before', 'protest'],
])('after "%s", answers "%s" with %s', (first, second, rule) => expect(lastAnswer([first, second]).rule).toBe(rule));

function picksAfter(turns) {
  const oracle = createOracle({ seed: 1 });
  return Array.from({ length: 30 }, () => turns.map((text) => oracle.ask(text).reply.match(/Qa|Qb|Qc/)?.[0]));
}

it.each([
  "Qb's on holiday, pick again",
  'qb is out so pick again',
  'reroll, Qb went last week',
  'Qb is away but Qa is free, pick again',
])('rules out the option that "%s" names, for the rest of the thread', (text) => {
  const later = picksAfter(['Qa, Qb or Qc?', text, 'again']).flatMap((picks) => picks.slice(1));
  expect(new Set(later)).toEqual(new Set(['Qa', 'Qc']));
});

it('gives each option once to "something else", and then starts over', () => {
  const turns = ['Qa, Qb or Qc?', 'something else', 'bruh', 'which would be your second choice', 'a different one'];
  for (const [first, second, , third, fourth] of picksAfter(turns)) {
    expect([first, second, third].sort()).toEqual(['Qa', 'Qb', 'Qc']);
    expect([first, second]).toContain(fourth);
  }
});

it.each(["I won't try again", "I'll try again"])('takes "%s" for a remark', (text) => {
  expect(lastAnswer(['will I pass', text]).rule).toMatch(/^remark/);
});

it('rules out nothing that the asker was hoping for', () => {
  const later = picksAfter(['Qa or Qb?', 'I was hoping for Qb, try again']).map((picks) => picks[1]);
  expect(new Set(later)).toEqual(new Set(['Qa', 'Qb']));
});

it('rules out by a first name, and from a pick of several', () => {
  const oracle = createOracle({ seed: 1 });
  for (let round = 0; round < 20; round++) {
    oracle.ask('pick 2 of Qa Smith, Qb Jones, Qc Lee');
    expect(oracle.ask('Qb is away, pick again').reply).toMatch(/Qa Smith and Qc Lee|Qc Lee and Qa Smith/);
  }
});

it('leaves every option open to a plain "again"', () => {
  expect(picksAfter(['Qa or Qb?', 'again']).some(([first, second]) => first === second)).toBe(true);
});

it.each([
  [['roll 2d6', 'can you do that four times'], /(?:\n\*\*.*){4}/, /(?:\n\*\*.*){5}/],
  [['roll 2d6 five times', 'two more of those'], /(?:\n\*\*.*){2}/, /(?:\n\*\*.*){3}/],
  [['flip a coin', '3 more times'], /\([HT], [HT], [HT]\)/, /, then /],
])('throws as often as %j asks', (turns, enough, tooMany) => {
  const { reply } = lastAnswer(turns);
  expect(reply).toMatch(enough);
  expect(reply).not.toMatch(tooMany);
});

it('rolls the same dice for someone else, with their own bonus', () => {
  expect(lastAnswer(['roll 2d4+1', "now one for the ogre, he's +7"]).reply).toMatch(/\[\d, \d\] \+ 7$/);
  expect(lastAnswer(['roll 2d4+1', 'same for the wolf']).reply).toMatch(/\[\d, \d\] \+ 1$/);
});

it('keeps a verdict and a pick through a stray reaction', () => {
  expect(lastAnswer(['will it rain', 'bruh', 'you sure?']).rule).toMatch(/^sure-(yes|no|maybe)$/);
  expect(lastAnswer(['tea or coffee', 'bruh', 'you sure?']).rule).toBe('sure-pick');
});

it('guards the question that a follow-up stands for', () => {
  expect(lastAnswer(['are cats lazy', 'what about mexicans?']).rule).toBe('tact');
});

it("leaves a follow-up to an author's rule that names its words", () => {
  const pack = packFile('format: 1\nextends: oracle\nrules: [{id: own, match: "what about *", replies: Mine.}]');
  expect(lastAnswer(['will it rain today', 'what about tomorrow?'], { pack }).rule).toBe('own');
});

it('forgets the last question when asked, and erases it when the follow-up ends', () => {
  expect(lastAnswer(['roll a d20', 'forget me', 'again']).rule).not.toBe('dice');
  vi.useFakeTimers();
  const memory = new ShortTermMemory(Date.now);
  memory.note({ user: 'a', conversation: 'c' }, { rule: 'dice', question: [{ text: 'roll' }] }, []);
  expect(memory.turns.size).toBe(1);
  vi.advanceTimersByTime(FOLLOW_UP_MS * 1.1);
  expect(memory.turns.size).toBe(0);
});

it('never nudges twice running', () => {
  const oracle = createOracle();
  const rules = ['qwrtzp', 'Pumpkin mice word salad?', 'qwrtzp'].map((text) => oracle.ask(text).rule);
  expect(rules).toEqual(['nudge', 'unprompted', 'nudge']);
});

it('does not take a "you" that is said to someone else for itself', () => {
  expect(lastAnswer(["@Sam you're late"]).reply).not.toContain("I'm late");
});

it.each(['my kettle made a strange noise', 'the kettle is broken', 'marvellous kettle'])(
  'does not say "%s" back',
  (text) => {
    expect(lastAnswer([text]).reply).not.toContain('kettle');
  },
);

it.each(['¿Voy a aprobar el examen?', 'will ich heute gewinnen?', 'Est-ce que je vais gagner ?', 'Я сдам экзамен?'])(
  'gives "%s" no verdict',
  (text) => {
    expect(lastAnswer([text])).toMatchObject({ statement: null, reply: expect.stringContaining('only English') });
  },
);

it.each([
  ['does Ren not take damage', 'Ren does not take damage', 'Ren takes damage'],
  ['is the patch still not out', 'the patch is still not out', 'the patch is out'],
  ['will nobody come', 'nobody will come', 'somebody will come'],
  ['will I never win', 'you will never win', 'you will win'],
])('answers "%s" with one plain clause, and no bare yes or no', (question, denied, affirmed) => {
  const oracle = createOracle({ seed: 1 });
  const replies = Array.from({ length: 60 }, (_, user) => oracle.ask(question, { user: `${user}` }).reply);
  expect(new Set(replies.map((reply) => [denied, affirmed].find((each) => reply.includes(each))))).toEqual(
    new Set([denied, affirmed]),
  );
  expect(replies.filter((reply) => /\b(?:yes|no|deny|false)\b/i.test(reply))).toEqual([]);
});

it.each([
  ['bus or train, what is your call', /^choice/],
  ['red or blue, what do you think?', /^choice/],
  ['where r the good seats', /^where/],
  ['could somebody tell me where the key is', /^where-indirect/],
  ['jeez why is it so cold', /^why/],
  ['wdyt about the new font', /^opinion/],
  ['is R worth learning', /^yes-no/],
  ['kindly forward the invoice', /^request-unread/],
  ['change your avatar to a frog today please', /^request-unread/],
  ['do you enjoy your job', /^yes-no/],
])('takes "%s" for what it is', (text, rule) => expect(lastAnswer([text]).rule).toMatch(rule));

it.each([
  ['this film is too long', 'farewell'],
  ['wow harsh', 'request-unread'],
  ['roll her over', 'draw-unread'],
  ['Bring your things. I will come with you', 'how-are-you'],
])('does not take "%s" for %s', (text, rule) => expect(lastAnswer([text]).rule).not.toBe(rule));

it.each([
  'deal 3 playing cards',
  'pick a number from 1 to 10',
  'pick from a, b, c',
  'shuffle a, b, c',
  'give each of Ann, Bo, Cy a different one of Chad, Fiji, Peru',
])('refuses to repeat "%s" several times, and then still repeats it once', (text) => {
  expect(lastAnswer([text, 'do that 3 times'])).toMatchObject({ rule: 'draw-refused', results: [] });
  expect(lastAnswer([text, 'do that 3 times', 'again']).results).not.toEqual([]);
});

it('drops the capital of a question that has lost its opening', () =>
  expect(lastAnswer(['Want to see a play?']).statement).toBe('I want to see a play'));
