import { rankFaq } from '../faq/ranking.js';
import { readMessage } from '../message.js';
import { clip } from '../reply/reply.js';
import { counted } from '../text/counted.js';
import { pageOf } from './admin-syntax.js';
import type { AdminAnswer, AdminContext } from './context.js';
import type { MissedQuestion } from './misses.js';
import { Refusal } from './settings.js';
import { phraseKey, wordingsOf } from './taught-rules.js';

/** Each has two buttons, and all must fit in one post. */
const MISSES_PER_PAGE = 8;
const [SHOWN_LENGTH, NEAREST_LENGTH] = [100, 50];

export async function runMisses(context: AdminContext, typed = ''): Promise<AdminAnswer | string> {
  const { communities, community } = context;
  const word = typed.toLowerCase();
  if (word === 'on' || word === 'off') return switchMisses(context, word === 'on');
  const { keepsMisses, rules } = await communities.read(community);
  if (!keepsMisses) return 'Unanswered questions are not kept here. An admin can switch that on with "misses on".';
  const taught = new Set(rules.flatMap(wordingsOf).map(phraseKey));
  const open = (await communities.misses(community).list()).filter(({ text }) => !taught.has(phraseKey(text)));
  if (word.startsWith('dismiss')) return dismiss(context, open, word.slice('dismiss'.length).trim());

  const { answered, missed } = await communities.usage.lastWeek(community);
  const asked = answered + missed;
  const share =
    asked > 0 ? [`Answered in the last week: ${Math.round((100 * answered) / asked)}%, ${answered} of ${asked}.`] : [];
  if (open.length === 0) return [...share, 'No question has gone unanswered in the last 30 days.'].join('\n');
  const { shown, heading } = pageOf(open, MISSES_PER_PAGE, typed, 'misses');
  const rows = await Promise.all(
    shown.map(async (miss) => ({ ...miss, nearest: await nearestTo(miss.text, context) })),
  );
  const example = shown[0]?.handle;
  const lines = rows.map(({ handle, count, text, isWrong, nearest }) =>
    [
      `${handle} ×${count} ${clip(text, SHOWN_LENGTH)}`,
      isWrong && '(marked wrong)',
      nearest && `— nearest: #${nearest.number} ${clip(nearest.question, NEAREST_LENGTH)}`,
    ]
      .filter(Boolean)
      .join(' '),
  );
  return {
    text: [
      ...share,
      `Unanswered: ${counted(open.length, 'question')}. ${heading}`,
      ...lines,
      `Answer one with "edit ${example}" or "teach ${example} => ANSWER". Add it to answer 1 with "teach #1 | ${example}", or drop it with "misses dismiss ${example}".`,
    ].join('\n'),
    buttons: rows.flatMap(({ handle, nearest }) => [
      ...(nearest
        ? [{ label: `Add ${handle} to #${nearest.number}`, command: `teach #${nearest.number} | ${handle}` }]
        : []),
      { label: `Dismiss ${handle}`, command: `misses dismiss ${handle}` },
    ]),
  };
}

async function nearestTo(
  text: string,
  { communities, community }: AdminContext,
): Promise<{ number: string; question: string } | undefined> {
  const { config, model } = await communities.get(community);
  const rulebook = (await config()).rulebooks.find(({ isTaught }) => isTaught);
  if (!rulebook) return undefined;
  const [index, vectors] = await Promise.all([model?.indexOf(rulebook), model?.encode([text], community)]);
  const [near] = rankFaq([{ rulebook, index }], readMessage(text), vectors?.[0]).near;
  return near && { number: near.rule.id.replace(/\D/g, ''), question: near.question };
}

async function dismiss(
  { communities, community }: AdminContext,
  open: readonly MissedQuestion[],
  handle: string,
): Promise<string> {
  const miss = open.find((each) => each.handle === handle);
  if (!miss) throw new Refusal('There is no such missed question. Give its code, as "misses" lists it.');
  await communities.misses(community).dismiss(handle);
  return `Dismissed: ${miss.text}`;
}

async function switchMisses({ communities, community, isEditorOnly }: AdminContext, isOn: boolean): Promise<string> {
  if (isEditorOnly) throw new Refusal('Only an admin can switch that.');
  await communities.change(community, (settings) => Object.assign(settings, { keepsMisses: isOn || undefined }));
  if (isOn)
    return 'From now on I keep the text of unanswered questions for 30 days, without showing who asked. Tell your members.';
  await communities.misses(community).erase();
  return 'I no longer keep unanswered questions, and have erased those that I had.';
}
