// The commands with which a team looks after its FAQ, other than teaching.

import { clip } from '../reply/reply.js';
import { counted } from '../text/counted.js';
import { withEscapesRead, withoutControls } from '../text/typed-reply.js';
import { pageOf } from './admin-syntax.js';
import type { AdminContext } from './context.js';
import { QUOTAS, Refusal } from './settings.js';
import { phraseKey, wordingsOf } from './taught-rules.js';

const MISSES_PER_PAGE = 10;
const SHOWN_LENGTH = 120;
const PERSON_OR_ROLE = /<(@[!&]?\w+|!subteam\^\w+)(?:\|[^<>]*)?>/g;
const EDITORS_USAGE = 'Give @people or a @role to add them, "remove" and the same to take them out, or "off".';

export async function runMisses({ communities, community, isEditorOnly }: AdminContext, typed = ''): Promise<string> {
  const misses = communities.misses(community);
  const word = typed.toLowerCase();
  if (word === 'on' || word === 'off') {
    if (isEditorOnly) throw new Refusal('Only an admin can switch that.');
    await communities.change(community, (settings) =>
      Object.assign(settings, { keepsMisses: word === 'on' || undefined }),
    );
    if (word === 'on')
      return 'From now on I keep the text of unanswered questions for 30 days, without showing who asked. Tell your members.';
    await misses.erase();
    return 'I no longer keep unanswered questions, and have erased those that I had.';
  }
  const { keepsMisses, rules } = await communities.read(community);
  if (!keepsMisses) return 'Unanswered questions are not kept here. An admin can switch that on with "misses on".';
  const taught = new Set(rules.flatMap(wordingsOf).map(phraseKey));
  const open = (await misses.list()).filter(({ text }) => !taught.has(phraseKey(text)));
  if (open.length === 0) return 'No question has gone unanswered in the last 30 days.';
  const { shown, heading } = pageOf(open, MISSES_PER_PAGE, typed, 'misses');
  const example = shown[0]?.handle;
  return [
    `Unanswered: ${counted(open.length, 'question')}. ${heading}`,
    ...shown.map(
      ({ handle, count, text, isWrong }) =>
        `${handle} ×${count} ${clip(text, SHOWN_LENGTH)}${isWrong ? ' (marked wrong)' : ''}`,
    ),
    `Answer one with "edit ${example}" or "teach ${example} => ANSWER". Add it as a wording of answer 1 with "teach #1 | ${example}".`,
  ].join('\n');
}

export async function runEditors({ communities, community }: AdminContext, typed = ''): Promise<string> {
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
