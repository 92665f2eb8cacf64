import { once } from '../common/memo.js';
import { COIN, needsAReceipt, perform, ROLL, receiptOf, shows } from '../draws/kinds.js';
import type { Drawn, Plan, RollResult } from '../draws/plan.js';
import { asksForSomething, isReaction } from '../english/questions/follow-ups.js';
import type { Caution } from '../guard/caution.js';
import type { Concern } from '../guard/guard.js';
import { examine, examineName } from '../guard/guard.js';
import type { Match } from '../match/matcher.js';
import type { Rule } from '../match/rule.js';
import { readMessage } from '../message.js';
import { LIMITS } from '../pack/limits.js';
import { fill, type Values } from '../reply/fill.js';
import type { Facts } from '../reply/placeholders.js';
import { ASKER_PLACEHOLDERS, FACT_PREFIX, FITTED_PLACEHOLDERS, givenValue } from '../reply/placeholders.js';
import type { Reply } from '../reply/reply.js';
import { authored, clip, echoed } from '../reply/reply.js';
import { inShownOrder, NATURAL_LISTS, showRoll } from '../reply/roll.js';
import type { Template } from '../reply/template.js';
import { isFixedText, placeholdersOf } from '../reply/template.js';
import type { RichText } from '../text/parts.js';
import { plainText } from '../text/parts.js';
import type { Chosen, Context } from './context.js';
import { dealerFor } from './dealing.js';
import { askedTwice } from './memory/asked-twice.js';
import type { Turn } from './memory/memory.js';
import type { Outcome } from './outcome.js';
import { declined } from './outcome.js';

const UNNAMED_ASKER = 'friend';
const ONE_COIN: Plan = { kind: 'coins', count: 1 };
/** A pack's rule with this id replaces the built-in help. */
const HELP_ID = 'help';
/** Replies tailored to a kind of question are few, so they get extra weight until they have been dealt. */
const FITTED_WEIGHT = 12;

const weightOf = ({ needs }: Template): number =>
  needs.some((name) => FITTED_PLACEHOLDERS.has(name)) ? FITTED_WEIGHT : 1;

/** A rule's answer. Echoed text from outside the message (the display name, facts) must also pass the guard. */
export function answerWith(chosen: Chosen, context: Context): Outcome {
  const { config, asker } = context;
  const repeat = askedTwice(chosen, context);
  // A display name is user input, so check it like a name given in a message.
  const composed = compose(
    repeat?.chosen ?? chosen,
    context,
    asker && !examineName(asker, config.caution) ? asker : undefined,
  );
  const outcome = repeat ? { ...composed, reply: [...composed.reply, ...repeat.remark] } : composed;

  const [learned] = outcome.effects ?? [];
  const concern = examineFacts(
    chosen,
    learned?.type === 'learn' ? learned.facts : chosen.facts,
    outcome.reply,
    config.caution,
  );
  return concern ? declined(concern, context) : outcome;
}

export const receiptUnder = (words: RichText): Reply => [authored('\n↳ '), ...echoed(words)];

/** Performs the draw, once for the whole reply, and fills one of the rule's templates. */
export function compose(chosen: Chosen, context: Context, asker?: string): Outcome {
  const { rule, rulebook, captures, facts } = chosen;
  const { message, resources, owner } = context;
  const { draw } = message;
  const dealer = dealerFor(chosen, context);
  const isShown = (name: string): boolean => draw !== undefined && shows(name, draw.plan);
  const drawn = draw && !isShown(COIN) ? perform(draw.plan, resources.random) : undefined;
  const coin = once(() => perform(ONE_COIN, resources.random));
  // The outcome reports a draw's results only if the reply shows them.
  let shown: { plan: Plan | undefined; drawn: Drawn | undefined } | undefined;
  const lookUp = (name: string): Reply => {
    const given = givenValue(name, captures, message, facts);
    if (given || ASKER_PLACEHOLDERS.includes(name)) return echoed(given ?? asker ?? UNNAMED_ASKER);
    if (name === ROLL && draw && drawn?.rolls) {
      const rolls = inShownOrder(drawn.rolls, message.text);
      shown = { plan: draw.plan, drawn: { ...drawn, results: rolls.map(({ total }) => total) } };
      return [...showRoll(draw, rolls, asker), ...remarkOnNatural(rolls, values)];
    }
    shown =
      name === COIN ? { plan: isShown(COIN) ? draw?.plan : ONE_COIN, drawn: coin() } : { plan: draw?.plan, drawn };
    return echoed(shown.drawn?.text ?? []);
  };
  const shared = new Map(
    rule.remember.flatMap(([, value]) => placeholdersOf(value).map(({ name }) => [name, undefined] as const)),
  );
  const values: Values = { lists: rulebook.lists, lookUp, dealer, shared };
  const fillable = new Set(chosen.replies);
  const template = dealer.draw(rule.replies, (each) => (fillable.has(each) ? weightOf(each) : 0));
  const reply = fill(template, values);
  const learned = rule.remember.map(([fact, value]) => [fact, clip(plainText(fill(value, values)), LIMITS.factLength)]);
  const older = Object.entries(facts).filter(([name]) => !learned.some(([fact]) => fact === name));
  const plan = shown?.plan?.kind === 'refused' ? undefined : shown?.plan;
  const hasReceipt =
    draw && plan === draw.plan && !template.needs.includes(ROLL) && (rule.hasReceipt || needsAReceipt(draw));
  return {
    type: rule.id === HELP_ID ? 'help' : 'rule',
    message,
    turn: nextTurn(rule, template, shown?.drawn, context),
    reply: hasReceipt ? [...reply, ...receiptUnder(receiptOf(draw))] : reply,
    effects: learned.length > 0 ? [{ type: 'learn', facts: Object.fromEntries([...older, ...learned]) }] : undefined,
    isPrivate: rule.id === HELP_ID || draw?.isPrivate,
    verdict: template.verdict,
    plan,
    isRefusal: shown?.plan?.kind === 'refused',
    results: shown?.drawn?.results ?? [],
    owner,
    answered: chosen.answered,
    match: chosen,
    fixed: isFixedText(template) ? [{ template, answered: chosen.answered }] : [],
  };
}

function remarkOnNatural(rolls: readonly RollResult[], values: Values): Reply {
  const list = NATURAL_LISTS.find((name) => rolls.some(({ natural }) => name === `natural-${natural}`));
  const remarks = list ? values.lists.get(list) : [];
  return remarks.length > 0 ? [authored('\n'), ...fill(values.dealer.draw(remarks), values)] : [];
}

function nextTurn(
  rule: Rule,
  template: Template,
  drawn: Drawn | undefined,
  { message, previous, lastDraw }: Context,
): Turn {
  // A follow-up or a reaction ("bruh") keeps the previous answer, so a later "are you sure?" still refers to it.
  const thread = rule.after.length > 0 || isReaction(message.passages[0].tokens) ? previous : undefined;
  const verdict = template.verdict ?? thread?.verdict;
  const isNewQuestion =
    !thread && rule.remember.length === 0 && (message.draw !== undefined || asksForSomething(message.reading));
  if (!isNewQuestion) {
    const { question, draw, picked, thrown } = previous ?? {};
    return { rule: rule.id, verdict, question, draw, picked, thrown };
  }
  // A refused edit keeps the last draw.
  const draw = message.draw?.plan.kind === 'refused' ? (lastDraw ?? message.asked) : message.draw && message.asked;
  const picked = message.draw && 'list' in message.draw.plan ? drawn?.results.map(String) : undefined;
  return { rule: rule.id, verdict, question: message.content, draw, picked, thrown: drawn?.thrown };
}

/** Checks each fact alone as "I am …", and then together with the other text that the reply echoes. */
function examineFacts({ rule }: Match, facts: Facts, reply: Reply, caution: Caution): Concern | undefined {
  const recalled = rule.needs.flatMap((name) => (name.startsWith(FACT_PREFIX) ? name.slice(FACT_PREFIX.length) : []));
  const values = [...recalled, ...rule.remember.map(([name]) => name)].flatMap((name) => facts[name] ?? []);
  if (values.length === 0) return undefined;
  const echoes = reply.flatMap(({ text, isEcho }) => (isEcho ? text : []));
  const ofValue = values.map((value) => examineName(value, caution)).find(Boolean);
  const standsAlone = echoes.length === 1 && values.some((value) => value.toLowerCase() === echoes[0]?.toLowerCase());
  return ofValue || standsAlone ? ofValue : examine(readMessage(echoes.join(' ')), caution);
}
