import { HurstError } from '../errors.ts';
import { Random } from '../numerics/random.ts';
import type { Field } from '../raster/field.ts';
import { accuracy } from './accuracy/accuracy.ts';
import { gaussianLimit } from './gaussian-limit.ts';
import type { StudyKind } from './kind.ts';
import type { Cell, Design, Plan, Trial } from './plan.ts';
import type { Report } from './report.ts';
import { spots } from './spots/spots.ts';

const KINDS: Record<Plan['kind'], StudyKind> = {
  accuracy,
  'gaussian-limit': gaussianLimit,
  spots,
};

export const kindOf = ({ kind }: Plan): StudyKind => KINDS[kind];

/** Every trial is held in memory, and summed again for each report. */
const MOST_FIELDS = 200_000;

export const repeatsOf = ({ repeats }: Plan, { once }: Cell): number => (once ? 1 : repeats);

export const fieldCount = ({ plan, cells }: Pick<Design, 'plan' | 'cells'>): number =>
  cells.reduce((total, cell) => total + repeatsOf(plan, cell), 0);

export function withRepeats(design: Design, repeats: number): Design {
  const changed = { ...design, plan: { ...design.plan, repeats } };
  const fields = fieldCount(changed);
  if (fields <= MOST_FIELDS) return changed;
  throw new HurstError(
    'too-large',
    `A study draws at most ${MOST_FIELDS} fields, and this one has ${fields}. ` +
      `Keep the repeats to ${Math.floor(MOST_FIELDS / design.cells.length)} or fewer.`,
  );
}

export const designStudy = (plan: Plan): Design =>
  withRepeats(kindOf(plan).design(plan), plan.repeats);

/** Each field has a seed of its own, so it is the same whenever and wherever it is drawn. */
const fieldSeed = ({ seed }: Plan, cell: number, repeat: number): number =>
  Math.floor(new Random(seed, cell, repeat).uniform() * 2 ** 52);

export function runTrial(
  { plan, cells }: Design,
  cell: number,
  repeat: number,
  image?: Field,
): Trial {
  return kindOf(plan).trial(plan, cells[cell], fieldSeed(plan, cell, repeat), image);
}

export function reportOf(design: Design, trials: Trial[][]): Report {
  const report = kindOf(design.plan).report(design, trials);
  return { ...report, notes: [...design.notes, ...report.notes] };
}
