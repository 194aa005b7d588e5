import * as z from 'zod';
import { HurstError } from '../../errors.ts';
import type { Parameter, Parameters, Settings } from '../../parameters.ts';
import type { Progress } from '../../progress.ts';
import { countParameter } from '../../spaces/curved.ts';
import { parameters as flat } from '../variations/settings.ts';
import type { RingGrid } from './geodesics/find-grid.ts';
import { fitLogVariations } from './geodesics/log-variations.ts';
import { fitVariations } from './geodesics/variations.ts';
import { fitLikelihood, MOST_EXACT } from './likelihood/likelihood.ts';
import type { Sample } from './sample.ts';
import type { CurvedFit } from './schema.ts';

export interface CurvedEstimator {
  title: string;
  parameters: Parameters;
  /** Whether it takes only a full grid of rings. */
  needsGrid: boolean;
  fit(sample: Sample, grid: RingGrid | null, settings: Settings, progress: Progress): CurvedFit;
}

const MOST_LAGS = 8;

const lags = {
  ...flat.lags,
  help: 'The distances, in steps along a geodesic, at which values are compared.',
  schema: flat.lags.schema.refine(
    ({ length }) => length <= MOST_LAGS,
    `give at most ${MOST_LAGS}.`,
  ),
};

export const NO_GRID =
  'Variations need a value at every point of a grid: equally spaced round the circle, or on ' +
  'equally spaced rings of the sphere or the disc. Use the likelihood.';

const ALPHA = 'give one number from 0.8 to 2.';

/** A list, because that is the control that can be left empty. */
const takenaka: Parameter<number[] | null> = {
  label: 'Takenaka’s α',
  help: 'For log-variations, if the values are Takenaka’s stable field: its stability. One field cannot show this, and its interval is far wider.',
  control: { kind: 'numbers' },
  placeholder: 'Not stated',
  schema: z.array(z.number(ALPHA).min(0.8, ALPHA).max(2, ALPHA), ALPHA).length(1, ALPHA).nullable(),
  initial: null,
};

const alongGeodesics = (
  title: string,
  fit: typeof fitLogVariations,
  more: Parameters = {},
): CurvedEstimator => ({
  title,
  parameters: { lags, ...more },
  needsGrid: true,
  fit(_, grid, settings) {
    if (!grid) throw new HurstError('invalid-parameter', NO_GRID);
    return fit(grid, settings.lags as number[], (settings.takenaka as number[] | null)?.[0]);
  },
});

const neighbours = countParameter(
  'Neighbours',
  `Beyond ${MOST_EXACT} points, each value is predicted from this many nearby ones.`,
  5,
  30,
  20,
);

export const curvedEstimators: Record<string, CurvedEstimator> = {
  variations: alongGeodesics('Variations along geodesics', fitVariations),
  'log-variations': alongGeodesics('Log-variations along geodesics', fitLogVariations, {
    takenaka,
  }),
  likelihood: {
    title: 'Restricted likelihood',
    parameters: { neighbours },
    needsGrid: false,
    fit: (sample, _, settings, progress) =>
      fitLikelihood(sample, Number(settings.neighbours), progress),
  },
};
