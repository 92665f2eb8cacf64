import { ADDRESS_SEPARATOR } from '../community/prefixes.js';

const BEFORE_AN_OBJECT = /\b(?:about|of|than|like|with|trust|and)\s+$/i;
const BEFORE_A_SUBJECT = /\b(?:is|was|does|did|will|can|has|should|would|could)\s+$/i;

/**
 * Takes the bot's mention out of a message, unless the sentence is about the bot: "Is @DELPHI real?"
 * `mention` matches any mention, and its one group is the id.
 */
export function withoutMention(text: string, mention: RegExp, isOwn: (id: string) => boolean): string {
  return text
    .replace(mention, (tag: string, id: string, offset: number) => {
      if (!isOwn(id)) return tag;
      const before = text.slice(Math.max(0, offset - 12), offset);
      const isSubject = BEFORE_A_SUBJECT.test(before) && /^\s+\w/.test(text.slice(offset + tag.length));
      return isSubject || BEFORE_AN_OBJECT.test(before) ? 'DELPHI' : ' ';
    })
    .replace(ADDRESS_SEPARATOR, '')
    .trimEnd();
}
