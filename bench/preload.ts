// Loaded into both bots before their own code, so that they are treated and measured alike.
import { createRequire } from 'node:module';

// Bolt has no global limiter. discord.js allows 50 requests a second, which would be all that is measured.
if (process.env.DISCORD_API_URL) {
  createRequire(import.meta.url)('discord.js').DefaultRestOptions.globalRequestsPerSecond = Infinity;
}

process.on('SIGUSR2', () => {
  global.gc?.();
  console.log(JSON.stringify(process.memoryUsage()));
});
