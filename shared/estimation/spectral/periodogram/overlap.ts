import { fourierLength } from '../../../numerics/fourier.ts';
import { addPower, correlate, powerSize, type Extent } from './transform.ts';

/**
 * The taper's autocorrelation Σ w(x)·w(x + h) / Σ w(x)², over all blocks. Each lag of 0 or more
 * holds the sum over its mirror images.
 */
export interface Overlap {
  /** Whole blocks, whose part is `share` times a product of one factor for each axis. */
  whole: { share: number; x: Float64Array; y: Float64Array };
  /** Masked blocks, row by row. In `odd`, lags whose two signs differ are subtracted. */
  masked: { even: Float64Array; odd: Float64Array } | null;
}

/** Room for every lag, so that none wraps round. */
export const doubled = ({ width, height }: Extent): Extent => ({
  width: fourierLength(2 * width),
  height: height === 1 ? 1 : fourierLength(2 * height),
});

/** From the summed power of the tapers, whose squares total `energy` with the whole blocks'. */
export function maskedOverlap(
  power: Float64Array,
  { width, height }: Extent,
  energy: number,
): NonNullable<Overlap['masked']> {
  const padded = doubled({ width, height });
  const [even, odd] = [0, 1].map(() => new Float64Array(width * height));
  correlate(power, padded, height, (hy, lags) => {
    const scale = (hy === 0 ? 1 : 2) / (energy * padded.width * padded.height);
    even[hy * width] = scale * lags[0];
    for (let hx = 1; hx < width; hx++) {
      even[hy * width + hx] = scale * (lags[2 * hx] + lags[lags.length - 2 * hx]);
      odd[hy * width + hx] = scale * (lags[2 * hx] - lags[lags.length - 2 * hx]);
    }
  });
  return { even, odd };
}

export function sideOverlap(taper: Float64Array): Float64Array {
  if (taper.length === 1) return Float64Array.of(1);
  const extent = { width: taper.length, height: 1 };
  const power = new Float64Array(powerSize(doubled(extent)));
  addPower(taper, extent, doubled(extent), power);
  const energy = taper.reduce((total, weight) => total + weight * weight, 0);
  return maskedOverlap(power, extent, energy).even;
}

/** The autocorrelation at the next pixel, in the worse direction. The rest of the power leaks. */
export function nearOverlap({ whole, masked }: Overlap): number {
  const along = whole.share * whole.x[1] + (masked?.even[1] ?? 0);
  if (whole.y.length === 1) return along / 2;
  return Math.min(along, whole.share * whole.y[1] + (masked?.even[whole.x.length] ?? 0)) / 2;
}
