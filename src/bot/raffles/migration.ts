// Migrates a legacy sign-up (one per channel) to a raffle when it is next used.

import { digest } from '../../common/digest.js';
import { parseRecord, type RecordFormat } from '../../common/records.js';
import type { Draw } from '../../draws/plan.js';
import { joinedIn, raffleOf } from '../../draws/raffles.js';
import { readMessage } from '../../message.js';
import { deleteRecords } from '../../store/store.js';
import type { RichText } from '../../text/parts.js';
import type { BotContext } from '../context.js';
import { type Raffles, ticketOf, WEEK_MS } from './records.js';

interface SignUp {
  /** The id of the message that opened it, which its buttons hold. */
  id: string;
  openedAt: number;
  /** Only in the host's record. */
  question?: RichText;
  /** Set once the user has joined. */
  name?: string;
}

const FORMAT: RecordFormat<SignUp | undefined> = { version: 1, empty: () => undefined };
const PREFIX = 'sign-up:';

/** Legacy sign-ups have no role and no end time. A question that does not parse as a raffle draws one winner. */
function drawIn(question: RichText): Draw {
  const { asked } = readMessage(question);
  const terms = asked && joinedIn(asked.plan);
  if (!asked || !terms) return raffleOf(1, {});
  Object.assign(terms, { role: undefined, openMs: undefined });
  return asked;
}

/** Idempotent, so it can be rerun after an interruption. Also deletes the community's expired sign-ups. */
export async function migrateSignUp(raffles: Raffles, { services, speaker, incoming }: BotContext): Promise<void> {
  const { store, now } = services;
  const name = `${PREFIX}${speaker.channel}.`;
  const entries: (SignUp & { user: string })[] = [];
  for (const record of await store.listRecords(speaker.community, PREFIX)) {
    const entry = parseRecord(record.json, FORMAT);
    if (!entry || now() - entry.openedAt >= WEEK_MS) await store.swapRecord(record, record.json, undefined);
    else if (record.name === name) entries.push({ ...entry, user: record.owner ?? '' });
  }
  const host = entries.find(({ question }) => question);
  const { id: messageId, openedAt } = host ?? entries[0] ?? {};
  if (messageId === undefined || openedAt === undefined) return;
  const id = digest(messageId);
  const raffle = { id, host: ticketOf(id, host?.user ?? '') };
  const joined = entries.filter((entry) => entry.id === messageId && entry.name);
  for (const { user, name = '' } of joined) await raffles.setEntry(raffle, user, name, true);
  const { channel, thread } = incoming;
  const draw = drawIn(host?.question ?? []);
  await raffles.create({ ...raffle, channel, thread, draw, openedAt, count: joined.length, winners: [], replaced: [] });
  await deleteRecords(store, speaker.community, name);
}
