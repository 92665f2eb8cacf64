import { runAdminCommand } from '../community/admin.js';
import { Refusal } from '../community/settings.js';
import type { AdminCall } from './adapter.js';
import { keyOn, type Services } from './services.js';

const UNCHECKED =
  'I could not check your permissions, so I did nothing. Try again, or ask whoever runs the bot to run "delphi doctor".';
const UNSTORED = 'My storage is not working just now, so I cannot confirm that. Try again later.';

/** The path of /delphi-admin: seen before? → an admin? → run → answer the caller. */
export async function administer(platform: string, call: AdminCall, services: Services): Promise<void> {
  const { store, communities, random, monitor } = services;
  if (!(await store.claim(keyOn(platform, call.id)))) return;
  const isAdmin = await call.isAdmin().catch((error) => monitor.error(platform, 'platform', error));
  if (isAdmin === undefined) return call.respond({ text: UNCHECKED });
  if (!isAdmin) return call.respond({ text: `Only ${call.whoMay} can use /delphi-admin.` });
  const context = { ...call, community: keyOn(platform, call.community), communities, random };
  const answer = await call
    .readCommand()
    .then((command) => runAdminCommand(command, context))
    .catch((error) => {
      if (error instanceof Refusal) return { text: `${error.message}\nNothing was changed.` };
      monitor.error(platform, 'store', error);
      return { text: UNSTORED };
    });
  await call.respond(answer);
}
