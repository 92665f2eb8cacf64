/** A raffle's post is rewritten at most this often, however fast people join. */
const REFRESH_MS = 2000;

/** The latest pending edit, by raffle id. */
const waiting = new Map<string, () => Promise<void>>();

/** A trailing-edge throttle per raffle: only the latest `edit` in each interval runs. */
export function scheduleRefresh(id: string, edit: () => Promise<void>, onError: (error: unknown) => void): void {
  if (!waiting.has(id))
    setTimeout(() => {
      waiting.get(id)?.().catch(onError);
      waiting.delete(id);
    }, REFRESH_MS).unref();
  waiting.set(id, edit);
}
