import type { Run } from '#shared/contract/records.ts';
import { decimalsFor, fixed, intervalText } from '#shared/text/numbers.ts';
import { curvedFacts } from '../curved/facts.ts';
import { estimateFacts, partialHursts, roseFacts } from '../results/estimate-facts.ts';
import { provenanceFacts, requestFacts, type Fact } from '../text/facts.ts';

export interface ComparisonRow {
  label: string;
  values: string[];
  differs: boolean;
}

function resultFacts(run: Run): Fact[] {
  if (run.kind === 'curved-estimate') return curvedFacts(run.result);
  if (run.kind !== 'estimate') return [];
  const { result } = run;
  const decimals = decimalsFor(result.hurst, result.interval);
  const directions = partialHursts(result).map(({ name, angle, hurst, interval }): Fact => [
    angle === undefined ? name : `${name}, ${angle}°`,
    `${fixed(hurst, decimals)} (${intervalText(interval, decimals)})`,
  ]);
  return [...directions, ...roseFacts(result), ...estimateFacts(result)];
}

function factsOf(run: Run): Fact[] {
  return [
    ['Image', run.imageName],
    ['Region', run.regionName ?? '–'],
    ...resultFacts(run),
    ...requestFacts(run),
    ['Warnings', run.warnings.map(({ message }) => message).join('\n') || 'None'],
    ...provenanceFacts(run),
  ];
}

/** A row for each fact that any of the runs has. */
export function comparisonRows(runs: Run[]): ComparisonRow[] {
  const columns = runs.map((run) => new Map(factsOf(run)));
  const labels = new Set(columns.flatMap((column) => [...column.keys()]));
  return [...labels].map((label) => {
    const values = columns.map((column) => column.get(label) ?? '–');
    return { label, values, differs: new Set(values).size > 1 };
  });
}
