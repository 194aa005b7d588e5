import type { Curve, Estimate } from '#shared/estimation/estimate.ts';
import { directionName } from '../text/names.ts';
import { counted, significant } from '../text/numbers.ts';
import { FONT, type Palette } from '../theme.ts';
import { directionStyle } from './direction-style.ts';
import type { ChartOption, Series } from './echarts.ts';
import { tickLabel, type LogAxis } from './log-axis.ts';

/** Fixed, so that the range handles can be laid over the plot. */
export const PLOT_MARGINS = { left: 68, right: 6, top: 8, bottom: 40 };

const ROLES = {
  fitted: { size: 1, opacity: 1 },
  other: { size: 0.75, opacity: 0.65 },
  outdated: { size: 0.75, opacity: 0.15 },
};

type Direction = Estimate['directions'][number];

export interface LogLogPlot {
  fitted: Direction[];
  curves: Curve[];
  curvesOutdated: boolean;
  unit: string;
  x: LogAxis;
  y: LogAxis;
}

/** An element, because ECharts would read a string as HTML. */
function tooltipOf(lines: string[]): HTMLElement {
  const box = document.createElement('div');
  box.style.whiteSpace = 'pre';
  box.textContent = lines.join('\n');
  return box;
}

function pointSeries({ angle, points }: Curve, unit: string, role: keyof typeof ROLES): Series {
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
          `${directionName(angle)}, lag ${lag} (${significant(scale, 3)} ${unit})`,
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
  { fitted, curves, curvesOutdated, unit, x, y }: LogLogPlot,
  palette: Palette,
): ChartOption {
  const text = { color: palette.muted, fontSize: 11 };
  const axis = ({ min, max, ticks }: LogAxis, name: string, nameGap: number): object => ({
    type: 'value',
    min,
    max,
    name,
    nameGap,
    nameLocation: 'middle',
    nameMoveOverlap: false,
    nameTextStyle: text,
    axisLine: { show: true, onZero: false, lineStyle: { color: palette.line } },
    axisTick: { show: false, customValues: ticks },
    axisLabel: { ...text, customValues: ticks, formatter: tickLabel, margin: 6 },
    splitLine: { lineStyle: { color: palette.line, opacity: 0.6 } },
  });
  return {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: { ...PLOT_MARGINS, outerBoundsMode: 'none' },
    xAxis: axis(x, `Scale (${unit})`, 25),
    yAxis: axis(y, 'Variation (pixel value²)', 56),
    tooltip: {
      trigger: 'item',
      confine: true,
      backgroundColor: palette.raised,
      borderColor: palette.line,
      textStyle: { color: palette.text, fontSize: 12 },
    },
    series: [
      ...curves.map((curve) => pointSeries(curve, unit, curvesOutdated ? 'outdated' : 'other')),
      ...fitted.map(lineSeries),
      ...fitted.map((direction) => pointSeries(direction, unit, 'fitted')),
    ],
  };
}
