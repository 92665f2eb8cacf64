import { boundedMap } from '../../common/bounded-map.js';
import type { Decks } from '../../reply/decks.js';
import { channelOf, type KeptAnswer, type Recollection, type Speaker, type Turn, withoutWords } from './memory.js';

export type Clock = () => number;

export const FOLLOW_UP_MS = 10 * 60_000;
const SWEEP_MS = 30_000;
const MAX_ENTRIES = 20_000;
const CONVERSATIONS_PER_USER = 8;

/** A user's latest turns, newest first. They are kept under the user so that one deletion forgets them all. */
export type Turns = (Turn & { conversation: string; at: number })[];

/** Only the newest turn keeps its question, so that none outlives the expiry of the whole list. */
export function withTurn(turns: Turns, conversation: string, turn: Turn, now: number): Turns {
  const kept: Turns = [{ ...turn, conversation, at: now }];
  for (const each of turns) {
    const isLive = each.conversation !== conversation && now - each.at < FOLLOW_UP_MS;
    if (isLive && kept.length < CONVERSATIONS_PER_USER) kept.push(withoutWords(each));
  }
  return kept;
}

export function turnIn(turns: Turns, conversation: string, now: number): Turn | undefined {
  return turns.find((each) => each.conversation === conversation && now - each.at < FOLLOW_UP_MS);
}

/** What follow-ups and the rule against repeats need, held in this process. */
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
    this.sweepSoon();
  }

  keepAnswer(id: string, answer: KeptAnswer): void {
    this.answers.set(id, { ...answer, at: this.now() });
    this.sweepSoon();
  }

  keptAnswer(id: string): KeptAnswer | undefined {
    const answer = this.answers.peek(id);
    return answer && this.now() - answer.at < FOLLOW_UP_MS ? answer : undefined;
  }

  /** A question is someone's words, so an expired one is erased and not merely passed over. */
  private sweepSoon(): void {
    this.sweep ??= setTimeout(() => {
      this.sweep = undefined;
      const expired = [...this.turns].filter(([, [newest]]) => !newest || this.now() - newest.at >= FOLLOW_UP_MS);
      for (const [user] of expired) this.turns.delete(user);
      for (const id of [...this.answers.keys()]) if (!this.keptAnswer(id)) this.answers.delete(id);
      if (this.turns.size + this.answers.size > 0) this.sweepSoon();
    }, SWEEP_MS).unref();
  }

  forget(user: string): void {
    for (const [id, { speaker }] of [...this.answers]) if (speaker.user === user) this.answers.delete(id);
    this.turns.delete(user);
  }
}
