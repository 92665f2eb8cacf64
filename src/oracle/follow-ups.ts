import type { Adjustment } from '../draws/draw.js';
import { changed, proposedChange } from '../english/questions/follow-ups.js';
import {
  askedRedoing,
  asksSameForAnother,
  type Redoing,
  timesAsked,
  wordsRuledOut,
} from '../english/questions/redoing.js';
import { ROLES } from '../english/words/function-words.js';
import { plainWords } from '../english/words/plain-words.js';
import { tokenize } from '../english/words/tokenize.js';
import type { Turn } from '../match/matcher.js';
import { isBanter } from '../match/precedence.js';
import type { Rule } from '../match/rule.js';
import { type Message, readMessage } from '../message.js';
import type { RichText } from '../text/parts.js';

/** "* the *" is a catch-all in all but name, and so is a rule that makes its answers up. */
function namesWords({ phrases, regex, invents }: Rule): boolean {
  if (invents) return false;
  const isTelling = (words: string[]): boolean => words.length > 1 || words.some((word) => !ROLES.has(word));
  return regex !== undefined || phrases.some(({ runs, gaps }) => gaps.length === 0 || isTelling(runs.flat()));
}

/** The whole question that a follow-up stands for. */
export interface Meant {
  question: RichText;
  adjustment?: Adjustment;
}

/**
 * What a message such as "again" or "and Sam?" stands for, if it is one of those. `rival` is the rule that would answer
 * it as it is, and does so if it names the message's words.
 */
export function questionMeant(
  message: Message,
  previous: Turn | undefined,
  rival: Rule | undefined,
): Meant | undefined {
  if (!previous?.question) return undefined;
  const { question } = previous;
  const [{ tokens }] = message.passages;
  const redoing = askedRedoing(tokens);
  // In "that was funny, another one", banter would answer only the remark.
  if (rival && namesWords(rival) && !(redoing?.reason.length && isBanter(rival))) return undefined;
  const [times, change, isForAnother] = [timesAsked(tokens), proposedChange(tokens), asksSameForAnother(tokens)];
  if (!times && !redoing && !change && !isForAnother) return undefined;
  const {
    reading: { kind, focus, options },
    draw,
  } = readMessage(question);
  const { adjustment } = previous;
  if (isForAnother && draw?.placeholder === 'draw.dice' && !message.draw) {
    const [bonus] = /(?<!\w)[+-]\d+\b/.exec(message.text) ?? [];
    return { question, adjustment: bonus ? { bonus: Number(bonus) } : adjustment };
  }
  if (redoing) return { question, adjustment: { ...adjustment, ruledOut: ruledOutBy(redoing, options, previous) } };
  if (times) return { question, adjustment: { ...adjustment, times } };
  const canChange = kind !== 'statement' && kind !== 'choice' && kind !== 'question' && !draw;
  return change && canChange ? { question: changed(focus, change) } : undefined;
}

/** "Tom is away, pick again" rules Tom out for the rest of the thread, for as long as that leaves an option. */
function ruledOutBy({ wantsAnother, reason }: Redoing, options: readonly RichText[], previous: Turn): number[] {
  const said = wordsRuledOut(reason);
  const words = options.map((option) => plainWords(tokenize(option)).map(({ word }) => word));
  // "Sam" is enough for "Sam Smith", if no other option has it.
  const isTelling = (word: string): boolean =>
    !ROLES.has(word) && words.filter((each) => each.includes(word)).length === 1;
  const named = [...options.keys()].filter((place) => words[place]?.some((word) => said.has(word) && isTelling(word)));
  const last = wantsAnother && previous.picked !== undefined ? [previous.picked] : [];
  const now = [...named, ...last];
  const soFar = [...new Set([...(previous.adjustment?.ruledOut ?? []), ...now])];
  return [soFar, now, last].find((places) => places.length < options.length) ?? [];
}
