import { setImmediate } from 'node:timers/promises';
import { changeRecord } from '../common/records.js';
import { runAsync } from '../common/steps.js';
import { clip } from '../reply/reply.js';
import { isLive } from '../saved/lists.js';
import { LISTS, LISTS_PREFIX, MAX_LISTS, type SavedList } from '../saved/shelf.js';
import { counted } from '../text/counted.js';
import type { AdminAnswer, AdminContext } from './context.js';
import type { ExportedSettings } from './exported-settings.js';
import { applySettings } from './exported-settings.js';
import { checkPersona, type Import } from './import.js';
import { queueImport } from './import-queue.js';
import { PERSONA } from './persona.js';
import { syncTimers } from './schedule-command.js';
import { Refusal, type Settings, type TaughtRule } from './settings.js';
import { TaughtRules, WordingQuotaRefusal } from './taught-rules.js';
import { asTyped, GONE, withDetails } from './teaching.js';

const GUESS_PROMPT =
  'May I make up answers to questions that these do not cover? For now I do. "guess fortunes" keeps that to fortunes, and "guess never" stops it.';

const PASTED = 'pasted';
const [SOURCE_LENGTH, GONE_LENGTH] = [60, 500];

export async function runImport(context: AdminContext, text = ''): Promise<AdminAnswer> {
  const { communities, community, isEditorOnly } = context;
  const imported = await queueImport(community, context.file ?? text, context.fileName);
  const { lessons, pack, persona, warnings, isFaqFile, settings: exported } = imported;
  if (persona)
    checkPersona(
      persona,
      imported.personaLines,
      communities.rulebookOf(pack ?? (await communities.read(community)).pack),
    );
  // A second download of a file is often named "faq (1).csv".
  const source = isFaqFile
    ? (context.fileName ?? PASTED).replace(/ ?\(\d+\)(?=\.)/, '').slice(-SOURCE_LENGTH)
    : undefined;
  const { summary, notes, gone } = await communities.change(community, (settings) => {
    if (!isEditorOnly && exported.length > 0) applySettings(settings, exported);
    if (pack && !isEditorOnly) settings.pack = pack;
    if (persona && !isEditorOnly) settings.persona = persona;
    return update(settings, lessons, source);
  });
  if (!isEditorOnly)
    await restoreLists(
      context,
      exported.flatMap(({ lists = [] }) => lists),
    );
  if (exported.some(({ schedules }) => schedules)) await syncTimers(context);
  const isUndecided =
    (await communities.configOf(community)).guess === 'always' && !(await communities.read(community)).guess;
  const settingsNote = isEditorOnly
    ? (pack || persona || exported.length > 0) && 'Its settings were left out, since only an admin can change those.'
    : [
        pack && `The pack here is now ${pack}.`,
        persona && `I now speak as the file's persona; "remove ${PERSONA}" ends that.`,
        exported.length > 0 && 'Its settings are restored.',
      ]
        .filter(Boolean)
        .join(' ');
  const heading = [
    [(lessons.length > 0 || !persona) && summary, settingsNote].filter(Boolean).join(' '),
    isUndecided && lessons.some(({ isLoose }) => isLoose) && GUESS_PROMPT,
    gone.length > 0 &&
      `No longer in this file, and still taught: ${clip(gone.map(({ number, phrase }) => `#${number} ${phrase}`).join('; '), GONE_LENGTH)}\n"remove ${GONE}" removes ${gone.length === 1 ? 'it' : `all ${gone.length}`}.`,
  ]
    .filter(Boolean)
    .join('\n');
  const details = [...warnings.map((warning) => `Warning: ${warning}`), ...notes];
  const answer = details.length > 0 ? withDetails(heading, details.join('\n')) : { text: heading };
  return gone.length > 0
    ? {
        ...answer,
        buttons: [{ label: `Remove ${counted(gone.length, 'old entry', 'old entries')}`, command: `remove ${GONE}` }],
      }
    : answer;
}

/** Each row replaces the existing answer to its question. An invalid row is skipped with a warning. */
function update(
  settings: Settings,
  lessons: Import['lessons'],
  source: string | undefined,
): { summary: string; notes: string[]; gone: TaughtRule[] } {
  const rules = new TaughtRules(settings);
  const before = new Map(settings.rules.map((rule) => [rule, asTyped(rule)]));
  const imported = new Set<Settings['rules'][number]>();
  const notes: string[] = [];
  // Restoring an export into an empty community keeps its numbers. Elsewhere they may have been used.
  const numbers = new Set(settings.lastNumber === 0 ? lessons.map(({ number }) => number) : []);
  const keepsNumbers = numbers.size === lessons.length && !numbers.has(undefined);
  for (const { place, number = 0, ...lesson } of keepsNumbers
    ? lessons.toSorted((a, b) => Number(a.number) - Number(b.number))
    : lessons) {
    if (keepsNumbers) settings.lastNumber = number - 1;
    try {
      const known = rules.find(lesson);
      imported.add(
        rules.teach({ ...lesson, source: source ?? lesson.source }, known && imported.has(known) ? 'add' : 'replace'),
      );
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof WordingQuotaRefusal) throw error;
      notes.push(`Warning: ${place} is passed over. ${error.message}`);
    }
  }
  if (imported.size === 0 && notes.length > 0) throw new Refusal(notes.slice(0, MAX_NOTES_SHOWN).join('\n'));
  const added = [...imported].filter((rule) => !before.has(rule));
  const changed = [...imported].filter((rule) => before.has(rule) && before.get(rule) !== asTyped(rule));
  const gone = settings.rules.filter((rule) => source && rule.source === source && !imported.has(rule));
  for (const rule of settings.rules) rule.isGone = gone.includes(rule) || undefined;
  const unchanged = imported.size - added.length - changed.length;
  return {
    summary: `Imported ${counted(imported.size, 'phrase')}: ${added.length} added, ${changed.length} changed, ${unchanged} unchanged.`,
    gone,
    notes: [...notes, ...changed.map((rule) => `#${rule.number} was: ${before.get(rule)}`)],
  };
}

const MAX_NOTES_SHOWN = 5;

async function restoreLists(
  { communities, community }: AdminContext,
  lists: NonNullable<ExportedSettings['lists']>,
): Promise<void> {
  const [platform] = community.split(':');
  for (const { channel, ...list } of lists) {
    await setImmediate();
    const key = { community, name: `${LISTS_PREFIX}${platform}:${channel}` };
    await runAsync(
      changeRecord(communities.store, key, LISTS, (saved) => {
        // Never overwrite an existing list: it is newer than the export.
        const live = saved.filter(isLive);
        if (live.length >= MAX_LISTS || live.some(({ name }) => name === list.name)) return;
        saved.splice(0, saved.length, ...saved.filter(({ name }) => name !== list.name), list as SavedList);
      }),
    );
  }
}
