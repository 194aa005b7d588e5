import { HurstError } from '../errors.ts';
import { fourierLength } from '../numerics/fourier.ts';
import { Random } from '../numerics/random.ts';
import type { Progress } from '../progress.ts';
import type { Size } from '../raster/frame.ts';
import { drawOnTorus, embedOnTorus, type TorusSpectrum } from './plane-circulant.ts';

/** Supports to try, each with the largest H at which it was seen to embed. Stein proves 2. */
const SUPPORTS = [
  { radius: 1, upTo: 0.8 },
  { radius: 1.1, upTo: 0.9 },
  { radius: 1.25, upTo: 1 },
  { radius: 1.5, upTo: 1 },
  { radius: 2, upTo: 1 },
];

export interface IntrinsicPlan {
  size: Size;
  hurst: number;
  spectrum: TorusSpectrum;
  /** The kernel's c₂. */
  curvature: number;
}

const diameterOf = ({ width, height }: Size): number => Math.hypot(width - 1, height - 1);

/** With the kernel periodised, the torus needs only its radius plus the domain's side. */
function torusFor(size: Size, radius: number): Size {
  const side = (points: number): number => fourierLength(radius * diameterOf(size) + points - 1);
  return { width: side(size.width), height: side(size.height) };
}

/** The working memory of a plan and one draw from it. */
export function intrinsicBytes(size: Size, hurst: number): number {
  const torus = torusFor(size, SUPPORTS.find(({ upTo }) => hurst <= upTo)?.radius ?? 2);
  return 8 * (torus.width / 2 + 1) * (torus.height / 2 + 1 + 2 * size.height);
}

/**
 * Stein's (2002) kernel of squared distance: c₀ − r^2H + c₂r² up to r = 1, then b(R − r)³/r up to
 * its radius R.
 */
function steinKernel(
  hurst: number,
  radius: number,
): { curvature: number; at: (squared: number) => number } {
  const power = 2 * hurst;
  const tail = radius === 1 ? 0 : (power * (2 - power)) / (3 * radius * (radius ** 2 - 1));
  const curvature = (power - tail * (radius - 1) ** 2 * (radius + 2)) / 2;
  const variance = tail * (radius - 1) ** 3 + 1 - curvature;
  const at = (squared: number): number => {
    if (squared <= 1) return variance - squared ** hurst + curvature * squared;
    if (squared >= radius * radius) return 0;
    const distance = Math.sqrt(squared);
    return (tail * (radius - distance) ** 3) / distance;
  };
  return { curvature, at };
}

export function planIntrinsic(size: Size, hurst: number, progress: Progress): IntrinsicPlan {
  const unit = diameterOf(size) ** -2;
  for (const { radius } of SUPPORTS.filter(({ upTo }) => hurst <= upTo)) {
    const torus = torusFor(size, radius);
    const { curvature, at } = steinKernel(hurst, radius);
    const periodised = (x: number, y: number): number => {
      const [nearX, farX] = [unit * x * x, unit * (torus.width - x) ** 2];
      const [nearY, farY] = [unit * y * y, unit * (torus.height - y) ** 2];
      return at(nearX + nearY) + at(farX + nearY) + at(nearX + farY) + at(farX + farY);
    };
    const spectrum = embedOnTorus(torus, periodised, progress);
    if (spectrum) return { size, hurst, spectrum, curvature };
  }
  throw new HurstError(
    'invalid-parameter',
    `H = ${hurst} is too near the end of its range for an exact field of this size.`,
  );
}

/**
 * Fills `field` with X(x) = (Y(x) − Y(0))/√2 + √c₂·x·Z, where Y has Stein's kernel and Z is a
 * standard normal vector, scaled so that Var(X(a) − X(b)) = |a − b|^2H with points `step` apart.
 */
export function drawIntrinsic(
  { size, hurst, spectrum, curvature }: IntrinsicPlan,
  step: number,
  key: number[],
  field: Float64Array,
  progress: Progress,
): void {
  drawOnTorus(spectrum, size, [...key, 0], field, progress);
  const diameter = diameterOf(size);
  const scale = (step * diameter) ** hurst;
  const random = new Random(...key, 1);
  const slopeX = (Math.sqrt(curvature) * random.normal()) / diameter;
  const slopeY = (Math.sqrt(curvature) * random.normal()) / diameter;
  const origin = field[0];
  for (let y = 0, n = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++, n++) {
      field[n] = scale * (Math.SQRT1_2 * (field[n] - origin) + slopeX * x + slopeY * y);
    }
  }
}
