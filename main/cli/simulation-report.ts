import type { Simulation, SimulationResult } from '#shared/contract/records.ts';
import { accuracyText } from '#shared/models/naming.ts';
import { briefSettings } from '#shared/parameters.ts';
import type { Source } from '#shared/spaces/source.ts';
import type { Simulated } from '../jobs/tasks/simulating.ts';
import type { Display } from './batch.ts';
import { printNotice, printTable, shortNumber } from './output.ts';

export interface SimulationReport extends Omit<Simulation, 'source' | 'method'>, SimulationResult {
  source?: Pick<Source, 'kind' | 'name'> & { points: number };
  /** In the order of the values. A point inside an edge has ''. */
  labels?: string[];
  spectrum?: number[];
  notes: string[];
  run?: number;
}

export function reportOf({ simulation, result, spectrum, notes }: Simulated): SimulationReport {
  const { source, settings, ...rest } = simulation;
  const report = { ...rest, settings: briefSettings(settings), ...result, spectrum, notes };
  if (!source) return report;
  const { kind, name, labels } = source;
  const length = result.shape[result.shape.length - 1];
  return {
    ...report,
    source: { kind, name, points: labels.length },
    labels: Array.from({ length }, (_, i) => labels[i] ?? ''),
  };
}

const percent = (share: number): string => `${shortNumber(100 * share, 3)}%`;

export const simulationTable: Display<SimulationReport> = {
  all([{ file, model, space, size, seed, method, notes, ...result }]) {
    const { lostVariance, covarianceError } = result;
    printTable([
      ['model', 'space', 'size', 'seed', 'method', 'law', 'file'],
      [model, space, size.join('×'), String(seed), method, accuracyText(result), file],
    ]);
    notes.forEach(printNotice);
    if (lostVariance)
      printNotice(`Cutting the series loses ${percent(lostVariance)} of the variance.`);
    if (covarianceError) {
      printNotice(
        `The largest error found in a covariance is ${percent(covarianceError)} of the largest variance.`,
      );
    }
  },
};
