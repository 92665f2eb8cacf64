import { describe, expect, it } from 'vitest';
import { runNow } from '../../src/common/steps.js';
import { createOracle } from '../../src/index.js';
import { configOf } from '../../src/oracle/config.js';
import { ProcessMemory } from '../../src/oracle/memory/process-memory.js';
import { asking } from '../../src/oracle/request.js';
import { takeTurn } from '../../src/oracle/turn.js';
import { loadPack } from '../../src/pack/load.js';
import { plainText } from '../../src/text/parts.js';

const FAQ = [
  { id: 'support', like: 'What is the phone number for IT support?', replies: 'Dial 4.' },
  { id: 'pension', like: 'What percent of salary goes to the pension?', replies: 'Five.' },
  { id: 'reviews', like: 'How do I get reviewers for a pull request?', replies: 'Ask.' },
  { id: 'pizza', match: '* pizza *', replies: 'Fridays.' },
  { id: 'house-dice', match: 'roll a d7', replies: 'Banned.' },
];
const ruleFor = (messages, guess = 'never') => {
  const oracle = createOracle({ rules: { extends: 'oracle', guess, rules: FAQ } });
  return messages
    .split(' >> ')
    .map((text) => oracle.ask(text))
    .at(-1).rule;
};

it.each([
  ['give me the phone number for IT support', 'support'],
  ['what percent of my salary goes to the pension?', 'pension'],
  ['I need to book room D4', 'need-to'],
  ['book room d4', 'dont-know'],
  ['Should I use my own card or the company card?', 'dont-know'],
  ['what are the odds I pass', 'dont-know'],
  ['rate my idea', 'dont-know'],
  ['tea or coffee?', 'choice'],
  ['roll 2d6 for damage', 'dice'],
  ['save reviewers as Ann, Bo >> next from reviewers for https://example.org/pull/412', 'next-turn'],
  ['pick from pizza, sushi', 'choice'],
  ['roll a d7', 'house-dice'],
  ['choose the shop is closed | we greet the person behind the desk', 'choice'],
  ['is your text typed by a person or is it generated', 'is-it-a-bot'],
])('where it never guesses, "%s" gets %s', (messages, rule) => expect(ruleFor(messages)).toBe(rule));

it.each([
  ['Should I use my own card or the company card?', 'choice'],
  ['what are the odds I pass', 'what-odds'],
  ['Is our insurer Aetna or Cigna?', 'dont-know'],
  ['Do we use Slack or Teams?', 'dont-know'],
  ['what percent of the bill is tax', 'dont-know'],
])('where it guesses at fortunes, "%s" gets %s', (text, rule) => expect(ruleFor(text, 'fortunes')).toBe(rule));

describe('a turn', () => {
  const config = configOf(loadPack().rulebook, 'standard');
  const speakerOf = (user) => ({ community: 'c', conversation: 'table', user });
  function table(dependencies = {}) {
    const memory = new ProcessMemory(Date.now);
    const take = (request, user, more) =>
      runNow(
        takeTurn(config, request, speakerOf(user), {
          memory,
          random: Math.random,
          now: Date.now,
          ...dependencies,
          ...more,
        }),
      );
    return { memory, take, ask: (text, user = 'ann', more = {}) => take(asking(text), user, more) };
  }
  const keptOf = (memory) => JSON.stringify([[...memory.turns], [...memory.answers]]);

  it.each([
    [
      'presses its button',
      (under) => ({ type: 'button', action: { type: 'again' }, under, asker: speakerOf('ann'), isFromOtherUser: true }),
    ],
    ['says "again"', () => asking('again')],
    ['leaves someone out', () => asking('Di is away')],
  ])('keeps a draw under nobody but its asker, when a teammate %s', (_, request) => {
    const { memory, take, ask } = table();
    const { turn } = ask('shuffle Qux, Zed, Di for the unicorn');
    expect(take(request(turn), 'bo').results).toContain('Qux');
    expect(keptOf(memory)).toContain('unicorn');
    ask('forget me');
    expect(keptOf(memory)).not.toMatch(/unicorn|"text"/);
  });

  it("gives a teammate's change to the asker's next follow-up", () => {
    const { ask } = table();
    ask('shuffle Qux, Zed, Di');
    ask('Di is away', 'bo');
    expect(ask('again').results.sort()).toEqual(['Qux', 'Zed']);
  });

  it('lets only whoever rolled add to a roll', () => {
    const { ask } = table();
    ask('roll d20');
    expect(ask('oops, that was with advantage', 'bo').plan).toBeUndefined();
  });

  it('keeps the words of only the latest conversation', () => {
    const { memory, ask } = table();
    ask('secretly roll d20 for the unicorn');
    memory.note({ ...speakerOf('ann'), conversation: 'porch' }, { rule: 'x' }, []);
    expect(keptOf(memory)).not.toContain('unicorn');
  });

  it("learns and erases nothing from someone else's words", () => {
    const { take, ask } = table();
    ask('call me Ada');
    for (const text of ['call me Eve', 'forget me', 'save trap as 1d4'])
      take({ ...asking(text), isFromOtherUser: true }, 'ann');
    expect(plainText(ask('what is my name').reply)).toContain('Ada');
    expect(plainText(ask('my rolls').reply)).toContain('no rolls');
  });

  it('draws privately, or not at all', () => {
    const { ask } = table();
    expect(ask('secretly roll d20+4')).toMatchObject({ isPrivate: true, results: [expect.any(Number)] });
    expect(ask('again', 'bo').plan).toBeUndefined();
    expect(ask('again').isPrivate).toBe(true);
    expect(ask('gmroll 1d20', 'ann', { isPublic: true }).turn.rule).toBe('draw-refused');
  });

  it('joins pools and the people beside them', () => {
    const person = (text) => ({ text, entity: { kind: 'person', id: text } });
    const role = (text) => ({ text, entity: { kind: 'role' } });
    const pools = { voice: ['Bo', 'Cy', '@Ann'], channel: ['Flo'], '@players': ['Di'], '@mods': ['Ed', 'Di'] };
    const { ask } = table({ members: ({ type, role }) => pools[role?.text ?? type].map(person) });
    const drawn = (...parts) => ask(parts.map((part) => (part.text ? part : { text: part }))).results.sort();
    expect(drawn('split my voice channel plus ', person('@Gus'), ' into two teams')).toEqual([
      '@Ann',
      '@Gus',
      'Bo',
      'Cy',
    ]);
    expect(drawn('pick 2 from ', role('@players'), ' and ', role('@mods'))).toEqual(['Di', 'Ed']);
    expect(drawn('pick someone from @everyone')).toEqual(['Flo']);
    expect(['@players', '@mods']).toContain(drawn('pick ', role('@players'), ' or ', role('@mods'))[0]);
  });

  it('never says a name from a pool that the guard objects to', () => {
    const { ask } = table({ members: () => [{ text: 'going to kill myself', entity: { kind: 'person', id: '1' } }] });
    expect(plainText(ask('pick someone').reply)).not.toContain('kill myself');
  });

  it('opens what an earlier release stored', () => {
    const { memory, ask } = table();
    const rolls = [
      { name: 'old', roll: '4d1 and drop the lowest' },
      { name: 'odd', roll: '2d1 within 20 feet' },
    ];
    memory.swapRecord(
      { community: 'c', name: 'rolls', owner: 'ann' },
      undefined,
      JSON.stringify({ format: 1, content: rolls }),
    );
    expect([ask('roll old').results, ask('roll odd').results]).toEqual([[3], [2]]);
    memory.note(speakerOf('bo'), { rule: 'dice', question: [{ text: 'roll 7d1' }], at: Date.now() + 1 }, []);
    memory.answers.clear();
    expect(ask('again', 'bo').results).toEqual([7]);
  });
});
