// Every form of FAQ file is read into pairs, which are then checked in one way.

import { isDeepStrictEqual } from 'node:util';
import { normalize } from '../../text/normalize.js';
import { quoted } from '../../text/quote.js';
import { withoutControls } from '../../text/typed-reply.js';
import { LIMITS } from '../limits.js';

/** A question's wordings and its answers, as a file has them. */
export interface Pair {
  wordings: string[];
  answers: string[];
  /** Completes "Row 4 …", about something that was mended. */
  warning?: string | undefined;
  /** Completes "It …", about something that could not be. */
  fault?: string | undefined;
}

export interface Entry extends Pair {
  id: string;
  line: number;
  /** "Row 4", or "Entry 4". */
  place: string;
}

const FORMULA_ERROR = /^#(?:NAME\?|N\/A|(?:REF|VALUE|ERROR|DIV\/0|NUM)!)$/;

/** The entries that can be used. `note` is told of each that is mended or passed over. */
export function checked(entries: readonly Entry[], note: (entry: Entry, message: string) => void): Entry[] {
  const earlier = new Map<string, Entry>();
  /** The same question with the same answer is a harmless copy. */
  const isFirstUse = (wording: string, entry: Entry): boolean => {
    const key = wording
      .toLowerCase()
      .replace(/[\s?!.,]+/g, ' ')
      .trim();
    const first = earlier.get(key);
    if (!first) earlier.set(key, entry);
    else if (!isDeepStrictEqual(first.answers, entry.answers))
      note(
        entry,
        `is passed over: it answers ${quoted(wording)} differently from ${first.place.replace(/^\w/, (letter) => letter.toLowerCase())}. Add the word that tells them apart.`,
      );
    return !first;
  };
  return entries.flatMap((written) => {
    const entry = {
      ...written,
      wordings: written.wordings.flatMap((wording) => normalize(withoutControls(wording)) || []),
      answers: written.answers.flatMap((answer) => withoutControls(answer).trim() || []),
    };
    const fault = entry.fault ?? findFault(entry);
    const message = fault ? `is passed over: it ${fault}` : entry.warning;
    if (message) note(entry, message);
    const wordings = fault ? [] : entry.wordings.filter((wording) => isFirstUse(wording, entry));
    return wordings.length > 0 ? { ...entry, wordings } : [];
  });
}

function findFault({ wordings, answers }: Pair): string | undefined {
  const [question] = wordings;
  if (question === undefined) return 'has an answer but no question. Write one, or join the answer to the one above.';
  if (answers.length === 0) return `has no answer to ${quoted(question)}. Write one, unless it is a heading.`;
  const broken = [question, ...answers].find((cell) => FORMULA_ERROR.test(cell));
  if (broken) return `holds the formula error ${broken}. Retype the cell, with ' in front if it starts with =, + or -.`;
  if (answers.some(({ length }) => length > LIMITS.answerLength))
    return `has an answer of over ${LIMITS.answerLength} characters. Split it, or link to the rest.`;
  if (wordings.some(({ length }) => length > LIMITS.patternLength))
    return `has a question of over ${LIMITS.patternLength} characters. Shorten it.`;
  if (wordings.some((wording) => /^[\p{P}\s]*$/u.test(wording)))
    return 'has a question with no words. Write it as people would ask it.';
  return undefined;
}
