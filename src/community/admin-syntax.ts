import { shippedPackNames } from '../pack/load.js';
import { Refusal } from './settings.js';

export interface AdminOption {
  name: string;
  description: string;
  isRequired: boolean;
}

const required = (name: string, description: string): AdminOption => ({ name, description, isRequired: true });
const optional = (name: string, description: string): AdminOption => ({ name, description, isRequired: false });

export const TAUGHT_PHRASE = required('phrase', 'The phrase, or its number in the list');

/** The actions of /delphi-admin. Discord's subcommands and Slack's typed form are both made from this. */
export const ADMIN_ACTIONS = {
  teach: {
    description: 'Teach a phrase and its replies',
    options: [
      required('phrase', 'What people ask, in one wording or several separated by |'),
      required('replies', 'One or more replies, separated by |'),
    ],
  },
  edit: { description: 'Open a phrase, or a missed question, in a form', options: [TAUGHT_PHRASE] },
  list: {
    description: 'Show the settings and the taught phrases',
    options: [optional('page', 'The page to show, or words to search for')],
  },
  replies: { description: 'Show all the replies of a phrase', options: [TAUGHT_PHRASE] },
  replace: {
    description: 'Replace one reply of a phrase',
    options: [
      TAUGHT_PHRASE,
      optional('number', 'The number of the reply, if it has several'),
      required('reply', 'The new reply'),
    ],
  },
  remove: {
    description: 'Remove a taught phrase, or one of its wordings or replies',
    options: [TAUGHT_PHRASE, optional('number', 'The number of the one reply to remove')],
  },
  undo: { description: 'Take back the last teach, edit, removal or import', options: [] },
  guess: {
    description: 'Show or set what may get a made-up answer',
    options: [optional('when', '"always", "fortunes", "never", or "default"; add "here" for this channel alone')],
  },
  explain: { description: 'Show why a question gets its answer', options: [required('question', 'The question')] },
  pack: {
    description: 'Choose a shipped pack',
    options: [required('name', 'The name of the pack, or "default"; add "here" for this channel alone')],
  },
  mute: { description: 'Stop answering in this channel', options: [] },
  unmute: { description: 'Answer in this channel again', options: [] },
  channels: {
    description: 'Show or choose the only channels to answer in',
    options: [optional('channels', '"here" or some #channels; or "remove" and those; or "all"')],
  },
  prefix: {
    description: 'Set the prefixes',
    options: [required('prefixes', 'Such as !oracle,!8ball, or "off", or "default"')],
  },
  tact: {
    description: 'Show or set what the oracle declines to guess at',
    options: [optional('level', '"standard", "strict", or "default"; add "here" for this channel alone')],
  },
  avoid: {
    description: 'Show or change the words that the oracle will not echo',
    options: [optional('words', 'Words to add, with commas between; or "remove" and words; or "off"')],
  },
  helpdesk: {
    description: 'Show or choose where the FAQ answers with no mention',
    options: [
      optional(
        'channels',
        '"here" or some #channels; or "remove" and those; or "off"; or "suggest on" or "suggest off"',
      ),
    ],
  },
  misses: {
    description: 'Show the questions that went unanswered',
    options: [optional('page', 'The page to show; or "on" or "off", to keep them or not; or "dismiss" and a ?code')],
  },
  editors: {
    description: 'Show or choose who else may look after the FAQ',
    options: [optional('who', '@people or a @role; or "remove" and those; or "off"')],
  },
  'dont-know': {
    description: 'Show or set the line for "I do not know"',
    options: [optional('line', 'Such as whom to ask. A @role in it is notified of hand-overs. Or "default"')],
  },
  schedule: {
    description: 'Show the schedules, or post an answer in this channel at set times',
    options: [
      optional('when', 'Such as "Monday 9:00 Europe/Paris" or "daily 8:30 UTC"; or "remove" and a number'),
      optional('message', 'What a member would say, such as "next from hosts"'),
    ],
  },
  export: {
    description: 'Export the phrases and settings, as a pack or a sheet',
    options: [optional('page', 'The page to show; or "sheet" and a page')],
  },
  import: {
    description: 'Add or update the phrases of a FAQ file or an exported pack',
    options: [required('pack', 'An .xlsx, CSV, TSV, Markdown, JSON or YAML file, or an exported pack')],
  },
  erase: {
    description: 'Erase all that is kept for this community',
    options: [optional('confirm', 'Type "everything" to confirm')],
  },
} satisfies Record<string, { description: string; options: AdminOption[] }>;

export const EDITOR_ACTIONS: readonly AdminAction[] = [
  'teach',
  'edit',
  'list',
  'replies',
  'replace',
  'remove',
  'import',
  'undo',
  'misses',
];

/** In a form, a line with only this text separates two replies. */
export const BETWEEN_REPLIES = '---or---';

/** `TEACH_FORM`, filled in. */
export interface Form {
  /** The number of the phrase being edited. It is returned with the submission. */
  number?: number | undefined;
  values: string[];
}

/** Slack's limit. */
export const FORM_FIELD_LENGTH = 3000;

/** The fields are teach's options, in their order. */
export const TEACH_FORM = {
  title: 'Teach DELPHI',
  fields: [
    {
      name: 'phrase',
      label: 'What people ask',
      hint: 'One wording a line. Near ones will match too.',
      maxLength: FORM_FIELD_LENGTH,
    },
    {
      name: 'replies',
      label: 'What DELPHI answers',
      hint: `Kept as typed. A line of ${BETWEEN_REPLIES} separates replies.`,
      maxLength: FORM_FIELD_LENGTH,
    },
  ],
} as const;

export function packChoices(): string[] {
  return [...shippedPackNames(), 'default'];
}

export type AdminAction = keyof typeof ADMIN_ACTIONS;

export interface AdminCommand {
  action: string;
  /** In the order of the action's options. */
  values: string[];
  /** An import's file, in place of its text. */
  file?: Uint8Array | undefined;
  fileName?: string | undefined;
  /** Set when the values are a submitted form's. */
  form?: Pick<Form, 'number'>;
}

export function isAdminAction(action: string): action is AdminAction {
  return Object.hasOwn(ADMIN_ACTIONS, action);
}

/** For platforms whose commands are one line of text: "teach PHRASE => REPLY | REPLY". */
export function parseAdminText(text: string): AdminCommand {
  const [word = ''] = text.trim().split(/\s/, 1);
  const action = word.toLowerCase();
  const rest = text.trim().slice(word.length).trim();
  const most = isAdminAction(action) ? Math.max(1, ADMIN_ACTIONS[action].options.length) : 1;
  // The last value may itself contain "=>".
  const pieces = rest.split('=>');
  return {
    action,
    values: pieces.length <= most ? pieces : [...pieces.slice(0, most - 1), pieces.slice(most - 1).join('=>')],
  };
}

export function usageOf(action: AdminAction): string {
  const { description, options } = ADMIN_ACTIONS[action];
  const names = options.map(({ name, isRequired }: AdminOption) =>
    isRequired ? name.toUpperCase() : `[${name.toUpperCase()}]`,
  );
  return `${`/delphi-admin ${action} ${names.join(' => ')}`.trim()} — ${description}`;
}

export function pageOf<Item>(
  items: readonly Item[],
  size: number,
  typed: string | undefined,
  command: string,
): { shown: Item[]; heading: string } {
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Number(typed || 1);
  if (!Number.isInteger(page) || page < 1 || page > pages)
    throw new Refusal(`There is no such page. Give a number from 1 to ${pages}.`);
  const next = page < pages ? `; "${command} ${page + 1}" shows the next` : '';
  return { shown: items.slice((page - 1) * size, page * size), heading: `Page ${page} of ${pages}${next}.` };
}

/** An admin button's id is this prefix followed by its command. */
export const ADMIN_BUTTON_PREFIX = 'delphi-admin:';
