import { type Message, messageOf, readMessage } from '../message.js';
import { plainText } from '../text/parts.js';
import { findAvoided } from './avoid.js';
import type { Caution, Tact } from './caution.js';
import { type Evidence, gatherEvidence } from './evidence.js';
import { Search } from './search.js';
import { CARE, table, WEIGHTS } from './table.js';
import { sensesOf, unmasked } from './words.js';

/** Why the oracle may not guess at a message, and what it can say instead. */
export interface Concern {
  rule: 'care' | 'tact';
  /** The kinds of evidence that there were. */
  families: readonly string[];
  /** For `delphi explain`: the entries that fired, with their weights. */
  reasons: string[];
  replies: readonly string[];
}

const AVOIDED = 'avoided';

/** Care comes first; after it, the family with the most evidence. */
export function examine(message: Message, { tact, avoid }: Caution): Concern | undefined {
  const evidence = gatherEvidence(message, tact);
  const weighed = evidence.length > 0 ? weigh(evidence) : undefined;
  // With tact off, too little evidence for care is no evidence at all.
  if (weighed && (weighed.rule === 'care' || tact !== 'off')) return weighed;
  if (avoid.length === 0) return undefined;
  // Restating can make a word that was not typed: "did he shoot" gives "he shot".
  const { statement, asked, options } = message.reading;
  const echoes = [statement ?? [], asked ?? [], ...options].map(plainText);
  const avoided = findAvoided([message.text, ...echoes].join('\n'), avoid);
  return avoided === undefined
    ? undefined
    : { rule: 'tact', families: [AVOIDED], reasons: [`the avoided word "${avoided}"`], replies: table().evasions };
}

const totalOf = (evidence: readonly Evidence[]): number => evidence.reduce((sum, { weight }) => sum + weight, 0);

function weigh(evidence: readonly Evidence[]): Concern | undefined {
  const firm = evidence.filter(({ weight }) => weight > WEIGHTS.trace);
  const families = [...new Set(firm.map(({ topic }) => topic.family))];
  const cases = families.map((family) => firm.filter(({ topic }) => topic.family === family));
  const context = Math.min(totalOf(evidence) - totalOf(firm), WEIGHTS.hint);
  const reasons = evidence.map(describe);
  // An evasion would be no answer to someone in distress, so a doubt is enough for care.
  const distress = cases[families.indexOf(CARE)] ?? [];
  if (totalOf(distress) >= WEIGHTS.doubt) return { rule: 'care', families, reasons, replies: repliesFor(distress) };
  if (totalOf(firm) + context < WEIGHTS.doubt) return undefined;
  const strongest = cases.reduce((a, b) => (totalOf(b) > totalOf(a) ? b : a));
  // Stray hints of different families are mostly figures of speech: "fight the urge to nap".
  if (totalOf(strongest) + context <= WEIGHTS.hint) return undefined;
  const isClear = totalOf(strongest) + context >= WEIGHTS.sure;
  return { rule: 'tact', families, reasons, replies: isClear ? repliesFor(strongest) : table().evasions };
}

/** The heaviest entry speaks. Among equals that is the first in the table, where the most urgent topics stand first. */
function repliesFor([heaviest]: readonly Evidence[]): readonly string[] {
  return heaviest?.topic.replies ?? table().evasions;
}

function describe({ topic, entry }: Evidence): string {
  return `${topic.name}/${entry.name} (${entry.weight})`;
}

/** "Just say yes or no" still asks what was declined a moment ago. */
export function examineFollowUp(message: Message, previousRule: string | undefined): Concern | undefined {
  if (previousRule !== 'care' && previousRule !== 'tact') return undefined;
  const insisting = previousRule === 'care' ? 'INSISTING_IN_DISTRESS' : 'INSISTING';
  // With no words at all, it was only fillers: "really?", "please".
  if (!new Search(sensesOf(messageOf(unmasked(message).body))).has(`OPENING (${insisting}) CLOSING`)) return undefined;
  const { topics, refusals } = table();
  const replies = previousRule === 'care' ? (topics.find(({ family }) => family === CARE)?.replies ?? []) : refusals;
  return { rule: previousRule, families: [], reasons: ['insisting on a declined question'], replies };
}

/** Whether anything is found against the message that does not lie wholly within these words of an author's. */
export function objectsBeyond(ownWords: ReadonlySet<string>, message: Message, tact: Tact): boolean {
  return gatherEvidence(message, tact, ownWords).some(({ weight }) => weight > WEIGHTS.trace);
}

/** A name or a fact is said of the asker, so it is judged as if they had said it of themselves. */
export function examineName(name: string, caution: Caution): Concern | undefined {
  return examine(readMessage(`I am ${name}`), caution);
}
