import type { Random } from '../common/random.js';
import type { Steps } from '../common/steps.js';
import { describe } from '../draws/kinds.js';
import type { Reading } from '../english/questions/reading.js';
import { explainSplits } from '../english/questions/splits.js';
import { findMatches } from '../match/matcher.js';
import { plainText, type RichText } from '../text/parts.js';
import type { Config } from './config.js';
import { resourcesFrom } from './consult.js';
import { decide, outcomeOf } from './decide.js';
import { gather } from './findings/gather.js';
import type { Model } from './model.js';
import { readQuestion } from './question.js';

const MAX_OUTRANKED = 20;

const MAX_SPLITS = 3;

/** Explains the answer to a question with no previous turn, as labelled lines. */
export function* explain(
  config: Config,
  question: string | RichText,
  random: Random,
  model: Model | undefined,
): Steps<string[]> {
  const resources = resourcesFrom(random, { model });
  const context = yield* gather(config, readQuestion(question), undefined, resources);
  const { row, decision } = decide(context);
  const { message, turn, match, reply, concern, plan } = yield* outcomeOf(decision, context, resources);
  const scores = Object.entries(context.meaning?.scores ?? {}).map(([topic, score]) => `${topic} ${score.toFixed(2)}`);
  const reading = concern
    ? { ...message.reading, statement: null, options: [], asked: null, clause: null }
    : message.reading;
  const outranked = findMatches(config.rulebooks, message, undefined, MAX_OUTRANKED + 1).filter(
    ({ rule }) => rule !== match?.rule,
  );
  const { near, best, confidence } = context.faq;
  const nearest = best && near.length === 0 ? [best] : near;
  const captures = [...(match?.captures ?? [])].map(([name, text]) => `{${name}} = ${plainText(text)}`);
  const rows: [string, string | null][] = [
    ['Kind', reading.kind],
    ['Statement', reading.kind === 'yes-no' ? plainText(reading.statement ?? []) || '(none)' : null],
    ['Options', reading.options.map(plainText).join(' | ') || null],
    ['Asked', reading.asked && plainText(reading.asked)],
    ['Clause', reading.clause && plainText(reading.clause)],
    ...splitRows(reading),
    ['Scores', scores.join(', ') || null],
    ['Guard', concern?.reasons.join(', ') ?? null],
    ...nearest.map(({ score, rule, question }): [string, string] => [
      'Near',
      `${score.toFixed(2)}  ${rule.id}: ${question}`,
    ]),
    ['Sureness', best ? confidence.toFixed(1) : null],
    ['Plan', plan ? plainText(describe(plan)) : null],

    ['Rule', match ? turn.rule : `${turn.rule} (built in)`],
    ['Captures', captures.join(', ') || '(none)'],
    ['Outranked', outranked.map(({ rule }) => rule.id).join(', ') || '(none)'],
    ['Row', row],
    ['Reply', plainText(reply)],
  ];
  return rows.flatMap(([label, value]) => (value === null ? [] : [`${(label && `${label}:`).padEnd(11)}${value}`]));
}

const rounded = (cost: number): number => Number(cost.toFixed(2));

/** Each candidate end of the subject, followed by its cost breakdown. */
function splitRows({ kind, focus }: Reading): [string, string][] {
  const splits = kind === 'statement' ? [] : explainSplits(focus).slice(0, MAX_SPLITS);
  return splits.flatMap(({ text, total, items }): [string, string][] => [
    ['Split', `${rounded(total)}  ${text}`],
    ['', `= ${items.map(({ name, cost }) => `${name} ${rounded(cost)}`).join(', ') || 'no costs'}`],
  ]);
}
