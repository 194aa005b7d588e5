// All that a report says, as it passes from the store to the worker that writes it.
import type { Shell } from '#shared/commands/shell.ts';
import type { Case, ComparisonChoice } from '#shared/cohort/comparison.ts';
import type { Cohort, CohortRow } from '#shared/contract/cohorts.ts';
import type { Measurement, Project, RunSummary } from '#shared/contract/records.ts';
import type { RunCommand } from '#shared/contract/reports.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import type { Size } from '#shared/raster/frame.ts';
import type { Shape } from '#shared/regions/shape.ts';

/** Up to this many results, each gets a chart and a command of its own. */
export const MOST_DETAILED = 12;

/** One way in which results were measured, with how many. */
export interface Recipe extends Pick<Measurement, 'method' | 'settings'> {
  curved: boolean;
  version: string;
  count: number;
}

export interface Row extends CohortRow {
  /** Its place in the report, from 1, by which the pictures refer to it. */
  number: number;
  /** Of a measured row. */
  scales?: Estimate['scales'];
  /** Of a measured row, in a report with few of them. */
  detail?: { estimate: Estimate; command: RunCommand; sha256: string | null };
}

/** An estimate that has no row, as of a signal or on a sphere. */
export interface OtherRun extends RunSummary {
  command?: RunCommand;
}

export interface Thumbnail {
  /** A PNG file in base 64, with the outline of any mask in it. */
  png: string;
  /** Its size, which has the shape that the image has in mm. */
  shown: Size;
  /** The regions to draw over it, in the image's pixels, and where each one's number goes. */
  marks: { shape: Exclude<Shape, { kind: 'mask' }> | null; x: number; y: number }[];
}

/** One frame of an image. `rows` are the numbers of those on it, one for each mark. */
export interface Picture extends Size {
  rows: number[];
  /** Null for an image of one frame. */
  frame: number | null;
  /** Or why there is none. */
  thumbnail: Thumbnail | string;
}

export interface Contents extends Pick<Cohort, 'protocol' | 'hasGivenRegions' | 'warnings'> {
  project: Project;
  version: string;
  madeAt: string;
  shell: Shell;
  choice: ComparisonChoice;
  rows: Row[];
  cases: Case[];
  others: OtherRun[];
  recipes: Recipe[];
  pictures: Picture[];
  /** How many pictures there would be without a limit. */
  picturable: number;
  /** How many of the images are simulated. */
  simulated: number;
}

export const isCounted = ({ status, excluded }: CohortRow): boolean =>
  status === 'measured' && !excluded;
