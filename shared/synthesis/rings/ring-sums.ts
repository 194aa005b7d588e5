import { transformOf } from '../../numerics/any-fourier.ts';

/** The orders 0 to width/2, which are all that a ring of real values has. */
export const ordersOf = (width: number): number => Math.floor(width / 2) + 1;

/** Transforms two even sequences, given by their first `ordersOf(width)` terms, in place. */
export function evenTransformOf(
  width: number,
): (first: Float64Array, second: Float64Array) => void {
  const transform = transformOf(width);
  const input = new Float64Array(2 * width);
  const output = new Float64Array(2 * width);
  return (first, second) => {
    for (let k = 0; k < width; k++) {
      const folded = Math.min(k, width - k);
      input[2 * k] = first[folded];
      input[2 * k + 1] = second[folded];
    }
    transform(input, output);
    for (let m = 0; m < first.length; m++) {
      first[m] = output[2 * m];
      second[m] = output[2 * m + 1];
    }
  };
}

/** Sets each ring of `field` to Σ aₘ·cos(mφ) + bₘ·sin(mφ). `termsOf` adds a ring's (aₘ, bₘ). */
export function sumRings(
  field: Float64Array,
  width: number,
  termsOf: (ring: number, terms: Float64Array) => void,
): void {
  const transform = transformOf(width);
  const terms = new Float64Array(2 * width);
  const output = new Float64Array(2 * width);
  for (let ring = 0; ring * width < field.length; ring++) {
    termsOf(ring, terms.fill(0));
    transform(terms, output);
    for (let k = 0; k < width; k++) field[ring * width + k] = output[2 * k];
  }
}

/** Moves the origin to the first point. */
export function pinToFirst(field: Float64Array): void {
  for (let n = field.length - 1; n >= 0; n--) field[n] -= field[0];
}
