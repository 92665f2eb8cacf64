import type { z as Zod } from 'zod';
import { once } from '../common/memo.js';
import { zod } from '../common/on-demand.js';
import { KINDS } from '../english/questions/reading.js';
import { GUESSES, RULE_ROLES } from '../match/rule.js';
import { PACK_FORMATS } from './format.js';
import { LIMITS } from './limits.js';
import type { Path, Place, Problem } from './problems.js';

/** The one definition of a pack, behind both the validator and the JSON Schema. */
export const schemas = once(() => {
  const { z } = zod();
  const text = z.string().trim().min(1, 'is empty. Write some text, or remove it.');
  const pattern = text.max(
    LIMITS.patternLength,
    `is over ${LIMITS.patternLength} characters. Split it over several rules.`,
  );
  const name = z
    .string()
    .regex(/^[\p{L}\p{N}_][\p{L}\p{N}_-]{0,63}$/u, 'is not a usable name. Use up to 64 letters, digits, "-" and "_".');

  function oneOrMany<Item extends Zod.ZodType>(item: Item) {
    return z.union([z.array(item).min(1, 'is an empty list. Add at least one entry, or remove it.'), item]);
  }

  const example = z.union([
    text,
    z.strictObject({
      ask: text.describe('The message.'),
      reply: text.describe('The reply that it must be able to get.'),
    }),
  ]);

  const ruleSchema = z.strictObject({
    id: name.describe('A name for the rule, unique in its file.'),
    role: z.enum(RULE_ROLES).optional().describe("What its replies are: an author's facts, patter, or made up."),
    match: oneOrMany(pattern).optional().describe('Phrases such as "i need {thing}". One must match the message.'),
    like: oneOrMany(pattern).optional().describe('Example questions, as plain text. The message must be near one.'),
    unless: oneOrMany(pattern).optional().describe('Phrases that must not match the message.'),
    regex: pattern.optional().describe('An RE2 regular expression to find in the message, in any case.'),
    kind: oneOrMany(z.enum(KINDS)).optional().describe('The kinds of question that the rule answers.'),
    after: oneOrMany(name).optional().describe("The rules or verdicts that the user's previous answer must have had."),
    remember: z.record(name, text).optional().describe('Facts to keep about the user, such as name: "{who}".'),
    replies: oneOrMany(text).optional().describe('One is chosen at random.'),
    verdicts: z
      .strictObject({
        yes: oneOrMany(text).optional(),
        no: oneOrMany(text).optional(),
        maybe: oneOrMany(text).optional(),
      })
      .optional()
      .describe('Replies sorted by verdict, so that other rules can follow them with "after".'),
    twice: oneOrMany(text)
      .optional()
      .describe('Remarks for a question that is asked twice, which then gets the same verdict.'),
    stable: z.enum(['true', 'false']).optional().describe('Whether the same question always gets the same reply.'),
    daily: oneOrMany(pattern)
      .optional()
      .describe('Phrases for which the reply holds all day, for the asker or for what was captured.'),
    receipt: z
      .enum(['true', 'false'])
      .optional()
      .describe('Whether a line under the reply always says what was drawn from.'),
    examples: z
      .union([z.array(example), text])
      .optional()
      .describe('Messages that this rule must win. "delphi check" runs them.'),
  });

  const packSchema = z.strictObject({
    format: z.enum(PACK_FORMATS).describe('The version of the pack format.'),
    extends: oneOrMany(text)
      .optional()
      .describe('Shipped packs or files, whose rules come after these, in this order.'),
    part: z.enum(['true', 'false']).optional().describe('Whether this file belongs to the pack that extends it.'),
    guess: z.enum(GUESSES).optional().describe('What may get a made-up answer: anything, only fortunes, or nothing.'),
    role: z.enum(RULE_ROLES).optional().describe("The role of each of this file's rules that has none of its own."),
    invents: z.enum(['true', 'false']).optional().describe('True means the same as a role of guess.'),
    greeting: text.optional().describe('Opens the terminal chat.'),
    lists: z.record(name, oneOrMany(text)).optional().describe('Named lists. {name} in a reply draws one entry.'),
    restyle: z
      .record(name, ruleSchema.pick({ replies: true, verdicts: true }))
      .optional()
      .describe("New replies for an extended rule, or for one of the engine's own lines, by its id."),
    rules: z.array(ruleSchema).optional().describe('Tried in order. Of these, only the first that matches can answer.'),
  });

  return { ruleSchema, packSchema };
});

export type RuleSource = Zod.infer<ReturnType<typeof schemas>['ruleSchema']>;
export type PackSource = Zod.infer<ReturnType<typeof schemas>['packSchema']>;

/** One pack file, with whatever in it is well-formed, so that one run can report every problem. */
export interface PackFile {
  source: Omit<PackSource, 'rules' | 'format'>;
  /** A rule that is not well-formed leaves a gap, to keep the others at their places. */
  rules: (RuleSource | undefined)[];
  /** Every id that was written, well-formed rule or not. */
  ids: string[];
  problems: Problem[];
  /** What a sheet's reader passed over or mended. */
  warnings?: Problem[];
  /** For the linter, where the file is sound YAML. */
  yamlText?: string | undefined;
  placeOf(path: Path): Place;
}

/** The validator's definition as a JSON Schema, for editors. */
export function packJsonSchema(): object {
  return zod().z.toJSONSchema(schemas().packSchema.meta({ title: 'DELPHI pack' }), {
    target: 'draft-7',
    io: 'input',
    // DELPHI reads every value as text, where an editor sees 1.10 and true as a number and a boolean.
    override: ({ jsonSchema }) => {
      if (jsonSchema.enum?.includes('1'))
        Object.assign(jsonSchema, { type: 'integer', enum: PACK_FORMATS.map(Number) });
      else if (jsonSchema.enum?.includes('true')) Object.assign(jsonSchema, { type: 'boolean', enum: [true, false] });
      else if (jsonSchema.type === 'string' && !jsonSchema.enum)
        Object.assign(jsonSchema, { type: ['string', 'number', 'boolean'] });
      // Most editors' regex engines lack Unicode classes.
      if (jsonSchema.pattern) jsonSchema.pattern = '^\\S+$';
    },
  });
}
