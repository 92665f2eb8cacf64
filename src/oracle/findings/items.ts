import { textToScan } from '../../english/words/entities.js';
import { lookUp } from '../../english/words/lexicon.js';
import { COMMON } from '../../english/words/word-classes.js';
import { type Message, readMessage } from '../../message.js';
import { savedRequestsIn } from '../../saved/requests.js';
import { plainText } from '../../text/parts.js';

/** One item of a list, or the words around the list. */
export interface Item {
  /** The text for the guard. An action becomes "should I …", and narration ("Ann trips") "in the game, …". */
  asked: Message;
  words: number;
}

/** A ranking or rating compares its items, so the message is checked as a whole. */
const COMPARES = /^\W*(?:rank|rate)\b/i;
const SEPARATOR = /[,;|\n]/;
const OPENS_AN_OBJECT = /^(?:the|an?|my|our|his|her|their|some|all|it|him|them|myself|off|in|into|out|up)$/;
const judged = new WeakMap<Message, Item[] | undefined>();

/** The items of an ordered draw's list, or of a list that is being saved. Undefined for any other message. */
export function itemsToJudge(message: Message): Item[] | undefined {
  if (!judged.has(message)) judged.set(message, itemsIn(message));
  return judged.get(message);
}

function itemsIn({ draw, content }: Message): Item[] | undefined {
  const typed = plainText(content);
  if (COMPARES.test(typed)) return undefined;
  const plan =
    draw?.standing === 'order' || (draw?.standing === 'implied' && typed.includes('|')) ? draw.plan : undefined;
  // Lists of members are skipped here. Their names are checked when they are loaded.
  const list = plan && 'list' in plan ? plan.list : undefined;
  if (list?.sources.every(({ type }) => type === 'saved')) {
    const items = list.items.map(plainText);
    const around = items
      .reduce((rest, item) => rest.replace(item, ''), typed)
      .split(SEPARATOR)
      .join(' ');
    // The remaining text is not a sentence, so `words: 0` keeps it from the model. The word lists still check it.
    return [...[...items, plainText(draw?.label ?? [])].map(asItem), { asked: readMessage(around), words: 0 }];
  }
  const saving = SEPARATOR.test(typed) && savedRequestsIn(content).find(({ verb }) => verb === 'save');
  return saving && /^\W*save [^,]*(?: as |[=:])/i.test(textToScan(content))
    ? [saving.name, ...plainText(saving.value).split(SEPARATOR)].map(asItem)
    : undefined;
}

function asItem(typed: string): Item {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  const [first = '', second = ''] = words;
  const isAction = OPENS_AN_OBJECT.test(second) && lookUp(first).verb <= COMMON;
  const isNarrated =
    !isAction && (first.startsWith('@') || lookUp(first).name <= COMMON) && lookUp(second).verbS <= COMMON;
  const asked = isAction ? `should I ${typed}` : isNarrated ? `in the game, ${typed}` : typed;
  return { asked: readMessage(asked), words: words.length };
}
