import { deviationOf, dot, slopeWeights } from '../../numerics/regression.ts';
import type { Interval } from '../estimate.ts';
import type { Line } from './lines.ts';

/** Half the slope of a log-log plot, with its standard error. */
export interface Slope {
  hurst: number;
  standardError: number;
}

export const NORMAL_975 = 1.959963984540054;

export const intervalOf = ({ hurst, standardError }: Slope, quantile: number): Interval => [
  hurst - quantile * standardError,
  hurst + quantile * standardError,
];

/** How far a plot's logarithms can be trusted. A 95% interval reaches `quantile` standard errors. */
export interface Uncertainty {
  covariance: number[][];
  quantile: number;
  /** What bends are judged by, where `covariance` is too roughly known to show them. */
  forBends?: number[][];
}

/**
 * A filter stretched to a lag u covers u² times the area, so a region holds that many times fewer
 * independent values of it. Equal weights would raise the error at H = 0.9 by a sixth.
 */
export const precisionsOf = (lags: number[]): number[] => lags.map((lag) => lag ** -2);

/** Log-variations in some directions, each on the same lags, as one vector by direction then lag. */
export class LogLogPlot {
  readonly lags: number[];
  readonly directions: number[];
  private readonly logs: number[];

  constructor(lags: number[], variations: number[][]) {
    this.lags = lags;
    this.directions = variations.map((_, index) => index);
    this.logs = variations.flat().map(Math.log);
  }

  /** Weights that give H as the mean, over `directions`, of half the slope on `lags`. */
  weights(directions: number[], lags: number[]): number[] {
    const slope = slopeWeights(lags.map(Math.log), precisionsOf(lags));
    const weights: number[] = [];
    for (const direction of this.directions) {
      for (const lag of this.lags) {
        const counts = directions.includes(direction) && lags.includes(lag);
        weights.push(counts ? slope[lags.indexOf(lag)] / (2 * directions.length) : 0);
      }
    }
    return weights;
  }

  value(weights: number[]): number {
    return dot(weights, this.logs);
  }

  slope(weights: number[], covariance: number[][]): Slope {
    return { hurst: this.value(weights), standardError: deviationOf(weights, covariance) };
  }
}

export const plotOf = (lines: Line[]): LogLogPlot =>
  new LogLogPlot(
    lines[0].points.map(({ lag }) => lag),
    lines.map(({ points }) => points.map(({ variation }) => variation)),
  );

/** H in each direction, on all the lags of the lines. */
export function hurstsOf(lines: Line[]): number[] {
  const plot = plotOf(lines);
  return plot.directions.map((direction) => plot.value(plot.weights([direction], plot.lags)));
}
