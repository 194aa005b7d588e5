import FFT from 'fft.js';

const ODD_FACTORS = [1, 3, 5];

/** The smallest length of at least `minimum` that `Fourier` takes. It is always even. */
export function fourierLength(minimum: number): number {
  const candidates = ODD_FACTORS.map((factor) => {
    let length = 4 * factor;
    while (length < minimum) length *= 2;
    return length;
  });
  return Math.min(...candidates);
}

/**
 * The discrete Fourier transform X(k) = Σ x(n)·exp(−2πi·nk/N), for N a power of two times 1, 3 or
 * 5. fft.js transforms every third or fifth sample, and one more step joins the parts.
 * Complex arrays hold real and imaginary parts in turn.
 */
export class Fourier {
  readonly length: number;
  private readonly core: FFT;
  private readonly decimated: Float64Array;
  private readonly parts: Float64Array[];
  private readonly twiddles: Float64Array[];

  constructor(length: number) {
    const factor = ODD_FACTORS.findLast((odd) => length % odd === 0) ?? 1;
    this.length = length;
    this.core = new FFT(length / factor);
    this.decimated = new Float64Array((2 * length) / factor);
    this.parts = Array.from({ length: factor }, () => new Float64Array(this.decimated.length));
    this.twiddles = this.parts.map((_, j) => {
      const twiddles = new Float64Array(2 * length);
      for (let k = 0; k < length; k++) {
        const angle = (-2 * Math.PI * ((j * k) % length)) / length;
        twiddles[2 * k] = Math.cos(angle);
        twiddles[2 * k + 1] = Math.sin(angle);
      }
      return twiddles;
    });
  }

  /** Computes only as many leading terms as `output` holds. */
  transform(input: Float64Array, output: Float64Array): void {
    const { decimated, parts } = this;
    const period = decimated.length;
    const stride = 2 * parts.length;
    for (let j = 0; j < parts.length; j++) {
      for (let i = 0, n = 2 * j; i < period; i += 2, n += stride) {
        decimated[i] = input[n];
        decimated[i + 1] = input[n + 1];
      }
      this.core.transform(parts[j], decimated);
    }
    const mask = period - 1;
    const first = parts[0];
    for (let k = 0; k < output.length; k++) output[k] = first[k & mask];
    for (let j = 1; j < parts.length; j++) {
      const part = parts[j];
      const twiddles = this.twiddles[j];
      for (let k = 0; k < output.length; k += 2) {
        const re = part[k & mask];
        const im = part[(k & mask) + 1];
        output[k] += re * twiddles[k] - im * twiddles[k + 1];
        output[k + 1] += re * twiddles[k + 1] + im * twiddles[k];
      }
    }
  }
}
