/** A raffle's post is rewritten at most this often, however fast people join. */
const REFRESH_MS = 2000;

/** By raffle, the newest edit that is waiting. */
const waiting = new Map<string, () => Promise<void>>();

/** Runs the newest `edit` that is given for this raffle within the interval. */
export function refreshSoon(id: string, edit: () => Promise<void>, onError: (error: unknown) => void): void {
  if (!waiting.has(id))
    setTimeout(() => {
      waiting.get(id)?.().catch(onError);
      waiting.delete(id);
    }, REFRESH_MS).unref();
  waiting.set(id, edit);
}
