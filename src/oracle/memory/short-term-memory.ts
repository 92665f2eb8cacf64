import { boundedMap } from '../../common/bounded-map.js';
import type { Decks } from '../../reply/decks.js';
import { channelOf, type KeptAnswer, type Recollection, type Speaker, type Turn, withoutUserText } from './memory.js';

export type Clock = () => number;

export const FOLLOW_UP_MS = 10 * 60_000;
const SWEEP_MS = 30_000;
const MAX_ENTRIES = 20_000;
const CONVERSATIONS_PER_USER = 8;

/** A user's latest turns, newest first. Keyed by user, so that one delete erases them all. */
export type Turns = (Turn & { conversation: string; at: number })[];

/** Adds a turn. Only the newest keeps its text: the list expires as a whole, so older text would be kept too long. */
export function withTurn(turns: Turns, conversation: string, turn: Turn, now: number): Turns {
  const kept: Turns = [{ ...turn, conversation, at: now }];
  for (const each of turns) {
    const isLive = each.conversation !== conversation && now - each.at < FOLLOW_UP_MS;
    if (isLive && kept.length < CONVERSATIONS_PER_USER) kept.push(withoutUserText(each));
  }
  return kept;
}

export function turnIn(turns: Turns, conversation: string, now: number): Turn | undefined {
  return turns.find((each) => each.conversation === conversation && now - each.at < FOLLOW_UP_MS);
}

/** In-process state for follow-ups and for avoiding repeated replies. */
export class ShortTermMemory {
  private readonly turns = boundedMap<Turns>(MAX_ENTRIES);
  readonly decks = boundedMap<Decks>(MAX_ENTRIES);
  private readonly answers = boundedMap<KeptAnswer & { at: number }>(MAX_ENTRIES);
  private sweep: NodeJS.Timeout | undefined;

  constructor(private readonly now: Clock) {}

  recall(speaker: Speaker): Recollection {
    const { user, conversation } = speaker;
    return {
      previous: turnIn(this.turns.get(user) ?? [], conversation, this.now()),
      decks: this.decks.get(channelOf(speaker)) ?? [],
    };
  }

  note(speaker: Speaker, turn: Turn, decks: Decks): void {
    const { user, conversation } = speaker;
    this.turns.set(user, withTurn(this.turns.get(user) ?? [], conversation, turn, this.now()));
    this.decks.set(channelOf(speaker), decks);
    this.scheduleSweep();
  }

  keepAnswer(id: string, answer: KeptAnswer): void {
    this.answers.set(id, { ...answer, at: this.now() });
    this.scheduleSweep();
  }

  keptAnswer(id: string): KeptAnswer | undefined {
    const answer = this.answers.peek(id);
    return answer && this.now() - answer.at < FOLLOW_UP_MS ? answer : undefined;
  }

  /** Schedules the deletion of expired entries. They hold user text, so ignoring them on read is not enough. */
  private scheduleSweep(): void {
    this.sweep ??= setTimeout(() => {
      this.sweep = undefined;
      const expired = [...this.turns].filter(([, [newest]]) => !newest || this.now() - newest.at >= FOLLOW_UP_MS);
      for (const [user] of expired) this.turns.delete(user);
      for (const id of [...this.answers.keys()]) if (!this.keptAnswer(id)) this.answers.delete(id);
      if (this.turns.size + this.answers.size > 0) this.scheduleSweep();
    }, SWEEP_MS).unref();
  }

  forget(user: string): void {
    for (const [id, { speaker }] of [...this.answers]) if (speaker.user === user) this.answers.delete(id);
    this.turns.delete(user);
  }
}
