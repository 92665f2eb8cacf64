import { wordsWithUse } from '../words/vocabulary.js';

/** What can stand before an order: "hey delphi, could you please …". */
const ADDRESS = [...wordsWithUse('opens'), 'okay', 'bot', 'ai'].join('|');
const COURTESY = "pls|plz|just|quickly|randomly|go ahead and|let'?s|help (?:me|us)(?: to)?";
const ASKING = "(?:can|could|would|will) (?:you|u)|i(?: need| want|'d like| would like) you to";
export const PREAMBLE = `(?:(?:${ADDRESS}|${COURTESY}|${ASKING})[ ,!]+)*`;

/** Finds one of the verbs where it opens a sentence, as an order does. */
export const order = (verbs: string): RegExp => new RegExp(`(?:^|[.!?,] )${PREAMBLE}(?:${verbs})`);
