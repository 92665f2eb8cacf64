const NEEDS_A_NOUN = /\b(?:is|was|does|did|will|can|has|should|would|could|about|of|than|like|with|trust|and)\s+$/i;

/** Takes the bot's mention out of a message, unless the sentence is about the bot: "Is @DELPHI real?" */
export function withoutMention(text: string, mention: RegExp): string {
  return text
    .replace(mention, (...match) => {
      const offset = Number(match.at(-2));
      return NEEDS_A_NOUN.test(text.slice(Math.max(0, offset - 12), offset)) ? 'DELPHI' : ' ';
    })
    .replace(/^[\s,:]+/, '')
    .trimEnd();
}
