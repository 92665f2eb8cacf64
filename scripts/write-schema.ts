import { writeFileSync } from 'node:fs';
import { packJsonSchema } from '../src/pack/schema.js';

writeFileSync('pack.schema.json', `${JSON.stringify(packJsonSchema(), null, 2)}\n`);
