import type { Comparison } from '../cohort/comparison.ts';
import type { Chart, ChartColours } from './chart-frame.ts';
import { curveCharts } from './curve-charts.ts';
import { styledGroups } from './group-style.ts';
import { directionsChart, distributionChart, rocChart } from './value-charts.ts';

export type { Chart, ChartColours };

/**
 * The charts that the comparison has data for, each made for at least 300 × 230 pixels. They need
 * ECharts' line and scatter charts, and its grid, legend and tooltip.
 */
export function cohortCharts(comparison: Comparison, colours: ChartColours): Chart[] {
  const groups = styledGroups(comparison, colours.dark);
  if (groups.length === 0) return [];
  const distribution = distributionChart(groups, comparison.quantity, colours);
  if (groups.length < comparison.groups.length) {
    distribution.description += ` The charts show ${groups.length} of the ${comparison.groups.length} groups.`;
  }
  return [
    distribution,
    ...directionsChart(groups, colours),
    ...curveCharts(groups, comparison.unit, colours),
    ...rocChart(comparison, colours),
  ];
}
