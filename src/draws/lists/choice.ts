import { textToScan } from '../../english/words/entities.js';
import type { RichText } from '../../text/parts.js';
import { phrase, Scanner } from '../grammar/scanner.js';
import type { Draw, ListPlan } from '../plan.js';
import { indexByName } from './naming.js';
import { withRemarks } from './read.js';
import { takeRemarks } from './remarks.js';
import { readRun } from './runs.js';

/** Whether there is a clause after the first "or", or a sentence break before the last "or". */
function hasMoreThanOptions(text: string): boolean {
  const pieces = text.split(/\bor\b/i);
  return (
    /[,.?;(-] ?\w| but | except /i.test(pieces.slice(1).join('or')) || /[.;!] /.test(pieces.slice(0, -1).join('or'))
  );
}

/** Builds a pick from the question parser's options, and applies any exclusions or weights in the other clauses. */
export function readChoice(content: RichText, options: readonly RichText[], standing: Draw['standing']): Draw {
  const plain: ListPlan = {
    kind: 'pick',
    count: 1,
    mayRepeat: false,
    list: { items: [...options], sources: [], without: [] },
  };
  const scanner = hasMoreThanOptions(textToScan(content)) ? new Scanner(content) : undefined;
  const or = scanner?.search(phrase('or'));
  if (!scanner || !or) return { plan: plain, label: [], standing };
  const sentence = scanner.tokens.findLastIndex(({ word }, place) => place < or.start && /^[.!?:;]/.test(word)) + 1;
  const lead = scanner.search(phrase(','), sentence, or.start);
  const isLeadAClause =
    lead && scanner.in({ start: sentence, end: lead.start }).some(({ role }) => role === 'wh' || role === 'auxiliary');
  const run = readRun(scanner, isLeadAClause ? lead.end : sentence);
  // The question parser treats a final "anything but thai" as another option, so drop it.
  const items = options.slice(
    0,
    Math.max(2, run.end > or.end ? run.items.length + (isLeadAClause ? 1 : 0) : options.length),
  );
  const named = indexByName(items);
  scanner.use({ start: sentence, end: Math.max(run.end, or.end + 1) });
  const remarks = takeRemarks(scanner, (name) => named(name).length > 0);
  const hasRemarks = remarks.without.length + remarks.weights.length > 0;
  return {
    plan: hasRemarks ? withRemarks({ ...plain, list: { ...plain.list, items } }, remarks) : plain,
    label: [],
    standing,
  };
}
