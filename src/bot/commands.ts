// /roll, /pick, /raffle and /faq. Their options become a plan directly.

import { runAsync } from '../common/steps.js';
import { readSavedDraw } from '../draws/dice/read.js';
import { joined } from '../draws/lists/items.js';
import { itemsIn, listFromSaved } from '../draws/lists/saved.js';
import { listName } from '../draws/lists/sources.js';
import { type Draw, type List, orRefused, Refusal, type Source } from '../draws/plan.js';
import { raffleOf, readOpenTime } from '../draws/raffles.js';
import { withDraw } from '../message.js';
import type { Config } from '../oracle/config.js';
import { readQuestion } from '../oracle/question.js';
import { asking, type TurnRequest } from '../oracle/request.js';
import { templateId } from '../reply/template.js';
import { isLive } from '../saved/lists.js';
import { lazyRolls, listsOf, rollsOf } from '../saved/shelf.js';
import { plainText, type RichText } from '../text/parts.js';
import type { Command, Completion } from './adapter.js';
import { questionByHash, questionsIn } from './buttons.js';
import type { BotContext } from './context.js';
import { platformKey, type Services } from './services.js';

/** The maximum length of an autocomplete value. A longer question is identified by its hash. */
const VALUE_LENGTH = 100;

export async function requestOf(
  command: Command,
  typed: RichText,
  config: Config,
  context: BotContext,
): Promise<TurnRequest> {
  const { services, speaker } = context;
  if (command.name === 'faq') return asking(questionByHash(plainText(typed).replace(/^#/, ''), config) ?? typed);
  const label = command.name === 'roll' ? command.label : [];
  // The guard reads these words, and the reply may quote them.
  const question = readQuestion(
    joined(
      [typed, label].filter(({ length }) => length > 0),
      ' # ',
    ),
  );
  if (question.excerpt) return { type: 'question', question };
  const rolls =
    command.name === 'roll' ? (await runAsync(rollsOf(services.store, speaker.community, speaker.user))).entries : [];
  const draw = orRefused((): Draw => {
    if (command.name === 'raffle')
      return raffleOf(command.winners, { prize: typed, role: command.role, openMs: readOpenTime(command.ends) });
    if (command.name === 'pick')
      return {
        plan: { kind: 'pick', count: command.count, mayRepeat: false, list: listIn(typed) },
        label,
        standing: 'order',
      };
    const roll = readSavedDraw(typed, true, lazyRolls(rolls));
    if (!roll) throw new Refusal('“', typed, '” is no dice and none of your saved rolls. Write it as “2d6+3”');
    return {
      ...roll,
      label: joined(
        [roll.label, label].filter(({ length }) => length > 0),
        ', ',
      ),
    };
  });
  const isPrivate = draw.isPrivate || ('isPrivate' in command && command.isPrivate) || undefined;
  return {
    type: 'question',
    question: { message: withDraw(question.message, { ...draw, isPrivate, isCommand: true }), isRepeat: true },
  };
}

/** Parses the input as several items, as roles, or as the name of a saved list. */
function listIn(typed: RichText): List {
  const isOnlyMentions = typed.every(({ entity, text }) => entity || !text.trim());
  const items = isOnlyMentions ? typed.flatMap((part) => (part.entity ? [[part]] : [])) : itemsIn(typed);
  const roles = items.flatMap(([role, more]) => (role?.entity?.kind === 'role' && !more ? role : []));
  if (roles.length === items.length) {
    const sources = roles.map(
      (role): Source => (role.text === '@everyone' ? { type: 'channel' } : { type: 'role', role }),
    );
    return { items: [], sources, without: [] };
  }
  if (items.length > 1) return { ...listFromSaved(items), sources: [], without: [] };
  if (isOnlyMentions) throw new Refusal('a pick needs two options');
  return { items: [], sources: [{ type: 'saved', name: listName(plainText(typed)) }], without: [] };
}

/** Autocomplete choices: the caller's saved rolls, the channel's lists, or the FAQ's questions. */
export async function choicesFor(
  platform: string,
  community: string,
  { command, user, channel }: NonNullable<Completion['of']>,
  { store, communities }: Services,
): Promise<{ label: string; value: string }[]> {
  if (command === 'roll') {
    const { entries } = await runAsync(rollsOf(store, community, platformKey(platform, user)));
    return entries.map(({ name }) => ({ label: name, value: name }));
  }
  if (command === 'pick') {
    const { entries } = await runAsync(listsOf(store, community, platformKey(platform, channel)));
    return entries.filter((list) => isLive(list) && !list.role).map(({ name }) => ({ label: name, value: name }));
  }
  const questions = questionsIn(await communities.configOf(community, channel));
  return questions.map((label) => ({ label, value: label.length > VALUE_LENGTH ? `#${templateId(label)}` : label }));
}
