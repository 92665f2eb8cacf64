import {
  type Attachment,
  type AutocompleteInteraction,
  type BaseInteraction,
  type ButtonInteraction,
  type ChatInputCommandInteraction,
  ComponentType,
  MessageFlags,
  type ModalComponentData,
  type ModalSubmitInteraction,
  PermissionFlagsBits,
  TextInputStyle,
} from 'discord.js';
import type { AdminCall, Completion } from '../../src/bot/adapter.js';
import type { AdminAnswer } from '../../src/community/admin.js';
import {
  ADMIN_ACTIONS,
  ADMIN_BUTTON_PREFIX,
  type AdminCommand,
  type AdminOption,
  type Form,
  isAdminAction,
  parseAdminText,
  TEACH_FORM,
} from '../../src/community/admin-syntax.js';
import { Refusal, requireImportSize } from '../../src/community/settings.js';
import { clip } from '../../src/reply/reply.js';
import type { Guard } from './messages.js';
import { rowsOf } from './posting.js';
import { decode, namesFor, render, withTagsShown } from './text.js';

export const FORM_ID = 'delphi:teach';
const [MAX_CHOICES, MAX_CHOICE_LENGTH] = [25, 100];
const DOWNLOAD_TIMEOUT_MS = 10_000;
/** Discord waits three seconds for a first answer. */
export const DEFER_AFTER_MS = 1500;

const NEEDS_THE_INTENT =
  'I cannot see messages that do not mention me. Whoever runs the bot must switch on the Message Content intent, and set DISCORD_HELPDESK=on or DISCORD_PREFIX.';

function whyUnseen(id: string, { guild }: BaseInteraction): string | undefined {
  const me = guild?.members.me;
  const permissions = me && guild.channels.cache.get(id)?.permissionsFor(me);
  if (!me) return 'I am not a member of this server. Invite me with the link that "delphi doctor" prints.';
  if (!permissions?.has(PermissionFlagsBits.ViewChannel)) return `I cannot see <#${id}>. Give me View Channel there.`;
  const canPost = permissions.any([PermissionFlagsBits.SendMessages, PermissionFlagsBits.SendMessagesInThreads]);
  return canPost ? undefined : `I cannot post in <#${id}>. Give me Send Messages and Send Messages in Threads there.`;
}

/** A server can override default_member_permissions, so that is not relied on. */
export function managesServer({ guildId, memberPermissions }: BaseInteraction): boolean {
  return guildId !== null && memberPermissions?.has(PermissionFlagsBits.ManageGuild) === true;
}

export function isAmong(tags: readonly string[], { user, member, guildId }: BaseInteraction): boolean {
  const roles = Array.isArray(member?.roles) ? member.roles : [...(member?.roles.cache.keys() ?? [])];
  return guildId !== null && [`<@${user.id}>`, ...roles.map((id) => `<@&${id}>`)].some((tag) => tags.includes(tag));
}

export function toCompletion(interaction: AutocompleteInteraction, guard: Guard): Completion {
  return {
    community: interaction.guildId ?? '',
    isAdmin: async () => managesServer(interaction),
    isAmong: async (tags) => isAmong(tags, interaction),
    typed: interaction.options.getFocused(),
    offer: (choices) =>
      guard(() =>
        interaction.respond(
          choices.slice(0, MAX_CHOICES).map(({ label, value }) => ({ name: clip(label, MAX_CHOICE_LENGTH), value })),
        ),
      ),
  };
}

function toModal({ number, values }: Form): ModalComponentData {
  return {
    customId: number ? `${FORM_ID}:${number}` : FORM_ID,
    title: TEACH_FORM.title,
    components: TEACH_FORM.fields.map(({ name, label, hint, maxLength }, place) => ({
      type: ComponentType.Label,
      label,
      description: hint,
      component: {
        type: ComponentType.TextInput,
        customId: name,
        style: TextInputStyle.Paragraph,
        maxLength,
        value: values[place],
      },
    })) as unknown as ModalComponentData['components'],
  };
}

export function toAdminCall(
  interaction: ChatInputCommandInteraction | ModalSubmitInteraction | ButtonInteraction,
  guard: Guard,
  readsAllMessages: boolean,
): AdminCall {
  const submitted = interaction.isModalSubmit()
    ? TEACH_FORM.fields.map(({ name }) => interaction.fields.getTextInputValue(name))
    : undefined;
  const prefixWarning = readsAllMessages ? undefined : NEEDS_THE_INTENT;
  let deferral: Promise<unknown> | undefined;
  let timer: NodeJS.Timeout | undefined;
  const respond = async ({ text, pack, sheet, isRefusal, buttons = [] }: AdminAnswer): Promise<unknown> => {
    clearTimeout(timer);
    const files =
      pack === undefined
        ? []
        : [{ name: pack.startsWith('format:') ? 'taught.yaml' : 'details.txt', attachment: Buffer.from(pack) }];
    // Without the byte-order mark, Excel misreads accents.
    if (sheet) files.push({ name: 'taught.csv', attachment: Buffer.from(`\uFEFF${sheet}`) });
    // A form closes when it is submitted, so what was refused is handed back.
    if (isRefusal && submitted) files.push({ name: 'not-saved.txt', attachment: Buffer.from(submitted.join('\n\n')) });
    const components = rowsOf(buttons.map(({ label, command }) => ({ label, id: ADMIN_BUTTON_PREFIX + command })));
    const answer = { content: render(withTagsShown(text)), files, components };
    if (!deferral) return interaction.reply({ ...answer, flags: MessageFlags.Ephemeral | MessageFlags.SuppressEmbeds });
    await deferral;
    return interaction.editReply({ ...answer, flags: MessageFlags.SuppressEmbeds });
  };
  return {
    id: interaction.id,
    community: interaction.guildId ?? '',
    channel: interaction.channelId ?? '',
    parentChannel: interaction.channel?.isThread() ? (interaction.channel.parentId ?? undefined) : undefined,
    exportLength: Infinity,
    prefixWarning,
    whyUnheard: async (channel) => prefixWarning ?? whyUnseen(channel, interaction),
    read: async (value) => decode(value, namesFor(interaction)),
    whoMay: 'people with Manage Server',
    isAdmin: async () => managesServer(interaction),
    isAmong: async (tags) => isAmong(tags, interaction),
    readCommand: async () => {
      timer = setTimeout(() => {
        deferral = interaction.deferReply({ flags: MessageFlags.Ephemeral }).catch(() => {});
      }, DEFER_AFTER_MS);
      if (interaction.isChatInputCommand()) return readCommand(interaction);
      if (interaction.isButton()) return parseAdminText(interaction.customId.slice(ADMIN_BUTTON_PREFIX.length));
      const number = Number(interaction.customId.slice(`${FORM_ID}:`.length)) || undefined;
      return { action: 'teach', values: submitted ?? [], form: { number } };
    },
    ...(interaction.isChatInputCommand() && {
      openForm: (form: Form) => {
        clearTimeout(timer);
        return guard(() => interaction.showModal(toModal(form)));
      },
    }),
    respond: (answer) => guard(() => respond(answer)),
  };
}

async function readCommand({ options }: ChatInputCommandInteraction): Promise<AdminCommand> {
  const action = options.getSubcommand(false) ?? '';
  const given = (isAdminAction(action) ? ADMIN_ACTIONS[action].options : []).map(({ name }: AdminOption) =>
    options.get(name),
  );
  const attachment = given.find((option) => option?.attachment)?.attachment;
  const values = given.map((option) => (option?.attachment ? '' : String(option?.value ?? '')));
  return { action, values, file: attachment && (await download(attachment)), fileName: attachment?.name };
}

/** The address and the size come from Discord, never from what was typed. */
async function download({ url, size }: Attachment): Promise<Uint8Array> {
  requireImportSize(size);
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
    if (!response.ok) throw new Error('download failed');
    return new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new Refusal('I could not download the file. Try again.');
  }
}
