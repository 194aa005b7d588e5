import { escapeHtml } from '../text/html.ts';
import { significant } from '../text/numbers.ts';
import { labelFor, type LogAxis } from './log-axis.ts';

export interface ChartColours {
  text: string;
  muted: string;
  line: string;
  panel: string;
  font: string;
  dark: boolean;
}

/** For ECharts, with its line and scatter charts and its grid, legend and tooltip. */
export type Option = Record<string, unknown>;

export interface Chart {
  id: string;
  title: string;
  /** How to read it, for a caption and for a screen reader. */
  description: string;
  option: Option;
}

/** Without `ticks`, ECharts picks them. */
export interface Axis {
  name: string;
  min?: number;
  max?: number;
  ticks?: number[];
  label?: (tick: number) => string;
}

const LONGEST_NAME = 22;

/** A user's name for something, on one line and short enough for a legend. */
export function shortName(name: string): string {
  const letters = [...name.replace(/[\s\p{Cc}]+/gu, ' ')];
  return letters.length > LONGEST_NAME
    ? `${letters.slice(0, LONGEST_NAME - 9).join('')}…${letters.slice(-8).join('')}`
    : letters.join('');
}

/** ECharts reads a tooltip as HTML. */
export const tooltipOf = (linesAt: (index: number) => string[]): Option => ({
  formatter: ({ dataIndex }: { dataIndex: number }) =>
    linesAt(dataIndex).map(escapeHtml).join('<br>'),
});

/** Spans the values with a margin, and has ticks at round numbers. */
export function linearAxis(name: string, values: number[]): Required<Omit<Axis, 'label'>> {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const margin = Math.max(0.06 * (most - least), 0.002);
  const [min, max] = [least - margin, most + margin];
  const power = 10 ** Math.floor(Math.log10((max - min) / 7));
  const step = power * ([1, 2, 5].find((factor) => (max - min) / (factor * power) <= 7) ?? 10);
  const ticks: number[] = [];
  for (let i = Math.ceil(min / step); i * step <= max; i++) ticks.push(i * step);
  return { name, min, max, ticks };
}

export const namedLogAxis = (name: string, axis: LogAxis): Axis => ({
  name,
  ...axis,
  label: labelFor(axis.ticks),
});

/** A line that explains, and takes no part in the legend or the tooltip. */
export const guide = (data: (number | null)[][], lineStyle: Option, z = 2): Option => ({
  type: 'line',
  silent: true,
  showSymbol: false,
  data,
  lineStyle,
  z,
});

/** A chart without its series. The legend lists the series of these names. */
export function chartFrame(x: Axis, y: Axis, legend: string[], colours: ChartColours): Option {
  const text = { color: colours.muted, fontSize: 11 };
  const axis = ({ ticks, label, ...range }: Axis, nameGap: number): Option => ({
    type: 'value',
    ...range,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: text,
    axisLine: { show: true, onZero: false, lineStyle: { color: colours.line } },
    axisTick: { show: false, customValues: ticks },
    axisLabel: {
      ...text,
      customValues: ticks,
      formatter: label ?? ((tick: number) => significant(tick, 6)),
      margin: 6,
      // ECharts takes a line's height from a Chinese letter, and is far out where no font has one.
      lineHeight: 13,
    },
    splitLine: { lineStyle: { color: colours.line, opacity: 0.6 } },
  });
  // About 44 letters fit on a line of the narrowest chart, and a key takes as much as 5.
  const letters = legend.reduce((total, name) => total + shortName(name).length + 5, 0);
  return {
    animation: false,
    textStyle: { fontFamily: colours.font },
    grid: { left: 56, right: 14, top: Math.max(10, 2 + 27 * Math.ceil(letters / 44)), bottom: 42 },
    xAxis: axis(x, 26),
    yAxis: axis(y, 42),
    legend: {
      show: legend.length > 0,
      data: legend,
      formatter: shortName,
      selectedMode: false,
      top: 0,
      right: 14,
      padding: 2,
      itemGap: 16,
      itemWidth: 10,
      itemHeight: 9,
      textStyle: { color: colours.text, fontSize: 11 },
    },
    tooltip: {
      trigger: 'item',
      confine: true,
      backgroundColor: colours.panel,
      borderColor: colours.line,
      textStyle: { color: colours.text, fontSize: 12 },
    },
  };
}
