import type { Random } from '../common/random.js';
import type { RichText } from '../text/parts.js';
import type { Form } from './admin-syntax.js';
import type { Communities } from './communities.js';

export interface AdminAnswer {
  /** Plain text, shown verbatim except for the tags in taught phrases. */
  text: string;
  /** A pack, to be attached or shown as code. */
  pack?: string;
  /** The same phrases as CSV, where a second file can be attached. */
  sheet?: string;
  /** A form to open in place of the text, where the platform can. */
  form?: Form;
  /** Each button runs a command, given in the typed syntax. `text` also says how to type it. */
  buttons?: { label: string; command: string }[];
  /** Nothing was done, so a form should keep what was typed. */
  isRefusal?: boolean;
}

export interface AdminScope {
  community: string;
  channel: string;
  /** The parent channel, if `channel` is a thread or a forum post. */
  parentChannel?: string | undefined;
  /** The command came in a direct message. */
  isDirect?: boolean | undefined;
  /** The length of an exported page. Infinity where a file can be attached. */
  exportLength: number;
  /** What the bot lacks, if anything, to see messages that do not mention it. */
  prefixWarning: string | undefined;
  /** What the bot lacks, if anything, to tell who has a role. */
  whyNoRoles?: string | undefined;
  /** What the bot lacks, if anything, to receive every message in this channel. Never rejects. */
  whyUnheard?(channel: string): Promise<string | undefined>;
  /** Parses one of the command's values as message text. */
  read(value: string): Promise<RichText>;
}

export interface AdminContext extends AdminScope {
  communities: Communities;
  random: Random;
  now: number;
  /** The bot can post unprompted in this community. */
  canSchedule?: boolean;
  /** The caller is an editor but not an admin. */
  isEditorOnly?: boolean;
  file?: Uint8Array | undefined;
  fileName?: string | undefined;
}
