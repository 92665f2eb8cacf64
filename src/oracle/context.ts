import type { Random } from '../common/random.js';
import type { Steps } from '../common/steps.js';
import type { Members } from '../draws/plan.js';
import type { RaffleOrder } from '../draws/raffles.js';
import type { FaqRanking } from '../faq/ranking.js';
import type { Concern } from '../guard/guard.js';
import type { Match } from '../match/matcher.js';
import type { Message } from '../message.js';
import type { Dealer } from '../reply/decks.js';
import type { Facts } from '../reply/placeholders.js';
import type { Report } from '../saved/report.js';
import type { SavedList, SavedRoll, Shelf } from '../saved/shelf.js';
import type { Entity, Part } from '../text/parts.js';
import type { BuiltInRequest } from './built-in.js';
import type { Config } from './config.js';
import type { KeptAnswer, Turn } from './memory/memory.js';
import type { Meaning, Model } from './model.js';
import type { Question } from './question.js';

/** What the members of a pool are wanted for. */
export interface MembersUse {
  /** The result is for the asker alone. */
  isPrivate?: boolean | undefined;
  /** Any this many, chosen fairly at random, will do in place of all. */
  sample?: number | undefined;
}

/** What a turn reads from outside the engine. Those of the store give undefined when it has failed. */
export interface Resources {
  random: Random;
  dealer: Dealer;
  now: number;
  user?: string;
  model?: Model | undefined;
  facts(): Steps<Facts | undefined>;
  rolls(): Steps<Shelf<SavedRoll> | undefined>;
  lists(): Steps<Shelf<SavedList> | undefined>;
  name(): Steps<string | undefined>;
  /** The asker, as a mention of them would be read. */
  entity?: Entity | undefined;
  /** The conversation's last draw, if it is later than the speaker's own last question. */
  sharedDraw(): Steps<KeptAnswer | undefined>;
  /** The people, or why they cannot be listed. Absent where there is no platform. */
  members?: ((source: Members, use: MembersUse) => Steps<Part[] | string>) | undefined;
  /** The words are someone else's, so they save nothing. */
  isSecondhand?: boolean | undefined;
  /** Everyone there will see the reply. */
  isPublic?: boolean | undefined;
  /** Others are in the conversation, and see any reply that is not private. */
  isShared?: boolean | undefined;
}

/** A rule that can answer, with the facts that it was matched under. */
export interface Chosen extends Match {
  facts: Facts;
  /** The author's question, if the rule is near the message and does not match it. */
  answered?: string | undefined;
}

/** What the store and the platform hold for a message. */
export interface Stored {
  /** What a request to save, show or change something would do. */
  edit?: Report | undefined;
  lists?: Shelf<SavedList> | undefined;
  /** Why the members of a pool cannot be drawn from. */
  problem?: string | undefined;
  /** The draw is among those who will press Join. */
  opensSignUp?: boolean;
  raffleOrder?: RaffleOrder;
  hasFailed?: boolean;
}

/** A question, and all that each reader found in it. The table of precedence only chooses among these findings. */
export interface Context extends Question {
  config: Config;
  previous: Turn | undefined;
  resources: Pick<Resources, 'random' | 'dealer' | 'now' | 'user' | 'isShared'>;
  /** Why the guard objects, if it does. */
  concern: Concern | undefined;
  meaning: Meaning | undefined;
  /** The model is in use, but could not read the message in time. */
  isUnread?: boolean | undefined;
  builtIn: BuiltInRequest | undefined;
  /** The first rule that matches. */
  match: Chosen | undefined;
  /** An author's fixed answer to the very question that the guard objects to. */
  ownAnswer: Chosen | undefined;
  faq: FaqRanking;
  /** The message's two questions, if the FAQ has a different answer to each. */
  faqQuestions?: [Message, Message] | undefined;
  /** The FAQ's answer, if it is sure of one. */
  faqAnswer: Chosen | undefined;
  /** The question that the message stands for, as a follow-up to the last one. */
  followUp: { question: Question; edits: boolean; hasReason: boolean } | undefined;
  stored: Stored;
  /** The asker's display name, if a reply may need it. */
  asker: string | undefined;
}
