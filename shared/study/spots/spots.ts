import * as z from 'zod';
import { HurstError } from '../../errors.ts';
import { brownianHurst } from '../../models/fractional-brownian.ts';
import { resolveSettings, type Parameters } from '../../parameters.ts';
import type { Field } from '../../raster/field.ts';
import { showField } from '../../raster/shown-field.ts';
import type { StudyKind } from '../kind.ts';
import { listParameter, sideParameter } from '../lists.ts';
import type { Cell, Design, SpotPlan } from '../plan.ts';
import { brownianField, brownianSpread, doubtsAbout, whiteNoise } from './backgrounds.ts';
import { brownianVariance, meanSquares, spanOf, whiteVariance } from './disc-and-ring.ts';
import { spotReport } from './spot-report.ts';

export type SpotSettings = { hurst: number[]; radii: number[]; size: number };

const RADIUS = 'each must be from 2 to 500.';

export const spotParameters: Parameters<SpotSettings> = {
  hurst: listParameter(
    {
      label: 'Hurst indices',
      help: 'One Brownian field for each. The paper takes 0.3 for fatty tissue and 0.7 for dense.',
      initial: [0.3, 0.7],
    },
    brownianHurst,
    4,
  ),
  radii: listParameter(
    {
      label: 'Radii',
      help: 'The sizes of spot, in pixels, at which the contrast needed is measured.',
      initial: [3, 5, 7, 10, 15, 22, 33, 50],
    },
    z.number().min(2, RADIUS).max(500, RADIUS),
    20,
  ),
  size: sideParameter(512),
};

export const spotSettings = ({ settings }: SpotPlan): SpotSettings =>
  resolveSettings(spotParameters, settings) as SpotSettings;

/** A cell's theory is the variance of the disc-and-ring difference at each radius. */
function design(plan: SpotPlan): Design<SpotPlan> {
  const settings = spotSettings(plan);
  const { size, radii } = settings;
  const largest = Math.max(...radii);
  if (spanOf(largest) > size) {
    throw new HurstError(
      'invalid-parameter',
      `A spot of radius ${largest} and its ring span ${spanOf(largest)} pixels, and the fields ` +
        `have ${size}. Use smaller radii or a larger size.`,
    );
  }
  const cells: Cell[] = [
    { at: { background: 'White noise' }, theory: radii.map(whiteVariance) },
    ...settings.hurst.map((hurst) => {
      const spread = brownianSpread(size, hurst);
      const theory = radii.map((radius) => brownianVariance(radius, hurst) / spread);
      return { at: { background: `Brownian field, H = ${hurst}`, hurst, spread }, theory };
    }),
    ...(plan.image ? [{ at: { background: plan.image.name }, theory: [], once: true }] : []),
  ];
  return { plan: { ...plan, settings }, cells, notes: [] };
}

function backgroundOf(plan: SpotPlan, { at, once }: Cell, seed: number, image?: Field): Field {
  const { size } = spotSettings(plan);
  if (once && image) return image;
  if (once) throw new HurstError('not-found', `The image ${at.background} is not at hand.`);
  if (at.hurst === undefined) return whiteNoise(size, seed);
  return brownianField(size, Number(at.hurst), seed, Number(at.spread));
}

/** The contrast that a spot needs to stand out, against its radius (Biermé 2019, figure 19). */
export const spots: StudyKind<SpotPlan> = {
  design,

  trial(plan, cell, seed, image) {
    const field = backgroundOf(plan, cell, seed, image);
    const side = Math.min(...field.shape);
    // The radii ascend, so those that an image has no room for come last.
    const radii = spotSettings(plan).radii.filter((radius) => spanOf(radius) <= side);
    return { readings: [meanSquares(field, radii), ...(cell.once ? doubtsAbout(field) : [])] };
  },

  report: ({ plan, cells }, trials) => spotReport(spotSettings(plan).radii, cells, trials),

  pictures: (plan, image) =>
    design(plan).cells.map((cell) => {
      const { shape, values } = backgroundOf(plan, cell, plan.seed, image);
      return { label: String(cell.at.background), field: showField(shape.toReversed(), values) };
    }),
};
