import { textToScan } from '../english/words/entities.js';
import type { RichText } from '../text/parts.js';
import { readCards } from './cards.js';
import { readCoins } from './coins.js';
import { readDice } from './dice/read.js';
import type { SavedRolls } from './dice/terms.js';
import type { Reader } from './grammar/reader.js';
import { Scanner } from './grammar/scanner.js';
import { readGuess } from './guesses.js';
import { readList } from './lists/read.js';
import { readTableRoll } from './lists/tables.js';
import { readWho } from './lists/who.js';
import { readNumbers } from './numbers.js';
import { type Draw, orRefused } from './plan.js';
import { readRaffle } from './raffles.js';

const LIST_STEMS = `pick cho+se select decide draw nominate grab shuf scramble random rank order priorit mix line split
  divi pair assign match santa gift kringle raffle giveaway wheel team group pods squads partners trios duos doubles versus between among
  either whose`;
const LIST_WORDS = new RegExp(
  String.raw`\b(?:${LIST_STEMS.replace(/\s+/g, '|')}|(?:side|hat|vs?)\b|next (?:\w+ )?(?:from|in|on|for|up|one|person))`,
);
/** Signs of a list: two commas, a colon or a question before a comma, a number beside a comma, or another separator. */
const LIST_MARKS = /[,，、][^,]*(?:[,，、]| and | & | but )|[:?][^:?]*[,@\uFFFC]|[|;/\n•]|\d[^,\d]*,|,[^,]*\d| but /;
const NUMBER_WORDS = /numb|nums?\b|integer|digit|rng|(?:from|between) -?\d|\b[01] ?(?:-|to) ?\d/;
const RANGE_VERBS = /\b(?:pick|cho+se|select|draw|rand|roll|give|gimme|generate|shuffle|scramble)/;
const DICE_WORDS =
  /\dd|\bd[\d%]|\bdf\b|\bd[ -]\w|roll|[!/.]r\b|\bdic?e\b|\bsav[ei]|check|side[dr]|\binit|percentile|[a-z,] [+-]\d|plus \d|adv\b|advantage/;
const GUESS_WORDS = /\brat[ei]|score|grade|scale|out of|odds|chance|likel|percent|probab|\d ?(?:-|to) ?\d|\/ ?\d/;

/** Each reader, with cheap prefilters: it runs only if one matches. Ties on position go to the earlier reader. */
const READERS: [Reader, ...cues: RegExp[]][] = [
  [readRaffle, /raffle|giveaway/],
  [readWho, /\bwho (?:from|in|on|of|among|out)/],
  [readCards, /card|poker|deck/],
  [readTableRoll, /roll (?:\w+ ){0,2}on /],
  [readNumbers, NUMBER_WORDS, RANGE_VERBS],
  [readDice, DICE_WORDS],
  [readGuess, GUESS_WORDS],
  [readList, LIST_WORDS, LIST_MARKS],
  [readCoins, /coin|flip|toss|heads/],
];
/** A single yes/no or "why" question with no digits, and not addressed to the bot, is never a draw. */
const ONLY_A_QUESTION =
  /^(?:will|would|is|are|am|was|were|does|did|should|has|have|why) (?!you |u |someone )[^\d.?!:|\n]*\??$/;

/** The draw that a message asks for, or its refusal. With `savedRolls`, their names are read as dice. */
export function readDraw(content: RichText, savedRolls?: SavedRolls): Draw | undefined {
  const text = textToScan(content).toLowerCase();
  if (ONLY_A_QUESTION.test(text)) return undefined;
  const readers = READERS.filter(
    ([reader, ...cues]) => cues.some((cue) => cue.test(text)) || (savedRolls && reader === readDice),
  );
  if (readers.length === 0) return undefined;
  return orRefused(() => {
    const scanner = new Scanner(content);
    const candidates = readers.flatMap(([reader]) => reader(scanner, savedRolls) ?? []);
    let tentative: Draw | undefined;
    for (const { read } of candidates.sort((a, b) => (a.at ?? scanner.length) - (b.at ?? scanner.length))) {
      scanner.reset();
      const draw = read();
      if (draw && draw.standing !== 'tentative') return draw;
      tentative ??= draw;
    }
    return tentative;
  });
}
