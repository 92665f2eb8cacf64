import type { Random } from '../common/random.js';
import { runAsync } from '../common/steps.js';
import { stricter } from '../guard/caution.js';
import type { Guess } from '../match/rule.js';
import { GUESSES } from '../match/rule.js';
import { explain } from '../oracle/explain.js';
import { suggest } from '../pack/problems.js';
import { clip } from '../reply/reply.js';
import { counted } from '../text/counted.js';
import type { RichText } from '../text/parts.js';
import {
  ADMIN_ACTIONS,
  type AdminAction,
  type AdminCommand,
  type AdminOption,
  isAdminAction,
  packChoices,
  usageOf,
} from './admin-syntax.js';
import { runAvoid, runTact } from './caution-commands.js';
import { runChannels } from './channels.js';
import type { Communities } from './communities.js';
import { exportPages } from './export.js';
import { readImport } from './import.js';
import { PREFIX_KEYWORDS, PREFIX_REMEDY, parsePrefixes } from './prefixes.js';
import { QUOTAS, Refusal } from './settings.js';
import { teach } from './taught-rules.js';
import { runRemove, runReplace, runReplies, runTeach } from './teaching.js';

export interface AdminAnswer {
  /** Plain text, to be shown as it is, but for the tags of taught phrases. */
  text: string;
  /** A pack, to be attached or shown as code. */
  pack?: string;
  /** Nothing was done, so a form should keep what was typed. */
  isRefusal?: boolean;
}

export interface AdminScope {
  community: string;
  channel: string;
  /** The length of an exported page. Infinity where a file can be attached. */
  exportLength: number;
  /** What the bot lacks, if anything, to see messages that only start with a prefix. */
  prefixWarning: string | undefined;
  /** Reads one of the command's values as it would a message. */
  read(value: string): Promise<RichText>;
}

type Context = AdminScope & { communities: Communities; random: Random };
type Handler = (context: Context, ...values: string[]) => Promise<AdminAnswer | string>;

const RULES_PER_PAGE = 10;
const EXPLAINED_LINE_LENGTH = 200;

const GUESSING: Record<Guess, string> = {
  always: 'I guess at whatever I was not taught.',
  fortunes: 'I guess at fortunes only. To a question of fact that I was not taught, I say that I do not know.',
  never: 'I never guess. To whatever I was not taught, I say that I do not know.',
};

function pageNumber(typed: string | undefined, pages: number): number {
  const page = Number(typed || 1);
  if (Number.isInteger(page) && page >= 1 && page <= pages) return page;
  throw new Refusal(`There is no such page. Give a number from 1 to ${pages}.`);
}

const HANDLERS: Record<AdminAction, Handler> = {
  teach: (context, phrase = '', replies = '') => runTeach(context, phrase, replies),

  async list({ communities, community, channel }, typedPage) {
    const { rules, pack, prefixes, muted, tact, avoid = [] } = await communities.read(community);
    const pages = Math.max(1, Math.ceil(rules.length / RULES_PER_PAGE));
    const page = pageNumber(typedPage, pages);
    const shown = rules.slice((page - 1) * RULES_PER_PAGE, page * RULES_PER_PAGE);
    return [
      `Pack: ${pack ?? 'default'}. Prefixes: ${prefixes ? clip(prefixes.join(', '), 60) || 'off' : 'default'}. Muted: ${counted(muted.length, 'channel')}${muted.includes(channel) ? ', this one too' : ''}.`,
      `Tact: ${stricter(communities.operator.tact, tact)}. Avoided: ${counted(avoid.length, 'word')}.`,
      `Taught: ${rules.length} of ${QUOTAS.rules} phrases. Page ${page} of ${pages}${page < pages ? `; "list ${page + 1}" shows the next` : ''}.`,
      ...shown.map(
        ({ number, phrase, replies }) =>
          `#${number} ${clip(phrase, 60)} => ${clip(replies.join(' | ').replaceAll('\n', ' '), 70)}`,
      ),
    ].join('\n');
  },

  replies: (context, phrase = '') => runReplies(context, phrase),

  replace: (context, phrase = '', number = '', reply = '') => runReplace(context, phrase, number, reply),

  remove: (context, phrase = '', number = '') => runRemove(context, phrase, number),

  async guess({ communities, community }, typed = '') {
    const chosen = GUESSES.find((each) => each === typed.toLowerCase());
    if (typed && !chosen && typed.toLowerCase() !== 'default')
      throw new Refusal(`Use one of: ${GUESSES.join(', ')}, default.`);
    if (typed) await communities.change(community, (settings) => Object.assign(settings, { guess: chosen }));
    return GUESSING[(await communities.get(community)).config().guess];
  },

  async explain({ communities, community, read, random }, question = '') {
    const { config, model } = await communities.get(community);
    const lines = await runAsync(explain(config(), await read(question), random, model));
    return lines.map((line) => clip(line.replace(/: +/, ': ').trimStart(), EXPLAINED_LINE_LENGTH)).join('\n');
  },

  pack: ({ communities, community }, typed = '') =>
    communities.change(community, (settings) => {
      const name = typed.toLowerCase();
      const names = packChoices();
      if (!names.includes(name)) throw new Refusal(`There is no such pack. Use one of: ${names.join(', ')}.`);
      settings.pack = name === 'default' ? undefined : name;
      return `The pack here is now ${name}.`;
    }),

  mute: ({ communities, community, channel }) =>
    communities.change(community, (settings) => {
      settings.muted = [...new Set([...settings.muted, channel])];
      if (settings.muted.length > QUOTAS.mutedChannels)
        throw new Refusal(`A community can mute ${QUOTAS.mutedChannels} channels. Unmute one first.`);
      return 'This channel is muted, with its threads.';
    }),

  unmute: ({ communities, community, channel }) =>
    communities.change(community, (settings) => {
      if (!settings.muted.includes(channel))
        throw new Refusal('This channel is not muted. In a thread, unmute the channel that it belongs to.');
      settings.muted = settings.muted.filter((each) => each !== channel);
      return 'This channel is no longer muted.';
    }),

  prefix: ({ communities, community, prefixWarning }, typed = '') =>
    communities.change(community, (settings) => {
      const word = PREFIX_KEYWORDS.get(typed.toLowerCase());
      settings.prefixes = word === 'default' ? undefined : word === 'off' ? [] : parsePrefixes(typed);
      if (word === 'default' || word === 'off')
        return `Prefixes here are now ${word === 'off' ? 'off' : 'the default ones'}.`;
      if (!settings.prefixes) throw new Refusal(PREFIX_REMEDY);
      return `Prefixes here are now: ${settings.prefixes.join(', ')}${prefixWarning ? `\nWarning: ${prefixWarning}` : ''}`;
    }),

  channels: ({ communities, community, channel }, typed = '') => runChannels(communities, community, channel, typed),

  tact: ({ communities, community }, typed = '') => runTact(communities, community, typed),

  avoid: ({ communities, community }, typed = '') => runAvoid(communities, community, typed),

  async export({ communities, community, exportLength }, typedPage) {
    const settings = await communities.read(community);
    const pages = exportPages(settings, exportLength);
    const page = pageNumber(typedPage, pages.length);
    const paging =
      pages.length > 1
        ? ` Page ${page} of ${pages.length}: each is a whole pack${page < pages.length ? `, and "export ${page + 1}" shows the next` : ''}.`
        : '';
    return { text: `${counted(settings.rules.length, 'taught phrase')}.${paging}`, pack: pages[page - 1] };
  },

  async import({ communities, community }, text = '') {
    const { lessons, pack, warnings } = readImport(text);
    return communities.change(community, (settings) => {
      teach(settings, lessons);
      settings.pack = pack ?? settings.pack;
      const done = `Imported ${counted(lessons.length, 'phrase')}.${pack ? ` The pack here is now ${pack}.` : ''}`;
      return [done, ...warnings].join('\nWarning: ');
    });
  },

  async erase({ communities, community }, confirmation = '') {
    if (confirmation.toLowerCase() !== 'everything') {
      return 'This erases the taught phrases, the settings and every member\'s facts here, for good. To go ahead, confirm with "erase everything".';
    }
    await communities.erase(community);
    return 'All that was kept for this community is erased.';
  },
};

/** Runs a command for a caller who is known to be an admin. Throws a `Refusal` for one that cannot be done. */
export async function runAdminCommand({ action, values }: AdminCommand, context: Context): Promise<AdminAnswer> {
  const actions = Object.keys(ADMIN_ACTIONS).filter(isAdminAction);
  if (!isAdminAction(action)) {
    const hint = action === '' || action === 'help' ? [] : [`Unknown action. ${suggest(action, actions)}`];
    return { text: [...hint, ...actions.map(usageOf)].join('\n') };
  }
  const trimmed = values.map((value) => value.trim());
  if (ADMIN_ACTIONS[action].options.some(({ isRequired }: AdminOption, index) => isRequired && !trimmed[index])) {
    throw new Refusal(`Something is missing. Use: ${usageOf(action)}`);
  }
  if (ADMIN_ACTIONS[action].options.length === 0 && trimmed[0])
    throw new Refusal(`Run "${action}" by itself, in the channel that it is for.`);
  const answer = await HANDLERS[action](context, ...trimmed);
  return typeof answer === 'string' ? { text: answer } : answer;
}
