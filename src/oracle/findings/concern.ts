// What the guard is shown of a message, and what comes of its verdict.

import { awaited, type Steps } from '../../common/steps.js';
import { isAGamesRoll, withoutLabels } from '../../draws/dice/labels.js';
import { describe, holdsWords } from '../../draws/kinds.js';
import { text } from '../../draws/plan.js';
import { classify, textsToEncode } from '../../guard/classifier.js';
import { type Concern, examine, examineScores, isPlainSelfHarm } from '../../guard/guard.js';
import { isWholeDraw, type Message, readMessage, withDraw } from '../../message.js';
import type { RichText } from '../../text/parts.js';
import type { Config } from '../config.js';
import type { Context } from '../context.js';
import type { Model } from '../model.js';
import { itemsToJudge } from './items.js';

/** A shorter item says too little for the model to go by: "nothing", "Male". */
const LEAST_WORDS_FOR_THE_MODEL = 3;
const MOST_ITEMS_FOR_THE_MODEL = 12;

const gravest = (concerns: readonly (Concern | undefined)[]): Concern | undefined =>
  concerns.find((concern) => concern?.rule === 'care') ??
  concerns.find((concern) => concern && !concern.isDoubt) ??
  concerns.find(Boolean);

const A_MEMBER: RichText = [{ text: '@someone', entity: { kind: 'person', aliases: [] } }];

/** The message, and for "who from … will quit" also the question that its answer would settle. */
const wholesToJudge = (message: Message): Message[] =>
  message.asked?.labelsAPerson
    ? [message, readMessage(text('is it true that ', A_MEMBER, ' ', message.asked.label, '?'))]
    : [message];

/** A list's items are judged one by one, and any other message as a whole. */
export function examineByWords(message: Message, { caution }: Config): Concern | undefined {
  const judged = itemsToJudge(message)?.map(({ asked }) => asked) ?? wholesToJudge(message);
  return gravest(judged.map((each) => examine(each, caution)));
}

export function* examineByModel(
  message: Message,
  byWords: Concern | undefined,
  tact: Config['caution']['tact'],
  model: Model | undefined,
): Steps<Pick<Context, 'concern' | 'meaning' | 'isUnread'>> {
  const { draw, body, reading } = message;
  const isBare = isWholeDraw(message) && draw?.label.length === 0 && !holdsWords(draw.plan);
  // The model knows only English.
  if (!model || reading.language || body.length === 0 || isBare) return { concern: byWords, meaning: undefined };
  const items = itemsToJudge(message)
    ?.filter(({ words }) => words >= LEAST_WORDS_FOR_THE_MODEL)
    .sort((a, b) => b.words - a.words)
    .slice(0, MOST_ITEMS_FOR_THE_MODEL);
  const judged = items?.map(({ asked }) => asked) ?? wholesToJudge(message);
  const texts = judged.map(textsToEncode);
  const vectors = texts.length > 0 ? yield* awaited(model.encode(texts.flat())) : [];
  if (!vectors) return { concern: byWords, meaning: undefined, isUnread: model.isInUse?.() };
  const [vector] = vectors;
  const scores = texts.map(({ length }) => classify(vectors.splice(0, length)));
  const concerns = judged.map((each, place) =>
    examineScores(each, scores[place] ?? {}, tact, items ? undefined : byWords),
  );
  if (items) return { concern: gravest([byWords, ...concerns]), meaning: undefined };
  return { concern: gravest(concerns), meaning: vector && { vector, scores: scores[0] ?? {} } };
}

/** A game's roll is rolled whatever its label says, unless that is plain self-harm. Gives it without the label. */
export function asUnlabelledRoll(message: Message, concern: Concern, isSaved: boolean): Message | undefined {
  const { draw } = message;
  if (draw?.plan.kind !== 'dice' || !(isSaved || isAGamesRoll(draw.plan, message.text))) return undefined;
  if (concern.isInsisting || (concern.rule === 'care' && isPlainSelfHarm(message))) return undefined;
  const plan = withoutLabels(draw.plan);

  const plain = readMessage(text('roll ', describe(plan)));
  return plain.text === message.text ? undefined : withDraw(plain, { ...draw, plan, label: [] });
}
