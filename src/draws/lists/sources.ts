// Items that are not typed out: "hosts", "@players", "my voice channel".

import { plainText } from '../../text/parts.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';
import type { Joined, Members, Source } from '../plan.js';

const EVERYONE = phrase(
  '(?:every(?:one|body)|(?:the )?(?:people|members|users)|those|some(?:one|body)|anyone) (?:in|of|from|with)',
);
const JOINING = `(?:join|press|sign|enter|want|click|react|opt)`;
export const WHOEVER_JOINS = phrase(
  String.raw`(?:whoever|(?:those|people|everyone|anyone|someone) (?:who|that)) ${JOINING}\S*(?: up| in| join| the button)?`,
);
const MEMBERS: [RegExp, Members | Joined][] = [
  [phrase('(?:(?:my|the|our|this) )?(?:voice(?: channel| chat| call)?|vc|call|huddle)'), { type: 'voice' }],
  [
    phrase(
      '(?:this|the|our) (?:channel|chat|room|server)|(?:(?:every|some|any)(?:one|body) |in )?here',
      'every(?:one|body)|us|channel|@everyone|@here|@channel',
    ),
    { type: 'channel' },
  ],
  [phrase('volunteers', WHOEVER_JOINS.source), { type: 'joined' }],
];

/** Normalises a list's name, so that "The hosts list" and "Hosts" are equal. */
export const listName = (typed: string): string =>
  typed
    .trim()
    .toLowerCase()
    .replace(/^(?:(?:the|my|our) )?(?:(?:list|roll) (?:of |called )?)?|(?<=.) (?:list|roll|rota|table)$|["“”]/g, '');

/** Parses a group of members that starts at this token. */
export function membersAt(scanner: Scanner, place: number): { source: Members | Joined; end: number } | undefined {
  const start = scanner.peek(EVERYONE, place)?.end ?? place;
  const [role] = scanner.at(start).word === '<role>' ? scanner.text({ start, end: start + 1 }) : [];
  if (role)
    return {
      source: /^@(?:everyone|here|channel)$/.test(role.text) ? { type: 'channel' } : { type: 'role', role },
      end: start + 1,
    };
  for (const [pattern, source] of MEMBERS) {
    const found = scanner.peek(pattern, start);
    if (found) return { source, end: found.end };
  }
  return undefined;
}

export const savedList = (scanner: Scanner, name: Span): Source => ({
  type: 'saved',
  name: listName(plainText(scanner.text(name))),
});
