import { merged, type RichText } from '../../text/parts.js';
import { withoutItsNegative } from '../grammar/negation.js';
import { affirm, asClause, invert } from '../grammar/restate.js';
import { swapSpeakers } from '../grammar/speakers.js';
import { splitTag, trimChatter, trimEnd } from '../words/chatter.js';
import { BE, HAVE, REPORTING_VERBS, wordSet } from '../words/function-words.js';
import { foreignLanguage } from '../words/language.js';
import { at, join, respell, type Token } from '../words/tokens.js';
import { COMMON } from '../words/word-classes.js';
import { readChoice } from './choices.js';
import { asFragment, asRemark, endsInRight, isShortQuestion } from './fragments.js';
import { isGarbled, readsBadly } from './garbled.js';
import { isOr } from './options.js';
import { type Sentence, splitSentences } from './sentences.js';
import { tolerance } from './tolerances.js';
import { asksForAnOpinion, opensWithWh, opensWithWhClause, readWh } from './wh.js';
import { readDeclarative, readIndirect, readInverted, readVerbless, restoreAuxiliary, type YesNo } from './yes-no.js';

export const KINDS = [
  'yes-no',
  'choice',
  'why',
  'when',
  'where',
  'who',
  'what',
  'how',
  'question',
  'statement',
] as const;
export type Kind = (typeof KINDS)[number];

export interface Reading {
  kind: Kind;
  /** The restatement of a yes/no question, or null when in doubt. "Isn't it?" loses its negative, and "is it not?" keeps it. */
  statement: RichText | null;
  /** Where the statement is negative, its opposite: "Ren takes damage". */
  affirmed: RichText | null;
  options: RichText[];
  /** A short statement, from the oracle's side: "you hate Mondays". */
  remark: RichText | null;
  /** A few words that are no clause, as typed. */
  fragment: RichText | null;
  /** Set when the message is not in English. */
  language: string | null;
  /** A when, where, who, what, why or how question in reported order: "when you will win". */
  asked: RichText | null;
  /** `asked` without its question word, where that is a whole clause: "you will win". Also the X of "do you know if X?" */
  clause: RichText | null;
  /** Who or what a yes/no question is about, as typed. Empty when that is in doubt. */
  subject: readonly Token[];
  /** The part of the message that was read, without greetings or context. */
  focus: readonly Token[];
}

type Words = readonly Token[];

const CONDITIONS = wordSet('if when once unless after before assuming whenever');
const WONDERING = wordSet('maybe perhaps');
const SUBJECT_PRONOUNS = wordSet('i you he she we they');
/** "I can't eat nuts or fish" offers neither. */
const DENYING = /^(?:no|not|never|without|cant|dont|cannot|hates?|allergic)$|n't$/;
/** A message may hold many sentences and commas; trying a fixed number of each keeps reading linear. */
const MAX_TRIES = 8;
/** A word that costs more than this as a name has its capital only from opening the sentence. */
const UNLIKELY_NAME = 3;

function reading(kind: Kind, focus: Words, details: Partial<Reading> = {}): Reading {
  const { statement = null, options = [], asked = null, clause = null, subject = [] } = details;
  const { affirmed = null, remark = null, fragment = null, language = null } = details;
  return { kind, statement, affirmed, options, remark, fragment, language, asked, clause, subject, focus };
}

export const asChoice = (focus: Words, options: RichText[]): Reading => reading('choice', focus, { options });

/** Says what a message asks. */
export function read(tokens: Words): Reading {
  const found = findQuestion(tokens);
  const language = found.kind === 'choice' ? undefined : foreignLanguage(tokens);
  if (language) return reading(found.kind === 'statement' ? 'statement' : 'question', tokens, { language });
  if (found.kind === 'question' && isShortQuestion(found.focus)) return reading('yes-no', found.focus);
  if (found.kind !== 'statement') return found;
  // In "@Sam you're up", "you" is not the oracle.
  const isForAnother = at(tokens, 0).word.startsWith('@') && tokens.some(({ word }) => word.startsWith('you'));
  const remark = isForAnother ? undefined : asRemark(found.focus);
  const fragment = remark ? undefined : asFragment(withoutEndMarks(tokens));
  return { ...found, remark: remark ? spoken(remark, found.focus) : null, fragment: fragment ? join(fragment) : null };
}

/** For a message that orders a draw. "Pick between 1 and 9" offers no two options, and "roll a die" is no remark. */
export function readOrder(tokens: Words, holdsAList: boolean): Reading {
  const found = holdsAList ? undefined : findQuestion(tokens);
  return found && found.kind !== 'choice' ? found : reading('statement', tokens);
}

const withoutEndMarks = (tokens: Words): Words =>
  tokens.slice(0, tokens.findLastIndex(({ type }) => type !== 'mark') + 1);

function findQuestion(tokens: Words): Reading {
  const sentences = splitSentences(tokens);
  if (sentences.length === 1 && sentences[0]) return readSentence(sentences[0]);
  const marked = sentences.filter((sentence) => sentence.hasQuestionMark);
  const candidates = [...marked, ...sentences.filter((sentence) => !sentence.hasQuestionMark).reverse()];
  let best: Reading | undefined;
  for (const sentence of candidates.slice(0, MAX_TRIES)) {
    if (best && marked.length > 0 && !sentence.hasQuestionMark && best.kind !== 'question') break;
    const found = readSentence(sentence);
    if (!best || clarity(found) > clarity(best)) best = found;
  }
  const offered =
    best && at(best.focus, 0).word === 'which' && best.kind !== 'choice' ? choiceAmong(sentences) : undefined;
  return offered ?? best ?? reading('statement', tokens);
}

/** "They offer gold or a goat. Which do I take?" has its options in a statement. */
function choiceAmong(sentences: readonly Sentence[]): Reading | undefined {
  const offering = sentences.find(({ tokens }) => tokens.some(isOr) && !tokens.some(({ word }) => DENYING.test(word)));
  return offering && choice(trimChatter(offering.tokens), true);
}

/** Of several questions, the first that can be handed back is answered. "Will I?" and "Why?" only add emphasis. */
function clarity({ kind, focus }: Reading): number {
  if (kind === 'statement') return 0;
  if (kind === 'question') return 1;
  if (focus.length <= 2) return 2;
  return kind === 'choice' ? 5 : kind === 'yes-no' && at(focus, 0).role === 'auxiliary' ? 4 : 3;
}

function readSentence({ tokens, hasQuestionMark }: Sentence): Reading {
  const { body, tag } = splitTag(trimChatter(tokens));
  const asks = tag === 'asks';
  const inverted = tag === 'or-not' && at(body, 0).role === 'auxiliary' ? readInverted(body, true) : undefined;
  if (inverted) return yesNo(inverted, body, []);
  const wantsVerdict =
    asks ||
    /\b(?:yes or no|y\/n|true or false)$/.test(
      tokens
        .slice(-3)
        .map(({ word }) => word)
        .join(' '),
    );
  const isAsked =
    hasQuestionMark ||
    wantsVerdict ||
    endsInRight(body) ||
    (tag === 'or-not' &&
      (['you', 'we', 'they'].includes(at(body, 0).word) || at(tokens, tokens.length - 1).word === 'no'));
  const found =
    (opensWithWhClause(body) ? undefined : readOpening(body, isAsked, [])) ??
    readAfterContext(body, isAsked) ??
    readWithoutInversion(body, isAsked, asks);
  // "Maybe the referee was bribed" puts an idea up for a verdict.
  const idea = !found && WONDERING.has(at(body, 0).word) && body.length > 3 ? body.slice(1) : [];
  const clause = idea.length > 0 ? asClause(idea, COMMON) : undefined;
  if (clause || SUBJECT_PRONOUNS.has(at(idea, 0).word)) return yesNo({ clause }, idea, []);
  if (!found && wantsVerdict && body.length > 1) return reading('yes-no', body);
  return found ?? reading(hasQuestionMark ? 'question' : 'statement', body);
}

/** Reads a question that announces itself with its first word. */
function readOpening(tokens: Words, isAsked: boolean, condition: Words): Reading | undefined {
  if (opensWithWh(tokens)) return choice(tokens, isAsked) ?? wh(tokens, isAsked);
  const inverted = at(tokens, 0).role === 'auxiliary' ? readInverted(tokens, isAsked) : undefined;
  if (inverted) return choice(tokens, isAsked) ?? yesNo(inverted, tokens, condition);
  const indirect = readIndirect(tokens);
  if (indirect) return yesNo(indirect, tokens, condition);
  const isRequest = at(tokens, 0).word === 'tell' && at(tokens, 1).role === 'object';
  return isRequest ? readOpening(trimChatter(tokens.slice(2)), true, condition) : undefined;
}

const FOR_A_PICK = /^what(?:(?:'s| is) your (?:pick|choice|call|vote|preference)| do you (?:think|say|reckon))?$/;
/** As after "tea or coffee,". */
const asksForAPick = (question: Words): boolean => FOR_A_PICK.test(question.map(({ word }) => word).join(' '));

/** "Long day, will it end?", "if I study will I pass" */
function readAfterContext(tokens: Words, isAsked: boolean): Reading | undefined {
  const starts = tokens.flatMap((token, index) => (token.type === 'mark' || token.type === 'emoji' ? [index + 1] : []));
  for (let index = 1; index < tokens.length - 1; index++)
    if (startsUnmarkedQuestion(tokens, index, isAsked)) starts.push(index);
  for (const start of starts.slice(0, MAX_TRIES)) {
    const question = trimChatter(tokens.slice(start));
    const context = trimEnd(tokens.slice(0, start));
    const conditionAt = context.findLastIndex(
      (token, index) => CONDITIONS.has(token.word) && at(context, index - 1).type === 'mark',
    );
    // ", which is odd" and ", who knew" comment on what came before.
    if (opensWithWh(question) && (opensWithWhClause(question) || (!isAsked && /^wh(ich|o)/.test(at(question, 0).word))))
      continue;
    const offered = asksForAPick(question) && context.some(isOr) ? choice(context, true) : undefined;
    const found = offered ?? readOpening(question, isAsked, conditionAt < 0 ? [] : context.slice(conditionAt));
    if (found) return found;
    const restored = /^any|^wanna/.test(at(question, 0).word) ? readElliptical(question, isAsked) : undefined;
    if (restored) return restored;
  }
  return undefined;
}

function startsUnmarkedQuestion(tokens: Words, index: number, isAsked: boolean): boolean {
  const token = at(tokens, index);
  const previous = at(tokens, index - 1);
  const next = at(tokens, index + 1);
  if (previous.type === 'mark') return false;
  if (token.role === 'wh') {
    const inverts = next.role === 'auxiliary' && SUBJECT_PRONOUNS.has(at(tokens, index + 2).word);
    const followsCondition = CONDITIONS.has(at(tokens, 0).word) && (isAsked || next.role === 'auxiliary');
    return !REPORTING_VERBS.has(previous.word) && (inverts || (followsCondition && token.word !== 'when'));
  }
  if (token.word === 'anyone' || token.word === 'anybody')
    return ['know', 'else', 'here'].includes(next.word) && !previous.role;
  if (token.role !== 'auxiliary' || previous.role === 'wh' || previous.role === 'auxiliary' || previous.word === 'to')
    return false;
  if (
    SUBJECT_PRONOUNS.has(previous.word) ||
    ['neither', 'nor', 'or', 'these', 'those'].includes(previous.word) ||
    index + 2 >= tokens.length
  )
    return false;
  if (SUBJECT_PRONOUNS.has(next.word)) return !(token.word === 'is' && next.word !== 'he' && next.word !== 'she');
  // Otherwise it takes a whole clause before it, or a modal with no verb of its own, to show an inversion.
  const { split, auxiliary } = invert(tokens.slice(index, index + 16));
  if (
    !split ||
    split.cost > tolerance(CONDITIONS.has(at(tokens, 0).word) ? 'afterACondition' : 'afterContext') ||
    (next.role === undefined && next.costs.verb <= COMMON)
  )
    return false;
  const isAlsoMainVerb = BE.has(auxiliary) || HAVE.has(auxiliary) || auxiliary === 'do' || auxiliary === 'did';
  if (!isAlsoMainVerb && (next.role || CONDITIONS.has(at(tokens, 0).word)) && previous.word !== 'it') return true;
  const before = tokens.slice(CONDITIONS.has(at(tokens, 0).word) ? 1 : 0, index);
  const opensWithPronoun = ['it', 'there', 'this', 'that', 'anyone'].includes(next.word);
  return (opensWithPronoun || (isAsked && next.role === 'determiner')) && index > 2 && asClause(before) !== undefined;
}

function readElliptical(tokens: Words, isAsked: boolean): Reading | undefined {
  const restored = restoreAuxiliary(tokens, isAsked);
  return restored && readOpening(restored, true, []);
}

function readWithoutInversion(tokens: Words, isAsked: boolean, hasTag: boolean): Reading | undefined {
  if (asksForAnOpinion(tokens, isAsked)) return choice(tokens, isAsked) ?? reading('what', tokens);
  const found = (hasTag ? undefined : readElliptical(tokens, isAsked)) ?? choice(tokens, isAsked);
  if (found || !isAsked) return found;
  if (opensWithWh(tokens)) return wh(tokens, isAsked);
  const comma = tokens.findLastIndex(({ word }) => word === ',');
  const lastPart = comma > 0 ? trimChatter(tokens.slice(comma + 1)) : [];
  const condition = CONDITIONS.has(at(tokens, 0).word) ? tokens.slice(0, comma) : [];
  const afterComma = lastPart.length > 1 ? readDeclarative(lastPart, false) : undefined;
  if (afterComma) return yesNo(afterComma, lastPart, condition);
  const declarative = (hasTag ? undefined : readVerbless(tokens)) ?? readDeclarative(tokens, hasTag);
  return declarative ? yesNo(declarative, tokens, []) : readElliptical(lastPart, isAsked);
}

function choice(tokens: Words, isAsked: boolean): Reading | undefined {
  const options = readChoice(tokens, isAsked);
  return options && reading('choice', tokens, { options: options.map((option) => spoken(option, tokens)) });
}

function wh(tokens: Words, isAsked: boolean): Reading | undefined {
  const question = readWh(tokens, isAsked);
  if (!question) return undefined;
  const { kind, asked, clause } = question;
  if (asked && isGarbled(asked)) return reading(kind, tokens);
  return reading(kind, tokens, {
    asked: asked ? spoken(asked, tokens) : null,
    clause: clause ? spoken(clause, tokens) : null,
  });
}

function yesNo({ clause, inner }: YesNo, focus: Words, condition: Words): Reading {
  if (!clause || holdsSecondQuestion(clause.tokens)) return reading('yes-no', focus);
  const main = affirm(clause);
  if (readsBadly(main, focus)) return reading('yes-no', focus);
  const opposite = withoutItsNegative(clause);
  const subject = clause.tokens.slice(0, clause.subjectEnd);
  if (condition.length === 0)
    return reading('yes-no', focus, {
      subject,
      statement: spoken(main, focus),
      affirmed: opposite ? spoken(affirm(opposite), focus) : null,
      clause: inner ? spoken(affirm(inner), focus) : null,
    });
  const lead = swapSpeakers([respell(at(condition, 0), at(condition, 0).word), ...condition.slice(1)]);
  const statement = merged([...spoken(lead, condition), { text: ', ' }, ...spoken(main, focus)]);
  return reading('yes-no', focus, { subject, statement });
}

/** "Will I pass, and will I be happy?" would keep its second inversion. */
function holdsSecondQuestion(tokens: Words): boolean {
  return tokens.some((token, index) => {
    const previous = at(tokens, index - 1);
    const followsBreak = previous.role === 'conjunction' || previous.word === ',';
    const next = at(tokens, index + 1);
    return (
      token.role === 'auxiliary' &&
      followsBreak &&
      (next.role === 'subject' || ['you', 'it', 'there'].includes(next.word)) &&
      !['do', 'have'].includes(token.word)
    );
  });
}

/** The words as they will stand in the middle of a reply: no capital left from the start, and no shouting. */
function spoken(tokens: Words, source: Words): RichText {
  const lowered = (token: Token): Token =>
    token.word === 'i' || token.word.startsWith("i'") ? token : respell(token, token.text.toLowerCase());
  if (source.length > 2 && !source.some(({ hasLowerCase, type }) => hasLowerCase && type === 'word')) {
    return join(
      tokens.map((token) =>
        token.type === 'word' && /^[A-Z'’]+(?:e?[sd])?$/.test(token.text) ? lowered(token) : token,
      ),
    );
  }
  const first = at(tokens, 0);
  const isOrdinary = first.type === 'word' && (first.role !== undefined || first.costs.name > UNLIKELY_NAME);
  const opensSentence = first.isCapitalised && first.text === at(source, 0).text && !/.\p{Lu}/u.test(first.text);
  return join(isOrdinary && opensSentence ? tokens.with(0, lowered(first)) : tokens);
}
