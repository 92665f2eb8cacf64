import { DIMENSIONS, dot, type Vector } from '../../src/model/vector.js';

export interface Fit {
  weights: number[];
  bias: number;
}

/** The inverse of the penalty on large weights, as in scikit-learn's `C`. */
const LOOSENESS = 3;
const STEPS = 200;
const MOMENTUM = 0.95;
/** Within what the vectors' length of 1 keeps stable. */
const STEP_SIZE = 6;

/** Logistic regression, by gradient descent with momentum. The two classes weigh the same, whatever their sizes. */
export function fitLogistic(positives: readonly Vector[], negatives: readonly Vector[]): Fit {
  const penalty = 1 / (LOOSENESS * (positives.length + negatives.length));
  // The bias is the last parameter.
  const [parameters, velocity] = [new Float32Array(DIMENSIONS + 1), new Float32Array(DIMENSIONS + 1)];
  for (let step = 0; step < STEPS; step++) {
    const gradient = parameters.map((value, index) => (index < DIMENSIONS ? penalty * value : 0));
    for (const [label, vectors] of [negatives, positives].entries()) {
      for (const vector of vectors) {
        const guess = 1 / (1 + Math.exp(-dot(vector, parameters) - (parameters[DIMENSIONS] as number)));
        const error = (guess - label) / (2 * vectors.length);
        addScaled(gradient, vector, error);
      }
    }
    velocity.set(velocity.map((value, index) => MOMENTUM * value - STEP_SIZE * (gradient[index] as number)));
    parameters.set(parameters.map((value, index) => value + (velocity[index] as number)));
  }
  const weights = Array.from(parameters, (value) => Number(value.toFixed(3)));
  return { bias: weights.pop() ?? 0, weights };
}

function addScaled(gradient: Float32Array, vector: Vector, scale: number): void {
  for (let index = 0; index < DIMENSIONS; index++)
    gradient[index] = (gradient[index] as number) + scale * (vector[index] as number);
  gradient[DIMENSIONS] = (gradient[DIMENSIONS] as number) + scale;
}
