import type { ShownField } from '../contract/fields.ts';
import type { Field } from '../raster/field.ts';
import type { Cell, Design, Plan, Trial } from './plan.ts';
import type { Report } from './report.ts';

/** One sort of study. `image` holds the pixels of the image that a plan names. */
export interface StudyKind<P extends Plan = Plan> {
  /** Refuses a plan that cannot be run, before any field is drawn. */
  design(plan: P): Design<P>;
  /** Depends on nothing but its arguments. */
  trial(plan: P, cell: Cell, seed: number, image?: Field): Trial;
  /** `trials` has a list for each cell, in the order of the repeats. Any may be short or empty. */
  report(design: Design<P>, trials: Trial[][]): Report;
  /** Fields to look at. */
  pictures?(plan: P, image?: Field): { label: string; field: ShownField }[];
}
