import { randomFor } from '../common/random.js';
import { runNow } from '../common/steps.js';
import { DEFAULT_TACT, TACT_LEVELS, type Tact } from '../guard/caution.js';
import { readGivenRules } from '../pack/given.js';
import { loadPack } from '../pack/load.js';
import { loadRulebook } from '../pack/load-rulebook.js';
import { suggest } from '../pack/problems.js';
import { type Answer, statelessAsker, toAnswer } from './answer.js';
import { configOf } from './config.js';
import type { SentenceModel } from './load-model.js';
import { modelOfHandle } from './load-model.js';
import { ProcessMemory } from './memory/process-memory.js';
import { asking } from './request.js';
import { takeTurn } from './turn.js';

export interface OracleOptions {
  /** The name of a shipped pack or the path of a pack file. The default is `oracle`, unless `rules` is given. */
  pack?: string;
  /** What a pack file would hold, as YAML text or an object, or just its list of rules. They come before any `pack`. */
  rules?: string | object;
  /** Makes the answers repeatable. */
  seed?: number;
  /** What it declines to guess at, beyond self-harm. The default is `standard`. */
  tact?: Tact;
  /** From `await loadModel()`. Without it, messages are judged by their words. */
  model?: SentenceModel;
}

export interface AskOptions {
  /** Who is asking. Facts and follow-ups are kept apart by user, in this process only. */
  user?: string;
  /** Where they are asking. Follow-ups stay within a conversation. */
  conversation?: string;
  /** What `{user}` calls them. The default is `user`. */
  name?: string;
}

export interface Oracle {
  ask(question: string, options?: AskOptions): Answer;
}

function requireText(question: unknown): void {
  if (typeof question !== 'string')
    throw new TypeError(`The question must be a string, not ${question === null ? 'null' : typeof question}.`);
}

function requireOptions(options: unknown, textKeys: string[]): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`The options must be an object, such as { ${textKeys[0]}: '…' }.`);
  for (const key of textKeys) {
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined && typeof value !== 'string') throw new TypeError(`The option "${key}" must be a string.`);
  }
}

const OPTION_NAMES = ['pack', 'rules', 'seed', 'tact', 'model'] satisfies (keyof OracleOptions)[];
const ASK_OPTION_NAMES = ['user', 'conversation', 'name'] satisfies (keyof AskOptions)[];
const MAX_OPTIONS_WARNED_OF = 100;
const warnedOf = new Set<string>();

/** Warns and does not throw, because a caller may pass its whole configuration object. */
function warnOfUnknownOptions(caller: string, options: object, known: string[]): void {
  for (const name of Object.keys(options)) {
    if (known.includes(name) || warnedOf.has(caller + name)) continue;
    if (warnedOf.size >= MAX_OPTIONS_WARNED_OF) return;
    warnedOf.add(caller + name);
    process.emitWarning(`${caller} ignores the unknown option "${name}". ${suggest(name, known)}`, {
      code: 'DELPHI_UNKNOWN_OPTION',
    });
  }
}

/** Loads a pack and returns an oracle that holds a conversation. Throws a `PackError` if the pack has problems. */
export function createOracle(options: OracleOptions = {}): Oracle {
  requireOptions(options, ['pack']);
  warnOfUnknownOptions('createOracle', options, OPTION_NAMES);
  const { pack, rules, seed, tact = DEFAULT_TACT } = options;
  if (pack?.includes('\n')) throw new TypeError('The option "pack" is a name or a path. Give YAML text as "rules".');
  if (!TACT_LEVELS.includes(tact)) throw new TypeError(`The option "tact" must be one of: ${TACT_LEVELS.join(', ')}.`);
  if (seed !== undefined && !Number.isSafeInteger(seed)) throw new TypeError('The seed must be a whole number.');
  const config = configOf(
    rules === undefined ? loadRulebook(pack) : loadPack(readGivenRules(rules, pack)).rulebook,
    tact,
  );
  const model = options.model === undefined ? undefined : modelOfHandle(options.model);
  const [memory, random] = [new ProcessMemory(Date.now), randomFor(seed)];
  return {
    ask(question, asker = {}) {
      requireText(question);
      requireOptions(asker, ASK_OPTION_NAMES);
      warnOfUnknownOptions('ask', asker, ASK_OPTION_NAMES);
      const { user = '', conversation = '' } = asker;
      const speaker = { community: '', conversation, user };
      return toAnswer(
        question,
        runNow(
          takeTurn(config, asking(question), speaker, {
            memory,
            random,
            model,
            now: Date.now,
            onMemoryError: () => {},
            name: () => asker.name ?? asker.user,
          }),
        ),
      );
    },
  };
}

let askDefaultPack: ((question: string) => Answer) | undefined;

/** The default pack's reply. Calls share no facts or follow-ups, so they can serve different people. */
export function generateResponse(text: string): string {
  requireText(text);
  askDefaultPack ??= statelessAsker(configOf(loadRulebook(), DEFAULT_TACT), randomFor(undefined));
  return askDefaultPack(text).reply;
}
