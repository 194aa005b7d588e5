import { sum } from '../../numerics/regression.ts';
import type { Patch } from '../patch.ts';
import { meanOf, tallyProbe, type Blocks, type Tally } from '../variations/blocks.ts';
import { roundingError } from '../variations/lines.ts';
import { positionsInRow, type Probe, type Reading } from '../variations/probes.ts';

export interface LogReading extends Reading {
  /** Of ln|increment|. */
  tally: Tally;
  zeros: number;
}

/**
 * Levels that were rescaled and then rounded, as to 32-bit floats, leave a residue in place of 0.
 * So an increment counts as 0 below this share of the upper quartile. The share is the same at every
 * lag, so on continuous values its effect cancels in the slope.
 */
const NEGLIGIBLE = 1e-3;
const SAMPLE = 1024;

function incrementsOf({ values, width }: Patch, { taps, dx, dy }: Probe): (n: number) => number {
  const stride = dy * width + dx;
  return (n) => {
    let filtered = 0;
    for (let k = 0; k < taps.length; k++) filtered += taps[k] * values[n + k * stride];
    return Math.abs(filtered);
  };
}

function quantileOf(patch: Patch, probe: Probe, share: number): number {
  const sizeAt = incrementsOf(patch, probe);
  const every = Math.ceil(patch.pixels / SAMPLE) | 1;
  const sizes: number[] = [];
  for (let y = 0, skip = 0; y < patch.height; y++) {
    const row = positionsInRow(patch.rows, probe, y);
    for (let i = 0; i < row.length; i += 2) {
      let x = row[i] + skip;
      for (; x < row[i + 1]; x += every) sizes.push(sizeAt(y * patch.width + x));
      skip = x - row[i + 1];
    }
  }
  return Float64Array.from(sizes).sort()[Math.floor(share * sizes.length)] ?? 0;
}

/**
 * Increments of quantised values are multiples of a step q, and ln 0 has no value. Leaving zeros out
 * would raise the mean most at the smallest lag. A zero counts as q/2π instead: by Stirling's
 * formula, the sum over the multiples then equals the integral over a smooth density.
 */
export function readLogs(patch: Patch, blocks: Blocks, probe: Probe): LogReading {
  const sizeAt = incrementsOf(patch, probe);
  const floor = Math.max(
    NEGLIGIBLE * quantileOf(patch, probe, 0.75),
    roundingError(patch, probe.taps),
  );
  let step = Infinity;
  const zeros = tallyProbe(patch, blocks, probe, (start, end) => {
    let count = 0;
    let least = step;
    for (let n = start; n < end; n++) {
      const size = sizeAt(n);
      if (size <= floor) count++;
      else if (size < least) least = size;
    }
    step = least;
    return count;
  });
  const standIn = step / (2 * Math.PI);
  const tally = tallyProbe(patch, blocks, probe, (start, end) => {
    let total = 0;
    for (let n = start; n < end; n++) {
      const size = sizeAt(n);
      total += Math.log(size > floor ? size : standIn);
    }
    return total;
  });
  const variation = step === Infinity ? 0 : Math.exp(2 * meanOf(tally));
  return { ...probe, variation, count: sum(tally.counts), tally, zeros: sum(zeros.sums) };
}

/** A larger share takes in the skirts of spikes, which then pass for short edges. */
const LARGE = 0.04;

/** Counts the increments that are among the largest for their own filter. */
export function tallyLarge(patch: Patch, blocks: Blocks, probes: Probe[]): Tally {
  const tallies = probes.map((probe) => {
    const [sizeAt, least] = [incrementsOf(patch, probe), quantileOf(patch, probe, 1 - LARGE)];
    return tallyProbe(patch, blocks, probe, (start, end) => {
      let count = 0;
      for (let n = start; n < end; n++) count += Number(sizeAt(n) > least);
      return count;
    });
  });
  const total = (part: keyof Tally): number[] =>
    tallies[0][part].map((_, block) => sum(tallies.map((tally) => tally[part][block])));
  return { sums: total('sums'), counts: total('counts') };
}
