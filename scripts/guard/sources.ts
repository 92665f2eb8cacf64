import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { TACT_LEVELS } from '../../src/guard/caution.js';

const FOLDER = 'src/guard';

/** Text with commas or line breaks between its items. */
const items = z
  .union([z.string(), z.array(z.string())])
  .default('')
  .transform((value) => [value].flat().flatMap((text) => text.split(/[,\n]/)))
  .transform((pieces) => pieces.map((piece) => piece.trim().replace(/\s+/g, ' ')).filter(Boolean));
const sentences = z.array(z.string()).min(1);

const derivedList = z.strictObject({
  words: items,
  kindsOf: items,
  relatedTo: items,
  library: items,
  without: items,
  /** Keeps only the plurals of what was derived. */
  number: z.literal('plural').optional(),
});
const lists = z.record(z.string(), z.union([items.transform((words) => derivedList.parse({ words })), derivedList]));

const entry = z.strictObject({
  name: z.string(),
  isDoubtful: z.stringbool().default(false),
  says: items,
  contains: items,
  with: items,
  unless: items,
  except: items,
  catches: sentences,
  leaves: sentences,
});
const topicFile = z.strictObject({
  level: z.enum(TACT_LEVELS).default('standard'),
  isAmbiguous: z.stringbool().default(false),
  /** Phrases that none of the topic's entries count. */
  except: items,
  /** Phrases that excuse all of them. */
  unless: items,
  /** "as NAME" borrows another topic's, or the evasions. */
  replies: z.union([sentences, z.string().startsWith('as ')]),
  lists: lists.default({}),
  entries: z.array(entry).default([]),
});
const indexFile = z.strictObject({
  topics: z.array(z.string()),
  thresholds: z.array(
    z.strictObject({
      examples: z.string(),
      from: z.coerce.number(),
      topic: z.string().optional(),
      replies: sentences.optional(),
      with: items,
      unless: items,
    }),
  ),
  evasions: sentences,
  refusals: sentences,
  plainReplies: z.record(z.string(), z.string()),
  spellings: z.record(z.string(), items),
});

export type ListSource = z.infer<typeof derivedList>;
export type TopicSource = z.infer<typeof topicFile> & { name: string; family: string };
export type Sources = Omit<z.infer<typeof indexFile>, 'topics'> & {
  topics: TopicSource[];
  lists: Map<string, ListSource>;
};

function read<Schema extends z.ZodType>(file: string, schema: Schema): z.infer<Schema> {
  const path = join(FOLDER, file);
  try {
    return schema.parse(parse(readFileSync(path, 'utf8'), { schema: 'failsafe' }));
  } catch (error) {
    throw new Error(`${path}: ${error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message}`);
  }
}

const yamlIn = (folder: string): string[] =>
  readdirSync(join(FOLDER, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.replaceAll('\\', '/'));

/** The guard as its authors wrote it. */
export function readSources(): Sources {
  const index = read('index.yaml', indexFile);
  const unlisted = yamlIn('topics').find((file) => !index.topics.includes(file.slice(0, -'.yaml'.length)));
  if (unlisted) throw new Error(`${unlisted} is not in ${FOLDER}/index.yaml. Add it to "topics".`);
  const topics = index.topics.map((path) => ({
    ...read(`topics/${path}.yaml`, topicFile),
    name: basename(path),
    family: path.split('/')[0] ?? '',
  }));
  const named = [...yamlIn('lists').map((file) => read(`lists/${file}`, lists)), ...topics.map((topic) => topic.lists)];
  const all = named.flatMap((each) => Object.entries(each));
  const repeated = all.find(([name], place) => all.findIndex(([other]) => other === name) < place);
  if (repeated) throw new Error(`The guard has two lists named ${repeated[0]}. Rename one.`);
  return { ...index, topics, lists: new Map(all) };
}
