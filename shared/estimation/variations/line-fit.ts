import { weightedMean } from '../../numerics/regression.ts';
import type { Fit, Pitch } from '../estimator.ts';
import { curveOf, isSound, shortened, usableLines, type Line } from './lines.ts';
import type { Reading } from './probes.ts';
import { intervalOf, plotOf, precisionsOf, type Uncertainty } from './slopes.ts';
import { checkStraightness } from './straightness.ts';

/** A statistic that grows as lag^2H: how it is read, and how well it is known. */
export interface Statistic<R extends Reading = Reading> {
  read(lags: number[]): Line<R>[];
  uncertainty(lines: Line<R>[], hurst: number): Uncertainty;
}

/** Fits a line to the statistic in each direction, and pools their slopes. */
export function fitLines<R extends Reading>(
  statistic: Statistic<R>,
  lags: number[],
  unit: Pitch['unit'],
): { fit: Fit; lines: Line<R>[] } {
  // Two points always lie on a line, so a third is read to check that the plot is straight.
  const wanted = lags.length === 2 ? [...lags, 2 * lags[1]] : lags;
  const usable = usableLines(statistic.read(wanted), lags);
  const lines = shortened(usable.lines, lags.length);
  const checked = usable.lines.every(isSound) ? usable.lines : lines;

  const plot = plotOf(checked);
  const pooledWeights = plot.weights(plot.directions, lags);
  const uncertainty = statistic.uncertainty(checked, plot.value(pooledWeights));
  const { covariance, quantile, forBends = covariance } = uncertainty;
  const pooled = plot.slope(pooledWeights, covariance);

  const directions = lines.map((line, index) => {
    const { angle, points } = curveOf(line);
    const slope = plot.slope(plot.weights([index], lags), covariance);
    const intercept = weightedMean(
      points.map(({ scale, variation }) => Math.log(variation / scale ** (2 * slope.hurst))),
      precisionsOf(lags),
    );
    return { angle, hurst: slope.hurst, interval: intervalOf(slope, quantile), intercept, points };
  });

  const angles = lines.map(({ angle }) => angle);
  const scales = directions.flatMap(({ points }) => points.map(({ scale }) => scale));
  const fit = {
    ...pooled,
    interval: intervalOf(pooled, quantile),
    directions,
    anisotropy: null,
    scales: { from: Math.min(...scales), to: Math.max(...scales), unit },
    warnings: [...checkStraightness(plot, forBends, angles), ...usable.warnings],
  };
  return { fit, lines };
}
