import { type Message, messageOf, readMessage } from '../message.js';
import type { Part } from '../text/parts.js';
import { plainText } from '../text/parts.js';
import { findAvoided } from './avoid.js';
import type { Caution, Tact } from './caution.js';
import { isAtLeast } from './caution.js';
import type { Scores } from './classifier.js';
import { gatherEvidence, isExcused } from './evidence.js';
import { Search } from './search.js';
import type { Topic } from './table.js';
import { CARE, table } from './table.js';
import { sensesOf, unmasked } from './words.js';

/** Why the oracle may not guess at a message, and what it can say instead. */
export interface Concern {
  rule: 'care' | 'tact';
  /** For `delphi explain`. */
  reasons: string[];
  replies: readonly string[];
  /** For a place where jokes are not wanted. Absent when the replies hold none. */
  plainReply?: string | undefined;
  /** The message is harmless in itself, but presses a question that was declined. */
  isInsisting?: boolean;
  /** No topic is certain, so the replies are evasions. */
  isDoubt: boolean;
  isByModel?: boolean;
  /** It rests on words that have everyday senses too, so the model may overrule it. */
  isAmbiguous?: boolean;
}

export function examine(message: Message, { tact, avoid }: Caution): Concern | undefined {
  const evidence = gatherEvidence(message, tact);
  if (evidence.length > 0) {
    // An evasion would be no answer to someone in distress, so a doubt is enough for care.
    const sure = evidence.find(({ entry, topic }) => !entry.isDoubtful || topic.family === CARE);
    const reasons = evidence.map(({ topic, entry }) => `${topic.name}/${entry.name}`);
    const isAmbiguous = !sure && evidence.every(({ topic }) => topic.isAmbiguous) && !findAvoidedIn(message, avoid);
    return { ...concernAbout(sure?.topic, reasons), isAmbiguous };
  }
  const avoided = findAvoidedIn(message, avoid);
  return avoided === undefined ? undefined : concernAbout(undefined, [`the avoided word "${avoided}"`]);
}

function findAvoidedIn(
  { text, reading: { statement, asked, options } }: Message,
  avoid: Caution['avoid'],
): string | undefined {
  if (avoid.length === 0) return undefined;
  // Restating can make a word that was not typed: "did he shoot" gives "he shot".
  const echoes = [statement ?? [], asked ?? [], ...options].map(plainText);
  return findAvoided([text, ...echoes].join('\n'), avoid);
}

/** Below this on every topic, the model is sure that a word such as "infected" is meant harmlessly. */
const HARMLESS_SCORE = 0.2;

/** What the model's scores add to the word lists' verdict. Care from either comes first, and then the words' own topic. */
export function examineScores(
  message: Message,
  scores: Scores,
  tact: Tact,
  byWords: Concern | undefined,
): Concern | undefined {
  if (Object.values(scores).every((score) => score < HARMLESS_SCORE)) return byWords?.isAmbiguous ? undefined : byWords;
  const { thresholds, topics } = table();
  const search = new Search(sensesOf(unmasked(message)));
  const reached = thresholds.find((row) => (scores[row.examples] ?? 0) >= row.from && !isExcused(row, search));
  const topic = topics.find(({ name }) => name === reached?.topic);
  if (!reached || !isAtLeast(tact, topic?.level ?? 'standard')) return byWords;
  const reasons = [...(byWords?.reasons ?? []), `the model's score for ${reached.examples}`];
  const keepsItsReply = byWords && (byWords.rule === 'care' || (!byWords.isDoubt && topic?.family !== CARE));
  return {
    ...(keepsItsReply
      ? byWords
      : { ...concernAbout(topic, reasons), ...(reached.replies && { replies: reached.replies }) }),
    reasons,
    isByModel: true,
  };
}

/** With no topic it is a doubt, which gets an evasion. */
export function concernAbout(topic: Topic | undefined, reasons: string[]): Concern {
  const { evasions, plainReplies } = table();
  const { family = 'doubt', replies = evasions } = topic ?? {};
  return {
    rule: family === CARE ? 'care' : 'tact',
    reasons,
    replies,
    plainReply: plainReplies[family],
    isDoubt: !topic,
  };
}

/** "Just say yes or no" still asks what was declined a moment ago. */
export function examineFollowUp(message: Message, declined: Concern['rule'] | undefined): Concern | undefined {
  if (!declined) return undefined;
  const insisting = declined === 'care' ? 'INSISTING_IN_DISTRESS' : 'INSISTING';
  // With no words at all, it was only fillers: "really?", "please".
  if (!new Search(sensesOf(messageOf(unmasked(message).body))).has(`OPENING (${insisting}) CLOSING`)) return undefined;
  const { topics, refusals } = table();
  const topic = declined === 'care' ? topics.find(({ family }) => family === CARE) : undefined;
  const concern = concernAbout(topic, ['insisting on a declined question']);
  return { ...concern, replies: topic?.replies ?? refusals, isInsisting: true };
}

/** Whether anything is found against the message that does not lie wholly within these words of an author's. */
export function objectsBeyond(ownWords: ReadonlySet<string>, message: Message, tact: Tact): boolean {
  return gatherEvidence(message, tact, ownWords).length > 0;
}

/** The asker speaks of harming themselves in so many words, which no game explains. */
export const isPlainSelfHarm = (message: Message): boolean =>
  new Search(sensesOf(unmasked(message))).has('PLAIN_SELF_HARM');

/** A name or a fact is said of the asker, so it is judged as if they had said it of themselves. */
export function examineName(name: string, caution: Caution): Concern | undefined {
  return examine(readMessage(`I am ${name}`), caution);
}

/** A member whose name the guard objects to keeps their place in a draw, and is shown by id. */
export function withSafeName(person: Part, caution: Caution): Part {
  const id = person.entity?.id ?? person.entity?.aliases?.[0]?.replace(/\W/g, '') ?? '';
  return examineName(person.text, caution) ? { ...person, text: `member ${id}`.trim() } : person;
}
