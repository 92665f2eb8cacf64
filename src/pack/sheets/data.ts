// A FAQ in JSON or YAML: a list, a map or sections of questions and answers, or `intents`.

import { parseYaml } from '../yaml-document.js';
import type { Pair } from './entries.js';
import { ANSWER_NAMES, nameOf, QUESTION_NAMES } from './header.js';
import { htmlAsMarkdown } from './html.js';

/** After the names that a sheet's columns may have. */
const QUESTION_KEYS = [
  ...QUESTION_NAMES,
  /^(?:example|training phrase|keyword)s?$/,
  /^(?:name|heading|summary|topic|tag)$/,
];
const ANSWER_KEYS = [...ANSWER_NAMES, /^(?:text|message|details?|value|completion)$/];
const MORE_WORDINGS =
  /^(?:alias(?:es)?|alternatives?|variants|variations|paraphrases|(?:alternat\w+|similar) questions)$/;
const WORDS_IN_A_SENTENCE = 3;
const MOST_DEPTH = 16;

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value, or why it cannot be parsed. JSON is tried first, since it has tabs and escapes that YAML does not. */
export function parseData(
  text: string,
  file: string,
  maxTokens?: number,
): Pick<ReturnType<typeof parseYaml>, 'problems'> & { value: unknown } {
  const uncommented = text.replace(/^[ \t]*\/\/.*$/gm, '');
  for (const json of [uncommented, `[${uncommented.trim().split(/\n+/).join()}]`]) {
    try {
      return { value: JSON.parse(json), problems: [] };
    } catch {}
  }
  return parseYaml(text, file, maxTokens);
}

/** Text, a list of texts, or `{ text }` as schema.org has it. */
function textsIn(value: unknown): string[] {
  const texts = [value].flat().map((each) => (isMap(each) ? (each.text ?? each.en) : each));
  return texts.every((each) => typeof each === 'string' || typeof each === 'number') ? texts.map(String) : [];
}

function fieldOf(
  map: Record<string, unknown>,
  names: readonly RegExp[],
  taken?: string,
): { key: string; texts: string[] } | undefined {
  const fields = Object.entries(map).map(([key, value]) => ({
    key,
    name: nameOf(key.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')),
    texts: textsIn(value),
  }));
  const usable = fields.filter(
    ({ key, name, texts }) => key !== taken && texts.length > 0 && !/ (?:id|type|count)$/.test(name),
  );
  return names.flatMap((pattern) => usable.find(({ name }) => pattern.test(name)) ?? [])[0];
}

/** A list under "answer" is one answer's paragraphs, and under "responses" several replies. */
function pairOf(wordings: string[], { key, texts }: { key: string; texts: string[] }): Pair {
  const answers = /s$/i.test(key) ? texts : [texts.join('\n\n')];
  const asOneLine = (wording: string): string[] =>
    (wording.startsWith('- ') ? wording.split(/^- /m) : [wording]).map((each) => each.replace(/\s+/g, ' '));
  return { wordings: wordings.flatMap(asOneLine), answers: answers.map((answer) => htmlAsMarkdown(answer.trim())) };
}

/** `key` is the name that the value stands under, which is its question if it has only an answer. */
export function pairsIn(value: unknown, key?: string, depth = 0): Pair[] {
  if (depth > MOST_DEPTH) return [];
  if (Array.isArray(value)) {
    return value.flatMap((each) => {
      const [question, ...answers] = Array.isArray(each) ? textsIn(each) : [];
      return question && answers.length > 0 ? { wordings: [question], answers } : pairsIn(each, undefined, depth + 1);
    });
  }
  if (!isMap(value)) return [];
  const answer = fieldOf(value, ANSWER_KEYS);
  const question = fieldOf(value, QUESTION_KEYS, answer?.key);
  const { fields, ...rest } = value;
  const nested = Object.entries(answer ? rest : value).flatMap(([name, each]) =>
    pairsIn(each, name === 'embed' ? key : name, depth + 1),
  );
  const isPlainlyOne = question && answer && /question|^q$/i.test(question.key);
  // A section has a title and a description too.
  if (nested.length > 0 && !isPlainlyOne) return [...nested, ...(depth === 0 && !question ? sentencesIn(value) : [])];
  const isNamedByKey =
    key !== undefined &&
    !/answer/i.test(key) &&
    answer &&
    (question ? /^keyword/i.test(question.key) : answer.key !== 'description');
  const wordings = [...(isNamedByKey ? [key] : []), ...(question?.texts ?? [])];
  // An intent with no patterns is another bot's fallback.
  if (Array.isArray(value.patterns) && value.patterns.length === 0) return [];
  if (answer && wordings.length > 0) {
    // The fields of a Discord embed are more of its answer.
    const more = pairsIn(fields, undefined, depth + 1).map(
      ({ wordings: [name], answers: [text] }) => `\n\n**${name}**\n${text}`,
    );
    const pair = pairOf([...wordings, ...(fieldOf(value, [MORE_WORDINGS])?.texts ?? [])], answer);
    const isDraft = String(value.draft) === 'true' || String(value.published) === 'false' || value.status === 'draft';
    const fault = isDraft ? 'is marked as a draft. Publish it, or take the mark off.' : undefined;
    return [{ ...pair, answers: pair.answers.map((each) => each + more.join('')), fault }, ...nested];
  }
  if (question && /^questions?$/i.test(question.key)) return [{ wordings, answers: [''] }];
  return pairsOfAMap(value, depth);
}

/** In a file of tags, a short tag is only its text, beside others that have more. */
const sentencesIn = (map: Record<string, unknown>): Pair[] =>
  Object.entries(map).flatMap(([key, text]) =>
    typeof text === 'string' && /[.!]$/.test(text) && !ANSWER_KEYS.some((name) => name.test(key))
      ? { wordings: [key], answers: [text] }
      : [],
  );

/** Its keys are questions, or at the top they are names with sentences under them. */
function pairsOfAMap(map: Record<string, unknown>, depth: number): Pair[] {
  const entries = Object.entries(map).map(([key, value]) => ({ key, texts: textsIn(value ?? '') }));
  const isSentence = (text = ''): boolean => text.endsWith('?') || text.split(' ').length >= WORDS_IN_A_SENTENCE;
  const fitting = entries.filter(
    ({ key, texts }) => texts.length > 0 && (isSentence(key) || (depth <= 1 && isSentence(texts[0]))),
  );
  if (fitting.length * 2 <= entries.length) return [];
  return entries
    .filter(({ texts }) => texts.length > 0)
    .map(({ key, texts }) => pairOf([key], { key: 'replies', texts }));
}
