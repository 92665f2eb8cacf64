import { seededRandom } from '../common/random.js';
import type { Tact } from '../guard/caution.js';
import { configOf } from '../oracle/config.js';
import { consult, type Given } from '../oracle/consult.js';
import type { Model } from '../oracle/model.js';
import type { Example, Pack } from '../pack/pack.js';
import type { Problem } from '../pack/problems.js';
import { FACT_PREFIX } from '../reply/placeholders.js';
import { VERDICTS } from '../reply/template.js';
import { plainText } from '../text/parts.js';

const DRAWS_FOR_A_REPLY = 500;

/** Asks each of a pack's examples with tact off, and reports those that their own rule does not win. */
export function checkExamples(pack: Pack, model?: Model): Problem[] {
  return pack.examples.flatMap((example) => {
    const message = findFault(pack, example, model);
    return message ? [{ ...example.place(), message }] : [];
  });
}

/** Warns of the examples that this level of tact keeps from their rules. */
export function findDeclinedExamples({ examples, rulebook }: Pack, tact: Tact): Problem[] {
  return examples.flatMap((example) => {
    const { concern, match } = consult(configOf(rulebook, tact), example.ask, seededRandom(1), memoryFor(example));
    if (match || concern?.rule !== 'tact') return [];
    const message = `Tact declines the example "${example.ask}", for ${concern.reasons.join(', ')}. To answer it, give "${example.rule.id}" a phrase that names the topic, and a reply with none of the asker's words.`;
    return [{ ...example.place(), message }];
  });
}

/** An example is asked as if what its rule follows or recalls had already happened. */
function memoryFor({ rule }: Example): Given {
  const [after] = rule.after;
  const facts = rule.needs
    .filter((name) => name.startsWith(FACT_PREFIX))
    .map((name) => [name.slice(FACT_PREFIX.length), `{${name}}`]);
  const previous =
    after === undefined ? undefined : { rule: after, verdict: VERDICTS.find((verdict) => verdict === after) };
  return { facts: Object.fromEntries(facts), previous };
}

function findFault({ rulebook }: Pack, example: Example, model: Model | undefined): string | undefined {
  const { rule, ask, reply } = example;
  const random = seededRandom(1);
  const answer = () => consult(configOf(rulebook, 'off'), ask, random, { ...memoryFor(example), model });
  const first = answer();
  if (first.match?.rule !== rule) {
    const winner = first.turn.rule;
    const isHidden =
      first.match !== undefined && rulebook.rules.indexOf(first.match.rule) < rulebook.rules.indexOf(rule);
    if (isHidden)
      return `The example "${ask}" is answered by "${winner}", which hides "${rule.id}". Move "${rule.id}" above it, or narrow "${winner}".`;
    if (!first.match && winner !== 'no-match')
      return `The example "${ask}" gets the built-in "${winner}" reply, which hides "${rule.id}". Reword it.`;
    return `The example "${ask}" does not match "${rule.id}": it reads as ${first.message.reading.kind} and is answered by "${winner}". Widen the rule${rule.phrases.length > 0 ? ' (a phrase must cover the whole message; "*" stands for any words)' : ''}, or correct the example.`;
  }
  if (reply === undefined) return undefined;
  for (let draw = 0; draw < DRAWS_FOR_A_REPLY; draw++) if (plainText(answer().reply) === reply) return undefined;
  return `The example "${ask}" gets "${plainText(first.reply)}", not "${reply}". Correct the reply or the example.`;
}
