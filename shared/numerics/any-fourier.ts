import { fourierLength, fourierOf } from './fourier.ts';

/** The discrete Fourier transform, between complex arrays that hold each term's parts in turn. */
export type Transform = (input: Float64Array, output: Float64Array) => void;

/** target = a · b, term by term. With a sign of −1 the product is conjugated. */
function multiply(a: Float64Array, b: Float64Array, sign: number, target: Float64Array): void {
  for (let n = 0; n < b.length; n += 2) {
    const re = a[n] * b[n] - a[n + 1] * b[n + 1];
    target[n + 1] = sign * (a[n] * b[n + 1] + a[n + 1] * b[n]);
    target[n] = re;
  }
}

/** For any length. One that `Fourier` does not take becomes a convolution (Bluestein 1970). */
export function transformOf(length: number): Transform {
  if (fourierLength(length) === length) {
    const fourier = fourierOf(length);
    return (input, output) => fourier.transform(input, output);
  }
  const fourier = fourierOf(fourierLength(2 * length - 1));
  const [padded, spectrum, filter] = [0, 1, 2].map(() => new Float64Array(2 * fourier.length));
  const chirp = new Float64Array(2 * length);
  for (let n = 0; n < length; n++) {
    const angle = (Math.PI * ((n * n) % (2 * length))) / length;
    chirp.set([Math.cos(angle), -Math.sin(angle)], 2 * n);
    const term = [Math.cos(angle) / fourier.length, Math.sin(angle) / fourier.length];
    padded.set(term, 2 * n);
    if (n > 0) padded.set(term, padded.length - 2 * n);
  }
  fourier.transform(padded, filter);
  return (input, output) => {
    multiply(input, chirp, 1, padded.fill(0));
    fourier.transform(padded, spectrum);
    multiply(spectrum, filter, -1, padded);
    fourier.transform(padded, spectrum);
    for (let n = 1; n < chirp.length; n += 2) spectrum[n] = -spectrum[n];
    multiply(spectrum, chirp, 1, output);
  };
}

/** In place, along every axis of a complex square or line whose sides are `period`. */
export function transformTorus(terms: Float64Array, period: number): void {
  const fourier = fourierOf(period);
  const [input, output] = [new Float64Array(2 * period), new Float64Array(2 * period)];
  for (let start = 0; start < terms.length; start += 2 * period) {
    fourier.transform(terms.subarray(start, start + 2 * period), output);
    terms.set(output, start);
  }
  for (let column = 0; terms.length > 2 * period && column < 2 * period; column += 2) {
    for (let i = 0, n = column; i < input.length; i += 2, n += 2 * period) {
      input[i] = terms[n];
      input[i + 1] = terms[n + 1];
    }
    fourier.transform(input, output);
    for (let i = 0, n = column; i < input.length; i += 2, n += 2 * period) {
      terms[n] = output[i];
      terms[n + 1] = output[i + 1];
    }
  }
}
