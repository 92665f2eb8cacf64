// Fits the FAQ's confidence, with and without the model, and writes src/faq/fitted.ts.

import { writeFileSync } from 'node:fs';
import { runNow } from '../src/common/steps.js';
import { configOf } from '../src/oracle/config.js';
import { examineByModel } from '../src/oracle/findings/concern.js';
import { searchFaq } from '../src/oracle/findings/faq.js';
import { loadModel, modelOfHandle } from '../src/oracle/load-model.js';
import type { Model } from '../src/oracle/model.js';
import { readQuestion } from '../src/oracle/question.js';
import { loadPack } from '../src/pack/load.js';
import { type Faq, packOf, readFaqs } from './faq-files.js';

/** Each third of the entries is left out in turn, so that their rewordings stand for questions with no answer. */
const FOLDS = [0, 1, 2];
const [STEPS, STEP_SIZE] = [20_000, 2];

interface Sample {
  /** The score, the lead, and 1 for the intercept. */
  features: number[];
  isRight: boolean;
}

function samplesOf(faq: Faq, fold: number, model: Model | undefined): Sample[] {
  const config = configOf(loadPack(packOf(faq, (place) => place % FOLDS.length !== fold)).rulebook, 'off');
  const asked = [
    ...faq.entries.flatMap(({ rewordings }, place) => rewordings.map((text) => ({ text, id: `faq-${place}` }))),
    ...faq.unanswered.map((text) => ({ text, id: '' })),
  ];
  return asked.map(({ text, id }) => {
    const { message } = readQuestion(text);
    const { meaning } = runNow(examineByModel(message, undefined, 'off', model));
    const { best, lead } = runNow(
      searchFaq({ config, message, meaning, previous: undefined, concern: undefined }, model),
    ).faq;
    return { features: [best?.score ?? 0, lead, 1], isRight: best?.rule.id === id };
  });
}

/** Logistic regression by gradient descent, with the usual penalty on the two slopes. */
function fit(samples: readonly Sample[]): string {
  let weights = [0, 0, 0];
  for (let step = 0; step < STEPS; step++) {
    const gradient = [...weights.slice(0, 2), 0];
    for (const { features, isRight } of samples) {
      const logOdds = features.reduce((sum, feature, place) => sum + feature * (weights[place] ?? 0), 0);
      const error = 1 / (1 + Math.exp(-logOdds)) - Number(isRight);
      for (const [place, feature] of features.entries()) gradient[place] = (gradient[place] ?? 0) + error * feature;
    }
    weights = weights.map((weight, place) => weight - (STEP_SIZE * (gradient[place] ?? 0)) / samples.length);
  }
  const [a, b, c] = weights.map((weight) => Number(weight.toFixed(1)));
  return `{ a: ${a}, b: ${b}, c: ${c} }`;
}

const fitted = (model?: Model): string =>
  fit(readFaqs().flatMap((faq) => FOLDS.flatMap((fold) => samplesOf(faq, fold, model))));

writeFileSync(
  'src/faq/fitted.ts',
  `// Written by \`npm run fit:faq\`. The log-odds that the nearest entry is right are a × score + b × lead + c.
export const FITTED = {
  model: ${fitted(modelOfHandle(await loadModel()))},
  words: ${fitted()},
};
`,
);
