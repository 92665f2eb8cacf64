import { parseRecord } from '../common/records.js';
import { withChoicesAsLists } from '../pack/alternatives.js';
import { PACK_FORMAT } from '../pack/format.js';
import { isLive } from '../saved/lists.js';
import { LISTS, LISTS_PREFIX } from '../saved/shelf.js';
import { counted } from '../text/counted.js';
import { withBracesShown } from '../text/typed-reply.js';
import { pageOf } from './admin-syntax.js';
import type { AdminAnswer, AdminContext } from './context.js';
import { settingLines } from './exported-settings.js';
import { personaAsYaml, quote } from './persona.js';
import type { Settings, TaughtRule } from './settings.js';
import { byKind, inMatchOrder, ruleId, wordingsOf } from './taught-rules.js';

const hasChoices = (reply: string): boolean => withChoicesAsLists(reply, () => {}) !== reply;

/** The community's rules as packs of about `pageLength` characters at most. Each page is a whole pack. */
function exportPages({ rules, pack, persona }: Settings, comments: readonly string[], pageLength: number): string[] {
  const needsFormat2 = persona || rules.some(({ replies }) => replies.some(hasChoices));
  const header = `format: ${needsFormat2 ? 2 : PACK_FORMAT}${pack ? `\nextends: ${quote(pack)}` : ''}`;
  // Format 1 ignores these marks in a phrase, and format 2 would read them as alternatives.
  const asPhrase = (wording: string): string => (needsFormat2 ? wording.replace(/[()[\]|]/g, ' ').trim() : wording);
  const entries = inMatchOrder(rules).map(({ taught }) => {
    const replies = taught.replies.map((reply) => `\n      - ${quote(reply)}`).join('');
    const { match, like } = byKind(taught);
    const wordings = Object.entries({ match: match.map(asPhrase), like })
      .filter(([, each]) => each.length > 0)
      .map(
        ([key, each]) => `\n    ${key}: ${each.length > 1 ? `[${each.map(quote).join(', ')}]` : quote(each[0] ?? '')}`,
      );
    return `\n  - id: ${ruleId(taught)}${wordings.join('')}\n    replies:${replies}`;
  });
  const pages = inPages([...entries, ...comments.map((line) => `\n${line}`)], pageLength);
  const bodies = pages.map((page) => `rules:${page.startsWith('\n  - ') ? '' : ' []'}${page}\n`);
  const voice = persona && personaAsYaml(persona, header);
  if (voice && voice.length + bodies.join('').length <= pageLength) return [voice + bodies.join('')];
  return [...(voice ? [voice] : []), ...bodies.map((body) => `${header}\n${body}`)];
}

function inPages(entries: readonly string[], pageLength: number): string[] {
  const pages = [''];
  for (const entry of entries) {
    const page = pages.at(-1) ?? '';
    if (page && page.length + entry.length > pageLength) pages.push(entry);
    else pages[pages.length - 1] = page + entry;
  }
  return pages;
}

/** A leading apostrophe prevents CSV formula injection. An import strips it. */
const asCell = (text: string): string => `"${text.replace(/^(?='*[=+@-])/, "'").replaceAll('"', '""')}"`;

/** A row has one fixed answer, and no patterns. */
const fitsASheet = (rule: TaughtRule): boolean =>
  rule.replies.length === 1 &&
  !/[{}]/.test(rule.replies.join('').replace(/\{\{|\}\}/g, '')) &&
  byKind(rule).like.length === wordingsOf(rule).length;

function sheetPages({ rules }: Settings, pageLength: number): string[] {
  const rows = rules
    .filter(fitsASheet)
    .map((rule) => `\n${asCell(wordingsOf(rule).join('\n'))},${asCell(withBracesShown(rule.replies[0] ?? ''))}`);
  return inPages(rows, pageLength).map((page) => `Question,Answer${page}\n`);
}

export async function runExport(
  { communities, community, exportLength }: AdminContext,
  typed = '',
): Promise<AdminAnswer> {
  const settings = await communities.read(community);
  const lists = (await communities.store.listRecords(community, LISTS_PREFIX)).flatMap(({ name, json }) =>
    parseRecord(json, LISTS)
      .filter(isLive)
      .map(({ before, changedAt, ...list }) => ({ channel: name.split(':').at(-1), ...list })),
  );
  const [, wantsSheet, typedPage] = /^(sheet)?\s*(.*)$/is.exec(typed) ?? [];
  const sheets = sheetPages(settings, exportLength);
  const pages = wantsSheet ? sheets : exportPages(settings, settingLines(settings, lists), exportLength);
  const { shown, heading } = pageOf(pages, 1, typedPage, wantsSheet ? 'export sheet' : 'export');
  const isAttached = exportLength === Infinity;
  const unfit = settings.rules.filter((rule) => !fitsASheet(rule)).length;
  const text = [
    `${counted(settings.rules.length, 'taught phrase')}.`,
    ...(pages.length > 1 ? [`${heading} Each can be imported by itself.`] : []),
    ...(wantsSheet || isAttached ? [] : ['"export sheet" gives them as CSV.']),
    ...(unfit > 0 && (wantsSheet || isAttached)
      ? [`The sheet leaves out the ${unfit} with a pattern or several replies.`]
      : []),
  ];
  return { text: text.join(' '), pack: shown[0] ?? '', ...(isAttached && { sheet: sheets.join('') }) };
}
