// Sorts of yes/no question that a reply can be written for. A miss is harmless: the question gets a general reply.

import { wordSet } from '../words/function-words.js';
import { at } from '../words/tokens.js';
import type { Reading } from './reading.js';

type Test = (reading: Reading) => boolean;

const opensWith = (words: string): Test => {
  const openers = wordSet(words);
  return ({ focus }) => openers.has(at(focus, 0).word);
};

const mentions = (words: string): Test => {
  const known = wordSet(words);
  return ({ focus }) => focus.some(({ word }) => known.has(word));
};

const hasSubject = ({ subject }: Reading, ...pronouns: string[]): boolean =>
  subject.length === 1 && pronouns.includes(at(subject, 0).word);

const asksForAdvice = opensWith('should shall');

export const QUESTION_SORTS: Readonly<Record<string, Test>> = {
  future: opensWith('will'),
  past: opensWith('did was were'),
  should: (reading) => asksForAdvice(reading) && hasSubject(reading, 'i', 'we') && at(reading.focus, 2).word !== 'have',
  self: (reading) => hasSubject(reading, 'you'),
  love: mentions('crush girlfriend boyfriend gf bf soulmate marry married kiss dating romance valentine propose'),
  work: mentions(
    'meeting meetings deadline promotion promoted manager standup sprint deploy office coworker colleague client',
  ),
  food: mentions(
    'eat cook lunch dinner breakfast snack pizza tacos burger sushi pasta cake sandwich soup takeaway takeout',
  ),
  game: mentions('raid ranked dungeon loot quest respawn speedrun gacha minecraft fortnite valorant dnd gaming clutch'),
};
