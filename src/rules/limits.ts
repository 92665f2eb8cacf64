/** Well above real use, and low enough that no pack can stall the bot. docs/packs.md lists them. */
export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  totalBytes: 32 * 1024 * 1024,
  files: 64,
  rules: 20_000,
  extendsDepth: 8,
  yamlDepth: 16,
  aliasedValues: 100_000,
  listDepth: 8,
  patternLength: 1000,
  regexSize: 2000,
  totalRegexSize: 50_000,
  replyLength: 2000,
  valuesPerReply: 20,
  problemsListed: 500,
  factsPerUser: 20,
  factLength: 200,
} as const;
