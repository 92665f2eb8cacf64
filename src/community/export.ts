import { PACK_FORMAT } from '../pack/format.js';
import type { Settings } from './settings.js';
import { byKind, inMatchOrder, ruleId } from './taught-rules.js';

/** A JSON string is a YAML string. Backticks are escaped so that the pack can stand in a code block. */
function quote(text: string): string {
  return JSON.stringify(text).replaceAll('`', '\\u0060');
}

/** The community's rules as packs of about `pageLength` characters at most. Each page is a whole pack. */
export function exportPages({ rules, pack }: Settings, pageLength: number): string[] {
  const header = `format: ${PACK_FORMAT}\n${pack ? `extends: ${quote(pack)}\n` : ''}rules:`;
  const pages: string[] = [];
  let page = '';
  for (const { taught } of inMatchOrder(rules)) {
    const replies = taught.replies.map((reply) => `\n      - ${quote(reply)}`).join('');
    const wordings = Object.entries(byKind(taught))
      .filter(([, each]) => each.length > 0)
      .map(
        ([key, each]) => `\n    ${key}: ${each.length > 1 ? `[${each.map(quote).join(', ')}]` : quote(each[0] ?? '')}`,
      );
    const entry = `\n  - id: ${ruleId(taught)}${wordings.join('')}\n    replies:${replies}`;
    if (page && page.length + entry.length > pageLength) {
      pages.push(page);
      page = '';
    }
    page += entry;
  }
  return [...pages, page || ' []'].map((entries) => `${header}${entries}\n`);
}
