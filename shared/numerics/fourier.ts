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

/** Terms 0 to N/2 of an even sequence, whose two parts start at these places of `values`. */
export interface EvenSequence {
  values: Float64Array;
  real: number;
  imaginary: number;
  stride: number;
}

/**
 * The discrete Fourier transform X(k) = Σ x(n)·exp(−2πi·nk/N), for N a power of two times 1, 3 or
 * 5. fft.js transforms every third or fifth sample, and one more step joins the parts.
 * Complex arrays hold real and imaginary parts in turn.
 */
export class Fourier {
  readonly length: number;
  /** The next input, part after part. A caller that writes it here saves a copy. */
  readonly staged: Float64Array;
  /** Where each term's real part lies in `staged`. */
  readonly places: Int32Array;
  private readonly core: FFT;
  private readonly inputs: Float64Array[];
  private readonly parts: Float64Array[];
  /** exp(−2πi·jk/N) at k, for each part j. */
  private readonly twiddles: Float64Array[];

  constructor(length: number) {
    const factor = ODD_FACTORS.findLast((odd) => length % odd === 0) ?? 1;
    this.length = length;
    this.core = new FFT(length / factor);
    // fft.js checks every read of its own plain arrays for holes.
    const { table, _bitrev } = this.core as unknown as Record<string, number[]>;
    Object.assign(this.core, {
      table: Float64Array.from(table),
      _bitrev: Int32Array.from(_bitrev),
    });
    const span = (2 * length) / factor;
    this.staged = new Float64Array(2 * length);
    this.places = new Int32Array(length);
    for (let n = 0; n < length; n++) {
      this.places[n] = (n % factor) * span + 2 * Math.floor(n / factor);
    }
    this.parts = Array.from({ length: factor }, () => new Float64Array(span));
    this.inputs = this.parts.map((_, j) => this.staged.subarray(j * span, (j + 1) * span));
    this.twiddles = this.parts.map((_, j) => {
      const twiddles = new Float64Array(j === 0 ? 0 : 2 * length);
      for (let k = 0; 2 * k < twiddles.length; k++) {
        const angle = (-2 * Math.PI * ((j * k) % length)) / length;
        twiddles[2 * k] = Math.cos(angle);
        twiddles[2 * k + 1] = Math.sin(angle);
      }
      return twiddles;
    });
  }

  /** Computes only as many leading terms as `output` holds. */
  transform(input: Float64Array, output: Float64Array): void {
    const { inputs } = this;
    if (inputs.length === 1) return this.transformParts([input], output);
    for (let j = 0; j < inputs.length; j++) decimate(input, 2 * j, 2 * inputs.length, inputs[j]);
    this.transformStaged(output);
  }

  transformStaged(output: Float64Array): void {
    this.transformParts(this.inputs, output);
  }

  private transformParts(inputs: Float64Array[], output: Float64Array): void {
    const { parts } = this;
    for (let j = 0; j < parts.length; j++) this.core.transform(parts[j], inputs[j]);
    if (parts.length === 1) output.set(parts[0].subarray(0, output.length));
    for (let j = 1; j < parts.length; j += 2) {
      addTwoParts(j === 1 ? parts[0] : output, parts, this.twiddles, j, output);
    }
  }

  /**
   * Fills `terms` 0 to N/2, for a sequence with x(N − n) = x(n). Its parts mirror each other in
   * pairs, so only one of each pair is transformed.
   */
  transformEven(
    terms: Float64Array,
    sequence: EvenSequence = { values: terms, real: 0, imaginary: 1, stride: 2 },
  ): void {
    const { inputs, parts } = this;
    const distinct = (parts.length + 1) / 2;
    for (let j = 0; j < distinct; j++) {
      decimateEven(sequence, j, parts.length, inputs[0]);
      this.core.transform(parts[j], inputs[0]);
    }
    if (distinct === 1) terms.set(parts[0].subarray(0, terms.length));
    for (let j = 1; j < distinct; j++) {
      addMirroredParts(j === 1 ? parts[0] : terms, parts[j], this.twiddles[j], terms);
    }
  }
}

function decimate(input: Float64Array, first: number, stride: number, part: Float64Array): void {
  for (let i = 0, n = first; i < part.length; i += 2, n += stride) {
    part[i] = input[n];
    part[i + 1] = input[n + 1];
  }
}

function decimateEven(from: EvenSequence, first: number, step: number, part: Float64Array): void {
  const { values, real, imaginary, stride } = from;
  const period = (step * part.length * stride) >> 1;
  for (let i = 0, n = first * stride; i < part.length; i += 2, n += step * stride) {
    const folded = Math.min(n, period - n);
    part[i] = values[real + folded];
    part[i + 1] = values[imaginary + folded];
  }
}

/** Adds parts j and j + 1 to `sum`, which is part 0, repeating, or else the output so far. */
function addTwoParts(
  sum: Float64Array,
  parts: Float64Array[],
  twiddles: Float64Array[],
  j: number,
  output: Float64Array,
): void {
  const p = parts[j];
  const q = parts[j + 1];
  const v = twiddles[j];
  const w = twiddles[j + 1];
  const mask = p.length - 1;
  const sumMask = sum === output ? -1 : mask;
  for (let k = 0; k < output.length; k += 2) {
    const n = k & mask;
    const pRe = p[n];
    const pIm = p[n + 1];
    const qRe = q[n];
    const qIm = q[n + 1];
    const vRe = v[k];
    const vIm = v[k + 1];
    const wRe = w[k];
    const wIm = w[k + 1];
    output[k] = sum[k & sumMask] + (pRe * vRe - pIm * vIm) + (qRe * wRe - qIm * wIm);
    output[k + 1] = sum[(k & sumMask) + 1] + (pRe * vIm + pIm * vRe) + (qRe * wIm + qIm * wRe);
  }
}

/** The same for P(k)·w(k) + P(−k)·w(−k): a part and its mirror image. */
function addMirroredParts(
  sum: Float64Array,
  part: Float64Array,
  twiddles: Float64Array,
  output: Float64Array,
): void {
  const mask = part.length - 1;
  const sumMask = sum === output ? -1 : mask;
  for (let k = 0; k < output.length; k += 2) {
    const aRe = part[k & mask];
    const aIm = part[(k & mask) + 1];
    const bRe = part[(0 - k) & mask];
    const bIm = part[((0 - k) & mask) + 1];
    const cos = twiddles[k];
    const sin = twiddles[k + 1];
    output[k] = sum[k & sumMask] + ((aRe + bRe) * cos - (aIm - bIm) * sin);
    output[k + 1] = sum[(k & sumMask) + 1] + ((aRe - bRe) * sin + (aIm + bIm) * cos);
  }
}

/** Longer plans are rare, and too large to keep. */
const LONGEST_KEPT = 2 ** 15;
const plans = new Map<number, Fourier>();

export function fourierOf(length: number): Fourier {
  const plan = plans.get(length) ?? new Fourier(length);
  if (length <= LONGEST_KEPT) plans.set(length, plan);
  return plan;
}
