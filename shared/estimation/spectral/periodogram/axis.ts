import { LRUCache } from 'lru-cache';
import { fourierLength } from '../../../numerics/fourier.ts';

/** The Fourier frequencies along one side of a block, gathered into bands that widen as they rise. */
export interface Axis {
  /** The block's side. It is 1 across a signal, where there is one band, at frequency 0. */
  side: number;
  /** The length of the transform. */
  length: number;
  /** The band of each frequency from 0 to length / 2. */
  bandOf: Int32Array;
  /** Each band's mean frequency, in radians per pixel. */
  centres: Float64Array;
  /** How many frequencies each band holds, of either sign. */
  counts: Float64Array;
  /** For each band, the means of cos(ωh) and of sin(|ω|h) at the lags h below `side`. */
  cosines: Float64Array[];
  sines: Float64Array[];
}

/** Blur makes the spectrum fall fastest at its top, so bands stop widening here, in radians. */
const WIDEST_GROWTH = 1.1;

/** The first frequency of each band, and one more. Frequency length / 2 counts once, as 0 does. */
function bandEdges(length: number, growth: number): number[] {
  const end = Math.floor(length / 2) + 1;
  const widest = (growth * WIDEST_GROWTH * length) / (2 * Math.PI);
  const edges = [0];
  for (let k = 0; k < end;) {
    const width = Math.max(1, Math.round(Math.min(growth * k, widest)));
    k = k + 1.5 * width > end ? end : k + width;
    edges.push(k);
  }
  return edges;
}

function buildAxis(side: number, growth: number): Axis {
  const length = side === 1 ? 1 : fourierLength(side);
  const edges = bandEdges(length, growth);
  const bands = edges.length - 1;
  const cosine = Float64Array.from({ length }, (_, n) => Math.cos((2 * Math.PI * n) / length));
  const sine = Float64Array.from({ length }, (_, n) => Math.sin((2 * Math.PI * n) / length));
  const copies = (k: number): number => (k === 0 || 2 * k === length ? 1 : 2);
  const axis: Axis = {
    side,
    length,
    bandOf: new Int32Array(edges[bands]),
    centres: new Float64Array(bands),
    counts: new Float64Array(bands),
    cosines: Array.from({ length: bands }, () => new Float64Array(side)),
    sines: Array.from({ length: bands }, () => new Float64Array(side)),
  };
  for (let band = 0; band < bands; band++) {
    const [first, end] = [edges[band], edges[band + 1]];
    const count = 2 * (end - first - 1) + Math.min(copies(first), copies(end - 1));
    axis.bandOf.fill(band, first, end);
    axis.counts[band] = count;
    for (let k = first; k < end; k++) {
      axis.centres[band] += (copies(k) * 2 * Math.PI * k) / length / count;
    }
    // Geometric sums of exp(ikθ), with θ = 2πh / length, less half of a term that counts once.
    const single = [first, end - 1].find((k) => copies(k) === 1);
    axis.cosines[band][0] = 1;
    for (let h = 1; h < side; h++) {
      const [from, to] = [(first * h) % length, (end * h) % length];
      const [re, im] = [cosine[to] - cosine[from], sine[to] - sine[from]];
      const cotangent = sine[h] / (1 - cosine[h]);
      const excess = single === undefined ? 0 : cosine[(single * h) % length];
      axis.cosines[band][h] = (im * cotangent - re - excess) / count;
      axis.sines[band][h] = -(re * cotangent + im) / count;
    }
  }
  return axis;
}

const axes = new LRUCache<string, Axis>({ max: 8 });

/** Each band is wider than a single frequency by about `growth` times its own frequency. */
export function axisOf(side: number, growth: number): Axis {
  const key = `${side} ${growth}`;
  const axis = axes.get(key) ?? buildAxis(side, growth);
  axes.set(key, axis);
  return axis;
}
