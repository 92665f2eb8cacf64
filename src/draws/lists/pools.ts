// A draw whose items are not typed out: "pick from hosts", "split my voice channel into two teams".

import { PREAMBLE } from '../../english/questions/orders.js';
import { ENTITY, sliceRichText, textToScan } from '../../english/words/entities.js';
import { NUMBER } from '../../english/words/numbers.js';
import type { Part, RichText } from '../../text/parts.js';
import type { Condition } from './conditions.js';
import { conditionsIn, without } from './conditions.js';

/** Whom a platform is asked for. `joined` is those who pressed Join. */
export type Members = { type: 'channel' | 'voice' } | { type: 'joined' } | { type: 'role'; role: Part };

export interface Pool {
  source: Members | { type: 'saved'; name: string };
  /** The words round its name, as in `TypedList`. */
  lead: string;
  before: RichText;
  conditions: Condition[];
}

const MAY_NAME_ONE =
  / from |pick|choose|select|draw|shuffle|random|rank|order|split|divide|pair|team|group|assign|santa|next|turn|raffle|giveaway/i;
const GROUPS = '(?:teams?|groups?|pairs?|sides|squads|rooms)';
const PICK = '(?:pick|choose|select|draw)';
const LEADS = [
  '\\w+ and \\w+ from',
  `(?:${PICK}|random)(?: [^,:]*?)? (?:from|of|in|out of|among|on|with)`,
  "(?:who(?:'s| is) next|whose turn(?: is it)?|next(?: one| up| person)?) (?:from|in|on|for)",
  `(?:make|create|form) [^,:]*${GROUPS}(?: of ${NUMBER})? (?:from|out of|of|with|for)`,
  '(?:assign|match|distribute) .+ (?:to|with|among)',
  '(?:[\\w-]+ ){0,2}(?:order|secret santa) (?:for|of|from)',
  `shuffle|rank|randomi[sz]e|pair up|(?:split|divide|put|sort|group)(?: up)?(?=.* (?:in|into) .*${GROUPS})`,
  `${PICK}(?: ${NUMBER})?(?= ${ENTITY}$| (?:some|any)(?:one|body) (?:here|who))`,
  `${PICK} ${NUMBER}(?= (?!people|members)[a-z]+$)`,
];
const TAIL = `(?: (?:in|into) (?:\\w+ ){0,3}${GROUPS}\\b.*| at random| randomly| to [a-z ]+| for [a-z ]+)?(?:,? please)?`;
const NAMING_A_POOL = new RegExp(`^(${PREAMBLE}(?:${LEADS.join('|')}):? )([^,:|;\\n]+?)(${TAIL})[.!?]*$`, 'i');
const PEOPLE =
  '(?:(?:a )?(?:random )?(?:some(?:one|body)|person|member|user|volunteer)|\\w+ (?:random )?(?:people|members))';
const ANYONE = new RegExp(
  `^${PREAMBLE}${PICK} ${PEOPLE}(?: random| at random| here| to [a-z ]+| for [a-z ]+)?(?:,? please)?[.!?]*$`,
  'i',
);
const A_RAFFLE = new RegExp(
  `^${PREAMBLE}(?:(?:start|run|hold|open|do) an? )?(?:raffle|giveaway)(?: for [^,:]+)?[.!]*$`,
  'i',
);

const EVERYONE =
  /^(?:(?:everyone|everybody|(?:the )?(?:people|members|users)|those|some(?:one|body)|anyone) (?:in|of|from) )?/i;
const SOURCES: [RegExp, Members][] = [
  [/^(?:(?:my|the|our|this) )?(?:voice(?: channel| chat| call)?|vc|call|huddle)$/i, { type: 'voice' }],
  [
    /^(?:(?:this|the|our) (?:channel|chat|room)|(?:(?:every|some|any)(?:one|body) |in )?here|every(?:one|body)|us|channel)$/i,
    { type: 'channel' },
  ],
  [
    /^(?:volunteers|(?:whoever|(?:those|people|everyone|anyone|someone) (?:who|that)) (?:join|press|sign|enter|want|click|react|opt).*)$/i,
    { type: 'joined' },
  ],
];

/** "The hosts list" and "Hosts" are one name. */
export const listName = (typed: string): string =>
  typed
    .trim()
    .toLowerCase()
    .replace(/^(?:(?:the|my|our) )?(?:(?:list|roll) (?:of |called )?)?|(?<=.) (?:list|roll|rota)$|["“”]/g, '');

export function readPool(whole: RichText): Pool | undefined {
  if (!MAY_NAME_ONE.test(textToScan(whole))) return undefined;
  const conditions = conditionsIn(whole, false);
  const content = without(conditions, whole);
  const text = textToScan(content);
  if (A_RAFFLE.test(text)) return { source: { type: 'joined' }, lead: '', before: [], conditions };
  const [, lead, name = '', tail = ''] = NAMING_A_POOL.exec(text) ?? [];
  if (!lead) return ANYONE.test(text) ? { source: { type: 'channel' }, lead: text, before: [], conditions } : undefined;
  const source = sourceOf(name, sliceRichText(content, lead.length, lead.length + name.length));
  return source && { source, lead: lead + tail, before: sliceRichText(content, 0, lead.length), conditions };
}

function sourceOf(typed: string, parts: RichText): Pool['source'] | undefined {
  const name = typed.replace(EVERYONE, '');
  const role = parts.find(({ entity }) => entity?.kind === 'role');
  if (name === ENTITY && role) return { type: 'role', role };
  const members = SOURCES.find(([pattern]) => pattern.test(name))?.[1];
  return members ?? (name.includes(ENTITY) ? undefined : { type: 'saved', name: listName(name) });
}
