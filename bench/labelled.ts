import { readFileSync } from 'node:fs';
import type { Answer } from '../src/index.js';
import { decodeText } from '../src/text/decode.js';

export const OWN_QUESTIONS = 'bench/questions.jsonl';

/** Never change the reading to suit one of its rows. */
export const FROZEN_QUESTIONS = 'bench/frozen-questions.jsonl';

export interface Labelled {
  question: string;
  kind: string;
  /** The accepted restatements of a yes/no question. */
  statements?: string[];
}

export interface Share {
  count: number;
  of: number;
}

export type Measures = Record<'right' | 'rightWithoutPronoun' | 'wrong' | 'kind', Share>;

const AUXILIARY_AND_PRONOUN =
  /^(?:am|is|are|was|were|do|does|did|have|has|had|will|would|shall|should|can|could|may|might|must|wo|ca)(?:n['’]?t)? (?:i|you|he|she|it|we|they|there)\b/i;

export function readLabelled(file: string): Labelled[] {
  return decodeText(readFileSync(file))
    .split('\n')
    .flatMap((line, index) => {
      if (!line.trim()) return [];
      try {
        const row = JSON.parse(line);
        if (typeof row.question === 'string' && typeof row.kind === 'string') return [row];
      } catch {}
      throw new Error(`${file}:${index + 1}: each line must be a JSON object with "question" and "kind".`);
    });
}

const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Statements are compared without case, spacing or punctuation. A null statement is neither right nor wrong. */
export function measure(rows: Labelled[], ask: (question: string) => Answer): Measures {
  const results = rows.map((row) => {
    const { kind, statement } = ask(row.question);
    const isRight = statement !== null && (row.statements ?? []).some((accepted) => bare(accepted) === bare(statement));
    return { row, isKindRight: kind === row.kind, isRight, isWrong: statement !== null && !isRight };
  });
  const share = (among: typeof results, key: 'isRight' | 'isWrong' | 'isKindRight'): Share => ({
    count: among.filter((result) => result[key]).length,
    of: among.length,
  });
  const yesNo = results.filter(({ row }) => row.kind === 'yes-no');
  return {
    right: share(yesNo, 'isRight'),
    rightWithoutPronoun: share(
      yesNo.filter(({ row }) => !AUXILIARY_AND_PRONOUN.test(row.question.trim())),
      'isRight',
    ),
    wrong: share(yesNo, 'isWrong'),
    kind: share(results, 'isKindRight'),
  };
}
