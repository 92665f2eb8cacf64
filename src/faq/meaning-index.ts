import { createHash } from 'node:crypto';
import type { Rule } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';
import type { PackedVector } from '../model/vector.js';
import { cosine, type Vector } from '../model/vector.js';

/** One wording of a FAQ entry. */
export interface Wording {
  rule: Rule;
  question: string;
  /** The texts to embed: the question alone, and with its answer, since people often ask in the answer's words. */
  texts: string[];
  /** The embedding's cache key. It is a hash, so the cache holds no text. */
  key: string;
}

export type MeaningIndex = readonly (Wording & { vector: PackedVector })[];

const ANSWER_CHARACTERS = 300;

export function wordingsIn({ rules }: Rulebook): Wording[] {
  return rules.flatMap((rule) =>
    rule.like.map((question) => {
      const answer = (rule.replies[0]?.pieces ?? []).filter((piece) => typeof piece === 'string').join(' ');
      const texts = [question, `${question} ${answer.slice(0, ANSWER_CHARACTERS)}`];
      return { rule, question, texts, key: createHash('sha1').update(texts.join('\n')).digest('base64url') };
    }),
  );
}

/** For each rule, its nearest wording to the vector, with their cosine similarity. */
export function similarities(index: MeaningIndex, to: Vector): Map<Rule, { question: string; similarity: number }> {
  const nearest = new Map<Rule, { question: string; similarity: number }>();
  for (const { rule, question, vector } of index) {
    const similarity = cosine(to, vector);
    if (similarity > (nearest.get(rule)?.similarity ?? -1)) nearest.set(rule, { question, similarity });
  }
  return nearest;
}
