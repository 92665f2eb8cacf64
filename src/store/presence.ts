const PRESENCE_FORMAT = 1;

/** What is known of the bot's place in a server or workspace. */
export interface Presence {
  /** The identity that last saw itself there. No other may decide that the bot has left. */
  seenBy: string;
  /** When that identity found itself removed. */
  removedAt?: number;
}

export function encodePresence(presence: Presence): string {
  return JSON.stringify({ ...presence, format: PRESENCE_FORMAT });
}

/** A record in another format is left out, so that nothing is erased on a misreading. */
export function decodePresences(records: Iterable<[community: string, json: string]>): Map<string, Presence> {
  const presences = new Map<string, Presence>();
  for (const [community, json] of records) {
    const { format, ...presence } = JSON.parse(json);
    if (format === PRESENCE_FORMAT) presences.set(community, presence);
  }
  return presences;
}
