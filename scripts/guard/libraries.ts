import { createRequire } from 'node:module';
import { englishDataset } from 'obscenity';

const require = createRequire(import.meta.url);
const tagged: { match: string; tags: string[] }[] = require('@dsojevic/profanity-list/en.json');

/** In that list, "|" stands between spellings and "*" marks a letter that may repeat. */
const withTag = (tag: string): string[] =>
  tagged.filter(({ tags }) => tags.includes(tag)).flatMap(({ match }) => match.replaceAll('*', '').split('|'));

function obscenityWords(): string[] {
  return englishDataset.build().blacklistedTerms.flatMap(({ id }) => {
    const match = { termId: id, startIndex: 0, endIndex: 0, matchLength: 0 };
    return englishDataset.getPayloadWithPhraseMetadata(match).phraseMetadata?.originalWord ?? [];
  });
}

const LIBRARIES: Record<string, () => string[]> = {
  'first names': () => require('human-names').allEn.map((name: string) => name.toLowerCase()),
  slurs: () => [...withTag('racial'), ...withTag('lgbtq'), ...withTag('religious')],
  swearing: () => withTag('general'),
  sexual: () => [...withTag('sexual'), ...withTag('shock')],
  obscenity: obscenityWords,
};

export function libraryWords(name: string): string[] {
  const words = LIBRARIES[name]?.();
  if (words) return words;
  throw new Error(`There is no library "${name}". Use one of: ${Object.keys(LIBRARIES).join(', ')}.`);
}
