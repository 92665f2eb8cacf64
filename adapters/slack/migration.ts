import { platformKey } from '../../src/bot/services.js';
import type { Store } from '../../src/store/store.js';
import type { Workspace } from './workspace.js';

/**
 * Release 1.0.0 filed what was said in a shared channel under the other side's workspace, where "forget me" does not
 * reach it. This moves those facts home. Such a community has no settings, and no bot has ever been in it.
 */
export async function migrateSharedChannelFacts(store: Store, workspace: Workspace, teamId: string): Promise<void> {
  const home = platformKey('slack', teamId);
  const [communities, presences] = await Promise.all([store.listCommunities(), store.readPresences()]);
  for (const { id, hasSettings } of communities) {
    if (id === home || !id.startsWith(platformKey('slack', '')) || hasSettings || presences.has(id)) continue;
    for (const user of await store.usersWithFacts(id)) {
      const member = user.slice(`${id}:`.length);
      // Someone whom this workspace cannot see may belong to another bot that shares the store.
      if (!user.startsWith(`${id}:`) || !(await workspace.knows(member))) continue;
      const speaker = { user: `${home}:${member}`, community: home, conversation: '' };
      const misfiled = await store.readFacts({ user, community: id, conversation: '' });
      await store.writeFacts(speaker, { ...misfiled, ...(await store.readFacts(speaker)) });
      await store.forgetUser(user);
    }
  }
}
