import type { Random } from '../common/random.js';
import type { RichText } from '../text/parts.js';
import type { Form } from './admin-syntax.js';
import type { Communities } from './communities.js';

export interface AdminAnswer {
  /** Plain text, to be shown as it is, but for the tags of taught phrases. */
  text: string;
  /** A pack, to be attached or shown as code. */
  pack?: string;
  /** The same phrases as CSV, where a second file can be attached. */
  sheet?: string;
  /** A form to open in place of the text, where the platform can. */
  form?: Form;
  /** Each runs an action, as it would be typed. The text says how to type it too. */
  buttons?: { label: string; command: string }[];
  /** Nothing was done, so a form should keep what was typed. */
  isRefusal?: boolean;
}

export interface AdminScope {
  community: string;
  channel: string;
  /** Where `channel` is a thread or a forum's post, what it belongs to. */
  parentChannel?: string | undefined;
  /** The command came in a direct message. */
  isDirect?: boolean | undefined;
  /** The length of an exported page. Infinity where a file can be attached. */
  exportLength: number;
  /** What the bot lacks, if anything, to see messages that do not mention it. */
  prefixWarning: string | undefined;
  /** What the bot lacks, if anything, to tell who has a role. */
  whyNoRoles?: string | undefined;
  /** What the bot lacks, if anything, to hear every message in this channel. It never rejects. */
  whyUnheard?(channel: string): Promise<string | undefined>;
  /** Reads one of the command's values as it would a message. */
  read(value: string): Promise<RichText>;
}

export interface AdminContext extends AdminScope {
  communities: Communities;
  random: Random;
  now: number;
  /** The bot can post in this community with no message to answer. */
  canSchedule?: boolean;
  /** The caller is an editor, and no admin. */
  isEditorOnly?: boolean;
  file?: Uint8Array | undefined;
  fileName?: string | undefined;
}
