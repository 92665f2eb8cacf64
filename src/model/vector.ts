/** The meaning of a text. Its length is 1, so the dot product of two is their cosine. */
export type Vector = Float32Array;

export const DIMENSIONS = 384;

export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] as number) * (b[index] as number);
  return sum;
}

/** The direction of their sum. */
export function meanOf(vectors: readonly ArrayLike<number>[]): Vector {
  const sum = new Float32Array(DIMENSIONS).map((_, index) =>
    vectors.reduce<number>((total, vector) => total + (vector[index] as number), 0),
  );
  const length = Math.sqrt(dot(sum, sum)) || 1;
  return sum.map((value) => value / length);
}

/** A vector in one byte a dimension. */
export type PackedVector = Int8Array;

/** No dimension of a sentence's vector comes near 127 parts in this. */
const PACKING_SCALE = 400;

/** Their mean, packed. */
export function pack(vectors: readonly Vector[]): PackedVector {
  return Int8Array.from(meanOf(vectors), (value) => Math.max(-127, Math.min(127, Math.round(value * PACKING_SCALE))));
}

export function cosine(vector: Vector, packed: PackedVector): number {
  let sum = 0;
  for (let index = 0; index < DIMENSIONS; index++) sum += (vector[index] as number) * (packed[index] as number);
  return sum / PACKING_SCALE;
}

/** Named vectors, as they are stored. */
export const toBase64 = (vectors: Iterable<[string, PackedVector]>): Record<string, string> =>
  Object.fromEntries(Array.from(vectors, ([key, vector]) => [key, Buffer.from(vector).toString('base64')]));

/** A damaged vector is left out. */
export function fromBase64(stored: Record<string, string>): Map<string, PackedVector> {
  const vectors = Object.entries(stored).map(
    ([key, text]) => [key, new Int8Array(Buffer.from(text, 'base64'))] as const,
  );
  return new Map(vectors.filter(([, vector]) => vector.length === DIMENSIONS));
}
