import { asClause, type Clause, type Inversion, invert, uninvert, withoutNegation } from '../grammar/restate.js';
import { findSubject, type Split } from '../grammar/subject.js';
import { finiteVerbCost, skipAdverbs, verbCost } from '../grammar/verbs.js';
import { DO, HAVE, MODALS, PARTICLES, wordSet } from '../words/function-words.js';
import { at, EDGE, type Token, wordToken } from '../words/tokens.js';
import { COMMON, FAIRLY_COMMON, NEVER, RARE, USUAL } from '../words/word-classes.js';
import { isCheaperThan, tolerance } from './tolerances.js';

/** A yes/no question. Its clause is missing when the restatement would be a guess. */
export interface YesNo {
  clause: Clause | undefined;
  /** What a polite question is really about: the X of "can you tell me if X?" */
  inner?: Clause | undefined;
}

const OPINION_VERBS = wordSet('think reckon believe suppose figure predict guess feel say');
const ANYONE = wordSet('anyone anybody someone somebody everyone everybody');
const VERBS_WITHOUT_YOU = wordSet('want wanna need like have know remember mind care fancy think see feel');
const WORDS_IN_A_SHORT_SUBJECT = 4;
const WONDERING = "(?:(?:i am|i'm|i was|i|was) )?(?:just )?(?:wonder|wondering|curious)";
const WANTING_TO_KNOW = "(?:i|i'd) (?:need|want|like|would like) to know";
/** "The bard wants to know" passes a question on. */
const ASKING_FOR_ANOTHER = String.raw`(?!no\b|nobody)(?:(?!ever|never|always)\S+ ){1,3}(?:wants? to know|asks|is asking)`;
const INDIRECT_OPENING = new RegExp(
  `^(?:tell (?:me|us)|${WONDERING}|${WANTING_TO_KNOW}|${ASKING_FOR_ANOTHER}|any idea) (?:if|whether)(?: or not)? `,
);

/** Reads a sentence that opens with an auxiliary. Orders and wishes open that way too: "Have a nice day". */
export function readInverted(tokens: readonly Token[], hasQuestionMark: boolean): YesNo | undefined {
  const inversion = invert(tokens);
  if (!isQuestion(inversion, hasQuestionMark)) return undefined;
  return {
    clause: opinionClause(inversion) ?? claimedClause(inversion) ?? uninvert(inversion),
    inner: politelyAsked(inversion),
  };
}

function isQuestion({ auxiliary, isNegative, rest, split }: Inversion, hasQuestionMark: boolean): boolean {
  const first = at(rest, 0);
  if (first === EDGE || first.role === 'auxiliary') return false;
  if (hasQuestionMark) return true;
  if (auxiliary === 'may') return first.word === 'i' || first.word === 'we';
  if (first.role === 'subject' || first.word === 'you' || first.word === 'there') return true;
  const couldBeOrder = auxiliary === 'do' || auxiliary === 'have' || auxiliary === 'had';
  if (couldBeOrder && first.word === 'it') return false;
  // "can't find it", "should be fine", "was thinking about it": the subject was left out.
  const verb =
    auxiliary === 'was' || auxiliary === 'am'
      ? Math.min(first.costs.gerund, first.costs.participle)
      : MODALS.has(auxiliary)
        ? first.costs.verb
        : NEVER;
  const opensWithVerb = !first.role && verb === USUAL;
  if (['be', 'not', 'been'].includes(first.word) || (first.word === 'to' && HAVE.has(auxiliary))) return false;
  if (isNegative && verbCost(first) <= COMMON) return isCheaperThan(split, tolerance('unmarkedNegativeWithVerb'));
  if (opensWithVerb || (couldBeOrder && first.role && !isNegative))
    return isCheaperThan(split, tolerance('unmarkedWithLikelyVerb'));
  if (couldBeOrder || isNegative) return isCheaperThan(split, tolerance('unmarked'));
  return split !== undefined || (rest.length > 1 && (auxiliary !== 'did' || rest.length > 3));
}

/** "Do you think X?" asks about X. */
function opinionClause({ auxiliary, rest, split }: Inversion): Clause | undefined {
  if (!split || at(rest, 0).word !== 'you' || !(auxiliary === 'do' || auxiliary === 'would')) return undefined;
  const verb = at(rest, split.head).word;
  if (!OPINION_VERBS.has(verb) || (verb === 'say') !== (auxiliary === 'would')) return undefined;
  const isLoose = verb === 'think' || verb === 'reckon';
  return embeddedClause(rest.slice(split.head + 1), isLoose ? tolerance('afterAnOpener') : COMMON);
}

/** "Is it true that X?" asks about X. */
function claimedClause({ auxiliary, rest }: Inversion): Clause | undefined {
  const isClaim = auxiliary === 'is' && at(rest, 0).word === 'it' && at(rest, 1).word === 'true' && rest.length > 3;
  return isClaim ? embeddedClause(rest.slice(2), tolerance('afterAnOpener')) : undefined;
}

function politelyAsked({ rest, split }: Inversion): Clause | undefined {
  const verb = at(rest, split?.head ?? -1).word;
  if (!split || at(rest, 0).word !== 'you' || (verb !== 'tell' && verb !== 'know')) return undefined;
  const opener = split.head + (verb === 'tell' ? 2 : 1);
  return ['if', 'whether'].includes(at(rest, opener).word)
    ? embeddedClause(rest.slice(opener + 1), tolerance('afterAnOpener'))
    : undefined;
}

function embeddedClause(tokens: readonly Token[], most: number): Clause | undefined {
  const afterThat = at(tokens, 0).word === 'that' && at(tokens, 1).role ? asClause(tokens.slice(1), most) : undefined;
  if (afterThat) return afterThat;
  // "the build's broken"
  const contracted = tokens.findIndex((token, index) => index < WORDS_IN_A_SHORT_SUBJECT && token.word.endsWith("'s"));
  const clause = asClause(tokens, most);
  if (clause || contracted < 0 || most <= COMMON) return clause;
  return { tokens: [...tokens], subjectEnd: contracted + 1 };
}

/** "I wonder if X", "tell me whether X" */
export function readIndirect(tokens: readonly Token[]): YesNo | undefined {
  if (!tokens.some(({ word }) => word === 'if' || word === 'whether')) return undefined;
  const opening = INDIRECT_OPENING.exec(
    `${tokens
      .slice(0, 10)
      .map(({ word }) => word)
      .join(' ')} `,
  );
  return opening
    ? { clause: embeddedClause(tokens.slice(opening[0].split(' ').length - 1), tolerance('afterAnOpener')) }
    : undefined;
}

/** A statement with a question mark or a tag: "so the build passed?", "it works, right?" */
export function readDeclarative(tokens: readonly Token[], hasTag: boolean): YesNo | undefined {
  const endsInRight = at(tokens, tokens.length - 1).word === 'right' && tokens.length > 3;
  const body = endsInRight && at(tokens, tokens.length - 2).role !== 'auxiliary' ? tokens.slice(0, -1) : tokens;
  if (at(body, 0).word === 'you' && ['think', 'reckon'].includes(at(body, 1).word)) {
    const opinion = embeddedClause(body.slice(2), tolerance('afterAnOpener'));
    if (opinion) return { clause: opinion };
  }
  // A bare string of nouns can always be forced into a clause, so it needs a clear verb.
  const clause = hasTag
    ? embeddedClause(body, tolerance('beforeATag'))
    : asClause(body, at(body, 0).role ? RARE : COMMON);
  if (clause) return { clause: withoutNegation(clause) };
  return hasTag ? { clause: undefined } : undefined;
}

/** A question with its "is" left out: "servers down again?", "printer working?" */
export function readVerbless(tokens: readonly Token[]): YesNo | undefined {
  const split = tokens.some(({ role }) => role === 'auxiliary' || role === 'subject')
    ? undefined
    : findSubject(tokens, 'be');
  if (!split || split.cost > tolerance('verbless')) return undefined;
  const { word, role, costs } = at(tokens, split.head);
  const isState = PARTICLES.has(word)
    ? at(tokens, split.head + 1).role !== 'determiner'
    : !role && Math.min(costs.gerund, costs.adjective) === USUAL;
  if (!isState || (findSubject(tokens, 'finite')?.cost ?? NEVER) <= split.cost) return undefined;
  const beforePreposition = tokens.findIndex(({ role }, index) => role === 'preposition' || index === split.end);
  const auxiliary = at(tokens, beforePreposition - 1).costs.plural === USUAL ? 'are' : 'is';
  return { clause: uninvert({ auxiliary, isNegative: false, rest: tokens, split }) };
}

/** Restores the auxiliary that chat leaves out: "anyone seen my keys?", "you coming?", "want to play?" */
export function restoreAuxiliary(tokens: readonly Token[], hasQuestionMark: boolean): Token[] | undefined {
  const first = at(tokens, 0);
  // The first word had its capital only from opening the sentence.
  const rest = /^\p{Lu}\p{Ll}+$/u.test(first.text) ? tokens.with(0, wordToken(first.text.toLowerCase())) : tokens;
  const prefixed = (words: string): Token[] => [...words.split(' ').map((word) => wordToken(word)), ...rest];
  const isAnyOfYou = first.word === 'any' && at(tokens, 1).word === 'of';
  if ((ANYONE.has(first.word) || isAnyOfYou) && (hasQuestionMark || first.word.startsWith('any'))) {
    const auxiliary = missingAuxiliary(tokens);
    return auxiliary ? prefixed(auxiliary) : undefined;
  }
  if (first.word === 'any' && ['chance', 'way', 'reason', 'point'].includes(at(tokens, 1).word))
    return prefixed('is there');
  if (first.word === 'wanna') return prefixed('do you');
  if (first.word === 'you' && at(tokens, 1).word === 'wanna') return prefixed('do');
  if (!hasQuestionMark || tokens.length < 2) return undefined;
  if (first.word === 'any')
    return prefixed(tokens.slice(1, 3).some(({ costs }) => costs.plural === USUAL) ? 'are there' : 'is there');
  if (first.word === 'worth') return prefixed('is it');
  if (first.word === 'gonna') return prefixed(['rain', 'snow'].includes(at(tokens, 1).word) ? 'is it' : 'are you');
  if (['you', 'we', 'they'].includes(first.word)) {
    const head = at(tokens, skipAdverbs(tokens, ['guys', 'all'].includes(at(tokens, 1).word) ? 2 : 1));
    if (head.word === 'been' || (head.costs.participle === USUAL && head.costs.past > COMMON && head.word !== 'done'))
      return prefixed('have');
    const isVerb = finiteVerbCost(head) < FAIRLY_COMMON && head.costs.adjective > USUAL && head.word !== 'done';
    return isVerb || head.role === 'conjunction' || head.word === 'wanna' ? undefined : prefixed('are');
  }
  const verb = at(tokens, first.word === 'ever' ? 1 : 0);
  if (['got', 'seen', 'been', 'heard', 'tried', 'had'].includes(verb.word)) return prefixed('have you');
  if (VERBS_WITHOUT_YOU.has(verb.word) || (verb !== first && verbCost(verb) <= COMMON)) return prefixed('do you');
  return first.word === 'ready' ? prefixed('are you') : undefined;
}

/** In "anyone know who took it", the earliest verb is the main one. */
const EACH_WORD_BEFORE_THE_VERB = 0.3;
/** "anyone tried it" is more often "has" than "is". */
const RESTORING_IS = 0.2;

const withLateness = ({ cost, head }: Split): number => cost + head * EACH_WORD_BEFORE_THE_VERB;

function missingAuxiliary(tokens: readonly Token[]): string | undefined {
  const finite = findSubject(tokens, 'finite');
  const verb = at(tokens, finite?.head ?? -1);
  if (verb.role === 'auxiliary' && !HAVE.has(verb.word) && !DO.has(verb.word)) return undefined;
  const readings = (
    [
      ['does', 'verb'],
      ['has', 'participle'],
      ['is', 'be'],
    ] as const
  ).map(([auxiliary, frame]) => {
    const split = findSubject(tokens, frame);
    return { auxiliary, cost: split ? withLateness(split) + (frame === 'be' ? RESTORING_IS : 0) : Infinity };
  });
  const [best] = readings.sort((a, b) => a.cost - b.cost);
  if (verb.costs.verbS === USUAL && finite && best && withLateness(finite) < best.cost) return 'does';
  return best && best.cost < tolerance('missingAuxiliary') ? best.auxiliary : undefined;
}
