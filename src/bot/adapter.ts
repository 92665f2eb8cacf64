import type { AdminAnswer, AdminScope } from '../community/admin.js';
import type { AdminCommand, Form } from '../community/admin-syntax.js';
import type { Place } from '../community/channels.js';
import type { Membership } from '../community/removal.js';
import type { Members } from '../draws/plan.js';
import type { MembersUse } from '../oracle/context.js';
import type { Reply } from '../reply/reply.js';
import type { Entity, Part, RichText } from '../text/parts.js';
import type { Button } from './buttons.js';

/** A message from a person. Adapters pass on nothing from bots, webhooks or the system, and no edits. */
export interface Incoming extends Place {
  /** Stable across all deliveries of one message, whatever their form. */
  id: string;
  community: string;
  user: string;
  /** Platform tags become entities, and the bot's mention is removed. Undefined if the platform withheld the text. */
  content: RichText | undefined;
  /**
   * `addressed` is a mention or a direct message, and `command` a command, a menu or a button. A `reply` to the bot's
   * post is answered only if it asks for an answer, and an `overheard` message only with a prefix or in a help channel.
   */
  form: 'addressed' | 'command' | 'reply' | 'overheard';
  /** The user's display name. Called only for a reply that uses it, and never rejects. */
  name(): Promise<string | undefined>;
  /** The platform does not show who used this command, so a public answer names them. */
  hidesAsker?: boolean;
  /** The message is a reply to another user's message. */
  isReply?: boolean;
  /** It is the opening post of its thread, as in a forum. */
  opensThread?: boolean;
  /** A command with typed options. `content` then holds its main text. */
  command?: Command;
  /** The id of the button that was pressed. */
  pressed?: string;
  /** The message that this one forwards, replies to or was chosen from. Called only if it has no words of its own. */
  pointsAt?(): Promise<RichText | undefined>;
  /**
   * Resolves the names of mentioned users, where that needs an API call. Called only for a question that is answered.
   */
  withNames?(question: RichText): Promise<RichText>;
  /** The people in a pool, without bots. A string says why they cannot be listed, and what to switch on. */
  members?(source: MemberSource, use?: MembersUse): Promise<Part[] | string>;
  /** Whether the user has the role. A string says why it cannot be checked. */
  hasRole?(role: Part): Promise<boolean | string>;
  /** Whether the user may use /delphi-admin. */
  isAdmin?(): Promise<boolean>;
  /** Posts where the question was asked. */
  send(posting: Posting): Promise<void>;
  /** Removes the post whose button was pressed. */
  removePressed?(): Promise<void>;
  /** Rewrites the post whose button was pressed. */
  editPressed?(posting: Posting): Promise<void>;
  /** Ends a command without an answer, where the platform would otherwise show an error. */
  dismiss?(): Promise<void>;
}

export type MemberSource = Members;

export type Command =
  | { name: 'roll'; label: RichText; isPrivate: boolean }
  | { name: 'pick'; count: number; isPrivate: boolean }
  | { name: 'raffle'; winners: number; role: Part | undefined; ends: RichText }
  | { name: 'faq' };

/** A channel where the bot can post unprompted. */
export type Outlet = Pick<Incoming, 'send' | 'members' | 'hasRole'>;

export interface Posting {
  reply: Reply;
  /** Shown to the asker alone, where the platform can. */
  isPrivate: boolean;
  /** Goes in a thread under the question, where the platform can start one. */
  startsThread?: boolean;
  buttons: readonly Button[];
  /** The tags in the reply's authored text that may notify. Nothing else does. */
  pings?: readonly string[];
}

export interface AdminCall extends AdminScope {
  id: string;
  /** Checked on every call. A rejection counts as false. */
  isAdmin(): Promise<boolean>;
  /** Whether the caller is one of these people, or has one of these roles. Each is the platform's tag. */
  isAmong?(tags: readonly string[]): Promise<boolean>;
  /** Who may use the command, in the platform's own terms. */
  whoMay: string;
  /** Called only for an admin or an editor, since it may download a file. */
  readCommand(): Promise<AdminCommand>;
  /** Responds privately to the caller. */
  respond(answer: AdminAnswer): Promise<void>;
  /** Shows `TEACH_FORM` in place of an answer. What is submitted comes back as another call. */
  openForm?(form: Form): Promise<void>;
}

/** An autocomplete request: for an option of the command in `of`, or else for a taught phrase in /delphi-admin. */
export interface Completion extends Pick<AdminCall, 'community' | 'isAdmin' | 'isAmong'> {
  of?: { command: Command['name']; user: string; channel: string };
  typed: string;
  offer(choices: readonly { label: string; value: string }[]): Promise<void>;
}

export type Status = { state: 'connecting' | 'ready' } | { state: 'failed'; problem: string };

/** What an adapter reports to. The promises never reject. */
export interface Listener {
  message(incoming: Incoming): Promise<void>;
  admin(call: AdminCall): Promise<void>;
  complete(completion: Completion): Promise<void>;
  membership(report: Membership): Promise<void>;
  /** `failed` is final: it needs the operator. */
  status(status: Status): void;
  error(error: unknown): void;
}

export interface Adapter {
  readonly platform: string;
  /** Connects in the background, and keeps reconnecting until it is stopped or has failed. */
  start(listener: Listener): void;
  /** Stops taking messages, lets `finishWork` send the answers that are under way, and disconnects. */
  stop(finishWork: () => Promise<void>): Promise<void>;
  /**
   * For schedules, and raffles that end by themselves. Undefined if this process does not serve the community, as on
   * another shard. `id` is the same for each attempt at one post, and has at most 25 characters.
   */
  outletFor?(place: Pick<Incoming, 'id' | 'community' | 'channel' | 'thread'>): Outlet | undefined;
  /** The entity for a mention of this user. Its first alias is the tag that pings them. */
  entityOf?(user: string): Entity;
  /** The id of the mentioned user. */
  userOf?(mention: Entity, community: string): string | undefined;
}

/** One line of `delphi doctor`. */
export interface Finding {
  subject: string;
  isOk: boolean;
  /** Passes, but deserves the operator's attention. */
  isWarning?: boolean;
  detail: string;
}

/** A failure whose message is safe to log: it names a cause and a remedy, and holds no user's text. */
export class PlatformError extends Error {
  constructor(
    readonly reason: 'refused' | 'unreachable' | 'rate_limited' | 'unauthorized' | 'unverified',
    message: string,
  ) {
    super(message);
  }
}
