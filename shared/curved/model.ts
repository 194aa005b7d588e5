import type { Law, Method, Preset } from '../models/model.ts';
import type { Parameters, Settings } from '../parameters.ts';
import type { CurvedSpace, PointSet } from '../spaces/point-set.ts';
import type { RadialLaw } from '../synthesis/radial-profile.ts';
import type { Sampler } from '../synthesis/sampler.ts';
import type { SecondOrder } from '../synthesis/second-order.ts';
import type { Work } from '../synthesis/work.ts';

/** By the numbers of a set's points. */
export interface CurvedLaw
  extends SecondOrder<number>, Pick<Law, 'holder' | 'dimension' | 'notes' | 'stability'> {
  /** Where the law depends on distance alone. */
  radial?: RadialLaw;
}

/** What is known of a set of points before it is made. */
export interface Outline {
  space: CurvedSpace;
  points: number;
  /** The size of its grid of rings, if it is one. */
  grid: number[] | null;
}

export interface CurvedMethod<T = Settings> extends Pick<
  Method,
  'title' | 'parameters' | 'mostPoints' | 'quickPoints'
> {
  /** Left out, it works on any set. Otherwise it works on the grids of these spaces. */
  grids?: CurvedSpace[];
  buffers(outline: Outline, settings: T): number[];
  /** `lawOn` gives the law on the set, or on one with further points. */
  sampler(set: PointSet, settings: T, setUp: Work, lawOn: (set: PointSet) => CurvedLaw): Sampler;
}

/** A model on the spaces that are not flat. It shares its name with its flat form, if it has one. */
export interface CurvedModel<T = Settings> {
  title: string;
  summary: string;
  spaces: readonly CurvedSpace[];
  /** Their ranges are those for which the field exists on the space. */
  parameters(space: CurvedSpace): Parameters<T>;
  presets: Record<string, Preset<T>>;
  /** Refuses settings for which no field exists on these very points. */
  checkExistence?(set: PointSet, settings: T, setUp: Work): void;
  law(set: PointSet, settings: T): CurvedLaw;
  /** The default is the first that works on the set, and takes no more than a few seconds. */
  methods: Record<string, CurvedMethod<T>>;
}
