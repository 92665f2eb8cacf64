import { type AdminAnswer, runAdminCommand } from '../community/admin.js';
import { Refusal } from '../community/settings.js';
import type { Adapter, AdminCall, Completion } from './adapter.js';
import { PlatformError } from './adapter.js';
import { choicesFor } from './commands.js';
import { platformKey, type Services } from './services.js';

const PERMISSION_CHECK_FAILED =
  'I could not check your permissions, so I did nothing. Try again, or ask whoever runs the bot to run "delphi doctor".';
const STORE_FAILED = 'My storage is not working just now, so I cannot confirm that. Try again later.';

/** Checked again on every command, form submission and autocomplete request. */
async function accessLevelOf(
  caller: Completion | AdminCall,
  community: string,
  { communities }: Services,
): Promise<'admin' | 'editor' | 'member'> {
  if (await caller.isAdmin()) return 'admin';
  const { editors } = await communities.read(community);
  return editors && (await caller.isAmong?.(editors)) ? 'editor' : 'member';
}

/** Handles /delphi-admin: deduplicate, check permissions, run the command, respond. */
export async function administer(adapter: Adapter, call: AdminCall, services: Services): Promise<void> {
  const { platform } = adapter;
  const { store, communities, random, monitor, now } = services;
  if (!(await store.claim(platformKey(platform, call.id), false))) return;
  const community = platformKey(platform, call.community);
  const accessLevel = await accessLevelOf(call, community, services).catch((error) =>
    monitor.error(platform, 'platform', error),
  );
  if (!accessLevel) return call.respond({ text: PERMISSION_CHECK_FAILED, isRefusal: true });
  if (accessLevel === 'member')
    return call.respond({ text: `Only ${call.whoMay} can use /delphi-admin.`, isRefusal: true });
  const canSchedule = adapter.outletFor?.(call) !== undefined;
  const context = {
    ...call,
    community,
    communities,
    random,
    now: now(),
    canSchedule,
    isEditorOnly: accessLevel === 'editor',
  };
  let answer: AdminAnswer;
  try {
    answer = await runAdminCommand(await call.readCommand(), context);
  } catch (error) {
    if (!(error instanceof Refusal)) monitor.error(platform, 'store', error);
    answer = {
      text: error instanceof Refusal ? `${error.message}\nNothing was changed.` : STORE_FAILED,
      isRefusal: true,
    };
  }
  await (answer.form ? showForm(call, answer) : call.respond(answer));
  await communities.prepare(community);
}

/** Falls back to the typed syntax if the form cannot be opened. */
async function showForm(call: AdminCall, { form, text }: AdminAnswer): Promise<void> {
  if (!form || !call.openForm) return call.respond({ text });
  await call.openForm(form).catch((error) => {
    const cause = error instanceof PlatformError ? ` ${error.message}` : '';
    return call.respond({ text: `The form could not be opened.${cause} Try again, or type it. ${text}` });
  });
}

export async function complete(platform: string, completion: Completion, services: Services): Promise<void> {
  const community = platformKey(platform, completion.community);
  const readChoices = async (): Promise<{ label: string; value: string }[]> => {
    if (completion.of) return choicesFor(platform, community, completion.of, services);
    if ((await accessLevelOf(completion, community, services)) === 'member') return [];
    const { rules } = await services.communities.read(community);
    return rules.map(({ number, phrase }) => ({ label: `#${number} ${phrase}`, value: `#${number}` }));
  };
  const choices = await readChoices().catch((error) => services.monitor.error(platform, 'store', error));
  const words = completion.typed.toLowerCase().split(' ');
  await completion.offer(
    (choices ?? []).filter(({ label }) => words.every((word) => label.toLowerCase().includes(word))),
  );
}
