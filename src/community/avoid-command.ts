import { unmaskedWords } from '../guard/avoid.js';
import { normalize } from '../text/normalize.js';
import type { Communities } from './communities.js';
import { QUOTAS, Refusal } from './settings.js';

/** As much of the list as fits in one answer on every platform, with room for escapes. */
const CHARACTERS_PER_PAGE = 1200;

export async function runAvoid(communities: Communities, community: string, typed: string): Promise<string> {
  const [, page] = /^(?:list\s*(\d*))?$/i.exec(typed) ?? [];
  if (!typed || page !== undefined)
    return listAvoided((await communities.read(community)).avoid ?? [], Number(page || 1));
  const [, verb = 'add', rest = typed] = /^(add|remove)\s+(.+)$/is.exec(typed) ?? [];
  return communities.change(community, (settings) => {
    const before = settings.avoid ?? [];
    if (/^(?:off|none|clear)$/i.test(typed)) settings.avoid = undefined;
    else if (verb.toLowerCase() === 'add') settings.avoid = withWords(before, parseWords(rest));
    else settings.avoid = withoutWords(before, parseWords(rest));
    return `Words avoided here: ${settings.avoid?.length ?? 0} of ${QUOTAS.avoidedWords}. "avoid" lists them.`;
  });
}

function parseWords(typed: string): string[] {
  const words = typed
    .split(/[,;\n]/)
    .map((word) => normalize(word).toLowerCase())
    .filter(Boolean);
  if (
    words.length === 0 ||
    words.some((word) => word.length > QUOTAS.avoidedWordLength || unmaskedWords(word).length === 0)
  )
    throw new Refusal(
      `Give words or phrases of up to ${QUOTAS.avoidedWordLength} characters, with commas between them.`,
    );
  return words;
}

function withWords(avoided: string[], words: string[]): string[] {
  const all = [...new Set([...avoided, ...words])];
  if (all.length <= QUOTAS.avoidedWords) return all;
  throw new Refusal(`A community can avoid ${QUOTAS.avoidedWords} words. Make room with "avoid remove WORD".`);
}

function withoutWords(avoided: string[], words: string[]): string[] {
  const missing = words.find((word) => !avoided.includes(word));
  if (missing) throw new Refusal(`"${missing}" is not avoided here. "avoid" lists the words that are.`);
  return avoided.filter((word) => !words.includes(word));
}

function listAvoided(avoided: string[], page: number): string {
  if (avoided.length === 0) return 'No words are avoided here. Add some with "avoid WORD, WORD".';
  const pages: string[] = [];
  for (const word of avoided) {
    const last = pages.at(-1);
    if (last !== undefined && last.length < CHARACTERS_PER_PAGE) pages[pages.length - 1] = `${last}, ${word}`;
    else pages.push(word);
  }
  const shown = pages[page - 1];
  if (shown === undefined) throw new Refusal(`There is no such page. Give a number from 1 to ${pages.length}.`);
  return `Avoided here: ${shown}${page < pages.length ? `\n"avoid list ${page + 1}" shows more.` : ''}`;
}
