import type { Random } from '../common/random.js';
import type { Steps } from '../common/steps.js';
import type { Members } from '../draws/plan.js';
import type { RaffleCommand } from '../draws/raffles.js';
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

/** How a draw will use a pool's members. */
export interface MembersUse {
  /** Only the asker will see the result. */
  isPrivate?: boolean | undefined;
  /** A uniform random sample of this size is enough. */
  sample?: number | undefined;
}

/** A turn's external inputs. The store readers return undefined if the store fails. */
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
  /** The asker as a mention entity. */
  entity?: Entity | undefined;
  /** The conversation's last draw, if it is newer than the speaker's last question. */
  sharedDraw(): Steps<KeptAnswer | undefined>;
  /** Returns the members, or an error message. Absent without a chat platform. */
  members?: ((source: Members, use: MembersUse) => Steps<Part[] | string>) | undefined;
  /** Another user wrote the message, so it must not save anything. */
  isFromOtherUser?: boolean | undefined;
  /** The reply cannot be private. */
  isPublic?: boolean | undefined;
  /** Other users are in the conversation, and see any reply that is not private. */
  isShared?: boolean | undefined;
}

/** A rule that can answer, with the user's facts used to match it. */
export interface Chosen extends Match {
  facts: Facts;
  /** The FAQ entry's question, if it matched by similarity and not by phrase. */
  answered?: string | undefined;
}

/** What was loaded from the store and the platform for a message. */
export interface Stored {
  /** The pending result of a request to save, show or change a roll or list. */
  edit?: Report | undefined;
  lists?: Shelf<SavedList> | undefined;
  /** Why the draw or edit cannot be done, as a message for the user. */
  problem?: string | undefined;
  /** The draw is among users who press Join. */
  opensSignUp?: boolean;
  raffleCommand?: RaffleCommand;
  hasFailed?: boolean;
}

/** A question and everything gathered about it. The precedence rows only choose among these findings. */
export interface Context extends Question {
  config: Config;
  previous: Turn | undefined;
  resources: Pick<Resources, 'random' | 'dealer' | 'now' | 'user' | 'isShared'>;
  /** The guard's reason to decline, if any. */
  concern: Concern | undefined;
  meaning: Meaning | undefined;
  /** The model is in use, but did not encode the message in time. */
  isUnread?: boolean | undefined;
  builtIn: BuiltInRequest | undefined;
  /** The first rule that matches. */
  match: Chosen | undefined;
  /** An author's fixed answer to a question that the guard flagged. */
  ownAnswer: Chosen | undefined;
  faq: FaqRanking;
  /** The message's two questions, if the FAQ has a different answer to each. */
  faqQuestions?: [Message, Message] | undefined;
  /** The FAQ's answer, if it is confident of one. */
  faqAnswer: Chosen | undefined;
  /** If the message is a follow-up, the question that it resolves to. */
  followUp: { question: Question; edits: boolean; hasReason: boolean } | undefined;
  stored: Stored;
  /** The asker's display name, if a reply may need it. */
  asker: string | undefined;
}
