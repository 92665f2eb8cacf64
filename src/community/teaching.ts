import type { Random } from '../common/random.js';
import { phraseWarnings, replyWarnings } from '../lint/phrases.js';
import { twinOf } from '../lint/twins.js';
import { readMessage } from '../message.js';
import { consult } from '../oracle/consult.js';
import { clip } from '../reply/reply.js';
import { counted } from '../text/counted.js';
import { normalize } from '../text/normalize.js';
import { CODE, withEscapesRead, withoutControls } from '../text/typed-reply.js';
import type { AdminAnswer, AdminContext } from './context.js';
import { requireFillable } from './fillable.js';
import { PERSONA, personaAsYaml } from './persona.js';
import { QUOTAS, Refusal, type Settings, type TaughtRule } from './settings.js';
import { checkRule, phraseKey, ruleId, TaughtRules, wordingsOf } from './taught-rules.js';

/** Captures a separator "|". The other alternatives skip code, choices, tags, escaped bars and spoiler marks. */
const BAR = new RegExp(String.raw`${CODE}|\{\{|\{(?:[^{}]|\{[^{}]*\})*\}|<[@#][^<>]*>|\\\||\|\||(\|)`, 'g');
/** Commas separate wordings only if no piece has more words than this. Otherwise the text is one sentence. */
const MAX_KEYWORD_WORDS = 2;
const ROLL_IN_BRACES = 'That reply is said as it is. To roll dice in it, write "{roll 8d6}".';

const [SHOWN_REPLY_LENGTH, MAX_INLINE_LENGTH] = [300, 1000];
/** The argument of `remove` for the entries that the last imported file no longer had. */
export const GONE = '#gone';
/** The argument of `remove` for all of a phrase's replies except the newest. */
const OLDER = 'older';

function splitAtBars(text: string, searched = text): string[] {
  const bars = [...searched.matchAll(BAR)].filter(([, bar]) => bar).map(({ index }) => index);
  return [-1, ...bars].map((start, place) => text.slice(start + 1, bars[place]));
}

/** Keeps line breaks and indentation. */
export function tidyReply(reply: string): string {
  const lines = withoutControls(reply).replaceAll('\t', '    ').split('\n');
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .normalize('NFC')
    .trim();
}

const readReply = (typed: string): string => tidyReply(withEscapesRead(typed));

/** Converts "*wifi*", which other bots use for "contains wifi", to "* wifi *". */
const withSpacedWildcards = (wording: string): string => wording.replace(/^\*([^*\s](?:[^*]*[^*\s])?)\*$/, '* $1 *');

function readWordings(typed: string): string[] {
  const text = normalize(typed);
  // Don't split inside brackets: "what (is|are)" stays one phrase, and gets a warning later.
  const wordings = splitAtBars(
    text,
    text.replace(/\([^()]*\)|\[[^[\]]*\]/g, (group) => ' '.repeat(group.length)),
  ).flatMap((piece) => piece.split(/\n|(?<=\?), */));
  return wordings
    .flatMap((wording) => {
      const keywords = wording.split(/, */);
      const areKeywords = keywords.every(
        (each) => each.trim().split(' ').length <= MAX_KEYWORD_WORDS && !/[{*]|^\d+$/.test(each),
      );
      return areKeywords ? keywords : [wording];
    })

    .map((wording) => withSpacedWildcards(wording.replaceAll('\\|', '|').trim()))
    .filter(Boolean);
}

function requireTeachable(wording: string, random: Random): void {
  const config = { rulebooks: [], caution: { tact: 'off', avoid: [] }, guess: 'always' } as const;
  const { rule } = consult(config, wording.replace(/\{[^{}]*\}|\*/g, 'x'), random).turn;
  if (rule === 'care' || rule === 'forget-me')
    throw new Refusal(`That phrase always gets the built-in "${rule}" reply. Choose another.`);
}

const RULE_NUMBER = /^#\d+$/;

/** Parses the typed wordings, replacing each handle such as "?3fa2c1" with its missed question. */
export async function wordingsIn({ communities, community, random }: AdminContext, typed: string): Promise<string[]> {
  const wordings = readWordings(typed);
  const missed = wordings.some(isMissHandle) ? await communities.misses(community).list() : [];
  return wordings.map((wording) => {
    const text = isMissHandle(wording)
      ? missed.find(({ handle }) => handle === wording)?.text.replace(/[{}*]/g, '')
      : wording;
    if (text === undefined) throw new Refusal(`There is no missed question ${wording}. "misses" lists them.`);
    requireTeachable(text, random);
    return text;
  });
}

export const isMissHandle = (typed: string): boolean => /^\?[\da-f]{6}$/.test(typed);

export async function runTeach(context: AdminContext, typedPhrase: string, typedReplies: string): Promise<AdminAnswer> {
  return teachRule(
    context,
    await wordingsIn(context, typedPhrase),
    splitAtBars(typedReplies).map(readReply).filter(Boolean),
  );
}

export async function teachRule(
  context: AdminContext,
  typed: readonly string[],
  replies: string[],
): Promise<AdminAnswer> {
  const { communities, community } = context;
  const fresh = typed.filter((wording) => !RULE_NUMBER.test(wording));
  if (typed.length === 0 || (replies.length === 0 && fresh.length === typed.length))
    throw new Refusal('Give a phrase, and at least one reply.');

  const taught = await communities.change(community, (settings) => {
    const [phrase = '', ...others] = typed.map((each) =>
      RULE_NUMBER.test(each) ? findRule(settings.rules, each).phrase : each,
    );
    const rule = new TaughtRules(settings).teach({ phrase, others, isLoose: true, replies }, 'add');
    for (const reply of replies) requireFillable(reply, wordingsOf(rule));
    return rule;
  });
  const wordings = wordingsOf(taught).map((wording) => `"${wording}"`);
  const learned = `Learned #${taught.number}: ${wordings.join(', ')} has ${counted(taught.replies.length, 'reply', 'replies')}.`;
  const addition =
    taught.replies.length > Math.max(1, replies.length)
      ? ` One is drawn at random; "replies #${taught.number}" shows them all, and "remove #${taught.number} => ${OLDER}" keeps only the newest.`
      : '';
  const warnings = [
    ...fresh.flatMap((wording) => phraseWarnings(wording, 'chat')),
    ...replyWarnings(replies, 'chat'),
    ...(replies.some((reply) => /^roll\b/i.test(reply) && readMessage(reply).draw) ? [ROLL_IN_BRACES] : []),
  ];
  const [rulebook] = (await communities.configOf(community)).rulebooks;
  const rule = rulebook?.rules.find(({ id }) => id === ruleId(taught));
  const twin = rulebook && rule && twinOf(rule, rulebook);
  if (twin)
    warnings.push(
      `It is too like "${twin.twinQuestion}" to tell apart. Remove one, or add the word that makes them differ.`,
    );
  const text = [learned + addition, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n');
  const replacing = { label: 'Replace the old reply', command: `remove #${taught.number} => ${OLDER}` };
  return addition && replies.length === 1 ? { text, buttons: [replacing] } : { text };
}

export function findRule(rules: TaughtRule[], typed: string): TaughtRule {
  const key = phraseKey(withSpacedWildcards(typed.slice(0, QUOTAS.phraseLength + 1)));
  // A client may send a suggestion's label, "#1 wifi password", in place of its value.
  const [numbered] = /^#\d+\b/.exec(typed) ?? [];
  const byPhrase = numbered
    ? undefined
    : rules.find((rule) => wordingsOf(rule).some((each) => phraseKey(each) === key));
  const rule =
    byPhrase ?? rules.find((each) => [`${each.number}`, `#${each.number}`, ruleId(each)].includes(numbered ?? typed));
  if (!rule) throw new Refusal('No such phrase is taught here. "list" shows the phrases and their numbers.');
  return rule;
}

function replyIndex({ number, replies }: TaughtRule, typed: string): number {
  const index = !typed && replies.length === 1 ? 0 : Number(typed.replace(/^#/, '')) - 1;
  if (replies[index] !== undefined) return index;
  throw new Refusal(`Give the number of a reply, from 1 to ${replies.length}. "replies #${number}" shows them.`);
}

export async function runReplies(
  { communities, community }: AdminContext,
  typed: string,
): Promise<{ text: string; pack?: string }> {
  const rule = findRule((await communities.read(community)).rules, typed);
  const heading = `#${rule.number} ${clip(wordingsOf(rule).join(' | '), SHOWN_REPLY_LENGTH)}`;
  const replies = rule.replies.map((reply, index) => `${index + 1}. ${reply}`).join('\n');
  // A long list would be truncated in a message, so it is sent like an export.
  return replies.length > MAX_INLINE_LENGTH
    ? { text: heading, pack: `${replies.replaceAll('```', "'''")}\n` }
    : { text: `${heading}\n${replies}` };
}

/** Appends the details in full, so that deleted text can be restored. Long details are sent like an export. */
export function withDetails(text: string, details: string): AdminAnswer {
  return details.length > MAX_INLINE_LENGTH
    ? { text, pack: `${details.replaceAll('```', "'''")}\n` }
    : { text: `${text}\n${details}` };
}

export const asTyped = (rule: TaughtRule): string => `${wordingsOf(rule).join(' | ')} => ${rule.replies.join(' | ')}`;

export function runReplace(
  { communities, community }: AdminContext,
  typed: string,
  place: string,
  typedReply: string,
): Promise<AdminAnswer> {
  return communities.change(community, ({ rules }) => {
    const rule = findRule(rules, typed);
    const index = replyIndex(rule, place);
    const [old = ''] = rule.replies.splice(index, 1, readReply(typedReply));
    checkRule(rule);
    requireFillable(rule.replies[index] ?? '', wordingsOf(rule));
    return withDetails(`Replaced reply ${index + 1} of #${rule.number}: "${rule.phrase}". It was:`, old);
  });
}

export function runRemove(
  { communities, community, isEditorOnly }: AdminContext,
  typed: string,
  place: string,
): Promise<AdminAnswer> {
  return communities.change(community, (settings) => {
    const { rules } = settings;
    if (typed === PERSONA) return removePersona(settings, isEditorOnly);
    if (typed === GONE) return removeGone(rules);
    const rule = findRule(rules, typed);
    if (place === OLDER)
      return withDetails(
        `#${rule.number} now has only its newest reply. The others were:`,
        rule.replies.splice(0, rule.replies.length - 1).join(' | '),
      );
    const index = place ? replyIndex(rule, place) : undefined;
    if (index !== undefined && rule.replies.length > 1) {
      const [old = ''] = rule.replies.splice(index, 1);
      return withDetails(
        `Removed a reply. #${rule.number} has ${counted(rule.replies.length, 'reply', 'replies')} left. It was:`,
        old,
      );
    }
    const [phrase, ...others] = wordingsOf(rule).filter(
      (each) => phraseKey(each) !== phraseKey(withSpacedWildcards(typed)),
    );
    if (phrase && !place && others.length < (rule.others?.length ?? 0)) {
      Object.assign(rule, { phrase, others });
      return {
        text: `Removed the wording "${typed}". #${rule.number} keeps its others; "remove #${rule.number}" removes it all.`,
      };
    }
    rules.splice(rules.indexOf(rule), 1);
    return withDetails(`Removed #${rule.number}: "${rule.phrase}". It was:`, asTyped(rule));
  });
}

function removePersona(settings: Settings, isEditorOnly: boolean | undefined): AdminAnswer {
  const { persona } = settings;
  if (isEditorOnly) throw new Refusal('Only an admin can remove the persona.');
  if (!persona) throw new Refusal('There is no persona here.');
  settings.persona = undefined;
  return { text: 'Removed the persona. Import this to bring it back.', pack: personaAsYaml(persona) };
}

function removeGone(rules: TaughtRule[]): AdminAnswer {
  const gone = rules.filter(({ isGone }) => isGone);
  if (gone.length === 0) throw new Refusal('The last import left no old entries.');
  rules.splice(0, rules.length, ...rules.filter(({ isGone }) => !isGone));
  return withDetails(
    `Removed ${counted(gone.length, 'entry', 'entries')}. "undo" brings back:`,
    gone.map(asTyped).join('\n'),
  );
}
