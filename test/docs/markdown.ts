import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];

export const text = (file) => readFileSync(file, 'utf8');

/** A fence names its language, and may go on with options: "text seed=3". */
export function codeBlocks(file, language) {
  return [...text(file).matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```$/gm)]
    .filter(([, name]) => name === language)
    .map(([, , options, code]) => ({
      code,
      options: Object.fromEntries(new URLSearchParams(options.replaceAll(' ', '&'))),
    }));
}
