import { cohortCharts } from '#shared/charts/cohort-charts.ts';
import { QUANTITY_NAMES } from '#shared/cohort/compare-values.ts';
import type { Comparison } from '#shared/cohort/comparison.ts';
import { estimateText, fixed } from '#shared/text/numbers.ts';
import { PAPER, type DrawChart } from './draw-chart.ts';
import { html, section, table, type Markup, type Part } from './markup.ts';
import { DECIMALS, measuredText, pText } from './wording.ts';

function groupTable({ groups, quantity }: Comparison): Markup {
  const numeric = true;
  return table(groups, [
    { heading: 'Group', cell: ({ name }) => name },
    { heading: 'Images', numeric, cell: ({ count }) => count },
    {
      heading: `Mean ${QUANTITY_NAMES[quantity]} (95% interval)`,
      numeric,
      cell: ({ mean, interval }) => measuredText(mean, interval),
    },
    {
      heading: 'SD',
      numeric,
      cell: (one) => one.deviation !== null && fixed(one.deviation, DECIMALS),
    },
    {
      heading: 'Median (quartiles)',
      numeric,
      cell: ({ quartiles }) => {
        const [low, median, high] = quartiles.map((value) => fixed(value, DECIMALS));
        return `${median} (${low}, ${high})`;
      },
    },
    {
      heading: 'Vertical − horizontal H, paired',
      numeric,
      cell: ({ anisotropy: one }) =>
        one && `${measuredText(one.mean, one.interval)}, ${pText(one.pValue)}`,
    },
  ]);
}

function testTable(contrast: NonNullable<Comparison['contrast']>): Markup {
  const { pair, difference, interval, welch, mannWhitney, roc } = contrast;
  const how = mannWhitney.exact ? 'exact' : 'normal approximation';
  const rows = [
    ['Difference of the means (95% interval)', measuredText(difference, interval)],
    [
      'Welch’s test',
      `t = ${fixed(welch.t, 2)}, ${fixed(welch.freedom, 1)} degrees of freedom, ${pText(welch.pValue)}`,
    ],
    ['Mann–Whitney test', `U = ${mannWhitney.u}, ${pText(mannWhitney.pValue)} (${how})`],
    [
      'ROC area (95% interval)',
      `${estimateText(roc.area, roc.interval)}: the chance that “${pair[1]}” has the higher value`,
    ],
  ];
  return table(rows, [
    { heading: `“${pair[1]}” against “${pair[0]}”`, cell: ([label]) => label },
    { heading: 'Result', cell: ([, value]) => value },
  ]);
}

export function groupsSection(comparison: Comparison, draw: DrawChart): Part {
  if (comparison.groups.length === 0) return null;
  return section(
    comparison.groups.length > 1 ? 'Groups' : 'Summary',
    groupTable(comparison),
    comparison.contrast && testTable(comparison.contrast),
    html`<div class="pairs">${cohortCharts(comparison, PAPER).map(draw)}</div>`,
  );
}
