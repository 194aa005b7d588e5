import type { LogAxis } from '#shared/charts/log-axis.ts';
import type { Survey } from '#shared/estimation/survey-schema.ts';
import { decimalsFor, fixed, intervalText, significant } from '#shared/text/numbers.ts';
import type { Palette } from '../theme.ts';
import type { ChartOption, Series } from './echarts.ts';
import { logLogFrame, tooltipOf } from './log-log-frame.ts';

export interface SlopePlot {
  slopes: Survey['slopes'];
  /** The fitted H, drawn across the scales that it was fitted on. */
  fit: { hurst: number; from: number; to: number } | null;
  unit: string;
  x: LogAxis;
}

/** From 0 to 1 at least, so that chance wiggles do not fill the chart. */
function hurstAxis(hursts: number[]): LogAxis {
  const [least, most] = [Math.min(0, ...hursts), Math.max(1, ...hursts)];
  const step = most - least > 1.5 ? Math.ceil((most - least) / 3) / 2 : 0.25;
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
  return { min: first * step, max: last * step, ticks };
}

export function slopeOption({ slopes, fit, unit, x }: SlopePlot, palette: Palette): ChartOption {
  const y = hurstAxis(slopes.map(({ hurst }) => hurst));
  const stroke = (data: number[][], lineStyle: object): Series => ({
    type: 'line',
    silent: true,
    showSymbol: false,
    lineStyle,
    data: data.map(([scale, hurst]) => [Math.log10(scale), hurst]),
  });
  const whiskers = slopes.map(({ scale, interval }) =>
    stroke(
      interval.map((end) => [scale, end]),
      { color: palette.text, width: 1, opacity: 0.55 },
    ),
  );
  const fitted = fit && [fit.from, fit.to].map((scale) => [scale, fit.hurst]);
  const points: Series = {
    type: 'line',
    symbol: 'circle',
    symbolSize: 6,
    showAllSymbol: true,
    itemStyle: { color: palette.text },
    lineStyle: { color: palette.text, width: 1, opacity: 0.35 },
    data: slopes.map(({ scale, hurst }) => [Math.log10(scale), hurst]),
    tooltip: {
      formatter({ dataIndex }) {
        const { lags, hurst, interval } = slopes[dataIndex];
        const decimals = decimalsFor(hurst, interval);
        return tooltipOf([
          `Lags ${lags[0]} to ${lags[1]}`,
          `H = ${fixed(hurst, decimals)} (${intervalText(interval, decimals)})`,
        ]);
      },
    },
  };
  return {
    ...logLogFrame(
      { ...x, name: `Scale (${unit})` },
      { ...y, name: 'Local H (half the slope)', label: (tick) => significant(tick, 3) },
      palette,
    ),
    series: [
      ...(fitted ? [stroke(fitted, { color: palette.accent, width: 2 })] : []),
      ...whiskers,
      points,
    ],
  };
}
