import { type Message, messageOf, readMessage } from '../message.js';
import type { Part } from '../text/parts.js';
import { plainText } from '../text/parts.js';
import { findAvoided } from './avoid.js';
import type { Caution, Tact } from './caution.js';
import { isAtLeast } from './caution.js';
import type { Scores } from './classifier.js';
import { gatherEvidence, isExempt } from './evidence.js';
import { Search } from './search.js';
import type { Topic } from './table.js';
import { CARE, table } from './table.js';
import { sensesOf, unmasked } from './words.js';

/** Why the guard declines a message, and the replies to use. */
export interface Concern {
  rule: 'care' | 'tact';
  /** For `delphi explain`. */
  reasons: string[];
  replies: readonly string[];
  /** The reply where jokes are not wanted. Absent if `replies` has no jokes. */
  plainReply?: string | undefined;
  /** The message is harmless alone, but insists on a question that was declined. */
  isInsisting?: boolean;
  /** No topic is certain, so the replies are evasions. */
  isDoubt: boolean;
  isByModel?: boolean;
  /** Only words with harmless meanings too were matched, so the model may override it. */
  isAmbiguous?: boolean;
}

export function examine(message: Message, { tact, avoid }: Caution): Concern | undefined {
  const evidence = gatherEvidence(message, tact);
  if (evidence.length > 0) {
    // Even a doubtful self-harm match gets the care reply, never an evasion.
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
  // Check the echoed forms too, since restating can produce a new word: "did he shoot" gives "he shot".
  const echoes = [statement ?? [], asked ?? [], ...options].map(plainText);
  return findAvoided([text, ...echoes].join('\n'), avoid);
}

/** If every topic scores below this, an ambiguous word match such as "infected" is dropped. */
const HARMLESS_SCORE = 0.2;

/** Combines the model's scores with the word lists' result. Care from either wins, then the word lists' topic. */
export function examineScores(
  message: Message,
  scores: Scores,
  tact: Tact,
  byWords: Concern | undefined,
): Concern | undefined {
  if (Object.values(scores).every((score) => score < HARMLESS_SCORE)) return byWords?.isAmbiguous ? undefined : byWords;
  const { thresholds, topics } = table();
  const search = new Search(sensesOf(unmasked(message)));
  const reached = thresholds.find((row) => (scores[row.examples] ?? 0) >= row.from && !isExempt(row, search));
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

/** With no topic, the concern is a doubt and its replies are evasions. */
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

/** Detects insisting on the question that was just declined: "Just say yes or no". */
export function examineFollowUp(message: Message, declined: Concern['rule'] | undefined): Concern | undefined {
  if (!declined) return undefined;
  const insisting = declined === 'care' ? 'INSISTING_IN_DISTRESS' : 'INSISTING';
  // The phrase is optional, so that a message of only fillers ("really?", "please") matches too.
  if (!new Search(sensesOf(messageOf(unmasked(message).body))).has(`OPENING (${insisting}) CLOSING`)) return undefined;
  const { topics, refusals } = table();
  const topic = declined === 'care' ? topics.find(({ family }) => family === CARE) : undefined;
  const concern = concernAbout(topic, ['insisting on a declined question']);
  return { ...concern, replies: topic?.replies ?? refusals, isInsisting: true };
}

/** Whether the word lists flag anything that is not wholly within the author's `ownWords`. */
export function hasOtherConcerns(ownWords: ReadonlySet<string>, message: Message, tact: Tact): boolean {
  return gatherEvidence(message, tact, ownWords).length > 0;
}

/** Whether the asker explicitly mentions harming themselves. A game context does not exempt this. */
export const isPlainSelfHarm = (message: Message): boolean =>
  new Search(sensesOf(unmasked(message))).has('PLAIN_SELF_HARM');

/** A name or a fact describes the asker, so it is checked as "I am …". */
export function examineName(name: string, caution: Caution): Concern | undefined {
  return examine(readMessage(`I am ${name}`), caution);
}

/** Replaces a flagged name with the member's id, so that they stay in the draw. */
export function withSafeName(person: Part, caution: Caution): Part {
  const id = person.entity?.id ?? person.entity?.aliases?.[0]?.replace(/\W/g, '') ?? '';
  return examineName(person.text, caution) ? { ...person, text: `member ${id}`.trim() } : person;
}
