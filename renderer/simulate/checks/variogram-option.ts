import { directionStyle } from '#shared/charts/direction-style.ts';
import { logAxis } from '#shared/charts/log-axis.ts';
import type { FieldCheck } from '#shared/contract/fields.ts';
import { significant } from '#shared/text/numbers.ts';
import type { ChartOption, Series } from '../../charts/echarts.ts';
import { logLogFrame, tooltipOf } from '../../charts/log-log-frame.ts';
import type { Palette } from '../../theme.ts';

type Variograms = FieldCheck['variograms'];

/** A plane's directions come 45° apart, and so look as they do in Analyse. */
export const markOf = (index: number): number => 45 * index;

function seriesOf({ label, points }: Variograms[number], index: number): Series[] {
  const { colour, symbol, size } = directionStyle(markOf(index));
  const measured = points.filter((point) => point.measured > 0);
  return [
    {
      type: 'line',
      silent: true,
      showSymbol: false,
      lineStyle: { color: colour, width: 1.25 },
      data: points
        .filter(({ theory }) => theory > 0)
        .map(({ distance, theory }) => [Math.log10(distance), Math.log10(theory)]),
    },
    {
      type: 'scatter',
      symbol,
      symbolSize: 0.8 * size,
      itemStyle: { color: colour, opacity: 0.9 },
      z: 4,
      data: measured.map((point) => [Math.log10(point.distance), Math.log10(point.measured)]),
      tooltip: {
        formatter({ dataIndex }) {
          const point = measured[dataIndex];
          return tooltipOf([
            `${label}, distance ${significant(point.distance, 3)}`,
            `Measured ${significant(point.measured, 4)}, theory ${significant(point.theory, 4)}`,
          ]);
        },
      },
    },
  ];
}

export function variogramOption(
  variograms: Variograms,
  names: [x: string, y: string],
  palette: Palette,
): ChartOption {
  const points = variograms.flatMap((variogram) => variogram.points);
  const x = logAxis(points.map(({ distance }) => distance));
  const y = logAxis(points.flatMap(({ measured, theory }) => [measured, theory]));
  return {
    ...logLogFrame({ ...x, name: names[0] }, { ...y, name: names[1] }, palette),
    series: variograms.flatMap(seriesOf),
  };
}
