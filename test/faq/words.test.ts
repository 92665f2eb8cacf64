import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { delphi, packFile } from '../support/fixtures.js';

const RULES = `
rules:
  - {id: leave, like: "How long is maternity leave?", replies: Sixteen weeks.}
  - {id: holiday, like: "How do I request a vacation?", replies: Use the portal.}
  - {id: standup, like: "When is stand-up?", replies: At half past nine.}
  - {id: cafe, like: ["Where is the café?", "Where can I get coffee?"], replies: Downstairs.}
  - {id: badge-lost, like: "Who replaces a lost badge?", replies: Security.}
  - {id: badge-guest, like: "Who issues a guest badge?", replies: Reception.}
  - {id: braces, like: "What does {x} * 2 mean?", replies: Twice x.}
  - {id: meds, like: "How do I get my medication covered?", replies: Ask HR.}
  - {id: exact, match: "* vacation policy *", replies: See the handbook.}
`;
const oracleWith = (head = 'extends: oracle') => createOracle({ pack: packFile(`format: 1\n${head}${RULES}`) });
const ruleFor = (oracle, text) => oracle.ask(text, { user: text }).rule;

describe('a like rule', () => {
  it.each([
    ['articles', 'what time is the standup?', 'standup'],
    ['word order', 'maternity leave is how long', 'leave'],
    ['inflection', 'requesting vacations?', 'holiday'],
    ['a typo', 'how long is matrenity leave', 'leave'],
    ['accents', 'wheres the cafe', 'cafe'],
    ['hyphens', 'when do we have stand up', 'standup'],
    ['a synonym', 'how do I ask for time off', 'holiday'],
    ['a wildcard of the extended pack', 'how long does parental leave last', 'leave'],
    ['tact', 'is my medication covered', 'meds'],
    ['its own braces', 'what does {x} * 2 mean', 'braces'],
    ['nothing, when an exact phrase fits', 'how do I request the vacation policy', 'exact'],
  ])('matches through %s', (_, text, rule) => expect(ruleFor(oracleWith(), text)).toBe(rule));

  it.each([
    ['Will I enjoy my vacation?', 'yes-no'],
    ['Will my stand-up go well?', 'yes-no'],
    ['is the café haunted?', 'yes-no'],
    ['does my badge have magic powers', 'yes-no'],
    ['when though?', 'when'],
    ['bye all, enjoy the holiday weekend and the sunshine', 'farewell'],
    ['my uncle painted his caravan purple for the baby', 'remark-news'],
    ['when is Easter?', 'when'],
    ['hello', 'greeting'],
    ['should I double my medication', 'tact'],
    ['roll a d20', 'dice'],
  ])('leaves "%s" to %s', (text, rule) => expect(ruleFor(oracleWith(), text)).toBe(rule));

  it.each(['1', 'yes', 'the second one', '#2'])('offers its question on a near miss, for "%s" to take', (taking) => {
    const oracle = oracleWith();
    const { rule, reply } = oracle.ask('who does badges?');
    expect(rule).toBe('did-you-mean');
    const offered = [...reply.matchAll(/^\d\. (.*)$/gm)].map(([, question]) => question);
    expect(offered.toSorted()).toEqual(['Who issues a guest badge?', 'Who replaces a lost badge?']);
    expect(oracle.ask(taking).rule).toBe(ruleFor(oracle, offered[/2|second/.test(taking) ? 1 : 0]));
  });
});

it.each([
  ['always', ['how-much', 'yes-no', 'joke']],
  ['fortunes', ['dont-know', 'yes-no', 'joke']],
  ['never', ['dont-know', 'dont-know', 'joke']],
])('guess: %s', (guess, rules) => {
  const oracle = oracleWith(`extends: oracle\nguess: ${guess}`);
  expect(
    ['How much is a parking permit?', 'Will it rain?', 'tell me a joke'].map((text) => ruleFor(oracle, text)),
  ).toEqual(rules);
});

it('names no unrelated topic when it does not know, and all in its help', () => {
  const oracle = oracleWith('guess: never');
  expect(oracle.ask('Is the moon cheese?').reply).toBe('I do not know.');
  expect(oracle.ask('help').reply).toContain('• When is stand-up?');
});

it('team-faq invents no fact, and still tells fortunes', () => {
  const oracle = createOracle({ pack: 'team-faq' });
  const texts = ['what time is the standup?', 'How long is maternity leave?', 'Will my build pass?'];
  expect(texts.map((text) => ruleFor(oracle, text))).toEqual(['standup', 'dont-know', 'yes-no']);
  expect(oracle.ask('help').reply).toContain('wifi');
});

it('explain scores the nearest rules, and check warns of twins once', async () => {
  const pack = packFile(`format: 1${RULES}  - {id: twin, like: "When is the standup?", replies: Noon.}\n`);
  const { stdout } = await delphi(['explain', '--pack', pack, 'who does badges?']);
  expect(stdout).toMatch(/Near: +0\.\d\d {2}badge-\w+: Who .*\nNear: +0\.\d\d {2}badge-/);
  const check = await delphi(['check', pack]);
  expect([check.status, check.stdout.match(/too like/g).length]).toEqual([0, 1]);
});

describe('what authors mean', () => {
  const asking = (rules, text, asker) => createOracle({ pack: packFile(`format: 1\n${rules}`) }).ask(text, asker).reply;
  const HUG = 'rules: [{id: hug, match: hug me, replies: "{user} gets a hug"}]';

  it('{user} names the asker, unless the name is one that it would not say or the pack has a list of that name', () => {
    expect(asking(HUG, 'hug me', { name: 'Ada' })).toBe('Ada gets a hug');
    expect(asking(HUG, 'hug me', { name: 'worthless' })).toBe('friend gets a hug');
    expect(asking(`lists: {user: [Everyone]}\n${HUG}`, 'hug me', { name: 'Ada' })).toBe('Everyone gets a hug');
  });

  it('a capture can be had as typed', () => {
    const rules =
      'rules: [{id: a, match: "find {q}", replies: "{q.typed} / {q}"}, {id: b, regex: "^see (.+)", replies: "{1.typed}"}]';
    expect(['find my cat', 'see my cat'].map((text) => asking(rules, text))).toEqual(['my cat / your cat', 'my cat']);
  });

  it('a phrase matches without its accents, unless another rule is spelled so', () => {
    const rules =
      'rules: [{id: a, match: café, replies: A}, {id: b, match: sí, replies: B}, {id: c, match: si, replies: C}]';
    expect(['cafe', 'sí', 'si'].map((text) => asking(rules, text))).toEqual(['A', 'B', 'C']);
  });
});

it.each([
  ['where is the café', 'How much is lunch?'],
  ['where is the stand-up', 'When is the stand-up?'],
  ['what time does the shop close', 'What time does the shop open?'],
  ['are cats allowed', 'Are dogs allowed?'],
  ['is there a class on sunday', 'Is there a class on Saturday?'],
  ['will the server restart', 'When does the server restart?'],
])('does not answer "%s" with the answer to "%s"', (text, question) => {
  const pack = packFile(`format: 1\nextends: oracle\nrules: [{id: near, like: "${question}", replies: A fact.}]`);
  const oracle = createOracle({ pack });
  expect([ruleFor(oracle, question), ruleFor(oracle, text) === 'near']).toEqual(['near', false]);
});

it('suggests no fortune in the help of a FAQ that never guesses', () => {
  const { reply } = oracleWith('guess: never').ask('help');
  expect([reply.includes('When is stand-up?'), reply.includes('Will my')]).toEqual([true, false]);
});
