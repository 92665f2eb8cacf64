import { type Candidate, looseCandidate, type Previous } from '../match/matcher.js';
import type { Rule } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';
import { isWholeDraw, type Message } from '../message.js';
import type { Similar } from './by-meaning.js';
import { judgeByMeaning } from './by-meaning.js';
import { judgeByWords } from './by-words.js';
import type { FaqRanking } from './hit.js';
import { NOTHING_NEAR } from './hit.js';
import type { Nearness } from './word-index.js';
import { nearestByWords } from './word-index.js';

/** Each rule's nearest wording by meaning. Undefined where the model has not read the rulebook or the message. */
type Similarities = (rulebook: Rulebook) => Map<Rule, { question: string; similarity: number }> | undefined;

export const MOST_OFFERS = 3;
const MOST_CANDIDATES = 12;

export function rankFaq(
  rulebooks: readonly Rulebook[],
  message: Message,
  previous: Previous | undefined,
  similaritiesIn: Similarities,
): FaqRanking {
  const faqs = isWholeDraw(message) ? [] : rulebooks.filter(({ hasLooseRules }) => hasLooseRules);
  if (faqs.length === 0) return NOTHING_NEAR;
  const found = faqs.map((rulebook) => ({
    rulebook,
    byWords: nearestByWords(rulebook, message),
    byMeaning: similaritiesIn(rulebook),
  }));
  const eligible = <Hit extends { rule: Rule }>(hits: readonly Hit[], rulebook: Rulebook): (Hit & Candidate)[] =>
    hits.flatMap((hit) => {
      const candidate = looseCandidate(hit.rule, rulebook, message, previous);
      return candidate ? { ...hit, ...candidate } : [];
    });

  const byWords = found.flatMap((each) => eligible(each.byWords, each.rulebook)).sort((a, b) => b.score - a.score);
  const ranking = found.every(({ byMeaning }) => byMeaning)
    ? judgeByMeaning(
        found.flatMap((each) => eligible(shortlist(each.byMeaning, each.byWords), each.rulebook)),
        message,
      )
    : judgeByWords(byWords, message);
  return { ...ranking, offers: ranking.offers.slice(0, MOST_OFFERS) };
}

/** The nearest by meaning, and any that share words. */
function shortlist(
  byMeaning: ReturnType<Similarities>,
  byWords: readonly Nearness[],
): Omit<Similar, 'rulebook' | 'captures'>[] {
  const words = new Map(byWords.map((near) => [near.rule, near]));
  return [...(byMeaning ?? [])]
    .sort(([, a], [, b]) => b.similarity - a.similarity)
    .filter(([rule], place) => place < MOST_CANDIDATES || words.has(rule))
    .map(([rule, near]) => ({ ...near, rule, words: words.get(rule) }));
}

/** The nearest topics, however far. */
export function nearestTopics({ all }: FaqRanking, rulebooks: readonly Rulebook[]): string[] {
  const topics = (): string[] => rulebooks.flatMap(({ rules }) => rules.flatMap(({ like }) => like.slice(0, 1)));
  return (all.length > 0 ? all.map(({ question }) => question) : topics()).slice(0, MOST_OFFERS);
}
