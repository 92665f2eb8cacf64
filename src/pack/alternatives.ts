// Format 2 is format 1 with alternatives. They are written out when a file is read, so nothing later knows of them.

import { digest } from '../common/digest.js';
import { many } from '../common/many.js';
import { PatternError } from '../common/pattern-error.js';
import { LIMITS } from './limits.js';
import type { Path } from './problems.js';
import type { PackFile, RuleSource } from './schema.js';

/** Starts the name of the list that stands for a "{a|b}". No author's list can have it. */
export const INLINE_LIST = '~';

const CLOSER: Readonly<Record<string, string>> = { '(': ')', '[': ']' };
const PHRASE_PIECE = /<[^<>\s]+>|[()[\]|]|[^()[\]|<]+|</g;
const PLACEHOLDER = String.raw`\{(?:[Rr]oll [^{}|]+|[^{}\s|]+)\}`;
/** The innermost braces with a bar in them. They may hold lists and rolls. */
const CHOICE = new RegExp(String.raw`\{\{|\}\}|\{((?:[^{}|]|${PLACEHOLDER})*\|(?:[^{}]|${PLACEHOLDER})*)\}`, 'g');

/** The reply with a list's name in place of each "{a|b}". `add` is given each such list. */
export function withChoicesAsLists(reply: string, add: (name: string, entries: string[]) => void): string {
  let text = reply;
  // A choice that is deeper still stays as it is, and is reported as a stray brace.
  for (let depth = 0; depth <= LIMITS.listDepth && text.includes('|'); depth++) {
    text = text.replace(CHOICE, (whole, options?: string) => {
      if (options === undefined) return whole;
      const name = INLINE_LIST + digest(options);
      add(name, options.split('|'));
      return `{${name}}`;
    });
  }
  return text;
}

/**
 * Returns the reverse, for the replies of one file. An author's own list is written in too, if it is plain text. A
 * list is copied at each use, so it throws `tooLong` once the replies have grown by `maxGrowth` in all.
 */
export function listInliner(
  lists: PackFile['source']['lists'] = {},
  maxGrowth: number,
  tooLong: Error,
): (reply: string) => string {
  let growth = 0;
  const inline = (reply: string, depth: number): string =>
    reply.replace(/\{\{|\}\}|\{([^{}\s|]+)\}/g, (whole, name = '') => {
      const entries = Object.hasOwn(lists, name) && depth <= LIMITS.listDepth ? many(lists[name]) : [];
      const isInline = name.startsWith(INLINE_LIST);
      const options = entries.join('|');
      if (entries.length === 0 || (!isInline && entries.some((entry) => /[{}|]/.test(entry)))) return whole;
      growth += options.length - name.length;
      if (growth > maxGrowth) throw tooLong;
      if (isInline) return `{${entries.map((entry) => inline(entry, depth + 1)).join('|')}}`;
      return entries.length > 1 ? `{${options}}` : options;
    });
  return (reply) => inline(reply, 0);
}

/** "(hi|hey) [there]" as its four phrases. */
export function expandPhrase(source: string): string[] {
  const pieces = source.match(PHRASE_PIECE) ?? [];
  const bounded = (count: number): void => {
    if (count > LIMITS.alternativesPerPhrase)
      throw new PatternError(
        `The phrase has over ${LIMITS.alternativesPerPhrase} forms. Split it, or use "*" for a part.`,
      );
  };
  const group = (closer: string | undefined, depth: number): string[] => {
    if (depth > LIMITS.listDepth) throw new PatternError(`Brackets go ${LIMITS.listDepth} deep at most. Flatten them.`);
    const done: string[] = [];
    let forms = [''];
    for (let piece = pieces.shift(); piece !== closer; piece = pieces.shift()) {
      if (piece === undefined || piece === ')' || piece === ']')
        throw new PatternError(
          'A bracket in the phrase has no partner. Write "(a|b)" for either, and "[a]" for optional.',
        );
      if (piece === '|') done.push(...forms);
      const inner = Object.hasOwn(CLOSER, piece)
        ? [...group(CLOSER[piece], depth + 1), ...(piece === '[' ? [''] : [])]
        : [piece];
      bounded(done.length + (piece === '|' ? 1 : forms.length * inner.length));
      forms = piece === '|' ? [''] : forms.flatMap((form) => inner.map((ending) => form + ending));
    }
    return [...done, ...forms];
  };
  const tidy = (form: string): string =>
    form
      .replace(/\s+/g, ' ')
      .replace(/(?<!\S)\*(?: \*)+(?!\S)/g, '*')
      .trim();
  return [...new Set(group(undefined, 0).map(tidy))].filter(Boolean);
}

export function withAlternativesWrittenOut(file: PackFile, maxForms: number = LIMITS.alternativesPerFile): PackFile {
  const inline: Record<string, string[]> = {};
  const places = new Map<string, Path>();
  let phraseCount = 0;

  const reply = (text: string, path: Path): string =>
    withChoicesAsLists(text, (name, entries) => {
      inline[name] = entries;
      places.set(`lists,${name}`, path);
    });
  const replies = (texts: string | string[], path: Path): string[] =>
    many(texts).map((text, index) => reply(text, [...path, index]));
  const named = (entries: Record<string, string | string[] | undefined>, path: Path): Record<string, string[]> =>
    Object.fromEntries(Object.entries(entries).map(([name, texts = []]) => [name, replies(texts, [...path, name])]));
  const voice = <Voice extends Pick<RuleSource, 'replies' | 'verdicts'>>(source: Voice, path: Path): Voice => ({
    ...source,
    ...(source.replies && { replies: replies(source.replies, [...path, 'replies']) }),
    ...(source.verdicts && { verdicts: named(source.verdicts, [...path, 'verdicts']) }),
  });
  const phrases = (sources: string | string[], path: Path): string[] => {
    const forms = many(sources).flatMap((source, index) => {
      try {
        const expanded = phraseCount > maxForms ? [] : expandPhrase(source);
        phraseCount += expanded.length;
        return expanded.map((form) => ({ form, index }));
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        file.problems.push({ ...file.placeOf([...path, index]), message: error.message });
        return { form: source, index };
      }
    });
    for (const [place, { index }] of forms.entries()) places.set([...path, place].join(), [...path, index]);
    return forms.map(({ form }) => form);
  };

  const rules = file.rules.map(
    (rule, index) =>
      rule && {
        ...voice(rule, ['rules', index]),
        ...(rule.twice && { twice: replies(rule.twice, ['rules', index, 'twice']) }),
        ...(rule.match && { match: phrases(rule.match, ['rules', index, 'match']) }),
        ...(rule.daily && { daily: phrases(rule.daily, ['rules', index, 'daily']) }),
        ...(rule.unless && { unless: phrases(rule.unless, ['rules', index, 'unless']) }),
      },
  );
  if (phraseCount > maxForms)
    file.problems.push({
      ...file.placeOf(['rules']),
      message: `The phrases have over ${maxForms} forms in all. Use fewer brackets.`,
    });
  const { source } = file;
  const restyle =
    source.restyle &&
    Object.fromEntries(Object.entries(source.restyle).map(([id, each]) => [id, voice(each, ['restyle', id])]));
  const lists = { ...named(source.lists ?? {}, ['lists']), ...inline };
  return {
    ...file,
    rules,
    source: { ...source, lists, ...(restyle && { restyle }) },
    placeOf: (path) => file.placeOf(places.get(path.join()) ?? places.get(path.slice(0, 2).join()) ?? path),
  };
}
