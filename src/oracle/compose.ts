import { once } from '../common/memo.js';
import { seededRandom, weightedIndex } from '../common/random.js';
import type { Steps } from '../common/steps.js';
import { lasting } from '../draws/adjustment.js';
import { tossCoin } from '../draws/coins.js';
import type { Result } from '../draws/draw.js';
import { COIN } from '../draws/table.js';
import { asksForSomething, isReaction } from '../english/questions/follow-ups.js';
import type { Caution } from '../guard/caution.js';
import type { Concern } from '../guard/guard.js';
import { examine, examineName } from '../guard/guard.js';
import type { Match } from '../match/matcher.js';
import type { Rule } from '../match/rule.js';
import type { Message } from '../message.js';
import { readMessage } from '../message.js';
import { LIMITS } from '../pack/limits.js';
import { fill } from '../reply/fill.js';
import { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import { ASKER_PLACEHOLDERS, FACT_PREFIX, givenValue } from '../reply/placeholders.js';
import type { Reply } from '../reply/reply.js';
import { clip } from '../reply/reply.js';
import type { Template } from '../reply/template.js';
import { placeholdersOf, templateId } from '../reply/template.js';
import type { RichText } from '../text/parts.js';
import { plainText, richTextOf } from '../text/parts.js';
import type { Chosen, Context } from './context.js';
import { askedTwice } from './memory/asked-twice.js';
import type { Turn } from './memory/memory.js';
import type { Outcome } from './outcome.js';
import { declined } from './outcome.js';

const UNNAMED_ASKER = 'friend';

/** A rule's answer. Whatever it says back from outside the message must pass the guard too. */
export function* answerWith(chosen: Chosen, context: Context): Steps<Outcome> {
  const { caution } = context.config;
  const namesAsker = chosen.rule.needs.some((name) => ASKER_PLACEHOLDERS.includes(name));
  const name = namesAsker ? yield* context.resources.name() : undefined;
  // A display name is no more trusted than a name that was told.
  const repeat = askedTwice(chosen, context);
  const composed = compose(
    repeat?.chosen ?? chosen,
    context,
    name && !examineName(name, caution) ? name : UNNAMED_ASKER,
  );
  const outcome = repeat ? { ...composed, reply: [...composed.reply, ...repeat.remark] } : composed;
  const drawnNames = context.isFromPool ? (outcome.results ?? []) : [];
  const concern =
    examineFacts(chosen, outcome.facts ?? chosen.facts, outcome.reply, caution) ??
    drawnNames.map((each) => examineName(String(each), caution)).find(Boolean);
  return concern ? declined(concern, context) : outcome;
}

/** Makes the draws, once for the whole reply, and fills one of the rule's templates. */
export function compose(chosen: Chosen, context: Context, asker = UNNAMED_ASKER): Outcome {
  const { rule, rulebook, captures, facts } = chosen;
  const { message, resources } = context;
  const { random } = resources;
  const noRepeat = rule.isStable ? new NoRepeat([], seededRandom(subjectOf(chosen, message))) : resources.noRepeat;
  const picked = pickOption(context);
  const drawn = message.draw?.isLeftToPack ? undefined : message.draw?.perform(random);
  const coin = once(() => tossCoin(random));
  let results: Result[] = [];
  const lookUp = (name: string): RichText => {
    const given = givenValue(name, captures, message, facts);
    if (given) return given;
    if (ASKER_PLACEHOLDERS.includes(name)) return richTextOf(asker);
    const option = name === 'pick' ? picked : name === COIN ? richTextOf(coin()) : undefined;
    // Only what the reply shows is a result.
    results = option ? [plainText(option)] : (drawn?.results ?? []);
    return option ?? drawn?.text ?? [];
  };
  const shared = new Map(
    rule.remember.flatMap(([, value]) => placeholdersOf(value).map(({ name }) => [name, undefined] as const)),
  );
  const values = { lists: rulebook.lists, lookUp, noRepeat, shared };
  const template = noRepeat.draw(chosen.replies);
  const reply = fill(template, values);
  const learned = rule.remember.map(([fact, value]) => [fact, clip(plainText(fill(value, values)), LIMITS.factLength)]);
  const older = Object.entries(facts).filter(([name]) => !learned.some(([fact]) => fact === name));
  return {
    message,
    turn: nextTurn(rule, template, results, context),
    reply,
    verdict: template.verdict,
    results,
    match: chosen,
    facts: learned.length > 0 ? Object.fromEntries([...older, ...learned]) : undefined,
  };
}

/** The same for any wording that captures the same thing. */
function subjectOf({ rule, captures }: Chosen, { reading }: Message): number {
  const words =
    captures.size > 0
      ? [...captures.values()].map(plainText)
      : reading.focus.filter(({ role, type }) => !role && type === 'word').map(({ word }) => word);
  return templateId([rule.id, ...words].join(' ').toLowerCase());
}

function pickOption({ message: { reading, weights }, resources }: Context): RichText | undefined {
  const { options } = reading;
  return options.length > 0 ? options[weightedIndex(weights ?? options.map(() => 1), resources.random)] : undefined;
}

function nextTurn(
  rule: Rule,
  template: Template,
  results: readonly Result[],
  { message, previous, adjustment }: Context,
): Turn {
  // A follow-up or a "bruh" leaves the thread standing, so a later "are you sure?" is about the same answer.
  const thread = rule.after.length > 0 || isReaction(message.passages[0].tokens) ? previous : undefined;
  const verdict = template.verdict ?? thread?.verdict;
  const isNewQuestion =
    !thread && rule.remember.length === 0 && (message.draw !== undefined || asksForSomething(message.reading));
  if (isNewQuestion)
    return {
      rule: rule.id,
      verdict,
      question: message.content,
      picked: message.reading.options.length > 0 ? results.map(String) : undefined,
      adjustment: adjustment && lasting(adjustment, Boolean(message.draw?.isRefused)),
    };
  return {
    rule: rule.id,
    verdict,
    question: previous?.question,
    picked: previous?.picked,
    adjustment: previous?.adjustment,
  };
}

/** A fact is said of the asker, and said again later beside other words, so it is judged in both settings. */
function examineFacts({ rule }: Match, facts: Facts, reply: Reply, caution: Caution): Concern | undefined {
  const recalled = rule.needs.flatMap((name) => (name.startsWith(FACT_PREFIX) ? name.slice(FACT_PREFIX.length) : []));
  const values = [...recalled, ...rule.remember.map(([name]) => name)].flatMap((name) => facts[name] ?? []);
  if (values.length === 0) return undefined;
  const echoes = reply.flatMap(({ text, isEcho }) => (isEcho ? text : []));
  const ofValue = values.map((value) => examineName(value, caution)).find(Boolean);
  return ofValue ?? examine(readMessage(echoes.join(' ')), caution);
}
