export type { Kind } from './english/questions/reading.js';
export type { Tact } from './guard/caution.js';
export type { Answer } from './oracle/answer.js';
export { loadModel, type SentenceModel } from './oracle/load-model.js';
export { type AskOptions, createOracle, generateResponse, type Oracle, type OracleOptions } from './oracle/oracle.js';
export { PackError, type Problem } from './pack/problems.js';
export type { Verdict } from './reply/template.js';
