import { labelFor, type LogAxis } from '#shared/charts/log-axis.ts';
import { FONT, type Palette } from '../theme.ts';
import type { ChartOption } from './echarts.ts';

/** Fixed, so that the range handles can be laid over the plot. */
export const PLOT_MARGINS = { left: 68, right: 6, top: 8, bottom: 40 };

/** With a `label` of its own, an axis need not be logarithmic. */
type NamedAxis = LogAxis & { name: string; label?: (tick: number) => string };

/** An element, because ECharts would read a string as HTML. */
export function tooltipOf(lines: string[]): HTMLElement {
  const box = document.createElement('div');
  box.style.whiteSpace = 'pre';
  box.textContent = lines.join('\n');
  return box;
}

/** A log-log chart without its series. */
export function logLogFrame(x: NamedAxis, y: NamedAxis, palette: Palette): ChartOption {
  const text = { color: palette.muted, fontSize: 11 };
  const axis = (
    { min, max, ticks, name, label = labelFor(ticks) }: NamedAxis,
    nameGap: number,
  ): object => ({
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
    axisLabel: { ...text, customValues: ticks, formatter: label, margin: 6 },
    splitLine: { lineStyle: { color: palette.line, opacity: 0.6 } },
  });
  return {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: { ...PLOT_MARGINS, outerBoundsMode: 'none' },
    xAxis: axis(x, 25),
    yAxis: axis(y, 56),
    tooltip: {
      trigger: 'item',
      confine: true,
      backgroundColor: palette.raised,
      borderColor: palette.line,
      textStyle: { color: palette.text, fontSize: 12 },
    },
  };
}
