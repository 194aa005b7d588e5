const BLOCK = 64;

/** The least and greatest value of any part of a signal, at a 64th of the cost of a scan. */
export class Envelope {
  readonly values: Float64Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;

  constructor(values: Float64Array) {
    this.values = values;
    this.least = new Float64Array(Math.ceil(values.length / BLOCK)).fill(Infinity);
    this.most = this.least.map(() => -Infinity);
    for (let n = 0; n < values.length; n++) {
      const block = Math.floor(n / BLOCK);
      if (values[n] < this.least[block]) this.least[block] = values[n];
      if (values[n] > this.most[block]) this.most[block] = values[n];
    }
  }

  /** Of the samples from `start` up to `end`. Null if all of them are gaps. */
  between(start: number, end: number): [least: number, most: number] | null {
    let [least, most] = [Infinity, -Infinity];
    const last = Math.min(end, this.values.length);
    for (let n = Math.max(start, 0); n < last;) {
      const whole = n % BLOCK === 0 && n + BLOCK <= last;
      const low = whole ? this.least[n / BLOCK] : this.values[n];
      const high = whole ? this.most[n / BLOCK] : this.values[n];
      if (low < least) least = low;
      if (high > most) most = high;
      n += whole ? BLOCK : 1;
    }
    return least <= most ? [least, most] : null;
  }
}
