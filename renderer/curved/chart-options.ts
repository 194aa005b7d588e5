import { logAxis } from '#shared/charts/log-axis.ts';
import type { CurvedEstimate } from '#shared/estimation/curved/schema.ts';
import { NORMAL_975 } from '#shared/estimation/variations/slopes.ts';
import { roundBelow, significant } from '#shared/text/numbers.ts';
import type { ChartOption, Series } from '../charts/echarts.ts';
import { logLogFrame } from '../charts/log-log-frame.ts';
import { fittedLine, logLogOption } from '../charts/log-log-option.ts';
import type { Palette } from '../theme.ts';

/** The fall in log-likelihood at the interval's ends, and the most that is drawn. */
const CUT = NORMAL_975 ** 2 / 2;
const DEEPEST = 6;

export function variationOption(estimate: CurvedEstimate, palette: Palette): ChartOption {
  const fitted = estimate.directions.map((one) => ({ ...one, angle: 0, name: 'Along geodesics' }));
  const line = fittedLine(fitted[0]);
  const measured = fitted[0].points.map(({ variation }) => variation);
  const quantity = estimate.method === 'log-variations' ? 'Geometric variation' : 'Variation';
  const plot = {
    fitted,
    curves: [],
    curvesOutdated: false,
    unit: estimate.scales.unit,
    quantity: `${quantity} (value²)`,
    x: logAxis(line.map(([scale]) => scale)),
    y: logAxis([...measured, ...line.map(([, value]) => value)]),
  };
  return logLogOption(plot, palette);
}

/** The log-likelihood about its peak, with the level that gives the interval. */
export function profileOption(
  { hurst, interval: [low, high], likelihood }: CurvedEstimate,
  palette: Palette,
): ChartOption {
  const [min, max] = [Math.max(low - 0.6 * (hurst - low), 0), high + 0.6 * (high - hurst)];
  const step = roundBelow((max - min) / 2.5);
  const ticks = Array.from({ length: 8 }, (_, i) => (Math.ceil(min / step) + i) * step);
  const label = (tick: number): string => significant(tick, 8);
  const stroke = (data: number[][], lineStyle: object): Series => ({
    type: 'line',
    silent: true,
    showSymbol: false,
    lineStyle,
    data,
  });
  // The root of the fall is nearly linear in H, so it is that which is interpolated.
  const trials = likelihood?.profile ?? [];
  const curve = trials.slice(1).flatMap(([right, after], i) => {
    const [left, before] = trials[i];
    return Array.from({ length: 17 }, (_, k) => [
      left + (k / 16) * (right - left),
      -((Math.sqrt(before) + (k / 16) * (Math.sqrt(after) - Math.sqrt(before))) ** 2),
    ]);
  });
  return {
    ...logLogFrame(
      { min, max, ticks: ticks.filter((tick) => tick <= max), name: 'H', label },
      { min: -DEEPEST, max: 0.5, ticks: [-6, -4, -2, 0], name: 'Log-likelihood', label },
      palette,
    ),
    series: [
      stroke(
        [low, high].map((end) => [end, -CUT]),
        { color: palette.text, width: 1.25, type: 'dashed' },
      ),
      stroke(curve, { color: palette.accent, width: 2 }),
    ],
  };
}
