import { briefSettings } from '#shared/parameters.ts';
import type { Plan } from '#shared/study/plan.ts';
import type { Tally } from '#shared/study/tally.ts';
import { VERSION } from '../installation.ts';
import { toCsv } from './tables.ts';

export interface Exported {
  name: string;
  tally: Tally;
  id?: number;
  appVersion?: string;
}

const briefPlan = (plan: Plan): Plan =>
  plan.kind === 'accuracy'
    ? { ...plan, source: { ...plan.source, settings: briefSettings(plan.source.settings) } }
    : plan;

/** A study's settings and results, as its JSON has them. */
export function studyRecord({ id, name, tally, appVersion = VERSION }: Exported): object {
  const { rows, slopes, warnings, notes } = tally.report();
  const { done, total, design } = tally;
  const progress = { done, total, complete: done >= total };
  return {
    id,
    name,
    appVersion,
    plan: briefPlan(design.plan),
    ...progress,
    rows,
    slopes,
    warnings,
    notes,
  };
}

export const studyCsv = ({ tally }: Exported): string => toCsv(tally.report().rows);

export function exportStudy(study: Exported, format: 'csv' | 'json'): Uint8Array {
  // Without a byte-order mark Excel reads a CSV file in the local code page.
  const text =
    format === 'csv'
      ? `\uFEFF${studyCsv(study)}`
      : `${JSON.stringify(studyRecord(study), null, 2)}\n`;
  return new TextEncoder().encode(text);
}
