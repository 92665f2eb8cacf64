// "Who from @players is buying pizza?" is a pick, with the predicate as its label.

import { USUAL } from '../../english/words/word-classes.js';
import { takePrivately } from '../grammar/leftovers.js';
import type { Reader } from '../grammar/reader.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';
import type { Draw, List } from '../plan.js';
import { membersAt } from './sources.js';

const WHO_OF = phrase('who (?:from|in|on|of|among|amongst|out of)');
const NAME = String.raw`[^\s,]+`;
const NAMES = phrase(`${NAME}(?: , (?!and |or )${NAME})*(?:(?: ,)? (?:and|or) ${NAME})?`);
/** These narrow the pool or ask for several, so the list reader must apply or refuse them. */
const CONDITION = phrase(
  String.raw`who|except|excluding|besides|but|without|(?:apart|other) \S+|<person>|<role>|[,:|]|\d+`,
);

function poolAt(scanner: Scanner, start: number): { list: List; end: number } | undefined {
  const members = membersAt(scanner, start);
  if (members && members.source.type !== 'joined')
    return { list: { items: [], sources: [members.source], without: [] }, end: members.end };
  const names = scanner.peek(NAMES, start);
  const items = (names ? scanner.in(names) : []).flatMap(({ word, role, type, isCapitalised }, offset) =>
    type === 'name' || (isCapitalised && !role && word !== ',')
      ? [scanner.text({ start: start + offset, end: start + offset + 1 })]
      : [],
  );
  const words = names ? scanner.in(names).filter(({ word }) => !/^(?:,|and|or)$/.test(word)) : [];
  const areAllNames = names && items.length > 1 && items.length === words.length;
  return areAllNames ? { list: { items, sources: [], without: [] }, end: names.end } : undefined;
}

/** False for factual questions such as "who in here knows Rust?" and "who in this channel can help?" */
function asksForRandomPick(scanner: Scanner, asked: Span): boolean {
  const { word, costs, role } = scanner.at(asked.start);
  if (/^(?:can|could|has|have|knows?|uses?|works?|owns?|speaks?|wants?|plays?|needs?|manages|handles)$/.test(word))
    return false;
  return role === 'auxiliary' || word === "'s" || Math.min(costs.verbS, costs.past) <= USUAL;
}

export const readWho: Reader = (scanner) => {
  const opening = scanner.order(WHO_OF);
  const pool = opening && poolAt(scanner, opening.end);
  if (!pool) return undefined;
  const read = (): Draw | undefined => {
    const isPrivate = takePrivately(scanner);
    const end = scanner.tokens.findLastIndex(({ type }, place) => type !== 'mark' && !scanner.isUsed(place)) + 1;
    const asked = { start: pool.end, end };
    if (end <= pool.end || !asksForRandomPick(scanner, asked) || scanner.search(CONDITION, pool.end, end))
      return undefined;
    const plan = { kind: 'pick' as const, count: 1, mayRepeat: false, list: pool.list };
    return { plan, label: scanner.text(asked), labelsAPerson: true, standing: 'fortune', isPrivate };
  };
  return { at: opening.start, read };
};
