/** A mantissa's leading bits pick a cell, within which a series of six terms is exact to rounding. */
const CELL_BITS = 8;
const CELLS = 2 ** CELL_BITS;
/** Bases within this many octaves of 1 are tabulated. */
const OCTAVES = 64;

const centres = Float64Array.from({ length: CELLS }, (_, cell) => 1 + (cell + 0.5) / CELLS);
const inverses = centres.map((centre) => 1 / centre);
const halvings = Float64Array.from({ length: 2 * OCTAVES }, (_, i) => 2 ** (OCTAVES - i));

/**
 * Raises numbers to one exponent from −2 to 2, within a few roundings and several times as fast
 * as `**`, which would otherwise be most of the cost of tabulating a covariance.
 */
export class Power {
  private readonly exponent: number;
  private readonly ofCentres: Float64Array;
  private readonly ofOctaves: Float64Array;
  private readonly binomials = new Float64Array(7).fill(1);

  constructor(exponent: number) {
    const { binomials } = this;
    this.exponent = exponent;
    this.ofCentres = centres.map((centre) => centre ** exponent);
    this.ofOctaves = halvings.map((halving) => halving ** -exponent);
    for (let k = 1; k < 7; k++) binomials[k] = (binomials[k - 1] * (exponent - k + 1)) / k;
  }

  /** Replaces each value with its power. */
  raise(values: Float64Array): void {
    const { ofCentres, ofOctaves, exponent } = this;
    const [, b1, b2, b3, b4, b5, b6] = this.binomials;
    const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
    for (let n = 0; n < values.length; n++) {
      const octave = (words[2 * n + 1] >> 20) - 1023 + OCTAVES;
      if (octave < 0 || octave >= 2 * OCTAVES) {
        values[n] **= exponent;
        continue;
      }
      const cell = (words[2 * n + 1] >> (20 - CELL_BITS)) & (CELLS - 1);
      const d = (values[n] * halvings[octave] - centres[cell]) * inverses[cell];
      const series = b1 + d * (b2 + d * (b3 + d * (b4 + d * (b5 + d * b6))));
      values[n] = ofOctaves[octave] * ofCentres[cell] * (1 + d * series);
    }
  }
}

const logCentres = centres.map(Math.log);

/** Replaces each value with its natural logarithm, by the same tables, to about 1e-15. */
export function takeLogarithms(values: Float64Array): void {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  for (let n = 0; n < values.length; n++) {
    const octave = (words[2 * n + 1] >> 20) - 1023 + OCTAVES;
    if (octave < 0 || octave >= 2 * OCTAVES) {
      values[n] = Math.log(values[n]);
      continue;
    }
    const cell = (words[2 * n + 1] >> (20 - CELL_BITS)) & (CELLS - 1);
    const d = (values[n] * halvings[octave] - centres[cell]) * inverses[cell];
    const series = d * (1 - d * (1 / 2 - d * (1 / 3 - d * (1 / 4 - d * 0.2))));
    values[n] = (octave - OCTAVES) * Math.LN2 + logCentres[cell] + series;
  }
}
