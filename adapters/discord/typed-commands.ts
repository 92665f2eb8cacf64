// /roll, /pick, /raffle and /faq: their definitions, and reading their options.

import { ApplicationCommandOptionType, type ChatInputCommandInteraction } from 'discord.js';
import type { Command, Incoming } from '../../src/bot/adapter.js';
import { MAX_ITEMS } from '../../src/draws/lists/items.js';
import { MAX_QUESTION_LENGTH } from '../../src/oracle/question.js';
import type { RichText } from '../../src/text/parts.js';
import { decode, namesFor } from './text.js';

const { String: TEXT, Integer, Boolean: FLAG, Role } = ApplicationCommandOptionType;

const text = (name: string, description: string): object => ({
  type: TEXT,
  name,
  description,
  required: false,
  max_length: MAX_QUESTION_LENGTH,
});
const main = (name: string, description: string): object => ({
  ...text(name, description),
  required: true,
  autocomplete: true,
});
const count = (name: string, description: string): object => ({
  type: Integer,
  name,
  description,
  min_value: 1,
  max_value: MAX_ITEMS,
});
const PRIVATE = { type: FLAG, name: 'private', description: 'Show the result to you alone' };

export const TYPED_COMMANDS: Record<Command['name'], { description: string; options: object[] }> = {
  roll: {
    description: 'Roll dice',
    options: [main('dice', 'Such as d20+5 vs 15, or a saved roll'), text('label', 'What it is for'), PRIVATE],
  },
  pick: {
    description: 'Pick at random',
    options: [
      main('from', 'Options with commas between, a saved list, or a @role'),
      count('count', 'How many to pick'),
      PRIVATE,
    ],
  },
  raffle: {
    description: 'Open a raffle',
    options: [
      text('prize', 'What can be won'),
      count('winners', 'How many win'),
      { type: Role, name: 'role', description: 'Only this role may enter' },
      text('ends', 'How long until it is drawn, such as 2 hours'),
    ],
  },
  faq: { description: 'Look up an answer in the FAQ', options: [main('question', 'What you want to know')] },
};

export const isTypedCommand = (name: string): name is Command['name'] => Object.hasOwn(TYPED_COMMANDS, name);

export function readOptions(
  name: Command['name'],
  interaction: ChatInputCommandInteraction,
): Required<Pick<Incoming, 'content' | 'command'>> {
  const { options } = interaction;
  const read = (markup: string | null): RichText => decode(markup ?? '', namesFor(interaction));
  const words = (option: string): RichText => read(options.getString(option));
  const isPrivate = options.getBoolean('private') === true;
  if (name === 'roll') return { content: words('dice'), command: { name, label: words('label'), isPrivate } };
  if (name === 'pick')
    return { content: words('from'), command: { name, count: options.getInteger('count') ?? 1, isPrivate } };
  if (name === 'faq') return { content: words('question'), command: { name } };
  const roleId = options.get('role')?.value;
  const [role] = read(roleId ? `<@&${roleId}>` : null);
  return {
    content: words('prize'),
    command: { name, winners: options.getInteger('winners') ?? 1, role, ends: words('ends') },
  };
}
