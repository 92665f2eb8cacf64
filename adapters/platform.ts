import type { RequestListener } from 'node:http';
import type { Adapter, Finding } from '../src/bot/adapter.js';
import type { Policy } from '../src/bot/bot.js';
import type { Store } from '../src/store/store.js';
import type { Reader } from './variables.js';

/** Keyed by method and path, as in "POST /events". */
export type HttpRoutes = Readonly<Record<string, RequestListener>>;

export interface Connection {
  adapter: Adapter;
  routes?: HttpRoutes;
}

/**
 * All that the commands know of a platform. Every command loads this, so only `doctor` and `connect` may import the
 * platform's library, and only when they are called.
 */
export interface Platform<Settings extends Policy = Policy, Variable extends string = string> {
  /** As in logs, metrics and health. The same as its adapter's `platform`. */
  name: string;
  variables: readonly Variable[];
  /** Names that people write in .env by mistake, each with the variable that they mean. */
  misnomers?: ReadonlyMap<string, Variable>;
  /** Follows "Set" in the message for an operator who has set up no platform. */
  turnedOnBy: string;
  /** Undefined when the platform is off or cannot run. Mistakes go to the reader. */
  readSettings(reader: Reader<Variable>): Settings | undefined;
  /** The port to serve when PORT is unset, if these settings need one. */
  defaultPort?(settings: Settings): number | undefined;
  /** What goes wrong when these settings run without a shared store. Said at start and by `doctor`. */
  warningWithoutRedis?(settings: Settings): string | undefined;
  doctor(settings: Settings): Promise<Finding[]>;
  /** The adapter stays offline until it is started. */
  connect(settings: Settings, store: Store): Promise<Connection>;
}
