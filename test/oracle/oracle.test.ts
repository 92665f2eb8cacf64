import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createOracle, generateResponse } from '../../src/index.js';
import { authored, echoed, fit } from '../../src/reply/reply.js';
import { plainText } from '../../src/text/parts.js';

const times = (count, make) => Array.from({ length: count }, make);

describe('the classic pack', () => {
  const classic = createOracle({ pack: 'classic' });
  it.each([
    ['Will this test pass?', 'I predict that this test will pass'],
    ['Is the sky blue?', 'Fate indicates that the sky is blue'],
    ['Does this program work?', 'Fate indicates that this program works'],
    ['Do computers compute?', 'Fate indicates that computers compute'],
    ['Do my readers enjoy this blog?', 'Fate indicates that your readers enjoy this blog'],
    ['Is it better to be loved or feared?', 'Fate indicates the former'],
    ['Why is natural language processing so hard?', 'Because of reasons'],
    ['Pumpkin mice word salad?', "I'm sorry, could you try rewording that?"],
    ['Pumpkin mice word salad', "I don't want to talk about that. Please ask me a question"],
    ['Why do you say things like that', 'Did you forget a question mark? Grammar is important!'],
    ['Is Perl a good choice for this program?', 'Fate indicates that Perl is a good choice for this program'],
    ['is this working?', 'Fate indicates that this is working'],
    ['Is {statement} $1 or $& not?', expect.not.stringContaining('undefined')],
    ['Is {name} here?', 'Fate indicates that {name} is here'],
  ])('%s', (question, reply) => expect(classic.ask(question).reply).toEqual(reply));
});

describe('the default pack', () => {
  afterEach(() => vi.useRealTimers());

  it('restates the question in every verdict', () => {
    const oracle = createOracle({ seed: 1 });
    let user = 0;
    const replies = new Set(times(2000, () => oracle.ask('will my build pass', { user: `${user++}` }).reply));
    expect([...replies].filter((reply) => !reply.includes('your build will pass.'))).toEqual([]);
  });

  it.each(['Will it rain?', 'Why?', 'Why is it so?', 'hello', '', 'Tea or coffee?', 'When?', 'How many?'])(
    'never repeats itself back to back for "%s"',
    (question) => {
      const oracle = createOracle({ seed: 2 });
      const replies = times(500, (_, index) => oracle.ask(question, { user: `user${index % 3}` }).reply);
      expect(replies.filter((reply, index) => reply === replies[index - 1])).toEqual([]);
    },
  );

  it('picks fairly, and names the pick alone', () => {
    const oracle = createOracle({ seed: 3 });
    const picks = times(3000, () =>
      oracle.ask('Should I buy my kayak, a yurt or a zither?').reply.match(/your kayak|yurt|zither/gi),
    );
    expect(picks.every((pick) => pick.length === 1)).toBe(true);
    for (const count of ['your kayak', 'yurt', 'zither'].map(
      (option) => picks.filter(([pick]) => pick.toLowerCase() === option).length,
    )) {
      expect(Math.abs(count - 1000)).toBeLessThan(100);
    }
  });

  it.each([
    ['How many cats will I own?', 'how-many'],
    ['how much is it', 'how-much'],
    ['I am bored. How long until lunch?', 'how-long'],
    ['When did it break?', 'when-past'],
    ['I desperately need a holiday', 'need'],
    ['EXIT', 'farewell'],
    ['   ', 'nudge'],
    ['help', 'help'],
    ['do you know if she likes me', 'yes-no-polite'],
    ['Pumpkin mice word salad', 'nudge'],
  ])('answers "%s" with %s', (question, rule) => expect(createOracle().ask(question).rule).toBe(rule));

  it('hangs follow-ups on the verdict, for one user in one conversation, for a while', () => {
    vi.useFakeTimers();
    const oracle = createOracle({ seed: 4 });
    let day = 0;
    const verdicts = times(90, () => {
      oracle.ask(`Will it rain on day ${day++}?`);
      const [why, sure] = ['why?', 'are you sure?'].map((followUp) => oracle.ask(followUp).rule.split('-')[1]);
      expect(sure).toBe(why);
      return why;
    });
    expect(new Set(verdicts)).toEqual(new Set(['yes', 'no', 'maybe']));
    expect(oracle.ask('why?', { user: 'other' }).rule).toBe('why');
    expect(oracle.ask('why?', { conversation: 'other' }).rule).toBe('why');
    vi.advanceTimersByTime(11 * 60_000);
    expect(oracle.ask('why?').rule).toBe('why');
  });

  it.each([
    ['My name is Ada', 'Ada'],
    ["hi, my name's Ada Lovelace!", 'Ada Lovelace'],
    ['my name is ada and I like trains', 'ada'],
    ['My name is Zoë', 'Zoë'],
    ['my name is 明', '明'],
    ['call me Will', 'Will'],
    ['hi my name is Ana, will i win?', 'Ana'],
  ])('learns a name from "%s"', (introduction, name) => {
    const oracle = createOracle({ seed: 5 });
    oracle.ask(introduction);
    const { rule, reply } = oracle.ask('What is my name?');
    expect(rule).toBe('recall-name');
    expect(reply).toMatch(new RegExp(`${name}(?:[.,]| on)`, 'i'));
    oracle.ask('Please forget me');
    expect(oracle.ask('What is my name?').rule).toBe('unknown-name');
  });

  it.each([
    'I am sleepy',
    'I am Ada',
    'My name is not important',
    'call me later',
    'Call me a taxi',
    'my name is hard to spell',
    'Will she call me tomorrow?',
    'Is my name Ada?',
  ])('learns no name from "%s"', (text) => {
    const oracle = createOracle();
    oracle.ask(text);
    expect(oracle.ask('What is my name?').rule).toBe('unknown-name');
  });
});

describe('the library', () => {
  it('repeats itself for a seed', () => {
    const run = (seed) =>
      times(
        5,
        (
          (oracle) => () =>
            oracle.ask('Will it rain?').reply
        )(createOracle({ seed })),
      );
    expect(run(7)).toEqual(run(7));
    expect(run(7)).not.toEqual(run(8));
  });

  it('shares no facts between calls of generateResponse', () => {
    expect(generateResponse('My name is Ada')).toContain('Ada');
    expect(generateResponse('What is my name?')).not.toContain('Ada');
  });

  it('names what is wrong with its arguments', () => {
    expect(() => createOracle('classic')).toThrow('must be an object');
    expect(() => createOracle().ask('hi', { user: 7 })).toThrow('"user" must be a string');
    expect(() => generateResponse(null)).toThrow('must be a string');
    expect(() => createOracle({ pack: 'clasic' })).toThrow('Did you mean "classic"?');
  });
});

describe('for any input', () => {
  const oracle = createOracle({ seed: 1 });
  const words = fc.constantFrom(
    ...'will is does did have can\'t you I my the of or and if that , ? . " ( not any pick when what how think being to 😀 {x} \n'.split(
      ' ',
    ),
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 1200, size: 'max' }),
    fc.string({ unit: 'grapheme' }),
    fc.array(words, { maxLength: 12 }).map((each) => each.join(' ')),
    fc.array(words, { maxLength: 300, size: 'max' }).map((each) => each.join(' ')),
  );

  it('there is a reply within the length bound', () => {
    const property = fc.property(texts, (text) => {
      const { reply } = oracle.ask(text);
      expect(reply.trim()).not.toBe('');
      expect(reply.length).toBeLessThanOrEqual(2000);
      expect(reply.isWellFormed()).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('a reply can be fitted to a limit after escaping', () => {
    const part = fc
      .tuple(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 200, size: 'max' }), fc.boolean())
      .map(([text, isEcho]) => (isEcho ? echoed(text)[0] : authored(text)));
    const property = fc.property(fc.array(part, { minLength: 1 }), (reply) => {
      const text = fit(reply, 100, (parts) => plainText(parts).replaceAll('&', '&amp;'));
      expect(text.length).toBeLessThanOrEqual(100);
      expect(text.length > 0 && text.isWellFormed()).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
