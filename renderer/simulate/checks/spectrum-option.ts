import { logAxis } from '#shared/charts/log-axis.ts';
import { significant } from '#shared/text/numbers.ts';
import type { ChartOption } from '../../charts/echarts.ts';
import { logLogFrame, tooltipOf } from '../../charts/log-log-frame.ts';
import type { Palette } from '../../theme.ts';

/** A power this far below the greatest is 0 but for rounding, as at the even degrees when H = ½. */
const ROUNDING = 1e-14;

/** The degrees that a log axis can show, with their powers. */
export function poweredDegrees(spectrum: number[]): [degree: number, power: number][] {
  const least = ROUNDING * Math.max(0, ...spectrum);
  return spectrum.flatMap((power, n) => (power > least ? [[n + 1, power]] : []));
}

export function spectrumOption(spectrum: number[], palette: Palette): ChartOption {
  const points = poweredDegrees(spectrum);
  const [x, y] = [0, 1].map((axis) => logAxis(points.map((point) => point[axis])));
  return {
    ...logLogFrame({ ...x, name: 'Degree' }, { ...y, name: 'Power' }, palette),
    series: {
      type: 'scatter',
      symbolSize: 4,
      itemStyle: { color: palette.accent },
      data: points.map((point) => point.map(Math.log10)),
      tooltip: {
        formatter({ dataIndex }) {
          const [degree, power] = points[dataIndex];
          return tooltipOf([`Degree ${degree}, power ${significant(power, 4)}`]);
        },
      },
    },
  };
}
