import { Power } from '../numerics/power.ts';
import { product } from '../spaces/grid.ts';
import type { Stage, Work } from './work.ts';

/** From here on the series below is exact to rounding, and the plain formula no longer is. */
const SERIES_FROM = 128;
const RUN = 8192;

/** The binomial coefficients of 2H over 2, 4, 6 and 8. */
const seriesOf = (hurst: number): number[] =>
  [2, 4, 6, 8].map((order) =>
    product(Array.from({ length: order }, (_, i) => (2 * hurst - i) / (i + 1))),
  );

/** ½(|k + 1|^2H − 2|k|^2H + |k − 1|^2H): the covariance of a motion's steps (Biermé 2019, 3.1.1). */
export function fractionalNoise(hurst: number): (lag: number) => number {
  const a = 2 * hurst;
  const series = seriesOf(hurst);
  return (k) =>
    k < SERIES_FROM
      ? ((k + 1) ** a - 2 * k ** a + Math.abs(k - 1) ** a) / 2
      : k ** (a - 2) * series.reduceRight((total, term) => term + total / (k * k));
}

function fillRun(run: Float64Array, first: number, power: Power, series: number[]): void {
  const [c0, c1, c2, c3] = series;
  for (let n = 0; n < run.length; n++) run[n] = first + n;
  power.raise(run);
  for (let n = 0; n < run.length; n++) {
    const q = 1 / (first + n) / (first + n);
    run[n] *= c0 + q * (c1 + q * (c2 + q * c3));
  }
}

export const noiseStage: Stage<{ values: Float64Array; hurst: number; variance: number }> = {
  name: 'noise',
  prepare({ values, hurst, variance }) {
    const power = new Power(2 * hurst - 2);
    const series = seriesOf(hurst).map((term) => variance * term);
    return (item) => {
      fillRun(values.subarray(item * RUN, (item + 1) * RUN), item * RUN, power, series);
      if (item > 0) return;
      const near = fractionalNoise(hurst);
      for (let k = 0; k < Math.min(SERIES_FROM, values.length); k++) values[k] = variance * near(k);
    };
  },
};

/** Fills a table with a stationary sequence's covariance at lags 0, 1, 2 and so on. */
export type LagTable = (values: Float64Array, work: Work) => void;

/** For a motion that is seen `step` apart. */
export const fractionalNoiseTable =
  (hurst: number, step = 1): LagTable =>
  (values, work) => {
    const variance = step ** (2 * hurst);
    work.run(noiseStage, { values, hurst, variance }, Math.ceil(values.length / RUN));
  };
