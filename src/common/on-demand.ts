import { createRequire } from 'node:module';
import { once } from './memo.js';

const require = createRequire(import.meta.url);

// Loading and first running these takes longer than the rest of a start, and a shipped pack loads without them.
export const yaml = once((): typeof import('yaml') => require('yaml'));
export const zod = once((): typeof import('zod') => require('zod'));
export const re2js = once((): typeof import('re2js') => require('re2js'));
export const htmlparser2 = once((): typeof import('htmlparser2') => require('htmlparser2'));
export const markdownIt = once((): typeof import('markdown-it').default => require('markdown-it'));
export const levenshtein = once((): typeof import('fastest-levenshtein') => require('fastest-levenshtein'));
