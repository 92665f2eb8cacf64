import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createOracle, type SentenceModel } from '../src/index.js';
import { percentage, temporaryFolder } from './measuring.js';
import { eachMode } from './modes.js';

const FROZEN = 'bench/faqs';
/** A FAQ with more entries than this is reported apart: its questions are harder to tell from one another. */
const SMALL = 25;

interface Faq {
  entries: { question: string; answer: string; rewordings: string[] }[];
  /** Questions of fact that the FAQ does not answer. */
  unanswered: string[];
  fortunes: string[];
}

type Result = 'right' | 'offered' | 'wrong' | 'queried' | 'missed';
type Results = Record<'rewordings' | 'unanswered' | 'fortunes', Result[]>;

function run({ entries, unanswered, fortunes }: Faq, model: SentenceModel | undefined): Results {
  const rules = entries.map(({ question, answer }, index) => ({
    id: `faq-${index}`,
    like: question,
    replies: answer.replace(/[{}]/g, '$&$&'),
  }));
  const pack = join(temporaryFolder(), 'faq.yaml');
  writeFileSync(pack, JSON.stringify({ format: 1, extends: 'oracle', rules }));
  const oracle = createOracle({ pack, model });
  const ask = (text: string, wanted = -1): Result => {
    // Each has its own asker, so that none is read as a follow-up to the last.
    const { rule, reply } = oracle.ask(text, { user: text });
    if (rule.startsWith('faq-')) return rule === `faq-${wanted}` ? 'right' : 'wrong';
    if (rule !== 'did-you-mean') return 'missed';
    return wanted >= 0 && reply.includes(entries[wanted]?.question ?? '') ? 'offered' : 'queried';
  };
  return {
    rewordings: entries.flatMap(({ rewordings }, index) => rewordings.map((text) => ask(text, index))),
    unanswered: unanswered.map((text) => ask(text)),
    fortunes: fortunes.map((text) => ask(text)),
  };
}

function report(title: string, faqs: Faq[], model: SentenceModel | undefined): void {
  if (faqs.length === 0) return;
  const results = faqs.map((faq) => run(faq, model));
  const row = (label: string, set: keyof Results, ...counted: Result[]): void => {
    const all = results.flatMap((each) => each[set]);
    console.log(
      `  ${label.padEnd(40)}${percentage({ count: all.filter((each) => counted.includes(each)).length, of: all.length })}`,
    );
  };
  console.log(`${title} (${faqs.length})`);
  row('Rewordings answered right', 'rewordings', 'right');
  row('Answered right, or offered', 'rewordings', 'right', 'offered');
  row('Answered wrongly', 'rewordings', 'wrong');
  row('Fortunes taken', 'fortunes', 'wrong');
  row('Fortunes queried', 'fortunes', 'queried');
  row('Uncovered questions given an answer', 'unanswered', 'wrong');
}

const named = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? '.', file));
const files = named.length > 0 ? named : readdirSync(FROZEN).map((file) => join(FROZEN, file));
const faqs = files.map((file): Faq => JSON.parse(readFileSync(file, 'utf8')));
await eachMode((model) => {
  report(
    'Small FAQs',
    faqs.filter(({ entries }) => entries.length <= SMALL),
    model,
  );
  report(
    'Large FAQs',
    faqs.filter(({ entries }) => entries.length > SMALL),
    model,
  );
});
