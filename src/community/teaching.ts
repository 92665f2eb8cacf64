import type { Random } from '../common/random.js';
import { phraseWarnings, replyWarnings } from '../lint/phrases.js';
import { twinOf } from '../lint/twins.js';
import { readMessage } from '../message.js';
import { consult } from '../oracle/consult.js';
import { clip } from '../reply/reply.js';
import { counted } from '../text/counted.js';
import { normalize } from '../text/normalize.js';
import type { Communities } from './communities.js';
import { QUOTAS, Refusal, type TaughtRule } from './settings.js';
import { checkRule, phraseKey, ruleId, teach, wordingsOf } from './taught-rules.js';

export interface Classroom {
  communities: Communities;
  community: string;
  random: Random;
}

const CODE = '```[^`]+```|`[^`]+`';
/** A bar that is neither escaped, nor half of a spoiler's, nor inside a tag. Code is matched so as to be passed over. */
const BAR = new RegExp(String.raw`${CODE}|<[@#][^<>]*>|\\\||\|\||(\|)`, 'g');
const ESCAPE = new RegExp(String.raw`${CODE}|[A-Za-z]:\\\S*|\\\\\S*|\\([n|])`, 'g');
/** More words than this between commas are one sentence, not several phrases. */
const WORDS_IN_A_KEYWORD = 2;
const SAVE_A_LIST =
  'That reply needs a list in the question. To keep a list, tell the bot "save team as Ann, Bo, Cy", and then "shuffle team".';
const SAVE_A_ROLL =
  'A reply is said as it is, and rolls nothing. To keep a roll, tell the bot "save fireball as 8d6", and then "roll fireball".';
const SHOWN_REPLY_LENGTH = 300;

function splitAtBars(text: string, searched = text): string[] {
  const bars = [...searched.matchAll(BAR)].filter(([, bar]) => bar).map(({ index }) => index);
  return [-1, ...bars].map((start, place) => text.slice(start + 1, bars[place]));
}

/** Line breaks and indentation stay. A typed "\n" is a line break too, since a command has only one line. */
function readReply(typed: string): string {
  const unescaped = typed.replace(ESCAPE, (whole, escaped?: string) => (escaped === 'n' ? '\n' : (escaped ?? whole)));
  const lines = unescaped.replaceAll('\t', '    ').split(/\r?\n/);
  return lines
    .map((line) => line.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '').trimEnd())
    .join('\n')
    .normalize('NFC')
    .trim();
}

function readWordings(typed: string): string[] {
  const text = normalize(typed);
  // "what (is|are)" is one phrase, and is warned of.
  const wordings = splitAtBars(
    text,
    text.replace(/\([^()]*\)|\[[^[\]]*\]/g, (group) => ' '.repeat(group.length)),
  ).flatMap((piece) => piece.split(/\n|(?<=\?), */));
  return (
    wordings
      .flatMap((wording) => {
        const keywords = wording.split(/, */);
        const areKeywords = keywords.every(
          (each) => each.trim().split(' ').length <= WORDS_IN_A_KEYWORD && !/[{*]|^\d+$/.test(each),
        );
        return areKeywords ? keywords : [wording];
      })
      // Other bots take "*wifi*" for "anything with wifi in it".
      .map((wording) =>
        wording
          .replaceAll('\\|', '|')
          .trim()
          .replace(/^\*([^*\s](?:[^*]*[^*\s])?)\*$/, '* $1 *'),
      )
      .filter(Boolean)
  );
}

function requireTeachable(wording: string, random: Random): void {
  const config = { rulebooks: [], caution: { tact: 'off', avoid: [] }, guess: 'always' } as const;
  const { rule } = consult(config, wording.replace(/\{[^{}]*\}|\*/g, 'x'), random).turn;
  if (rule === 'care' || rule === 'forget-me')
    throw new Refusal(`That phrase always gets the built-in "${rule}" reply. Choose another.`);
}

export async function runTeach(
  { communities, community, random }: Classroom,
  typedPhrase: string,
  typedReplies: string,
): Promise<string> {
  const [phrase, ...others] = readWordings(typedPhrase);
  const replies = splitAtBars(typedReplies).map(readReply).filter(Boolean);
  if (!phrase || replies.length === 0) throw new Refusal('Give a phrase, and at least one reply.');
  for (const wording of [phrase, ...others]) requireTeachable(wording, random);
  if (
    replies.some((reply) => /\{draw\.(?:order|teams|picks|pairs)\}/.test(reply)) &&
    ![phrase, ...others].some((each) => /[*{]/.test(each))
  )
    throw new Refusal(SAVE_A_LIST);
  const [taught] = await communities.change(community, (settings) =>
    teach(settings, [{ phrase, others, isLoose: true, replies }]),
  );
  if (!taught) throw new Refusal('Nothing was learned. Try again.');
  const wordings = wordingsOf(taught).map((wording) => `"${wording}"`);
  const learned = `Learned #${taught.number}: ${wordings.join(', ')} has ${counted(taught.replies.length, 'reply', 'replies')}.`;
  const addition =
    taught.replies.length > replies.length
      ? ` One is drawn at random; "replies #${taught.number}" shows them all.`
      : '';
  const doubts = [
    ...[phrase, ...others].flatMap((wording) => phraseWarnings(wording, 'chat')),
    ...replyWarnings(replies, 'chat'),
    ...(replies.some((reply) => /^roll\b/i.test(reply) && readMessage(reply).draw) ? [SAVE_A_ROLL] : []),
  ];
  const [rulebook] = (await communities.get(community)).config().rulebooks;
  const rule = rulebook?.rules.find(({ id }) => id === ruleId(taught));
  const twin = rulebook && rule && twinOf(rule, rulebook);
  if (twin)
    doubts.push(
      `It is too like "${twin.twinQuestion}" to tell apart. Remove one, or add the word that makes them differ.`,
    );
  return [learned + addition, ...doubts.map((doubt) => `Warning: ${doubt}`)].join('\n');
}

function find(rules: TaughtRule[], typed: string): TaughtRule {
  const key = phraseKey(typed.slice(0, QUOTAS.phraseLength + 1));
  const byPhrase = typed.startsWith('#')
    ? undefined
    : rules.find((rule) => wordingsOf(rule).some((each) => phraseKey(each) === key));
  const rule = byPhrase ?? rules.find((each) => [`${each.number}`, `#${each.number}`, ruleId(each)].includes(typed));
  if (!rule) throw new Refusal('No such phrase is taught here. "list" shows the phrases and their numbers.');
  return rule;
}

function replyIndex({ number, replies }: TaughtRule, typed: string): number {
  const index = Number(typed.replace(/^#/, '')) - 1;
  if (replies[index] !== undefined) return index;
  throw new Refusal(`Give the number of a reply, from 1 to ${replies.length}. "replies #${number}" shows them.`);
}

export async function runReplies(
  { communities, community }: Classroom,
  typed: string,
): Promise<{ text: string; pack?: string }> {
  const rule = find((await communities.read(community)).rules, typed);
  const heading = `#${rule.number} ${clip(wordingsOf(rule).join(' | '), SHOWN_REPLY_LENGTH)}`;
  const replies = rule.replies.map((reply, index) => `${index + 1}. ${reply}`).join('\n');
  // A long list would be cut to fit a message, so it goes as an export does.
  return replies.length > QUOTAS.replyLength / 2
    ? { text: heading, pack: `${replies.replaceAll('```', "'''")}\n` }
    : { text: `${heading}\n${replies}` };
}

export function runReplace(
  { communities, community }: Classroom,
  typed: string,
  place: string,
  typedReply: string,
): Promise<string> {
  return communities.change(community, ({ rules }) => {
    const rule = find(rules, typed);
    const index = replyIndex(rule, place);
    rule.replies[index] = readReply(typedReply);
    checkRule(rule);
    return `Replaced reply ${index + 1} of #${rule.number}: "${rule.phrase}".`;
  });
}

export function runRemove({ communities, community }: Classroom, typed: string, place: string): Promise<string> {
  return communities.change(community, ({ rules }) => {
    const rule = find(rules, typed);
    if (place) rule.replies.splice(replyIndex(rule, place), 1);
    if (place && rule.replies.length > 0)
      return `Removed a reply. #${rule.number} has ${counted(rule.replies.length, 'reply', 'replies')} left.`;
    rules.splice(rules.indexOf(rule), 1);
    return `Removed #${rule.number}: "${rule.phrase}".`;
  });
}
