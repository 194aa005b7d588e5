import { QUANTITY_NAMES } from '../cohort/compare-values.ts';
import type { Comparison, Quantity } from '../cohort/comparison.ts';
import { capitalised } from '../text/names.ts';
import { estimateText, fixed } from '../text/numbers.ts';
import { chartFrame, guide, linearAxis, shortName, tooltipOf } from './chart-frame.ts';
import type { Chart, ChartColours, Option } from './chart-frame.ts';
import type { StyledGroup } from './group-style.ts';

type Point = StyledGroup['points'][number];

/** Multiples of the golden ratio fill a band evenly, and the same way each time. */
const jitter = (index: number): number => ((0.5 + index * 0.618034) % 1) - 0.5;

/** Each datum holds its `rowId`, so that a click can find the row. */
function dots(
  { name, colour, symbol }: StyledGroup,
  points: Point[],
  place: (point: Point, index: number) => (number | null)[],
  describe: (point: Point) => string,
): Option {
  const many = points.length > 300;
  return {
    type: 'scatter',
    name,
    symbol,
    symbolSize: many ? 3.5 : 6.5,
    progressive: 0,
    itemStyle: { color: colour, opacity: many ? 0.5 : 0.7 },
    z: 3,
    data: points.map((point, i) => ({ value: place(point, i), rowId: point.rowId })),
    tooltip: tooltipOf((i) => [points[i].name, name, describe(points[i])]),
  };
}

/** The quartiles as a box over the dots, and below it the mean with its interval. */
function summaryMarks(group: StyledGroup, row: number, colours: ChartColours): Option[] {
  if (!group.interval) return [];
  const [low, median, high] = group.quartiles;
  const [top, bottom, under] = [row + 0.27, row - 0.17, row - 0.29];
  const xs = [median, median, low, low, high, high, median];
  const box = xs.map((x, i) => [x, [0, 3, 4].includes(i) ? bottom : top]);
  const ends = group.interval.map((end) => [end, under]);
  const { mean, interval } = group;
  return [
    guide(box, { color: colours.text, width: 1 }, 4),
    guide(ends, { color: colours.text, width: 2 }, 4),
    {
      type: 'scatter',
      symbol: 'diamond',
      symbolSize: 9,
      itemStyle: { color: colours.text, opacity: 1 },
      z: 5,
      data: [[mean, under]],
      tooltip: tooltipOf(() => [group.name, `Mean ${estimateText(mean, interval)}`]),
    },
  ];
}

export function distributionChart(
  groups: StyledGroup[],
  quantity: Quantity,
  colours: ChartColours,
): Chart {
  const name = capitalised(QUANTITY_NAMES[quantity]);
  const values = groups.flatMap(({ points, interval }) => [
    ...points.map(({ value }) => value),
    ...(interval ?? []),
  ]);
  const rows = {
    name: '',
    min: 0.5 - groups.length,
    max: 0.5,
    ticks: groups.map((_, i) => -i),
    label: (tick: number) => `${shortName(groups[-tick].name)}\nn = ${groups[-tick].count}`,
  };
  const frame = chartFrame(linearAxis(name, values), rows, [], colours);
  // A report is laid out without its font, so this allows for a wide one.
  const letters = Math.max(8, ...groups.map((group) => shortName(group.name).length));
  const grid = { ...(frame.grid as Option), left: 10 + 6.5 * letters };
  const yAxis = { ...(frame.yAxis as Option), splitLine: { show: false } };
  const series = groups.flatMap((group, i) => [
    dots(
      group,
      group.points,
      ({ value }, k) => [value, 0.05 - i + 0.38 * jitter(k)],
      ({ value }) => `${name} = ${fixed(value, 3)}`,
    ),
    ...summaryMarks(group, -i, colours),
  ]);
  return {
    id: 'distribution',
    title: `${name} by group`,
    description:
      'A mark for each image. The box shows the quartiles, and the diamond the mean with its ' +
      '95% interval.',
    option: { ...frame, grid, yAxis, series },
  };
}

/** The last plot of Biermé 2019, figure 17. */
export function directionsChart(groups: StyledGroup[], colours: ChartColours): Chart[] {
  const placed = groups.map(({ points }) =>
    points.filter(({ horizontal, vertical }) => horizontal !== null && vertical !== null),
  );
  const values = placed.flat().flatMap((point) => [point.horizontal ?? 0, point.vertical ?? 0]);
  if (values.length === 0) return [];
  const x = linearAxis('Horizontal H', values);
  const names = groups.filter((_, i) => placed[i].length > 0).map(({ name }) => name);
  const diagonal = [x.min, x.max].map((end) => [end, end]);
  const series = groups.map((group, i) =>
    dots(
      group,
      placed[i],
      ({ horizontal, vertical }) => [horizontal, vertical],
      (at) => `Horizontal ${fixed(at.horizontal ?? 0, 3)}, vertical ${fixed(at.vertical ?? 0, 3)}`,
    ),
  );
  const option = {
    ...chartFrame(x, { ...x, name: 'Vertical H' }, names, colours),
    series: [...series, guide(diagonal, { color: colours.muted, width: 1, type: 'dashed' })],
  };
  const description =
    'A mark for each image. Above the dashed line, an image is smoother down its columns than ' +
    'along its rows.';
  return [{ id: 'directions', title: 'Vertical against horizontal H', description, option }];
}

export function rocChart({ contrast, quantity }: Comparison, colours: ChartColours): Chart[] {
  if (!contrast) return [];
  const { area, interval, curve } = contrast.roc;
  const [first, second] = contrast.pair;
  const range = { min: 0, max: 1, ticks: [0, 0.25, 0.5, 0.75, 1] };
  const [x, y] = contrast.pair.map((name) => ({ ...range, name: `Share of “${shortName(name)}”` }));
  const name = `Area ${fixed(area, 2)}`;
  const chance = [0, 1].map((end) => [end, end]);
  const series = [
    guide(chance, { color: colours.muted, width: 1, type: 'dashed' }),
    {
      ...guide(curve, { color: colours.text, width: 1.75 }, 3),
      name,
      clip: false,
      symbol: 'none',
      itemStyle: { color: colours.text },
      areaStyle: { color: colours.muted, opacity: 0.1 },
    },
  ];
  const description =
    `The shares of “${first}” and “${second}” whose ${QUANTITY_NAMES[quantity]} reaches each ` +
    `threshold. The area is ${estimateText(area, interval)}, and the dashed line is chance.`;
  const option = { ...chartFrame(x, y, [name], colours), series };
  return [{ id: 'roc', title: 'ROC curve', description, option }];
}
