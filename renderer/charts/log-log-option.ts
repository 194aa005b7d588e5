import { directionStyle } from '#shared/charts/direction-style.ts';
import type { LogAxis } from '#shared/charts/log-axis.ts';
import type { Curve, Estimate } from '#shared/estimation/estimate.ts';
import { directionName } from '#shared/text/names.ts';
import { counted, significant } from '#shared/text/numbers.ts';
import type { Palette } from '../theme.ts';
import type { ChartOption, Series } from './echarts.ts';
import { logLogFrame, tooltipOf } from './log-log-frame.ts';

const ROLES = {
  fitted: { size: 1, opacity: 1 },
  other: { size: 0.75, opacity: 0.65 },
  outdated: { size: 0.75, opacity: 0.15 },
};

/** `angle` picks the colour and the symbol. */
type Direction = Estimate['directions'][number] & { name?: string };

const AXIS_STYLES = { x: 0, y: 90, z: 45 };

/** The directions of an image, or the axes of a volume. */
export const fittedCurves = ({ directions, axes }: Estimate): Direction[] =>
  axes?.flatMap(({ axis, points, intercept, ...fit }) =>
    points && intercept !== undefined
      ? [{ ...fit, points, intercept, angle: AXIS_STYLES[axis], name: `Along ${axis}` }]
      : [],
  ) ?? directions;

export interface LogLogPlot {
  fitted: Direction[];
  curves: Curve[];
  curvesOutdated: boolean;
  unit: string;
  /** What is plotted, with its unit. */
  quantity: string;
  x: LogAxis;
  y: LogAxis;
}

function pointSeries(
  { angle, points, name = directionName(angle) }: Curve & { name?: string },
  unit: string,
  role: keyof typeof ROLES,
): Series {
  const { colour, symbol, size } = directionStyle(angle);
  const shown = points.filter(({ variation }) => variation > 0);
  return {
    type: 'scatter',
    symbol,
    symbolSize: size * ROLES[role].size,
    itemStyle: { color: colour, opacity: ROLES[role].opacity },
    z: role === 'fitted' ? 4 : 2,
    silent: role === 'outdated',
    data: shown.map(({ scale, variation }) => [Math.log10(scale), Math.log10(variation)]),
    tooltip: {
      formatter({ dataIndex }) {
        const { lag, scale, variation, count } = shown[dataIndex];
        return tooltipOf([
          `${name}, lag ${lag} (${significant(scale, 3)} ${unit})`,
          `Variation ${significant(variation, 4)}, from ${counted(count, 'position')}`,
        ]);
      },
    },
  };
}

/** The fitted line at each of its direction's scales, as [scale, variation]. */
export function fittedLine({ points, hurst, intercept }: Direction): number[][] {
  return points.map(({ scale }) => [scale, Math.exp(intercept) * scale ** (2 * hurst)]);
}

function lineSeries(direction: Direction): Series {
  return {
    type: 'line',
    silent: true,
    showSymbol: false,
    lineStyle: { color: directionStyle(direction.angle).colour, width: 1.25 },
    data: fittedLine(direction).map((point) => point.map(Math.log10)),
  };
}

export function logLogOption(
  { fitted, curves, curvesOutdated, unit, quantity, x, y }: LogLogPlot,
  palette: Palette,
): ChartOption {
  return {
    ...logLogFrame({ ...x, name: `Scale (${unit})` }, { ...y, name: quantity }, palette),
    series: [
      ...curves.map((curve) => pointSeries(curve, unit, curvesOutdated ? 'outdated' : 'other')),
      ...fitted.map(lineSeries),
      ...fitted.map((direction) => pointSeries(direction, unit, 'fitted')),
    ],
  };
}
