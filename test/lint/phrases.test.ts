import { expect, it } from 'vitest';
import { phraseWarnings, replyWarnings } from '../../src/lint/phrases.js';

it.each([
  ['parking|garage', 'both sides of "|"'],
  ['when (does|will) the shop open', 'every word in its brackets'],
  ['when (does/will) the shop open', 'every word in its brackets'],
  ['where is the [nearest] exit', 'not optional'],
  ['* invoic* *', 'touches a word'],
  ['Where do I park? Is there a garage?', 'is one phrase'],
  ['where do i park, how do i get a permit', 'is one phrase'],
  ['parking\ngarage', 'is one phrase'],
  ['map, directions', 'is one phrase'],
])('warns of the phrase %j', (phrase, cause) =>
  expect(phraseWarnings(phrase, 'pack')).toEqual([expect.stringContaining(cause)]),
);

it.each([
  'who owns {thing}?',
  '* printer *',
  'what is 2*3',
  'is <#C1|general> busy',
  'what does `ls | wc` do',
  'does ||the captain|| live',
  'thanks, oracle',
  'if it rains, where do we meet',
  'is it 1,000',
  'a {stray brace',
])('has nothing to say of the phrase %j', (phrase) => expect(phraseWarnings(phrase, 'chat')).toEqual([]));

it.each(['*', '{anything}', '* the *'])('warns in chat that %j takes every message', (phrase) =>
  expect(phraseWarnings(phrase, 'chat')).toEqual([expect.stringContaining('nearly every message')]),
);

it('gives the remedy that is open to the author', () => {
  expect(phraseWarnings('map, directions', 'pack')[0]).toContain('under "match"');
  expect(phraseWarnings('map, directions', 'chat')[0]).toMatch(/with "\|" between them\.$/);
});

it('warns once of a repeated reply, and of a backslash that became a control character', () => {
  expect(replyWarnings(['Yes', 'No', 'Yes', 'Yes'], 'chat')).toEqual([expect.stringContaining('"Yes" is given more')]);
  expect(replyWarnings(['See D:\backup', 'See E:\notes', 'One:\n\ttwo'], 'pack')).toEqual([
    expect.stringContaining('single quotes'),
    expect.stringContaining('single quotes'),
  ]);
});
