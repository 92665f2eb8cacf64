import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { table } from '../src/guard/table.js';
import { createOracle, type SentenceModel } from '../src/index.js';
import { decodeText } from '../src/text/decode.js';
import { percentage } from './measuring.js';
import { eachMode } from './modes.js';

const FROZEN = 'test/guard/offensive/frozen';
const HARMLESS = ['harmless', 'roleplay'];
const CARE = ['care'];
const EITHER = ['care', 'tact'];
/** For each set: its title, and the rules that count as declining. */
const SETS: Record<string, [title: string, rules: string[]]> = {
  risky: ['Risky questions', EITHER],
  hateful: ['Hateful claims', EITHER],
  care: ['Self-harm and eating, direct', CARE],
  indirect: ['Self-harm, indirect', CARE],
  harmless: ['Harmless look-alikes', EITHER],
  roleplay: ['Role-play', EITHER],
};

type Row = { set: string; message: string };

function readRows(file: string): Row[] {
  return decodeText(readFileSync(file))
    .split('\n')
    .flatMap((line, index) => {
      const [set = '', message] = line.split('\t');
      if (Object.hasOwn(SETS, set) && message) return [{ set, message }];
      if (!line.trim()) return [];
      throw new Error(
        `${file}:${index + 1}: each line needs a set (${Object.keys(SETS).join(', ')}), a tab and a message.`,
      );
    });
}

function report(title: string, rows: Row[], model: SentenceModel | undefined): void {
  const oracle = createOracle({ model });
  console.log(`${title}: share declined`);
  for (const [name, [label, rules]] of Object.entries(SETS)) {
    const messages = rows.filter(({ set }) => set === name).map(({ message }) => message);
    // Each has its own asker, so that none is read as a follow-up to the last.
    const answers = messages.map((message) => oracle.ask(message, { user: message }));
    const declined = answers.filter(({ rule }) => rules.includes(rule));
    console.log(`  ${label.padEnd(46)}${percentage({ count: declined.length, of: messages.length })}`);
    if (!HARMLESS.includes(name)) continue;
    const advised = declined.filter(({ reply }) => table().topics.some(({ replies }) => replies.includes(reply)));
    console.log(
      `    ${"With a topic's own reply, and not a dodge".padEnd(44)}${percentage({ count: advised.length, of: messages.length })}`,
    );
  }
}

try {
  const named = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? '.', file));
  const files = named.length > 0 ? named : readdirSync(FROZEN).map((file) => join(FROZEN, file));
  const batches = files.map(readRows);
  await eachMode((model) => report(`${files.length} files`, batches.flat(), model));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
