import { AFTER_AN_ADDRESS } from '../community/prefixes.js';

const BEFORE_AN_OBJECT = /\b(?:about|of|than|like|with|trust|and)\s+$/i;
const BEFORE_A_SUBJECT = /\b(?:is|was|does|did|will|can|has|should|would|could)\s+$/i;

/** Takes the bot's mention out of a message, unless the sentence is about the bot: "Is @DELPHI real?" */
export function withoutMention(text: string, mention: RegExp): string {
  return text
    .replace(mention, (...match) => {
      const offset = Number(match.at(-2));
      const before = text.slice(Math.max(0, offset - 12), offset);
      const isSubject = BEFORE_A_SUBJECT.test(before) && /^\s+\w/.test(text.slice(offset + match[0].length));
      return isSubject || BEFORE_AN_OBJECT.test(before) ? 'DELPHI' : ' ';
    })
    .replace(AFTER_AN_ADDRESS, '')
    .trimEnd();
}
