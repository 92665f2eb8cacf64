import type { Store } from '../store/store.js';
import type { Refile } from './adapter.js';
import { keyOn } from './services.js';

/**
 * Stores can hold facts filed under the other side of a shared channel. Such a community has no settings, and no bot
 * has ever been in it. Nothing reads those facts, but they must still go when someone asks.
 */
export class Strays {
  constructor(
    private readonly store: Store,
    private readonly platform: string,
    private readonly refile: Refile,
  ) {}

  async forget(user: string): Promise<void> {
    const prefix = keyOn(this.platform, '');
    for (const id of await this.find())
      await this.store.forgetUser(prefix + this.refile(user, id.slice(prefix.length)));
  }

  async erase(): Promise<void> {
    for (const id of await this.find()) await this.store.eraseCommunity(id);
  }

  private async find(): Promise<string[]> {
    const [communities, presences] = await Promise.all([this.store.listCommunities(), this.store.readPresences()]);
    const isOurs = (id: string): boolean => id.startsWith(keyOn(this.platform, ''));
    return communities
      .filter(({ id, hasSettings }) => isOurs(id) && !hasSettings && !presences.has(id))
      .map(({ id }) => id);
  }
}
