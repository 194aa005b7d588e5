// A window that straddles two blocks of its own length is the tail of one and the head of the next
// (the scheme of van Herk 1992 for sliding maxima). That takes three additions whatever its length.
// Unlike a running sum it never subtracts, so a huge term or a NaN reaches only the windows that
// hold it, and a window of zeros sums to exactly 0.

/** Sets `sums[i]` to the sum of `terms[i]` to `terms[i + length - 1]`, wherever that fits. */
export function slideAlong(terms: Float64Array, length: number, sums: Float64Array): void {
  const count = terms.length - length + 1;
  for (let start = 0; start < count; start += length) {
    const end = Math.min(start + length, count);
    let tail = 0;
    for (let i = start + length - 1; i >= end; i--) tail += terms[i];
    for (let i = end - 1; i >= start; i--) sums[i] = tail += terms[i];
    let head = 0;
    for (let i = start + 1; i < end; i++) sums[i] += head += terms[i + length - 1];
  }
}

/** Sums the last `length` rows that it was given, column by column. */
export class SlideDown {
  /** Before `place`, the rows of this block. From there on, the tails of the block before. */
  private readonly rows: Float64Array[];
  private readonly head: Float64Array;
  private place = 0;

  constructor(width: number, length: number) {
    this.rows = Array.from({ length }, () => new Float64Array(width));
    this.head = new Float64Array(width);
  }

  /** Where the next row is to be written. */
  get next(): Float64Array {
    return this.rows[this.place];
  }

  /** Takes in the row written to `next`. */
  advance(sums: Float64Array): void {
    const { rows, head, next } = this;
    if (++this.place < rows.length) {
      const tail = rows[this.place];
      for (let x = 0; x < head.length; x++) sums[x] = tail[x] + (head[x] += next[x]);
      return;
    }
    for (let x = 0; x < head.length; x++) sums[x] = head[x] + next[x];
    for (let j = rows.length - 2; j > 0; j--) {
      const row = rows[j];
      const below = rows[j + 1];
      for (let x = 0; x < row.length; x++) row[x] += below[x];
    }
    head.fill(0);
    this.place = 0;
  }
}
