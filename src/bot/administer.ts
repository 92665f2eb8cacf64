import { type AdminAnswer, runAdminCommand } from '../community/admin.js';
import { Refusal } from '../community/settings.js';
import type { AdminCall, Completion } from './adapter.js';
import { keyOn, type Services } from './services.js';

const UNCHECKED =
  'I could not check your permissions, so I did nothing. Try again, or ask whoever runs the bot to run "delphi doctor".';
const UNSTORED = 'My storage is not working just now, so I cannot confirm that. Try again later.';

/** The path of /delphi-admin: seen before? → an admin? → run → answer the caller. */
export async function administer(platform: string, call: AdminCall, services: Services): Promise<void> {
  const { store, communities, random, monitor } = services;
  if (!(await store.claim(keyOn(platform, call.id)))) return;
  const isAdmin = await call.isAdmin().catch((error) => monitor.error(platform, 'platform', error));
  if (isAdmin === undefined) return call.respond({ text: UNCHECKED, isRefusal: true });
  if (!isAdmin) return call.respond({ text: `Only ${call.whoMay} can use /delphi-admin.`, isRefusal: true });
  const context = { ...call, community: keyOn(platform, call.community), communities, random };
  let answer: AdminAnswer;
  try {
    const command = await call.readCommand();
    const wantsForm = command.action === 'teach' && command.values.every((value) => value.trim() === '');
    if (wantsForm && (await opened(call))) return;
    answer = await runAdminCommand(command, context);
  } catch (error) {
    if (!(error instanceof Refusal)) monitor.error(platform, 'store', error);
    answer = { text: error instanceof Refusal ? `${error.message}\nNothing was changed.` : UNSTORED, isRefusal: true };
  }
  await call.respond(answer);
  await communities.prepare(context.community);
}

/** Where no form can be shown, the caller is told the typed form instead. */
async function opened({ openForm }: AdminCall): Promise<boolean> {
  return openForm
    ? openForm().then(
        () => true,
        () => false,
      )
    : false;
}

export async function complete(platform: string, completion: Completion, { communities }: Services): Promise<void> {
  const { rules } = (await completion.isAdmin())
    ? await communities.read(keyOn(platform, completion.community))
    : { rules: [] };
  const typed = completion.typed.toLowerCase();
  const choices = rules.map(({ number, phrase }) => ({ label: `#${number} ${phrase}`, value: `#${number}` }));
  await completion.offer(choices.filter(({ label }) => label.toLowerCase().includes(typed)));
}
