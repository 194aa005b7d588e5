import { sum } from '../../numerics/regression.ts';
import { noProgress } from '../../progress.ts';
import type { Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { intervalFromTiles } from '../tiles.ts';
import { isSound, readLines } from './lines.ts';
import { DIRECTIONS, readProbes } from './probes.ts';
import { hurstsOf, intervalOf } from './slopes.ts';

/** A tile's side, in lengths of the longest filter. Smaller ones lose too much at their edges. */
const SIDES = { image: 4, signal: 8 };

const mean = (values: number[]): number => sum(values) / values.length;

function standardErrorOf(values: number[]): number {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

/** The fit with its intervals taken from the region's tiles, as the model's no longer hold. */
export function withTileIntervals(
  fit: Fit,
  patch: Patch,
  pitch: Pitch,
  taps: number[],
  lags: number[],
): Fit {
  const fitted = DIRECTIONS.filter(({ angle }) => fit.directions.some((d) => d.angle === angle));
  const side =
    SIDES[patch.height === 1 ? 'signal' : 'image'] * (taps.length - 1) * Math.max(...lags);
  const byTile: number[][] = [];
  const tiled = intervalFromTiles(patch, fit.hurst, side, (tile) => {
    const lines = readLines(
      tile,
      pitch,
      taps,
      lags,
      (probes) => readProbes(tile, probes, noProgress),
      fitted,
    );
    if (!lines.every(isSound)) return NaN;
    const hursts = hurstsOf(lines);
    byTile.push(hursts);
    return mean(hursts);
  });
  if (!tiled) {
    const message =
      'The region is too small to be cut into tiles at these lags, so the interval still assumes ' +
      'a fractional field, and may be too narrow.';
    return { ...fit, warnings: [...fit.warnings, { code: 'model-interval', message }] };
  }
  // Tiles that all agree, as in a repeating pattern, leave no error to scale.
  const quantile = (tiled.interval[1] - fit.hurst) / tiled.standardError || 0;
  const directions = fit.directions.map((direction, index) => {
    const standardError = standardErrorOf(byTile.map((hursts) => hursts[index]));
    return {
      ...direction,
      interval: intervalOf({ hurst: direction.hurst, standardError }, quantile),
    };
  });
  const message = `The model does not fit, so the interval comes from the spread of H over ${tiled.tiles} tiles of the region.`;
  return {
    ...fit,
    ...tiled,
    directions,
    warnings: [...fit.warnings, { code: 'tile-interval', message }],
  };
}
