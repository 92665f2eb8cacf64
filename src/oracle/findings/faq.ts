import { awaited, type Steps } from '../../common/steps.js';
import { splitQuestions } from '../../english/questions/several.js';
import type { Token } from '../../english/words/tokens.js';
import { type Faq, type FaqRanking, NOTHING_NEAR, rankFaq } from '../../faq/ranking.js';
import { isWholeDraw, type Message, messageOf } from '../../message.js';
import { plainText } from '../../text/parts.js';
import type { Context } from '../context.js';
import type { Model } from '../model.js';

type Asked = Pick<Context, 'config' | 'message' | 'previous' | 'meaning' | 'concern'>;

/** Code up to this length is kept as part of the question: "what does `npm ci` do?" */
const MAX_INLINE_CODE_LENGTH = 40;

/** Ranks the FAQ for the whole message, for the question in it, and for each of two questions. */
export function* searchFaq(asked: Asked, model: Model | undefined): Steps<Pick<Context, 'faq' | 'faqQuestions'>> {
  const { config, message, previous, meaning, concern } = asked;
  const faqs: Faq[] = [];
  for (const rulebook of config.rulebooks)
    if (rulebook.hasLooseRules && !isWholeDraw(message))
      faqs.push({ rulebook, index: meaning && (yield* awaited(model?.indexOf(rulebook))) });
  if (faqs.length === 0) return { faq: NOTHING_NEAR };
  const whole = rankFaq(faqs, message, meaning?.vector, previous);
  // Don't rank only part of a flagged message: that could drop the flagged text.
  if (concern) return { faq: whole };
  function* rank(part: Message): Steps<FaqRanking> {
    const vectors = meaning && (yield* awaited(model?.encode([plainText(part.content)])));
    return rankFaq(faqs, part, vectors?.[0], previous);
  }

  const [first, second] = splitQuestions(message.body)?.map((half) => messageOf(half)) ?? [];
  if (first && second) {
    const [one, other] = [yield* rank(first), yield* rank(second)];
    if (one.answer && other.answer && one.answer.rule !== other.answer.rule)
      return { faq: one, faqQuestions: [first, second] };
  }
  const question = whole.answer ? undefined : questionIn(message);
  const part = question && (yield* rank(question));
  return { faq: part && part.confidence > whole.confidence ? part : whole };
}

/** The message without its preamble, log or code blocks. Undefined if it has none of them. */
function questionIn({ passages: [whole, focus = whole] }: Message): Message | undefined {
  const isBlock = ({ parts, text }: Token): boolean =>
    parts?.[0]?.entity?.kind === 'code' && text.length > MAX_INLINE_CODE_LENGTH;
  const tokens = focus.tokens.filter((token) => !isBlock(token));
  return tokens.length > 0 && tokens.length < whole.tokens.length ? messageOf(tokens) : undefined;
}
