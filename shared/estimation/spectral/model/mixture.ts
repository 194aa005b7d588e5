import type { Cells } from '../periodogram/cells.ts';

/** Blur acts on the continuous field before it is sampled, or on the pixels afterwards. */
export type BlurLaw = 'optical' | 'digital';

/**
 * The covariance Σ weight·exp(−hx²/4x − hy²/4y), after a sampled Gaussian filter whose standard
 * deviation is `filter` pixels. Every term is a product over the axes, and so is its spectrum.
 */
export interface Mixture {
  weights: number[];
  x: number[];
  y: number[];
  filter: number;
}

/** The step in ln t. The trapezoid rule's relative error, about exp(−π²/step), is under 3·10⁻⁴. */
const STEP = 0.75;
/** A Gaussian with a smaller t than this does not reach the next pixel. */
const NARROWEST = 0.01;
/** The terms below it are lumped into one, at about their mean t. */
const LUMPED_TERMS = 24;
const LUMP_AT = 0.375;

export const WHITE: Mixture = { weights: [1], x: [0], y: [0], filter: 0 };

/** Σ exp(−h²/4s)·cos(ωh) over whole h, by whichever of Poisson's two sums is shorter. */
export function gaussianSpectrum(s: number, frequency: number): number {
  if (s === 0) return 1;
  if (s < 0.25) {
    const q = Math.exp(-1 / (4 * s));
    const q4 = q * q * q * q;
    const first = Math.cos(frequency);
    const second = 2 * first * first - 1;
    const higher = q * (2 * first * second - first) + q4 * q4 * (2 * second * second - 1);
    return 1 + 2 * (q * first + q4 * (second + q4 * higher));
  }
  const exponent = s * frequency * frequency;
  if (exponent > 50) return 0;
  const alias = (shift: number): number => Math.exp(-s * (2 * Math.PI + shift) ** 2);
  const aliases = s > 6 ? 0 : alias(-frequency) + (s > 1 ? 0 : alias(frequency));
  return Math.sqrt(4 * Math.PI * s) * (Math.exp(-exponent) + aliases);
}

/**
 * Blurred fractional Brownian fields, by H, up to a factor. They rest on
 * |h|^2H ∝ ∫ (1 − exp(−h²/4t))·t^(H−1) dt. Optical blur σ turns t into t + σ² on each axis, and
 * scales the term by √(t / (t + σ²)). Aliasing is exact, since the covariance itself is sampled.
 */
export function fieldMixtures(
  { x, y, axes, stretch }: Cells,
  blur: number,
  law: BlurLaw,
): (hurst: number) => Mixture {
  const spread = law === 'optical' ? blur ** 2 : 0;
  const [across, down] = [stretch ** -2, stretch ** 2];
  const first = NARROWEST * Math.min(across, down);
  const widest = Math.max(x.side ** 2 / across, y.side ** 2 / down);
  const length = LUMPED_TERMS + Math.ceil(Math.log(widest / first) / STEP);
  const scales = Array.from({ length }, (_, j) => first * Math.exp(STEP * (j - LUMPED_TERMS)));
  const kept = (t: number): number => Math.sqrt(t / (t + spread));
  const heights = scales.map((t) => kept(t * across) * (axes === 2 ? kept(t * down) : 1));
  const nodes = [LUMP_AT * first, ...scales.slice(LUMPED_TERMS)];
  const shape = {
    x: nodes.map((t) => t * across + spread),
    y: nodes.map((t) => (axes === 2 ? t * down + spread : 0)),
    filter: law === 'digital' ? blur : 0,
  };
  return (hurst) => {
    const ratio = Math.exp(STEP * hurst);
    let weight = scales[0] ** hurst;
    // With no blur, the terms narrower than all of these are a geometric series.
    const weights = [spread === 0 ? weight / (ratio - 1) : 0];
    for (let j = 0; j < length; j++, weight *= ratio) {
      if (j < LUMPED_TERMS) weights[0] += weight * heights[j];
      else weights.push(weight * heights[j]);
    }
    return { ...shape, weights };
  };
}

/** Blurred white noise whose variance, after the blur, is 1. */
export function noiseMixture(axes: number, blur: number, law: BlurLaw): Mixture {
  const spread = blur ** 2;
  if (law === 'optical') return { ...WHITE, x: [spread], y: [axes === 2 ? spread : 0] };
  const variance = gaussianSpectrum(spread / 4, 0) / gaussianSpectrum(spread / 2, 0) ** 2;
  return { ...WHITE, weights: [variance ** -axes], filter: blur };
}
