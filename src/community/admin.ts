import { runAsync } from '../common/steps.js';
import { stricter } from '../guard/caution.js';
import { explain } from '../oracle/explain.js';
import { suggest } from '../pack/problems.js';
import { clip } from '../reply/reply.js';
import { counted } from '../text/counted.js';
import {
  ADMIN_ACTIONS,
  type AdminAction,
  type AdminCommand,
  type AdminOption,
  EDITOR_ACTIONS,
  isAdminAction,
  pageOf,
  usageOf,
} from './admin-syntax.js';
import { runAvoid } from './avoid-command.js';
import { describeChannelSettings, runGuess, runPack, runTact } from './channel-settings.js';
import { runChannels, runHelpdesk } from './channels.js';
import type { AdminAnswer, AdminContext, AdminScope } from './context.js';
import { runExport } from './export.js';
import { runDontKnow, runEditors, runUndo } from './faq-commands.js';
import { runEdit, saveForm } from './form.js';
import { runImport } from './import-command.js';
import { runMisses } from './misses-command.js';
import { PREFIX_KEYWORDS, PREFIX_USAGE, parsePrefixes } from './prefixes.js';
import { describeSchedules, runSchedule } from './schedule-command.js';
import { QUOTAS, Refusal, type TaughtRule } from './settings.js';
import { wordingsOf } from './taught-rules.js';
import { asTyped, runRemove, runReplace, runReplies, runTeach } from './teaching.js';

export type { AdminAnswer, AdminScope };

type Handler = (context: AdminContext, ...values: string[]) => Promise<AdminAnswer | string>;

const RULES_PER_PAGE = 10;
const EXPLAINED_LINE_LENGTH = 200;

/** A trailing number is a page number if it stands alone, or if it is above 1 and the results have that page. */
function search(rules: TaughtRule[], typed: string): { wanted: string; found: TaughtRule[]; typedPage: string } {
  const matching = (wanted: string): TaughtRule[] => {
    const words = wanted.toLowerCase().split(' ');
    return wanted ? rules.filter((rule) => words.every((word) => asTyped(rule).toLowerCase().includes(word))) : rules;
  };
  const [, wanted = '', typedPage = ''] = /^(?:(.*) )?(\d+)$/.exec(typed) ?? [];
  const isPage =
    typedPage && (!wanted || (typedPage !== '1' && matching(wanted).length > (Number(typedPage) - 1) * RULES_PER_PAGE));
  return isPage
    ? { wanted, found: matching(wanted), typedPage }
    : { wanted: typed, found: matching(typed), typedPage: '' };
}

const HANDLERS: Record<AdminAction, Handler> = {
  teach: (context, phrase = '', replies = '') => runTeach(context, phrase, replies),

  edit: runEdit,

  async list({ communities, community, channel, parentChannel, now }, typed = '') {
    const settings = await communities.read(community);
    const { rules, pack, prefixes, muted, tact, avoid = [], only, helpdesk = [], editors = [] } = settings;
    const { suggests, keepsMisses, dontKnow } = settings;
    const { wanted, found, typedPage } = search(rules, typed);
    const { shown, heading } = pageOf(found, RULES_PER_PAGE, typedPage, `list ${wanted}`.trim());
    const uses = await communities.usage.read(
      community,
      rules.map(({ number }) => number),
    );
    const { guess } = await communities.configOf(community);
    return [
      `Pack: ${pack ?? 'default'}${settings.persona ? ', with a persona' : ''}. Prefixes: ${prefixes ? clip(prefixes.join(', '), 60) || 'off' : 'default'}. Muted: ${counted(muted.length, 'channel')}${muted.includes(channel) ? ', this one too' : ''}.`,
      `Tact: ${stricter(communities.operator.tact, tact)}. Avoided: ${counted(avoid.length, 'word')}. Guess: ${guess}. Channels: ${only ? `only ${only.length} chosen` : 'all'}.`,
      `Helpdesk: ${counted(helpdesk.length, 'channel')}${suggests ? ', with suggestions' : ''}. Editors: ${editors.length}. Misses: ${keepsMisses ? 'on' : 'off'}. Dont-know: ${dontKnow ? 'own line' : 'default'}.`,
      ...describeChannelSettings(settings, parentChannel ?? channel),
      ...describeSchedules(settings, now),
      `Taught: ${counted(rules.length, 'phrase')}, with ${rules.flatMap(wordingsOf).length} of ${QUOTAS.wordings} wordings.${wanted && ` Found: ${found.length}.`} ${heading}`,
      ...shown.map(
        ({ number, phrase, replies }) =>
          `#${number} ${clip(phrase, 60)} => ${clip(replies.join(' | ').replaceAll('\n', ' '), 70)}${uses[number] ? ` (used ${counted(uses[number], 'time')})` : ''}`,
      ),
    ].join('\n');
  },

  replies: (context, phrase = '') => runReplies(context, phrase),

  replace: (context, phrase = '', number = '', reply = '') => runReplace(context, phrase, number, reply),

  remove: (context, phrase = '', number = '') => runRemove(context, phrase, number),

  undo: runUndo,

  guess: runGuess,

  async explain({ communities, community, channel, parentChannel, read, random }, question = '') {
    const { config, model } = await communities.get(community);
    const lines = await runAsync(explain(await config(parentChannel ?? channel), await read(question), random, model));
    return lines.map((line) => clip(line.replace(/: +/, ': ').trimStart(), EXPLAINED_LINE_LENGTH)).join('\n');
  },

  pack: runPack,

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
      if (!settings.prefixes) throw new Refusal(PREFIX_USAGE);
      return `Prefixes here are now: ${settings.prefixes.join(', ')}${prefixWarning ? `\nWarning: ${prefixWarning}` : ''}`;
    }),

  channels: runChannels,

  tact: runTact,

  avoid: ({ communities, community }, typed = '') => runAvoid(communities, community, typed),

  helpdesk: runHelpdesk,

  misses: runMisses,

  editors: runEditors,

  'dont-know': runDontKnow,

  schedule: runSchedule,

  export: runExport,

  import: runImport,

  async erase({ communities, community }, confirmation = '') {
    if (confirmation.toLowerCase() !== 'everything') {
      return 'This erases the taught phrases, the settings, the schedules, the raffles, the saved lists and every member\'s facts and rolls here, for good. To go ahead, confirm with "erase everything".';
    }
    await communities.erase(community);
    return 'All that was kept for this community is erased.';
  },
};

const asAnswer = (answer: AdminAnswer | string): AdminAnswer =>
  typeof answer === 'string' ? { text: answer } : answer;

/** Runs a command for a caller already verified as an admin or an editor. Throws a `Refusal` if it cannot be done. */
export async function runAdminCommand(
  { action, values, file, fileName, form }: AdminCommand,
  context: AdminContext,
): Promise<AdminAnswer> {
  const actions = Object.keys(ADMIN_ACTIONS).filter(isAdminAction);
  if (!isAdminAction(action)) {
    const hint = action === '' || action === 'help' ? [] : [`Unknown action. ${suggest(action, actions)}`];
    return { text: [...hint, ...actions.map(usageOf)].join('\n') };
  }
  if (context.isEditorOnly && !EDITOR_ACTIONS.includes(action))
    throw new Refusal(`An editor can use only: ${EDITOR_ACTIONS.join(', ')}.`);
  const trimmed = values.map((value) => value.trim());
  if (form) return asAnswer(await saveForm(context, form.number, ...trimmed));
  if (action === 'teach' && !trimmed.some(Boolean)) return runEdit(context, '');
  // In the one-line syntax, "replace" without a number has its reply in the number's position.
  if (action === 'replace' && !trimmed[2]) trimmed.splice(1, 0, '');
  const isMissing = ({ isRequired, name }: AdminOption, index: number): boolean =>
    isRequired && !trimmed[index] && !file && !(name === 'replies' && trimmed[0]?.startsWith('#'));
  if (ADMIN_ACTIONS[action].options.some(isMissing)) {
    throw new Refusal(`Something is missing. Use: ${usageOf(action)}`);
  }
  if (ADMIN_ACTIONS[action].options.length === 0 && trimmed[0])
    throw new Refusal(`Run "${action}" by itself, in the channel that it is for.`);
  return asAnswer(await HANDLERS[action]({ ...context, file, fileName }, ...trimmed));
}
