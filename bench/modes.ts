import { loadModel, type SentenceModel } from '../src/index.js';
import { isModelIn } from '../src/model/files.js';
import { modelFolder } from '../src/model/folder.js';

/** Measures by words alone, and then with the model. */
export async function eachMode(measure: (model: SentenceModel | undefined) => void): Promise<void> {
  console.log('BY WORDS ALONE');
  measure(undefined);
  console.log('WITH THE MODEL');
  if (isModelIn(modelFolder())) measure(await loadModel());
  else console.log('Not measured. Run "delphi model" first.');
}
