import { logAxis, type LogAxis } from '#shared/charts/log-axis.ts';
import { figureText, type StudyChart, type StudyCurve } from '#shared/study/report.ts';
import { roundBelow, significant } from '#shared/text/numbers.ts';
import type { ChartOption, Series } from '../../charts/echarts.ts';
import { logLogFrame, tooltipOf } from '../../charts/log-log-frame.ts';
import type { Palette } from '../../theme.ts';

/** Okabe and Ito's colours, which colour-blind readers can tell apart. The symbols differ too. */
const COLOURS = ['#2b8ccb', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#8a94a3'];
const SYMBOLS = ['circle', 'triangle', 'rect', 'diamond'];
/** The half-width of a 95% interval, in standard errors. */
const BAR = 1.96;

export const colourOf = ({ colour }: StudyCurve): string => COLOURS[colour % COLOURS.length];
export const symbolOf = ({ colour }: StudyCurve): string => SYMBOLS[colour % SYMBOLS.length];

export interface Marker {
  label: string;
  x: number;
  y: number;
}

function linearAxis(values: number[]): LogAxis {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const margin = 0.07 * (most - least) || 0.1 * Math.abs(most) || 0.1;
  const [min, max] = [least - margin, most + margin];
  const step = roundBelow((max - min) / 3.2);
  const first = Math.ceil(min / step);
  const ticks = Array.from(
    { length: Math.floor(max / step) - first + 1 },
    (_, i) => (first + i) * step,
  );
  return { min, max, ticks };
}

/** On a log axis a bar is that of the logarithm, so that it never reaches 0. */
function barOf({ y, error }: StudyCurve['points'][number], chart: StudyChart): number[] {
  const reach = BAR * (error ?? 0);
  if (chart.y.log) return [y * Math.exp(-reach / y), y * Math.exp(reach / y)];
  const [floor, ceiling] = chart.y.range ?? [-Infinity, Infinity];
  return [Math.max(y - reach, floor), Math.min(y + reach, ceiling)];
}

function frameOf(chart: StudyChart, x: LogAxis, y: LogAxis, palette: Palette): ChartOption {
  const frame = logLogFrame({ ...x, name: chart.x.name }, { ...y, name: chart.y.name }, palette);
  const plain = (axis: unknown): object => {
    const { axisLabel } = axis as { axisLabel: object };
    return {
      ...(axis as object),
      axisLabel: { ...axisLabel, formatter: (tick: number) => significant(tick, 6) },
    };
  };
  return {
    ...frame,
    ...(!chart.x.log && { xAxis: plain(frame.xAxis) }),
    ...(!chart.y.log && { yAxis: plain(frame.yAxis) }),
  };
}

export function chartOption(chart: StudyChart, palette: Palette, marker?: Marker): ChartOption {
  const curves = chart.curves.map((curve) => ({
    ...curve,
    points: curve.points.filter(({ y }) => !chart.y.log || y > 0),
  }));
  const points = curves.flatMap((curve) => curve.points);
  const markers = marker && marker.y > 0 ? [marker] : [];
  const targets = chart.target === null ? [] : [chart.target];
  const x = (chart.x.log ? logAxis : linearAxis)([...points, ...markers].map((point) => point.x));
  const heights = [
    ...points.flatMap((point) => barOf(point, chart)),
    ...targets,
    ...markers.map(({ y }) => y),
  ];
  const y = (chart.y.log ? logAxis : linearAxis)(heights);
  const placeX = chart.x.log ? Math.log10 : Number;
  const placeY = chart.y.log ? Math.log10 : Number;
  // Curves are set a little apart, so that one's bars do not hide another's. Theory needs them in place.
  const gap = curves.some(({ line }) => line === 'theory')
    ? 0
    : (x.max - x.min) * Math.min(0.009, 0.05 / curves.length);
  const bare = { type: 'line', symbol: 'none', silent: true } as const;

  const series = curves.flatMap((curve, index): Series[] => {
    const color = colourOf(curve);
    const at = (value: number): number => placeX(value) + gap * (index - (curves.length - 1) / 2);
    const data = curve.points.map((point) => [at(point.x), placeY(point.y)]);
    if (curve.line === 'theory') {
      return [{ ...bare, data, z: 1, lineStyle: { color, width: 6, opacity: 0.28, cap: 'round' } }];
    }
    const bars = curve.points.flatMap((point) => [
      ...barOf(point, chart).map((end) => [at(point.x), placeY(end)]),
      [at(point.x), NaN],
    ]);
    const formatter = ({ dataIndex }: { dataIndex: number }): HTMLElement => {
      const point = curve.points[dataIndex];
      return tooltipOf([
        curve.label,
        `${chart.x.name}: ${point.x}`,
        `${chart.y.name}: ${figureText(point.y, point.error)}`,
      ]);
    };
    const hollow = curve.line === 'dashed';
    return [
      { ...bare, data: bars, lineStyle: { color, width: 1, opacity: 0.7 } },
      {
        type: 'line',
        data,
        symbol: symbolOf(curve),
        symbolSize: 6,
        itemStyle: { color: hollow ? palette.panel : color, borderColor: color, borderWidth: 1.25 },
        lineStyle: { color, width: 1.5, type: hollow ? [5, 3] : 'solid' },
        tooltip: { formatter },
      },
    ];
  });
  const level = (target: number): Series => ({
    ...bare,
    z: 1,
    data: [x.min, x.max].map((end) => [end, placeY(target)]),
    lineStyle: { color: palette.muted, width: 1 },
  });
  const mark = ({ label, ...point }: Marker): Series => ({
    type: 'scatter',
    silent: true,
    z: 5,
    data: [[placeX(point.x), placeY(point.y)]],
    symbolSize: 11,
    itemStyle: { color: 'transparent', borderColor: palette.text, borderWidth: 2, opacity: 1 },
    label: {
      show: true,
      position: 'left',
      formatter: () => label,
      color: palette.text,
      fontSize: 11,
    },
  });
  return {
    ...frameOf(chart, x, y, palette),
    series: [...targets.map(level), ...series, ...markers.map(mark)],
  };
}
