// The stages that need a saved roll, a saved list, or the members of a channel.

import type { Steps } from '../../common/steps.js';
import type { Known } from '../../draws/lists/candidates.js';
import { narrowed } from '../../draws/lists/candidates.js';
import type { Pool } from '../../draws/lists/pools.js';
import { readPool } from '../../draws/lists/pools.js';
import { authored, echoed } from '../../reply/reply.js';
import { EDITS } from '../../saved/editing.js';
import { savedRequestsIn } from '../../saved/requests.js';
import { withSavedRolls, wordsAfterRoll } from '../../saved/rolls.js';
import { takeNextTurn } from '../../saved/turns.js';
import type { RichText } from '../../text/parts.js';
import { plainText, richTextOf } from '../../text/parts.js';
import type { Context } from '../context.js';
import type { Decision, Outcome } from '../outcome.js';
import { builtInOutcome } from '../outcome.js';
import { readQuestion, reread } from '../question.js';

const TAKING_TURNS = /\b(?:next|turn)\b/i;
const PLAINLY_A_LIST = /^(?:\w+ )?(?:pick|choose|next)\b.* from $/i;
const LEAVING_OUT_THE_ASKER =
  /\b(?:not|except|excluding|but|without|than|isn'?t|minus|skip) (?:me|myself)\b|\bi(?:'m| am) (?:away|out|off)\b/i;
const WORDS_IN_A_NAMED_ROLL = 4;
const NO_MEMBERS_HERE =
  'I can only see members on a chat platform. List the names instead, as in “pick from Ann, Bo, Cy”.';

function saying(rule: string, text: RichText, { message }: Context): Outcome {
  return { message, turn: { rule }, reply: echoed(text) };
}
const refusing = (text: string, context: Context): Outcome => saying('draw-refused', richTextOf(text), context);

/** An author's rule for these very words keeps them. */
function isTaken({ match, isLookedUp }: Context): boolean {
  return Boolean(isLookedUp) || (match?.rule.role === 'answer' && match.rule.namesWords);
}

export function* editSaved(context: Context): Steps<Decision> {
  const { message, resources } = context;
  if (isTaken(context) || resources.isSecondhand) return undefined;
  for (const request of savedRequestsIn(message.content)) {
    const done = yield* resources.withSaved((saved) => EDITS[request.verb](request, saved));
    if (!done) return builtInOutcome('memory-failed', message);
    if (done.value) return saying(done.value.isRefusal ? 'draw-refused' : 'saved', done.value.text, context);
  }
  return undefined;
}

export function* lookUpDraw(context: Context): Steps<Decision> {
  const { message, resources, adjustment } = context;
  if (isTaken(context)) return undefined;
  const roll = wordsAfterRoll(message.text);
  if (roll) return yield* rollSaved(roll, context);
  const pool = readPool(message.content);
  if (!pool && mayNameARoll(context)) return yield* rollByNameAlone(context);
  const hasList = pool || message.reading.options.length > 0 || message.draw?.usesList;
  const asker = hasList && LEAVING_OUT_THE_ASKER.test(message.text) ? yield* resources.name() : undefined;
  const known = { asker, adjustment };
  const decision = pool && (yield* fromPool(pool, known, context));
  return decision ?? (asker ? instead(known, context) : undefined);
}

const instead = (known: Known, { message }: Context): Decision => ({
  instead: { ...reread(message, known), isLookedUp: true, isFromPool: Boolean(known.pool) },
});

function* rollSaved(words: string, context: Context): Steps<Decision> {
  const { message, resources, match } = context;
  const stored = yield* resources.withSaved(({ rolls }) => rolls.read());
  if (!stored) return builtInOutcome('memory-failed', message);
  const roll = withSavedRolls(words, stored.value);
  if (roll) return rolling(roll);
  if (message.draw || match?.rule.role !== 'guess' || !/^roll \p{L}+$/iu.test(message.text)) return undefined;
  return refusing(`You have no roll called ${words}. Save one first, as in “save ${words} as 8d6”.`, context);
}

/** "smite", "longbow with advantage" */
function mayNameARoll({ message: { body, reading }, match }: Context): boolean {
  const isUnread = reading.kind === 'statement' && match?.rule.role === 'guess';
  return isUnread && body.length <= WORDS_IN_A_NAMED_ROLL;
}

function* rollByNameAlone({ message, resources }: Context): Steps<Decision> {
  const stored = yield* resources.withSaved(({ rolls }) => rolls.read());
  const [name = ''] = message.text.split(/ with (?:dis)?adv| ?[+-] ?\d|[.!]*$/i);
  const isSaved = stored?.value.some((roll) => roll.name === name.toLowerCase());
  const roll = isSaved ? withSavedRolls(message.text, stored?.value ?? []) : undefined;
  return roll ? rolling(roll) : undefined;
}

/** A saved roll is kept as it was typed, so it is read as an order is. */
const rolling = (roll: string): Decision => ({ instead: { ...readQuestion(`roll ${roll}`), isLookedUp: true } });

function* fromPool(pool: Pool, known: Known, context: Context): Steps<Decision> {
  const { message, resources } = context;
  const { source } = pool;
  if (source.type !== 'saved') {
    if (source.type === 'joined' && resources.members && !known.adjustment)
      return {
        message,
        turn: { rule: 'sign-up', question: message.content },
        reply: [authored('Press Join to be in the draw. Whoever asked presses Draw when everyone is in.')],
      };
    const members = resources.members ? yield* resources.members(source) : NO_MEMBERS_HERE;
    if (typeof members === 'string') return refusing(members, context);
    if (members.length === 0) return refusing('There is nobody there to draw from.', context);
    return instead({ ...known, pool: { ...pool, items: members.map((member) => [member]) } }, context);
  }
  const stored = yield* resources.withSaved(({ lists }) => lists.read());
  const isTyped = message.draw || message.reading.options.length > 0;
  const isPlain = PLAINLY_A_LIST.test(pool.lead) && !isTyped && source.name.split(' ').length <= 2;
  if (!stored) return isTyped ? undefined : builtInOutcome('memory-failed', message);
  const list = stored.value.find(({ name }) => name === source.name);
  if (!list)
    return isPlain
      ? refusing(
          `There is no list called ${source.name} here. Save one first, as in “save ${source.name} as Ann, Bo, Cy”.`,
          context,
        )
      : undefined;
  if (TAKING_TURNS.test(pool.lead)) return yield* nextTurn(list.name, pool, known, context);
  return instead({ ...known, pool: { ...pool, items: list.items } }, context);
}

function* nextTurn(name: string, pool: Pool, known: Known, context: Context): Steps<Decision> {
  const { message, resources, adjustment } = context;
  const taken = yield* resources.withSaved(({ lists }) =>
    lists.change((entries) => {
      const list = entries.find((each) => each.name === name);
      const present = narrowed(
        { ...pool, items: list?.items ?? [] },
        pool.conditions,
        { ...known, pool: { ...pool, items: [] } },
        true,
      );
      return present.problem ?? (list && takeNextTurn(list, present.items, adjustment !== undefined));
    }),
  );
  if (!taken) return builtInOutcome('memory-failed', message);
  const next = taken.value ?? 'the only one left had the last turn';
  if (typeof next === 'string') return refusing(`No turn was taken: ${next}.`, context);
  const results = [plainText(next)];
  return {
    ...saying('next-turn', [{ text: `Next from ${name}: ` }, ...next, { text: '.' }], context),
    turn: { rule: 'next-turn', question: message.content, adjustment },
    results,
  };
}
