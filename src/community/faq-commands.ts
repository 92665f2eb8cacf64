// FAQ maintenance commands: `editors`, `dont-know` and `undo`.

import { counted } from '../text/counted.js';
import { withEscapesRead, withoutControls } from '../text/typed-reply.js';
import type { AdminContext } from './context.js';
import { QUOTAS, Refusal } from './settings.js';
import { lastChangeIn } from './undo.js';

const PERSON_OR_ROLE = /<(@[!&]?\w+|!subteam\^\w+)(?:\|[^<>]*)?>/g;
const EDITORS_USAGE = 'Give @people or a @role to add them, "remove" and the same to take them out, or "off".';

export async function runEditors({ communities, community, whyNoRoles }: AdminContext, typed = ''): Promise<string> {
  const describe = (editors: readonly string[] | undefined): string =>
    editors
      ? `These may teach, edit, import and see misses: ${editors.join(', ')}.`
      : 'There are no editors here, only admins.';
  if (!typed) return `${describe((await communities.read(community)).editors)}\n${EDITORS_USAGE}`;
  const named = [...typed.matchAll(PERSON_OR_ROLE)].map(([, tag = '']) => `<${tag.replace('@!', '@')}>`);
  const verb = typed
    .replace(PERSON_OR_ROLE, '')
    .replace(/,|\band\b/g, '')
    .trim()
    .toLowerCase();
  const isOff = named.length === 0 && /^(?:off|none)$/.test(verb);
  if (!isOff && (named.length === 0 || !/^(?:add|remove|)$/.test(verb))) throw new Refusal(EDITORS_USAGE);
  if (whyNoRoles && verb !== 'remove' && named.some((tag) => /^<(?:@&|!)/.test(tag))) throw new Refusal(whyNoRoles);
  return communities.change(community, (settings) => {
    const before = isOff ? [] : (settings.editors ?? []);
    const after =
      verb === 'remove' ? before.filter((tag) => !named.includes(tag)) : [...new Set([...before, ...named])];
    if (after.length > QUOTAS.editors)
      throw new Refusal(`There can be ${QUOTAS.editors} editors. Name a role instead.`);
    settings.editors = after.length > 0 ? after : undefined;
    return describe(settings.editors);
  });
}

export async function runDontKnow({ communities, community }: AdminContext, typed = ''): Promise<string> {
  if (typed.length > QUOTAS.dontKnowLength)
    throw new Refusal(`The line can have ${QUOTAS.dontKnowLength} characters. Shorten it.`);
  const dontKnow = typed.toLowerCase() === 'default' ? undefined : withoutControls(withEscapesRead(typed));
  if (typed) await communities.change(community, (settings) => Object.assign(settings, { dontKnow }));
  return `When I do not know, I say: ${(await communities.read(community)).dontKnow ?? 'I do not know.'}`;
}

/** Undoing is a change too, so a second "undo" redoes it. */
export async function runUndo({ communities, community }: AdminContext): Promise<string> {
  const { before, added } = await lastChangeIn(communities.store, community);
  if (before.length + added.length === 0) throw new Refusal('There is no teach, edit, removal or import to take back.');
  const touched = new Set([...added, ...before.map(({ number }) => number)]);
  await communities.change(community, (settings) => {
    settings.rules = [...settings.rules.filter(({ number }) => !touched.has(number)), ...before].sort(
      (a, b) => a.number - b.number,
    );
  });
  return `Undone: ${counted(before.length, 'phrase')} put back, and ${added.length} taken out. "undo" again redoes it.`;
}
