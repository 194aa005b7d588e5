import type { Parameters, Settings } from '../parameters.ts';
import type { FlatSpace, Grid } from '../spaces/grid.ts';
import type { Sampler } from '../synthesis/sampler.ts';
import type { SecondOrder } from '../synthesis/second-order.ts';
import type { Work } from '../synthesis/work.ts';

/** What theory says of a model with given settings. */
export interface Law extends SecondOrder {
  /** The least and the greatest Hölder exponent, over places and directions. Null if it has none. */
  holder: [number, number] | null;
  /** The Hausdorff dimension of the graph. Null if that is not known. */
  dimension: number | null;
  /** `scaling` has stationary increments too, and a variogram that its topothesy fixes. */
  increments: 'scaling' | 'stationary' | 'varying';
  /** α, for a stable law. The variogram is then the square of an increment's scale. */
  stability?: number;
  /** How the settings were understood, where there is something to say. */
  notes?: string[];
}

/** One algorithm that draws a model. `settings` have passed the model's schemas and its own. */
export interface Method<T = Settings> {
  title: string;
  /** Where it works, if not on all of the model's spaces. */
  spaces?: FlatSpace[];
  parameters?: Parameters;
  /** For a method that time limits before memory does. */
  mostPoints?: number;
  /** For a slow method: about as many points as it draws in a moment. */
  quickPoints?: number;
  /** The bytes of each array that it needs besides its output. */
  buffers(grid: Grid, settings: T): number[];
  sampler(grid: Grid, settings: T, setUp: Work, law: Law): Sampler;
}

export interface Preset<T = Settings> {
  label: string;
  /** With those of its method, if it names one. */
  settings: Partial<T> & Settings;
  method?: string;
  size?: number[];
  /** Where it is offered, if not on all of the model's spaces. */
  spaces?: string[];
}

export interface Model<T = Settings> {
  title: string;
  /** One sentence, for the gallery and the command's help. */
  summary: string;
  /** The first is the default. */
  spaces: FlatSpace[];
  parameters: Parameters<T>;
  /** The first is the gallery's picture. */
  presets: Record<string, Preset<T>>;
  /** Refuses settings for which no field exists on this grid. */
  law(grid: Grid, settings: T): Law;
  /** The first that works on the space is the default, unless `defaultMethod` names another. */
  methods: Record<string, Method<T>>;
  defaultMethod?(grid: Grid): string | undefined;
}
