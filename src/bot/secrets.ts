// A gift exchange. Each giver's recipient is stored in a record that the giver owns, and a button shows it privately.

import { encodeRecord, parseRecord, type RecordFormat } from '../common/records.js';
import { DAY_MS } from '../common/time.js';
import { perform, receiptOf } from '../draws/kinds.js';
import { joinWithAnd, presentItems } from '../draws/lists/items.js';
import { distinct } from '../draws/lists/naming.js';
import { type Draw, text } from '../draws/plan.js';
import { receiptUnder } from '../oracle/compose.js';
import { authored, echoed } from '../reply/reply.js';
import { deleteRecords } from '../store/store.js';
import { moveTimer, readTimers, setTimer, type Timer } from '../store/timers.js';
import type { Posting } from './adapter.js';
import { secretButton } from './buttons.js';
import { type BotContext, notice, type Scope } from './context.js';
import { platformKey } from './services.js';

const FORMAT: RecordFormat<string> = { version: 1, empty: () => '' };
const KEPT_DAYS = 90;
const MAX_EXCHANGES = 50;
const NEEDS_MENTIONS =
  'Nothing was drawn, because I can show a name only to someone I can identify. Mention each person, or say “secret santa for whoever joins”. To see all the names yourself, add “privately” with /delphi.';

const recordName = (id: string): string => `secret:${id}.`;

export async function drawGiftExchange(
  id: string,
  draw: Draw,
  { adapter, services, communityId }: Scope,
): Promise<Posting> {
  const { store, random, now } = services;
  const community = platformKey(adapter.platform, communityId);
  const people = 'list' in draw.plan ? distinct(presentItems(draw.plan.list)) : [];
  const givers = people.flatMap(
    ([first, more]) => (first?.entity && !more && adapter.userOf?.(first.entity, communityId)) || [],
  );
  if (givers.length < people.length) return notice(NEEDS_MENTIONS);
  if ((await readTimers(store, `${community}/secrets/`)).length >= MAX_EXCHANGES)
    return notice(`Nothing was drawn: I keep ${MAX_EXCHANGES} exchanges here at most, each for ${KEPT_DAYS} days.`);
  await setTimer(store, { community, kind: 'secrets', id }, { at: now() + KEPT_DAYS * DAY_MS });
  const { results } = perform(draw.plan, random);
  for (const [place, giver] of givers.entries()) {
    const key = { community, name: recordName(id), owner: platformKey(adapter.platform, giver) };
    await store.swapRecord(key, undefined, encodeRecord(String(results[place]), FORMAT));
  }
  const words = text('The names are drawn for ', joinWithAnd(people), '. Each of you can see only your own.');
  return { reply: [...echoed(words), ...receiptUnder(receiptOf(draw))], isPrivate: false, buttons: [secretButton(id)] };
}

export async function showSecret(id: string, { services, speaker }: BotContext): Promise<Posting> {
  const key = { community: speaker.community, name: recordName(id), owner: speaker.user };
  const recipient = parseRecord(await services.store.readRecord(key), FORMAT);
  return notice(
    recipient
      ? [authored('You give to '), ...echoed(recipient), authored('.')]
      : `You have no name in that exchange, or it is over ${KEPT_DAYS} days old.`,
  );
}

export async function onSecretsTimer(timer: Timer, { services: { store } }: Scope): Promise<void> {
  await deleteRecords(store, timer.community, recordName(timer.id));
  await moveTimer(store, timer, undefined);
}
