import { logAxis } from '#shared/charts/log-axis.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { significant } from '#shared/text/numbers.ts';
import type { Palette } from '../theme.ts';
import type { ChartOption, Series } from './echarts.ts';
import { logLogFrame, tooltipOf } from './log-log-frame.ts';

export type SpectrumPoints = NonNullable<Estimate['spectrum']>['points'];

/** Okabe and Ito's orange. */
export const NOISE_COLOUR = '#e69f00';

/** `unit` is the length that frequencies are counted in. */
export function spectrumOption(all: SpectrumPoints, unit: string, palette: Palette): ChartOption {
  const points = all.filter(({ measured }) => measured > 0);
  const curve = (part: 'measured' | 'fitted' | 'noise'): number[][] =>
    points.flatMap((point) => {
      const power = point[part];
      return power ? [[Math.log10(point.frequency), Math.log10(power)]] : [];
    });
  const x = logAxis(points.map(({ frequency }) => frequency));
  // Noise far below the texture runs off the chart, and does not squeeze it.
  const y = logAxis(points.flatMap(({ measured, fitted }) => [measured, fitted ?? measured]));
  const line = (part: 'fitted' | 'noise', lineStyle: object): Series => ({
    type: 'line',
    silent: true,
    showSymbol: false,
    z: 4,
    lineStyle,
    data: curve(part),
  });
  const measured: Series = {
    type: 'scatter',
    symbolSize: 5,
    itemStyle: { color: palette.muted, opacity: 0.8 },
    data: curve('measured'),
    tooltip: {
      formatter({ dataIndex }) {
        const { frequency, measured: power, fitted, noise } = points[dataIndex];
        const parts = Object.entries({ Measured: power, Fitted: fitted, Noise: noise });
        return tooltipOf([
          `${significant(frequency, 3)} cycles per ${unit}`,
          ...parts.flatMap(([name, value]) => (value ? [`${name} ${significant(value, 3)}`] : [])),
        ]);
      },
    },
  };
  return {
    ...logLogFrame(
      { ...x, name: `Frequency (cycles per ${unit})` },
      { ...y, name: 'Power' },
      palette,
    ),
    series: [
      measured,
      line('noise', { color: NOISE_COLOUR, width: 1.5, type: [4, 2] }),
      line('fitted', { color: palette.accent, width: 1.75 }),
    ],
  };
}
