import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { checkExamples } from '../../src/lint/examples.js';
import { findWarnings } from '../../src/lint/lint.js';
import { compilePhrase, matchPhrase } from '../../src/match/phrase.js';
import { readMessage } from '../../src/message.js';
import { inspectPack, shippedPackNames } from '../../src/pack/load.js';
import { packJsonSchema } from '../../src/pack/schema.js';
import { delphi, folderWith, packFile } from '../support/fixtures.js';

const withRule = (lines) => `format: 1\nrules:\n  - id: one\n${lines.replace(/^/gm, '    ')}\n`;
const oracleFor = (content) => createOracle({ pack: packFile(content), seed: 1 });

function problemsOf(content) {
  const { pack, problems } = inspectPack(packFile(content));
  return [...problems, ...checkExamples(pack)].map(({ line, message }) => `${line}: ${message}`);
}

it.each(shippedPackNames())('the shipped pack %s passes its checks', (name) => {
  const { pack, problems } = inspectPack(name);
  expect([...problems, ...checkExamples(pack)]).toEqual([]);
  expect(pack.examples.length > 0).toBe(pack.ownRules.length > 0);
});

it('ships the JSON Schema that the validator gives ("npm run schema" writes it)', () => {
  expect(JSON.parse(readFileSync('pack.schema.json', 'utf8'))).toEqual(packJsonSchema());
});

describe('a phrase', () => {
  it.each([
    ['i need {x}', 'I really NEED my Coffee!!', 'your Coffee'],
    ['i need {x}', 'hey, i need a nap lol', 'a nap'],
    ['i can not {x}', 'I can’t sleep', 'sleep'],
    ["i can't {x}", 'i cannot sleep', 'sleep'],
    ['what is {x}', "what's C++?", 'C++'],
    ['i {x}', "I'm sad", 'am sad'],
    ["who is {x}'s manager", "Who is Ada's manager?", 'Ada'],
    ['{x} is down', 'so the VPN is down', 'the VPN'],
    ['* owns {x}', 'Do you know who owns this?', 'this'],
    ['who owns {x}', 'It broke again. Who owns billing?', 'billing'],
    ['где {x}', 'ГДЕ мой Кот?', 'мой Кот'],
    ['straße {x}', 'STRASSE eins', 'eins'],
    ['{x}が好き', '猫が好き。', '猫'],
    ['café {x}', 'cafe\u0301 noir', 'noir'],
    ['say {x}', 'say {x} $1 $&', '{x} $1 $&'],
  ])('"%s" matches "%s"', (phrase, text, captured) => {
    expect(oracleFor(withRule(`match: "${phrase}"\nreplies: "<{x}>"`)).ask(text).reply).toBe(`<${captured}>`);
  });

  it.each([
    ['i need {x}', 'I need'],
    ['i need {x}', 'I do not need sleep'],
    ['ping', 'pings'],
    ['ping', 'do not ping'],
    ['a {x} a', 'a a'],
  ])('"%s" does not match "%s"', (phrase, text) => {
    expect(oracleFor(withRule(`match: "${phrase}"\nreplies: hit`)).ask(text).rule).toBe('no-match');
  });

  it('wins in the order written, as if there were no index', () => {
    const words = fc.constantFrom('ant', 'bees', 'camel', 'donkey', 'really');
    const phrase = fc
      .tuple(
        fc.constantFrom('', '* ', '{x} '),
        fc.array(words, { minLength: 1, maxLength: 4 }),
        fc.constantFrom('', ' *'),
      )
      .map(([before, run, after]) => before + run.join(' ') + after);
    const phrases = fc.sample(phrase, { seed: 1, numRuns: 150 }).sort((a, b) => b.length - a.length);
    const oracle = oracleFor(
      `format: 1\nrules:\n${phrases.map((match, index) => `  - {id: r${index}, match: "${match}", replies: x}`).join('\n')}`,
    );
    const property = fc.property(fc.array(words, { minLength: 1, maxLength: 20 }), (message) => {
      const [passage] = readMessage(message.join(' ')).passages;
      const first = phrases.findIndex((each) => matchPhrase(compilePhrase(each), passage));
      expect(oracle.ask(message.join(' ')).rule).toBe(first < 0 ? 'no-match' : `r${first}`);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

it('combines conditions, and extends a file beside it whose lists it can replace', () => {
  const folder = folderWith({
    'base.yaml': 'format: 1\nlists: {who: [the base]}\nrules: [{id: rest, replies: "{Who} says {{no}}"}]',
    'pack.yaml': `format: 1\nextends: base.yaml\nlists: {who: [my knee]}\nrules: [{id: wet, kind: yes-no, regex: '\\b(?P<sky>rain|snow)\\b', unless: "* today", replies: "{sky}/{1}: {statement}"}]`,
  });
  const oracle = createOracle({ pack: join(folder, 'pack.yaml') });
  expect(['Will it SNOW?', 'I like snow', 'Will it snow today?'].map((text) => oracle.ask(text).reply)).toEqual([
    'SNOW/SNOW: it will SNOW',
    'My knee says {no}',
    'My knee says {no}',
  ]);
});

describe('a pack as editors save it', () => {
  const text = withRule('match: café\nreplies: crème brûlée');
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', utf16(`\uFEFF${text}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['decomposed accents', text.normalize('NFD')],
    ['trailing spaces and blank lines', text.replaceAll('\n', '  \n\n')],
  ])('reads the same with %s', (_, content) => expect(oracleFor(content).ask('café').reply).toBe('crème brûlée'));

  it.each(['1.10', 'no', '2026-01-02', 'null', '0x1F', '~'])('keeps a reply of %s as that text', (reply) => {
    expect(oracleFor(withRule(`replies: [${reply}]`)).ask('x').reply).toBe(reply);
  });

  it('names a legacy code page', () =>
    expect(problemsOf(Buffer.from(text, 'latin1'))).toEqual([expect.stringMatching(/^4: .*Save it as UTF-8/)]));
});

describe('checking', () => {
  const chain = Array.from({ length: 12 }, (_, index) => `  l${index}: "{l${index + 1}}"`).join('\n');
  const doubling = Array.from({ length: 7 }, (_, index) => `  l${index}: "${`{l${index + 1}}`.repeat(20)}"`).join('\n');
  const aliases = Array.from(
    { length: 9 },
    (_, index) => `  a${index + 1}: &a${index + 1} [${`*a${index}, `.repeat(9)}]`,
  ).join('\n');
  it.each([
    [withRule('replys: [x]\nreplies: x'), /^4: Unknown key "replys"\. Did you mean "replies"\?/],
    [
      withRule('replies:\n  - fine\n  - "{statment}"'),
      /^6: Unknown placeholder or list \{statment\}\. Did you mean "statement"\?/,
    ],
    [withRule('replies: "{fact.name}"'), /^4: No rule remembers/],
    [withRule('replies: "a {b"'), /^4: .*stray brace/],
    [withRule('replies: []'), /^4: "replies" is an empty list/],
    [withRule('replies:'), /^4: "replies" is empty/],
    [withRule('match: x'), /^3: .*nothing to say/],
    [withRule('kind: yesno\nreplies: x'), /^4: Unknown kind "yesno"\. Did you mean "yes-no"\?/],
    [withRule('kind: [why, wen]\nreplies: x'), /^4: Unknown kind "wen"/],
    [withRule('after: ono\nreplies: x'), /^4: "after" names "ono"/],
    [withRule('regex: "(a"\nreplies: x'), /^4: The regex cannot be used/],
    [withRule('regex: "a(?=b)"\nreplies: x'), /^4: .*no lookaround/],
    [withRule('regex: "[a-z]{900}[0-9]{900}x{900}"\nreplies: x'), /^4: .*over 2000 steps/],
    [withRule('regex: "\\d"\nreplies: x'), /^4: .*single quotes/],
    [withRule('match: "{a} {b}"\nreplies: x'), /^4: .*Put a word between/],
    [withRule('regex: "\\bpizza"\nreplies: x'), /^4: .*backspace/],
    [withRule('regex: /pizza/i\nreplies: x'), /^4: .*without the slashes/],
    [withRule('replies:\n  -yo\n  -hey'), /^5: .*space after each/],
    [withRule("replies: 'It's me'"), /^4: An apostrophe/],
    ['format: 1\nrules:\n\u00A0\u00A0- id: x', /^3: .*no-break spaces/],
    [withRule(`replies: "${'{question}'.repeat(21)}"`), /^4: .*over 20 times/],
    [withRule(`replies: [&a ${'x'.repeat(100_000)}${', *a'.repeat(50)}]`), /Aliases expand/],
    [withRule('match: "?"\nreplies: x'), /^4: The phrase has no words/],
    [withRule('replies:\n  - {statement}'), /^5: .*starts with "\{".*in quotes/],
    [withRule('replies:\n  - {statement} is so'), /^5: .*starts with "\{".*in quotes/],
    [withRule('replies:\n  - Note: this'), /^5: .*holds ": ".*in quotes/],
    [withRule('replies: Note: this'), /^4: .*holds ": ".*in quotes/],
    [withRule('replies:\n  - We are #1'), /^5: .*comment/],
    [withRule('replies:\n  - !oracle is the prefix'), /^5: .*"!"/],
    [withRule('replies:\n  - *sighs*'), /^5: .*"\*"/],
    [withRule('replies:\n  - &c. and so on'), /^5: .*drops "&c\."/],
    [withRule('replies: x\nreplies: y'), /^5: "replies" is set twice/],
    [withRule('match: ping\nreplies: x\nexamples: [pong]'), /^6: The example "pong" does not match "one"/],
    [withRule('replies: x\nexamples: [{ask: a, reply: y}]'), /^5: .*gets "x", not "y"/],
    [
      `${withRule('replies: x')}  - {id: two, match: ping, replies: y, examples: ping}`,
      /^5: .*answered by "one", which hides "two"/,
    ],
    [`${withRule('replies: x')}  - {id: one, replies: y}`, /^5: Duplicate id "one", first used on line 3/],
    ['format: 1\nrules:\n\t- id: x', /^3: .*tab/],
    ['format: 1\nrules:\n  - replies: x', /^3: This rule has no "id"/],
    ['format: 3', /^1: .*reads formats 1 and 2/],
    ['', /^1: "format" is missing/],
    ['format: 1\nextends: pack.yaml', /^2: "extends" forms a cycle/],
    ['format: 1\nextends: orcale', /^2: .*Did you mean "oracle"/],
    ['format: 1\nlists:\n  a: "{b}"\n  b: "{a}"', /^3: The lists form a cycle: a → b → a/],
    [`format: 1\nlists:\n${chain}\n  l12: x`, /over 8 deep/],
    [`format: 1\nlists:\n${doubling}\n  l7: x\nrules: [{id: a, replies: "{l0}"}]`, /over 2000 characters/],
    [`format: 1\nlists:\n  a0: &a0 [x]\n${aliases}`, /Aliases expand to over/],
    [`format: 1\nrules: ${'['.repeat(50_000)}`, /nested over 16 deep/],
    [`# ${'x'.repeat(5_000_000)}`, /over 4 MiB/],
  ])('finds problem %#', (content, expected) => expect(problemsOf(content)).toEqual([expect.stringMatching(expected)]));

  it('lists every problem in one run', () => {
    const content =
      'format: 1\nrule: x\nrules:\n  - {id: a, replies: []}\n  - {id: b, regex: "(", replies: x}\n  - {id: b, replies: "{nope}"}\n  - {id: c, match: c, replies: x, examples: d}';
    expect(
      problemsOf(content)
        .map((problem) => Number.parseInt(problem, 10))
        .sort(),
    ).toEqual([2, 4, 5, 6, 6, 7]);
  });

  it('warns of rules that can never answer', () => {
    const inspection = inspectPack(
      packFile(`${withRule('kind: why\nreplies: "{statement}"')}  - {id: all, replies: x}\n  - {id: late, replies: y}`),
    );
    expect(findWarnings(inspection, 'standard').map(({ line, message }) => `${line}: ${message}`)).toEqual([
      expect.stringMatching(/^3: .*only for the kind yes-no/),
      expect.stringMatching(/^6: .*"all" answers nearly every message/),
    ]);
  });

  it('refuses a file of millions of values before it fills a small heap', async () => {
    const file = packFile(`format: 1\nlists:\n  digit: [${'7,'.repeat(1_900_000)}]`);
    const { status, stdout } = await delphi(['check', file], { env: { NODE_OPTIONS: '--max-old-space-size=128' } });
    expect([status, stdout]).toEqual([1, expect.stringContaining('Shorten its lists')]);
  });

  it('stops at the last problem that it would list, and explains a few names of one reply', () => {
    const names = Array.from({ length: 2000 }, (_, index) => `{gone${index}}`);
    expect(problemsOf(withRule(`replies: ${JSON.stringify(names)}`))).toHaveLength(500);
    expect(problemsOf(withRule(`replies: "${names.join('')}"`))[0].match(/Unknown/g)).toHaveLength(5);
  });

  it('refuses too many rules', () => {
    expect(problemsOf(`format: 1\nrules: [${'x,'.repeat(20_001)}]`)).toEqual([
      expect.stringContaining('over 20000 rules'),
    ]);
  });
});
