import {
  ApplicationCommandOptionType,
  type Attachment,
  type ChatInputCommandInteraction,
  InteractionContextType,
  MessageFlags,
  PermissionFlagsBits,
} from 'discord.js';
import type { AdminCall, Incoming } from '../../src/bot/adapter.js';
import type { AdminAnswer } from '../../src/community/admin.js';
import { ADMIN_ACTIONS, type AdminCommand, type AdminOption, isAdminAction } from '../../src/community/admin-syntax.js';
import { Refusal, requireImportSize } from '../../src/community/settings.js';
import { MAX_QUESTION_LENGTH } from '../../src/oracle/built-in.js';
import { decodeText, EncodingError } from '../../src/rules/decode.js';
import { type Guard, placeOf } from './messages.js';
import { decode, type Names, render, withTagsShown } from './text.js';

const { Attachment: FILE, String: TEXT, Subcommand } = ApplicationCommandOptionType;
const DOWNLOAD_TIMEOUT_MS = 10_000;
/** Discord waits three seconds for a first answer. */
const DEFER_AFTER_MS = 1500;

export const COMMANDS = [
  {
    name: 'delphi',
    description: 'Ask the oracle',
    options: [
      {
        type: TEXT,
        name: 'question',
        description: 'What you want to know',
        required: true,
        max_length: MAX_QUESTION_LENGTH,
      },
    ],
  },
  {
    name: 'delphi-admin',
    description: 'Teach and manage the oracle in this server',
    default_member_permissions: String(PermissionFlagsBits.ManageGuild),
    contexts: [InteractionContextType.Guild],
    options: Object.entries(ADMIN_ACTIONS).map(([action, { description, options }]) => ({
      type: Subcommand,
      name: action,
      description,
      // An export is one file here, so it has no pages.
      options: (action === 'export' ? [] : options).map(({ name, description, isRequired }: AdminOption) => ({
        type: action === 'import' ? FILE : TEXT,
        name,
        description,
        required: isRequired,
      })),
    })),
  },
];

function namesIn({ guild, client, options }: ChatInputCommandInteraction): Names {
  return { guild, user: (id) => (options.resolved?.users?.get(id) ?? client.users.cache.get(id))?.displayName };
}

export function commandToIncoming(interaction: ChatInputCommandInteraction, guard: Guard): Incoming {
  return {
    ...placeOf(interaction),
    user: interaction.user.id,
    wording: decode(interaction.options.getString('question') ?? '', namesIn(interaction)),
    form: 'command',
    send: (reply, isPrivate) =>
      guard(() =>
        interaction.reply({
          content: render(reply),
          flags: MessageFlags.SuppressEmbeds | (isPrivate ? MessageFlags.Ephemeral : 0),
        }),
      ),
    dismiss: () =>
      guard(async () => {
        await interaction.deferReply({ flags: MessageFlags.Ephemeral });
        await interaction.deleteReply();
      }),
  };
}

export function toAdminCall(
  interaction: ChatInputCommandInteraction,
  guard: Guard,
  readsAllMessages: boolean,
): AdminCall {
  let deferral: Promise<unknown> | undefined;
  let timer: NodeJS.Timeout | undefined;
  const respond = async ({ text, pack }: AdminAnswer): Promise<unknown> => {
    clearTimeout(timer);
    const files = pack === undefined ? [] : [{ name: 'taught.yaml', attachment: Buffer.from(pack) }];
    const answer = { content: render(withTagsShown(text)), files };
    if (!deferral) return interaction.reply({ ...answer, flags: MessageFlags.Ephemeral | MessageFlags.SuppressEmbeds });
    await deferral;
    return interaction.editReply({ ...answer, flags: MessageFlags.SuppressEmbeds });
  };
  return {
    id: interaction.id,
    community: interaction.guildId ?? '',
    channel: interaction.channelId,
    exportLength: Infinity,
    prefixWarning: readsAllMessages
      ? undefined
      : 'I cannot see messages that do not mention me. Whoever runs the bot must switch on the Message Content intent and set DISCORD_PREFIX.',
    read: async (value) => decode(value, namesIn(interaction)),
    whoMay: 'people with Manage Server',
    // A server can override default_member_permissions, so that is not relied on.
    isAdmin: async () =>
      interaction.guildId !== null && interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild) === true,
    readCommand: () => {
      timer = setTimeout(() => {
        deferral = interaction.deferReply({ flags: MessageFlags.Ephemeral }).catch(() => {});
      }, DEFER_AFTER_MS);
      return readCommand(interaction);
    },
    respond: (answer) => guard(() => respond(answer)),
  };
}

async function readCommand({ options }: ChatInputCommandInteraction): Promise<AdminCommand> {
  const action = options.getSubcommand(false) ?? '';
  const given = (isAdminAction(action) ? ADMIN_ACTIONS[action].options : []).map(({ name }: AdminOption) =>
    options.get(name),
  );
  const values = given.map((option) =>
    option?.attachment ? download(option.attachment) : String(option?.value ?? ''),
  );
  return { action, values: await Promise.all(values) };
}

/** The address and the size come from Discord, never from what was typed. */
async function download({ url, size }: Attachment): Promise<string> {
  requireImportSize(size);
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
    if (!response.ok) throw new Error('download failed');
    return decodeText(new Uint8Array(await response.arrayBuffer()));
  } catch (error) {
    throw new Refusal(error instanceof EncodingError ? error.message : 'I could not download the file. Try again.');
  }
}
