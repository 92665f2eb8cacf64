import { ASKER_PLACEHOLDERS, READING_PLACEHOLDERS } from '../reply/placeholders.js';
import { withBracesEscaped, withBracesShown } from '../text/typed-reply.js';
import { BETWEEN_REPLIES, FORM_FIELD_LENGTH, usageOf } from './admin-syntax.js';
import type { AdminAnswer, AdminContext } from './context.js';
import { Refusal } from './settings.js';
import { TaughtRules, wordingsOf } from './taught-rules.js';
import { asTyped, findRule, isMissHandle, teachRule, tidyReply, wordingsIn } from './teaching.js';

/**
 * Opens the form: empty, or prefilled with a missed question or a taught phrase. `text` is the fallback if it cannot
 * open.
 */
export async function runEdit(context: AdminContext, typed = ''): Promise<AdminAnswer> {
  const text = `Use: ${usageOf(typed && !isMissHandle(typed) ? 'replace' : 'teach')}`;
  if (!typed || isMissHandle(typed)) return { text, form: { values: await wordingsIn(context, typed) } };
  const rule = findRule((await context.communities.read(context.community)).rules, typed);
  const values = [wordingsOf(rule).join('\n'), rule.replies.map(withBracesShown).join(`\n${BETWEEN_REPLIES}\n`)];
  if (values.some(({ length }) => length > FORM_FIELD_LENGTH))
    throw new Refusal(
      `#${rule.number} is too long for a form. Change it in its file and import that, or use: ${usageOf('replace')}`,
    );
  return { text, form: { number: rule.number, values } };
}

/** Escapes all braces except known placeholders, so that a table or JSON stays as typed. */
function repliesIn(typed: string, wordings: string): string[] {
  const isLive = (piece: string): boolean => {
    const name = piece.slice(1, -1).toLowerCase();
    return (
      [...ASKER_PLACEHOLDERS, ...READING_PLACEHOLDERS].includes(name) ||
      wordings.toLowerCase().includes(`{${name.split('.')[0]}}`)
    );
  };
  const escaped = typed
    .split(/(\{[\w.-]+\})/)
    .map((piece, place) => (place % 2 === 1 && isLive(piece) ? piece : withBracesEscaped(piece)));
  return escaped
    .join('')
    .split(new RegExp(`^${BETWEEN_REPLIES}\\s*$`, 'm'))
    .map(tidyReply)
    .filter(Boolean);
}

export async function saveForm(
  context: AdminContext,
  number: number | undefined,
  typedWordings = '',
  typedReplies = '',
): Promise<AdminAnswer | string> {
  const replies = repliesIn(typedReplies, typedWordings);
  if (number === undefined) return teachRule(context, await wordingsIn(context, typedWordings), replies);
  const lines = typedWordings
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const known = wordingsOf(findRule((await context.communities.read(context.community)).rules, `#${number}`));
  // An unchanged wording is not split at its commas again.
  const [phrase, ...others] = (
    await Promise.all(lines.map((line) => (known.includes(line) ? line : wordingsIn(context, line))))
  ).flat();
  if (!phrase || replies.length === 0) throw new Refusal('Give a phrase, and at least one reply.');
  return context.communities.change(context.community, (settings) => {
    const old = findRule(settings.rules, `#${number}`);
    const rest = { ...settings, rules: settings.rules.filter((rule) => rule !== old), lastNumber: number - 1 };
    const lesson = { ...old, phrase, others, replies };
    const rules = new TaughtRules(rest);
    const conflicting = rules.find(lesson);
    if (conflicting)
      throw new Refusal(`One of those wordings belongs to #${conflicting.number}. Remove it there first.`);
    const was = asTyped(old);
    Object.assign(old, rules.teach(lesson, 'replace'));
    return `Saved #${number}. It was:\n${was}`;
  });
}
