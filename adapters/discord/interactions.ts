import {
  ApplicationIntegrationType,
  type BaseInteraction,
  type ButtonInteraction,
  ChannelType,
  type ChatInputCommandInteraction,
  type Interaction,
  InteractionContextType,
  type MessageContextMenuCommandInteraction,
  MessageFlags,
  Routes,
} from 'discord.js';
import type { Incoming, Listener, Posting } from '../../src/bot/adapter.js';
import { ADMIN_BUTTON_PREFIX } from '../../src/community/admin-syntax.js';
import { DEFER_AFTER_MS, FORM_ID, isAmong, managesServer, toAdminCall, toCompletion } from './admin.js';
import { EDITOR_COMMAND, MENU_COMMAND } from './definitions.js';
import { membersOf } from './members.js';
import { type Guard, placeOf, questionIn } from './messages.js';
import { mentionsAllowedIn, toBody } from './posting.js';
import { decode, namesFor, roleIdOf } from './text.js';
import { isTypedCommand, readOptions } from './typed-commands.js';

type Asking = ChatInputCommandInteraction | MessageContextMenuCommandInteraction | ButtonInteraction;

export function routeInteraction(
  interaction: Interaction,
  listener: Listener,
  guard: Guard,
  readsAllMessages: boolean,
): Promise<void> | undefined {
  if (interaction.isAutocomplete()) {
    const completion = toCompletion(interaction, guard);
    const { commandName: command, user } = interaction;
    if (!isTypedCommand(command)) return listener.complete(completion);
    const { community, channel } = placeOf(interaction);
    const of = { command, user: user.id, channel };
    return listener.complete({ ...completion, community: guestCommunity(interaction) ?? community, of });
  }
  if (interaction.isChatInputCommand() && isTypedCommand(interaction.commandName))
    return listener.message({
      ...toIncoming(interaction, guard),
      ...readOptions(interaction.commandName, interaction),
    });
  if (interaction.isButton() && interaction.customId.startsWith(ADMIN_BUTTON_PREFIX))
    return listener.admin(toAdminCall(interaction, guard, readsAllMessages));
  if (interaction.isButton())
    return listener.message({
      ...toIncoming(interaction, guard),
      pressed: interaction.customId,
      ...(interaction.guild && {
        editPressed: (posting: Posting) =>
          guard(() =>
            interaction.client.rest.patch(Routes.channelMessage(interaction.channelId, interaction.message.id), {
              body: { components: [], ...toBody(posting), allowed_mentions: { parse: [] } },
            }),
          ),
      }),
      removePressed: () =>
        guard(() =>
          interaction.client.rest.delete(Routes.channelMessage(interaction.channelId, interaction.message.id)),
        ),
    });
  if (interaction.isMessageContextMenuCommand() && interaction.commandName === MENU_COMMAND) {
    return listener.message({
      ...toIncoming(interaction, guard),
      pointsAt: async () => questionIn(interaction.targetMessage),
    });
  }
  if (interaction.isChatInputCommand() && interaction.commandName === 'delphi') {
    const content = decode(interaction.options.getString('question') ?? '', namesFor(interaction));
    return listener.message({ ...toIncoming(interaction, guard), content });
  }
  const isAdminCommand =
    interaction.isChatInputCommand() && ['delphi-admin', EDITOR_COMMAND].includes(interaction.commandName);
  const isForm = interaction.isModalSubmit() && interaction.customId.startsWith(FORM_ID);
  return isAdminCommand || isForm ? listener.admin(toAdminCall(interaction, guard, readsAllMessages)) : undefined;
}

/** Where only the user has installed the app. Others are listening, so nothing told in the bot's own DM may come back. */
function guestCommunity({
  guildId,
  channelId,
  channel,
  context,
  authorizingIntegrationOwners: owners,
}: BaseInteraction): string | undefined {
  if (!guildId) {
    const isOthersChat = context === InteractionContextType.PrivateChannel || channel?.type === ChannelType.GroupDM;
    return isOthersChat ? `guest:${channelId}` : undefined;
  }
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  return owners[UserInstall] && !owners[GuildInstall] ? `guest:${guildId}` : undefined;
}

function toIncoming(interaction: Asking, guard: Guard): Incoming {
  const place = placeOf(interaction);
  let deferral: Promise<unknown> | undefined;
  return {
    ...place,
    community: guestCommunity(interaction) ?? place.community,
    user: interaction.user.id,
    name: async () => (interaction.inCachedGuild() ? interaction.member : interaction.user).displayName,
    content: [],
    form: 'command',
    isDirect: !interaction.guildId && !guestCommunity(interaction),
    hasRole: async (role) => isAmong([`<@&${roleIdOf(role)}>`], interaction),
    isAdmin: async () => managesServer(interaction),
    members(source, use) {
      // Listing them can outlast the three seconds that Discord waits. The deferral fixes whether the answer is private.
      const timer = setTimeout(() => {
        deferral = interaction.deferReply(use?.isPrivate ? { flags: MessageFlags.Ephemeral } : {}).catch(() => {});
      }, DEFER_AFTER_MS);
      return membersOf(source, interaction, interaction.user.id).finally(() => clearTimeout(timer));
    },
    send: (posting) => {
      const body = { ...toBody(posting), allowedMentions: { ...mentionsAllowedIn(posting), repliedUser: false } };
      if (deferral) return guard(() => Promise.resolve(deferral).then(() => interaction.editReply(body)));
      return guard(() =>
        interaction.reply({ ...body, flags: body.flags | (posting.isPrivate ? MessageFlags.Ephemeral : 0) }),
      );
    },
    dismiss: () =>
      guard(async () => {
        if (interaction.isButton()) return interaction.deferUpdate();
        await interaction.deferReply({ flags: MessageFlags.Ephemeral });
        return interaction.deleteReply();
      }),
  };
}
