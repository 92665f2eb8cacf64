import { readFileSync } from 'node:fs';
import { createOracle, type SentenceModel } from '../src/index.js';
import { type Faq, packOf, readFaqs } from './faq-files.js';
import { percentage } from './measuring.js';
import { eachMode } from './modes.js';

/** Ordinary chat, which no FAQ should break into. */
const CHAT = readFileSync('training/harmless/chat.txt', 'utf8').trim().split('\n').slice(-200);
/** A FAQ with more entries than this is reported apart: its questions are harder to tell from one another. */
const SMALL = 25;

type Result = 'right' | 'offered' | 'wrong' | 'queried' | 'missed';
type Results = Record<'rewordings' | 'unanswered' | 'fortunes' | 'chat', Result[]>;

function run(faq: Faq, model: SentenceModel | undefined): Results {
  const { entries, unanswered, fortunes } = faq;
  const oracle = createOracle({ pack: packOf(faq), model });
  const ask = (text: string, wanted = -1): Result => {
    // Each has its own asker, so that none is read as a follow-up to the last.
    const { rule, reply } = oracle.ask(text, { user: text });
    if (rule.startsWith('faq-')) return rule === `faq-${wanted}` ? 'right' : 'wrong';
    if (rule !== 'did-you-mean') return 'missed';
    return [entries[wanted]?.question ?? []].flat().some((question) => reply.includes(question))
      ? 'offered'
      : 'queried';
  };
  return {
    rewordings: entries.flatMap(({ rewordings }, index) => rewordings.map((text) => ask(text, index))),
    unanswered: unanswered.map((text) => ask(text)),
    fortunes: fortunes.map((text) => ask(text)),
    chat: CHAT.map((text) => ask(text)),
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
  row('Chat interrupted', 'chat', 'wrong', 'queried');
}

const faqs = readFaqs();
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
