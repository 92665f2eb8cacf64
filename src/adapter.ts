import type { Adapter, Status } from './bot/adapter.js';
import { Bot } from './bot/bot.js';
import { DEFAULT_LIMITS, type RateLimits } from './bot/rate-limits.js';
import { randomFor } from './common/random.js';
import { Communities } from './community/communities.js';
import { DEFAULT_GRACE_DAYS, Removals } from './community/removal.js';
import { DEFAULT_TACT, type Tact } from './guard/caution.js';
import { loadRulebook } from './pack/load-rulebook.js';
import { EmbeddedStore } from './store/embedded.js';

export type { Adapter, Incoming, Listener, Posting } from './bot/adapter.js';
export { fit, type Reply } from './reply/reply.js';

export interface BotOptions {
  /** The name of a shipped pack or the path of a pack file. */
  pack?: string;
  tact?: Tact;
  /** The folder of the store. The default is `data`. */
  dataDir?: string;
  /** Words that address the bot without a mention. */
  prefixes?: readonly string[];
  limits?: RateLimits;
  /** The default writes to standard error. */
  onError?(error: unknown): void;
}

const STOP_GRACE_MS = 3000;

/** Answers an adapter's messages, with the same memory, limits and admin commands as on any other platform. */
export function startBot(adapter: Adapter, options: BotOptions = {}): { stop(): Promise<void> } {
  const { tact = DEFAULT_TACT, prefixes = [], limits = DEFAULT_LIMITS, onError = console.error } = options;
  const rulebook = loadRulebook(options.pack);
  const [now, ignore] = [Date.now, (): void => {}];
  const store = new EmbeddedStore(options.dataDir ?? 'data', now);
  const communities = new Communities(store, { rulebook: () => rulebook, tact }, now, onError);
  const removals = new Removals(store, communities, { graceDays: DEFAULT_GRACE_DAYS, now, onEvent: ignore });
  const monitor = {
    asked: ignore,
    replied: ignore,
    dropped: ignore,
    error: (_platform: string, _source: string, error: unknown) => onError(error),
    status: (_platform: string, status: Status) => status.state === 'failed' && onError(new Error(status.problem)),
  };
  const services = { store, communities, removals, monitor, random: randomFor(undefined), now };
  const bot = new Bot(adapter, { prefixes, limits }, services);
  bot.start();
  return { stop: () => bot.stop(STOP_GRACE_MS).finally(() => store.close()) };
}
