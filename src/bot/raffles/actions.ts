// Opens raffles, and handles the buttons and messages that act on them.

import { digest } from '../../common/digest.js';
import { joined, joinWithAnd, MAX_ITEMS } from '../../draws/lists/items.js';
import { wordsOf } from '../../draws/lists/naming.js';
import { type Draw, text } from '../../draws/plan.js';
import { joinedIn, type RaffleCommand } from '../../draws/raffles.js';
import type { Caution } from '../../guard/caution.js';
import { echoed } from '../../reply/reply.js';
import { counted } from '../../text/counted.js';
import { type Part, plainText, type RichText } from '../../text/parts.js';
import type { Posting } from '../adapter.js';
import { type BotContext, notice, type Scope } from '../context.js';
import { FairQueue } from '../queue.js';
import { platformKey } from '../services.js';
import { drawRaffle, type RaffleScope, replaceWinner } from './drawing.js';
import { migrateSignUp } from './migration.js';
import { personOf, postOf, prizeOf, stateOf, titleOf } from './posts.js';
import { isOpen, type Raffle, Raffles, ticketOf } from './records.js';
import { scheduleRefresh } from './refresh.js';

const LIMITS = { entrants: 2000, openInAChannel: 10, keptInACommunity: 100 };
const RAFFLE_CLOSED = 'That raffle has closed.';
const NOT_THE_HOST = 'Only whoever started this raffle, or an admin, can do that.';
const CANNOT_END = 'I cannot post here by myself, so I could not end that raffle. Leave out its end, and press Draw.';
const NO_ROLES = 'I cannot tell who has a role here. Leave the role out.';

/** Serializes changes to each raffle, so that a burst of presses does not cause compare-and-swap retries. */
const changes = new FairQueue({ perKey: 2 * LIMITS.entrants, total: 20 * LIMITS.entrants, concurrency: 100 });

type Context = BotContext & RaffleScope;

export function raffleScope<Base extends Scope>(scope: Base, caution: Caution): Base & RaffleScope {
  const { adapter, services, communityId } = scope;
  const raffles = new Raffles(services.store, platformKey(adapter.platform, communityId));
  return { ...scope, raffles, show: (entrant) => personOf(entrant, adapter, caution) };
}

const withRaffles = async (context: BotContext): Promise<Context> =>
  raffleScope(context, (await context.community.config(context.incoming.channel)).caution);

const hasRole = ({ incoming }: BotContext, role: Part): Promise<boolean | string> =>
  incoming.hasRole?.(role) ?? Promise.resolve(NO_ROLES);

export async function openRaffle(draw: Draw, botContext: BotContext): Promise<Posting> {
  const context = await withRaffles(botContext);
  const { raffles, incoming, speaker, adapter, services, show } = context;
  const { role, openMs } = joinedIn(draw.plan) ?? {};
  if (openMs && !adapter.outletFor?.(incoming)) return notice(CANNOT_END);
  const problem = role && (await hasRole(context, role));
  if (typeof problem === 'string') return notice(problem);
  await migrateSignUp(raffles, context);
  const [all, openedAt] = [await raffles.all(), services.now()];
  const { channel, thread } = incoming;
  if (all.filter((each) => each.channel === channel && isOpen(each, openedAt)).length >= LIMITS.openInAChannel)
    return notice(
      `This channel has ${LIMITS.openInAChannel} open raffles, which is the most. Draw or cancel one first.`,
    );
  if (all.length >= LIMITS.keptInACommunity) {
    const oldest = all.find(({ closed }) => closed);
    if (!oldest)
      return notice(
        `There are ${LIMITS.keptInACommunity} open raffles here, which is the most. Draw or cancel one first.`,
      );
    await raffles.delete(oldest.id);
  }
  const id = digest(incoming.id);
  const terms = {
    id,
    channel,
    thread,
    draw,
    host: ticketOf(id, speaker.user),
    openedAt,
    endsAt: openMs && openedAt + openMs,
  };
  const raffle: Raffle = { ...terms, count: 0, winners: [], replaced: [] };
  await raffles.create(raffle);
  const name = await incoming.name();
  if (name) await raffles.setEntry(raffle, speaker.user, name, false);
  return postOf(raffle, await raffles.entries(id), show);
}

/** `buttonArgs` is the rest of the button's id: the raffle's id, and for "replace" a ticket. */
export async function pressOnRaffle(
  verb: RaffleCommand['verb'],
  buttonArgs: string,
  botContext: BotContext,
): Promise<Posting> {
  const context = await withRaffles(botContext);
  const { raffles, incoming, show, services, adapter } = context;
  const [id = '', ticket = ''] = buttonArgs.split(':');
  // Legacy sign-up buttons hold the id of the message that opened the raffle.
  const find = async (): Promise<Raffle | undefined> => (await raffles.read(id)) ?? raffles.read(digest(buttonArgs));
  const raffle = (await find()) ?? (await migrateSignUp(raffles, context).then(find));
  if (!raffle) return notice(RAFFLE_CLOSED);
  const posting = await runAction(verb, raffle, ticket, context);
  const { editPressed } = incoming;
  if (editPressed && verb !== 'replace')
    scheduleRefresh(
      raffle.id,
      async () => {
        const latest = await raffles.read(raffle.id);
        if (latest) await editPressed(postOf(latest, await raffles.entries(raffle.id), show));
      },
      (error) => services.monitor.error(adapter.platform, 'platform', error),
    );
  return posting;
}

export async function runRaffleCommand(
  { verb, prize, winner }: RaffleCommand,
  botContext: BotContext,
): Promise<Posting> {
  const context = await withRaffles(botContext);
  const { raffles, incoming } = context;
  await migrateSignUp(raffles, context);
  const isNamed = (raffle: Raffle): boolean => {
    const words = wordsOf(plainText(prizeOf(raffle)));
    return wordsOf(plainText(prize)).every((word) => words.includes(word) || /^(?:an?|the)$/.test(word));
  };
  const found = (await raffles.all()).filter(
    (each) =>
      each.channel === incoming.channel &&
      isNamed(each) &&
      (verb === 'replace' ? each.winners.length > 0 : !each.closed),
  );
  const [raffle, another] = found;
  if (!raffle) return notice(`There is no such ${verb === 'replace' ? 'drawn' : 'open'} raffle in this channel.`);
  if (verb === 'entrants')
    return notice(echoed(joined(await Promise.all(found.map((each) => entrantsOf(each, context))), '\n')));
  if (!another) return runAction(verb, raffle, winner, context);
  return notice(
    echoed(text('That could be ', joined(found.map(titleOf), ', or '), '. Name its prize, or press its button.')),
  );
}

async function entrantsOf(raffle: Raffle, { raffles, show }: Context): Promise<RichText> {
  const entrants = (await raffles.entries(raffle.id)).filter(({ isOut }) => !isOut);
  const names = entrants.slice(0, MAX_ITEMS).map((each) => [show(each)]);
  const more = entrants.length > MAX_ITEMS ? [text(`${entrants.length - MAX_ITEMS} more`)] : [];
  return text(
    counted(entrants.length, 'entrant'),
    ' in ',
    titleOf(raffle),
    names.length > 0 ? ': ' : '',
    joinWithAnd([...names, ...more]),
    '.',
  );
}

async function runAction(
  verb: RaffleCommand['verb'],
  raffle: Raffle,
  winner: string | RichText,
  context: Context,
): Promise<Posting> {
  const { raffles, incoming, speaker, services, show } = context;
  const { id } = raffle;
  const closed = async (): Promise<Posting> =>
    notice(
      echoed(
        text('That raffle is over. ', stateOf((await raffles.read(id)) ?? raffle, await raffles.entries(id), show)),
      ),
    );
  const inOrder = async (change: () => Promise<Posting | undefined>): Promise<Posting> =>
    (await (changes.run(id, change) ?? notice('That raffle is very busy. Try again in a moment.'))) ?? closed();
  if (raffle.closed && verb !== 'replace') return closed();
  if (verb === 'join' || verb === 'leave') {
    const { role } = joinedIn(raffle.draw.plan) ?? {};
    const isAllowed = role && verb === 'join' ? await hasRole(context, role) : true;
    if (isAllowed !== true)
      return notice(isAllowed || echoed(text('That raffle is only for ', role ? [role] : '', '.')));
    const name = (await incoming.name()) ?? 'someone';
    return inOrder(() => setEntry(raffle, name, verb === 'join', context));
  }
  if (ticketOf(id, speaker.user) !== raffle.host && !(await incoming.isAdmin?.().catch(() => false)))
    return notice(NOT_THE_HOST);
  if (verb === 'draw') return inOrder(() => drawRaffle(id, context, false));
  if (verb === 'replace') return inOrder(() => replaceWinner(id, winner, context));
  return inOrder(() =>
    raffles.change(id, (latest) => {
      if (latest.closed) return undefined;
      latest.closed = { at: services.now(), isCancelled: true };
      return { reply: echoed(text('Cancelled ', titleOf(latest), '. Nobody wins.')), isPrivate: false, buttons: [] };
    }),
  );
}

/** Writes the entry before updating the count, so that a concurrent draw includes everyone who is told "You are in". */
async function setEntry(
  raffle: Raffle,
  name: string,
  isIn: boolean,
  { raffles, speaker, services }: Context,
): Promise<Posting | undefined> {
  if (!isOpen(raffle, services.now())) return undefined;
  if (!(await raffles.setEntry(raffle, speaker.user, name, isIn)))
    return notice(isIn ? 'You are in already.' : 'You had not joined.');
  const outcome = await raffles.change(raffle.id, (latest) => {
    if (latest.closed) return undefined;
    if (isIn && latest.count >= LIMITS.entrants) return 'full';
    latest.count += isIn ? 1 : -1;
    return 'done';
  });
  if (outcome === 'done') return notice(isIn ? 'You are in.' : 'You have left the raffle.');
  // Withdraw a join that was not accepted, so that it cannot win as a replacement. One that the draw saw may have won.
  const hasWon = (await raffles.read(raffle.id))?.winners.includes(ticketOf(raffle.id, speaker.user));
  if (isIn && !hasWon) await raffles.setEntry(raffle, speaker.user, name, false);
  return outcome === 'full' ? notice(`That raffle is full, with ${LIMITS.entrants} people.`) : undefined;
}
