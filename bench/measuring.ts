import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function printRatio(label: string, value: number, baseline: number, unit: string): void {
  console.log(
    `  ${label.padEnd(44)}${(value / baseline).toFixed(2).padStart(7)}×   (${value.toFixed(1)} / ${baseline.toFixed(1)} ${unit})`,
  );
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'delphi-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A word that no lexicon holds, different for every number. */
export function newWord(number: number): string {
  return `zq${[...number.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join('')}`;
}

export function percentage({ count, of }: { count: number; of: number }): string {
  return of === 0 ? 'none' : `${((100 * count) / of).toFixed(1)}% (${count}/${of})`;
}

export function elapsedMs(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
