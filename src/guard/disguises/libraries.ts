import { createRequire } from 'node:module';
import { once } from '../../common/memo.js';

// Loaded lazily: obscenity takes 40 ms to load, and a message of known words never needs it.
const obscenity = once((): typeof import('obscenity') => createRequire(import.meta.url)('obscenity'));
const confusables = once(() => obscenity().resolveConfusablesTransformer());
const matcher = once(() => {
  const { RegExpMatcher, englishDataset, englishRecommendedTransformers } = obscenity();
  return new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
});

/** The Latin letter that a character looks like, or else the character. */
export function latinLookalike(character: string): string {
  const transformer = confusables();
  const code = 'transform' in transformer ? transformer.transform(character.codePointAt(0) ?? 0) : undefined;
  return code === undefined ? character : String.fromCodePoint(code);
}

/** An offensive word inside `word`, in its normal spelling, with the text before and after it. */
export function findOffence(word: string): [before: string, offence: string, after: string] | undefined {
  const [match] = matcher().getAllMatches(word, true);
  const offence = match && obscenity().englishDataset.getPayloadWithPhraseMetadata(match).phraseMetadata?.originalWord;
  return match && offence ? [word.slice(0, match.startIndex), offence, word.slice(match.endIndex + 1)] : undefined;
}
