// Chooses which texts of a message the guard checks, and combines the results.

import { awaited, type Steps } from '../../common/steps.js';
import { isGameRoll, withoutLabels } from '../../draws/dice/labels.js';
import { describe, hasUserText } from '../../draws/kinds.js';
import { text } from '../../draws/plan.js';
import { classify, textsToEncode } from '../../guard/classifier.js';
import { type Concern, examine, examineScores, isPlainSelfHarm } from '../../guard/guard.js';
import { isWholeDraw, type Message, readMessage, withDraw } from '../../message.js';
import type { RichText } from '../../text/parts.js';
import type { Config } from '../config.js';
import type { Context } from '../context.js';
import type { Model } from '../model.js';
import { itemsToJudge } from './items.js';

/** Shorter items ("nothing", "Male") are too short to classify reliably. */
const MIN_ITEM_WORDS = 3;
const MAX_CLASSIFIED_ITEMS = 12;

const mostSevere = (concerns: readonly (Concern | undefined)[]): Concern | undefined =>
  concerns.find((concern) => concern?.rule === 'care') ??
  concerns.find((concern) => concern && !concern.isDoubt) ??
  concerns.find(Boolean);

const A_MEMBER: RichText = [{ text: '@someone', entity: { kind: 'person', aliases: [] } }];

/** The message and, for "who from … will quit", also "is it true that @someone will quit?" */
const messagesToCheck = (message: Message): Message[] =>
  message.asked?.labelsAPerson
    ? [message, readMessage(text('is it true that ', A_MEMBER, ' ', message.asked.label, '?'))]
    : [message];

/** Runs the word lists on each item of a list, or else on the whole message. */
export function examineByWords(message: Message, { caution }: Config): Concern | undefined {
  const judged = itemsToJudge(message)?.map(({ asked }) => asked) ?? messagesToCheck(message);
  return mostSevere(judged.map((each) => examine(each, caution)));
}

export function* examineByModel(
  message: Message,
  byWords: Concern | undefined,
  tact: Config['caution']['tact'],
  model: Model | undefined,
): Steps<Pick<Context, 'concern' | 'meaning' | 'isUnread'>> {
  const { draw, body, reading } = message;
  const isBare = isWholeDraw(message) && draw?.label.length === 0 && !hasUserText(draw.plan);
  // The model supports only English.
  if (!model || reading.language || body.length === 0 || isBare) return { concern: byWords, meaning: undefined };
  const items = itemsToJudge(message)
    ?.filter(({ words }) => words >= MIN_ITEM_WORDS)
    .sort((a, b) => b.words - a.words)
    .slice(0, MAX_CLASSIFIED_ITEMS);
  const judged = items?.map(({ asked }) => asked) ?? messagesToCheck(message);
  const texts = judged.map(textsToEncode);
  const vectors = texts.length > 0 ? yield* awaited(model.encode(texts.flat())) : [];
  if (!vectors) return { concern: byWords, meaning: undefined, isUnread: model.isInUse?.() };
  const [vector] = vectors;
  const scores = texts.map(({ length }) => classify(vectors.splice(0, length)));
  const concerns = judged.map((each, place) =>
    examineScores(each, scores[place] ?? {}, tact, items ? undefined : byWords),
  );
  if (items) return { concern: mostSevere([byWords, ...concerns]), meaning: undefined };
  return { concern: mostSevere(concerns), meaning: vector && { vector, scores: scores[0] ?? {} } };
}

/**
 * A flagged game roll without its labels, so that it is still rolled. Undefined for explicit self-harm or insisting.
 */
export function asUnlabelledRoll(message: Message, concern: Concern, isSaved: boolean): Message | undefined {
  const { draw } = message;
  if (draw?.plan.kind !== 'dice' || !(isSaved || isGameRoll(draw.plan, message.text))) return undefined;
  if (concern.isInsisting || (concern.rule === 'care' && isPlainSelfHarm(message))) return undefined;
  const plan = withoutLabels(draw.plan);

  const plain = readMessage(text('roll ', describe(plan)));
  return plain.text === message.text ? undefined : withDraw(plain, { ...draw, plan, label: [] });
}
