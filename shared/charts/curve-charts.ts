import type { GroupSummary } from '../cohort/comparison.ts';
import { directionName } from '../text/names.ts';
import { counted, significant } from '../text/numbers.ts';
import { chartFrame, namedLogAxis, tooltipOf } from './chart-frame.ts';
import type { Chart, ChartColours, Option } from './chart-frame.ts';
import { directionStyle } from './direction-style.ts';
import type { StyledGroup } from './group-style.ts';
import { logAxis } from './log-axis.ts';

type MeanCurve = GroupSummary['curves'][number];

const PANELS = [
  { id: 'curves-horizontal', title: 'Horizontal', angles: [0], key: '' },
  { id: 'curves-vertical', title: 'Vertical', angles: [90], key: '' },
  {
    id: 'curves-diagonal',
    title: 'Diagonal',
    angles: [45, 135],
    key: ' The falling diagonal is dashed.',
  },
];

const DESCRIPTION = 'The geometric mean over images. The slope is twice H.';

function curveSeries(
  { angle, points }: MeanCurve,
  { name, colour, symbol }: Pick<StyledGroup, 'name' | 'colour' | 'symbol'>,
  unit: string,
): Option {
  return {
    type: 'line',
    name,
    symbol,
    symbolSize: 7,
    showAllSymbol: true,
    itemStyle: { color: colour },
    lineStyle: { color: colour, width: 1.5, type: angle === 135 ? 'dashed' : 'solid' },
    data: points.map(({ scale, variation }) => [Math.log10(scale), Math.log10(variation)]),
    tooltip: tooltipOf((i) => [
      ...new Set([name, directionName(angle)]),
      `Variation ${significant(points[i].variation, 4)} at ${significant(points[i].scale, 3)} ` +
        `${unit}, from ${counted(points[i].count, 'image')}`,
    ]),
  };
}

/** One group's directions share a chart. Several groups get a chart a direction, on the same axes. */
export function curveCharts(all: StyledGroup[], unit: string, colours: ChartColours): Chart[] {
  const groups = all.filter(({ curves }) => curves.length > 0);
  const points = groups.flatMap(({ curves }) => curves.flatMap((curve) => curve.points));
  const x = namedLogAxis(`Scale (${unit})`, logAxis(points.map(({ scale }) => scale)));
  const y = namedLogAxis(
    'Variation (pixel value²)',
    logAxis(points.map(({ variation }) => variation)),
  );
  const optionOf = (series: Option[]): Option => ({
    ...chartFrame(x, y, [...new Set(series.map(({ name }) => String(name)))], colours),
    series,
  });
  if (all.length === 1 && groups.length === 1) {
    const series = groups[0].curves.map((curve) =>
      curveSeries(
        curve,
        { name: directionName(curve.angle), ...directionStyle(curve.angle) },
        unit,
      ),
    );
    const title = 'Mean log-log curves';
    return [{ id: 'curves', title, description: DESCRIPTION, option: optionOf(series) }];
  }
  return PANELS.flatMap(({ id, title, angles, key }) => {
    const series = groups.flatMap((group) =>
      group.curves
        .filter(({ angle }) => angles.includes(angle))
        .map((curve) => curveSeries(curve, group, unit)),
    );
    if (series.length === 0) return [];
    const description = DESCRIPTION + key;
    return [{ id, title: `${title} log-log curves`, description, option: optionOf(series) }];
  });
}
