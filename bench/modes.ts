import { readEnvironment } from '../cli/environment.js';
import { readEngineSettings } from '../cli/settings.js';
import { isModelIn } from '../src/model/files.js';

export const MODEL_FOLDER = readEngineSettings(readEnvironment()).model.folder;

/** Measures by words alone, and then with the model. */
export function eachMode(measure: (model: string | undefined) => void): void {
  console.log('BY WORDS ALONE');
  measure(undefined);
  console.log('WITH THE MODEL');
  if (isModelIn(MODEL_FOLDER)) measure(MODEL_FOLDER);
  else console.log('Not measured. Run "delphi model" first.');
}
