import {
  type APIApplication,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
} from 'discord.js';
import {
  ADMIN_ACTIONS,
  type AdminOption,
  EDITOR_ACTIONS,
  packChoices,
  TAUGHT_PHRASE,
} from '../../src/community/admin-syntax.js';
import { MAX_QUESTION_LENGTH } from '../../src/oracle/question.js';
import { TYPED_COMMANDS } from './typed-commands.js';

const { Attachment: FILE, String: TEXT, Subcommand } = ApplicationCommandOptionType;
const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const { Guild, BotDM, PrivateChannel } = InteractionContextType;

export const MENU_COMMAND = 'Ask DELPHI';
/** Discord hides /delphi-admin from members without Manage Server, so editors have a command that all can see. */
export const EDITOR_COMMAND = 'delphi-edit';

function adminOption(action: string, option: AdminOption): object {
  const { name, description, isRequired } = option;
  return {
    type: action === 'import' ? FILE : TEXT,
    name,
    description,
    // With nothing filled in, teach opens its form.
    required: isRequired && action !== 'teach',
    ...(option === TAUGHT_PHRASE && { autocomplete: true }),
    ...(action === 'pack' && {
      choices: packChoices()
        .flatMap((pack) => [pack, `${pack} here`])
        .map((value) => ({ name: value, value })),
    }),
  };
}

/** Discord refuses a command that names a kind of install which the application has not switched on. */
export function commandsFor({
  integration_types_config: installs,
}: APIApplication): { name: string; [key: string]: unknown }[] {
  const reach = installs?.[UserInstall]
    ? { integration_types: [GuildInstall, UserInstall], contexts: [Guild, BotDM, PrivateChannel] }
    : { integration_types: [GuildInstall], contexts: [Guild, BotDM] };
  const question = {
    type: TEXT,
    name: 'question',
    description: 'What you want to know',
    required: true,
    max_length: MAX_QUESTION_LENGTH,
  };
  const subcommands = Object.entries(ADMIN_ACTIONS).map(([action, { description, options }]) => ({
    type: Subcommand,
    name: action,
    description,
    // An export is one file here, so it has no pages. Discord wants the required options first.
    options: (action === 'export' ? [] : options)
      .toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired))
      .map((option) => adminOption(action, option)),
  }));
  return [
    { name: 'delphi', description: 'Ask the oracle', options: [question], ...reach },
    {
      name: 'delphi-admin',
      description: 'Teach and manage the oracle in this server',
      default_member_permissions: String(PermissionFlagsBits.ManageGuild),
      integration_types: [GuildInstall],
      contexts: [Guild],
      options: subcommands,
    },
    {
      name: EDITOR_COMMAND,
      description: "Look after this server's FAQ, if you are one of its editors",
      integration_types: [GuildInstall],
      contexts: [Guild],
      options: subcommands.filter(({ name }) => EDITOR_ACTIONS.some((action) => action === name)),
    },
    { name: MENU_COMMAND, type: ApplicationCommandType.Message, ...reach },
    ...Object.entries(TYPED_COMMANDS).map(([name, command]) => ({ name, ...command, ...reach })),
  ];
}
