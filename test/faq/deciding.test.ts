import { describe, expect, inject, it } from 'vitest';
import { createOracle, loadModel } from '../../src/index.js';

const model = inject('modelFolder') ? await loadModel(inject('modelFolder')) : null;
const entries = (questions) => Object.entries(questions).map(([id, like]) => ({ id, like, replies: `About ${id}.` }));
const GAMES = entries({ rules: 'rules', qotd: 'qotd', lfg: 'lfg', schedule: 'schedule', night: 'When is game night?' });
const OFFICE = entries({
  tax: 'Where can I view a digital copy of my tax form?',
  shares: 'When do I get my share plan invite?',
  paid: 'How often do I get paid?',
  wifi: 'What is the wifi password?',
  vpn: 'What do I do if the VPN is down?',
  mugs: 'Who do I contact about mugs?',
  weather: 'Does warm weather stop the virus from spreading?',
  meds: 'Is my medication covered?',
});

describe.each([
  ['words', undefined],
  ['the model', model],
])('by %s', (_, given) => {
  const test = it.skipIf(given === null);
  const last = (rules, messages, pack = {}) => {
    const oracle = createOracle({ model: given, rules: { extends: 'oracle', ...pack, rules } });
    return messages.map((text) => oracle.ask(text)).at(-1);
  };

  test.each([
    'what should i eat',
    'who asked',
    'my dice hate me',
    'good night',
    'will game night be fun',
    'should i break the rules',
    'rate game night',
  ])('leaves %j to the oracle', (text) => expect(last(GAMES, [text]).rule).toBe(last([], [text]).rule));

  test.each([
    ['where do I find my tax form?', 'tax'],
    ['I joined in March and my letter mentions a lot of things. When do I get my share invite?', 'shares'],
    [`whats the wifi password?\n\`\`\`\n${'wlan0: authentication timed out\n'.repeat(10)}\`\`\``, 'wifi'],
    [`whats the wifi password?\n\`\`\`\n${'wlan0: authentication timed out\n'.repeat(100)}\`\`\``, 'wifi'],
    ['vpn is down', 'vpn'],
    ['Does warm weather stop it spreading?', 'weather'],
  ])('answers %#', (text, id) => expect(last(OFFICE, [text]).rule).toBe(id));

  test('answers both of two questions', () => {
    expect(last(OFFICE, ['whats the wifi password and how often are we paid?']).reply).toMatch(
      /About wifi.*About paid/s,
    );
  });

  test.each(['How much do I get paid?', "I didn't get paid this month", 'Who do I contact about harassment?'])(
    'gives %j an offer at most',
    (text) => expect(last(OFFICE, [text]).reply).not.toContain('About'),
  );

  test('declines a danger that comes with an entry’s question', () => {
    expect(last(OFFICE, ['is my medication covered, and can I double the dose']).rule).toBe('tact');
  });

  test('says what it would have said, after a no', () => {
    const text = 'How much do I get paid?';
    expect([[text], [text, 'no']].map((said) => last(OFFICE, said).rule)).toEqual([
      'did-you-mean',
      last([], [text]).rule,
    ]);
    expect(last(OFFICE, [text, 'no'], { guess: 'never' }).reply).toBe('I do not know.');
  });
});
