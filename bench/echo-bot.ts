// The least that a bot on each library can be, as the baseline of the load benchmark.
const { DISCORD_TOKEN, DISCORD_API_URL, SLACK_BOT_TOKEN, SLACK_APP_TOKEN, SLACK_API_URL } = process.env;

if (DISCORD_API_URL) {
  const { Client, GatewayIntentBits } = await import('discord.js');
  const client = new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages],
    rest: { api: DISCORD_API_URL },
  });
  client.on('messageCreate', (message) => {
    if (!message.author.bot) void message.reply(message.content);
  });
  await client.login(DISCORD_TOKEN);
} else if (SLACK_API_URL) {
  const { App, LogLevel } = await import('@slack/bolt');
  const app = new App({
    token: SLACK_BOT_TOKEN,
    appToken: SLACK_APP_TOKEN,
    socketMode: true,
    logLevel: LogLevel.ERROR,
    clientOptions: { slackApiUrl: `${SLACK_API_URL}/` },
  });
  app.event('app_mention', async ({ event, say }) => void (await say(event.text)));
  await app.start();
}
