import * as z from 'zod';
import type { Simulation } from '../contract/records.ts';
import { poisson, poissonConstant } from '../models/poisson.ts';
import { simulate } from '../models/simulate.ts';
import { resolveSettings, type Parameters, type Settings } from '../parameters.ts';
import { showField } from '../raster/shown-field.ts';
import { gridOf } from '../spaces/grid.ts';
import { checkBallCount } from '../synthesis/balls/random-balls.ts';
import type { StudyKind } from './kind.ts';
import { listParameter, sideParameter } from './lists.ts';
import type { LimitPlan } from './plan.ts';
import { figureCells, pointAt, type Column, type StudyCurve } from './report.ts';
import { measuredDistance, skellamDistance, staircaseOf } from './skellam.ts';
import { meanOf } from './statistics.ts';

type Limit = { hurst: number; intensity: number[]; size: number };

const RANGE = 'each must be from 0.0001 to 1000.';

export const limitParameters: Parameters<Limit> = {
  hurst: poisson.parameters.hurst,
  intensity: listParameter(
    {
      label: 'Intensities',
      help: 'How many discs there are. Each intensity gets a picture and a point on the chart.',
      initial: [0.01, 0.1, 1, 10, 100],
    },
    z.number().min(1e-4, RANGE).max(1000, RANGE),
    8,
  ),
  size: sideParameter(128),
};

const limitOf = ({ settings }: LimitPlan): Limit =>
  resolveSettings(limitParameters, settings) as Limit;

function requestOf(model: string, size: number, seed: number, settings: Settings): Simulation {
  return { model, space: 'plane', size: [size, size], seed, count: null, settings };
}

const COLUMNS: Column[] = [
  { key: 'intensity', label: 'Intensity', format: 'number' },
  { key: 'distance', label: 'Distance', format: 'figure' },
  { key: 'distance_theory', label: 'By theory', format: 'figure' },
  { key: 'variance_ratio', label: 'Variance over theory', format: 'figure' },
  { key: 'fields', label: 'Fields', format: 'count' },
];

const NOTE =
  'The distance is Kolmogorov’s: the widest gap between the distribution of the steps from one ' +
  'pixel to the next and the normal one of the same variance. By theory the steps have Skellam’s ' +
  'law, and the distance comes to fall as 1/√intensity. The variance is a Brownian field’s at ' +
  'every intensity, so no variogram can tell the two apart. As the widest of many gaps, a ' +
  'distance of only a few standard errors reads high.';

/** The fractional Poisson field nears a Brownian one as its intensity grows (Biermé 2019, figure 20). */
export const gaussianLimit: StudyKind<LimitPlan> = {
  design(plan) {
    const settings = limitOf(plan);
    const { hurst, size } = settings;
    const grid = gridOf([size, size]);
    const cells = settings.intensity.map((intensity) => {
      checkBallCount(grid, { hurst, intensity });
      const stepVariance = intensity * poissonConstant(2, hurst) * grid.step ** (2 * hurst);
      return { at: { intensity }, theory: [stepVariance] };
    });
    return { plan: { ...plan, settings }, cells, notes: [] };
  },

  trial(plan, { at }, seed) {
    const { hurst, size } = limitOf(plan);
    const { values } = simulate(requestOf('poisson', size, seed, { hurst, ...at }));
    const steps = new Float64Array(2 * size * (size - 1));
    for (let a = 0, n = 0; a < size; a++) {
      for (let b = 1; b < size; b++) {
        steps[n++] = values[a * size + b] - values[a * size + b - 1];
        steps[n++] = values[b * size + a] - values[(b - 1) * size + a];
      }
    }
    const meanSquare = steps.reduce((total, step) => total + step * step, 0) / steps.length;
    return { readings: [staircaseOf(steps), [meanSquare]] };
  },

  report({ cells }, trials) {
    const found = cells.map(({ at, theory: [variance] }, index) => {
      const fields = trials[index].map(({ readings }) => readings as number[][]);
      return {
        intensity: Number(at.intensity),
        fields: fields.length,
        distance: measuredDistance(
          fields.map(([stairs]) => stairs),
          variance,
        ),
        theory: { value: skellamDistance(variance), error: null },
        ratio: meanOf(fields.map(([, [meanSquare]]) => meanSquare / variance)),
      };
    });
    const curve = (key: 'distance' | 'theory' | 'ratio'): StudyCurve => ({
      label: key === 'theory' ? 'Theory' : 'Measured',
      colour: 0,
      line: key === 'theory' ? 'theory' : 'solid',
      points: found.flatMap((cell) => pointAt(cell.intensity, cell[key])),
    });
    const x = { name: 'Intensity', log: true };
    const distance = { name: 'Distance from the Gaussian law', log: true };
    const variance = { name: 'Variance over theory', log: false };
    return {
      columns: COLUMNS,
      rows: found.map((cell) => ({
        intensity: cell.intensity,
        ...figureCells('distance', cell.distance),
        distance_theory: cell.theory.value,
        ...figureCells('variance_ratio', cell.ratio),
        fields: cell.fields,
      })),
      charts: [
        { x, y: distance, target: null, curves: [curve('distance'), curve('theory')] },
        { x, y: variance, target: 1, curves: [curve('ratio')] },
      ],
      slopes: [],
      warnings: [],
      notes: [NOTE],
    };
  },

  pictures(plan) {
    const { hurst, size, intensity: all } = limitOf(plan);
    const picture = (
      label: string,
      model: string,
      settings: Settings,
    ): { label: string; request: Simulation } => ({
      label,
      request: requestOf(model, size, plan.seed, settings),
    });
    return [
      ...all.map((intensity) => picture(`Intensity ${intensity}`, 'poisson', { hurst, intensity })),
      picture('Brownian field', 'fbm', { hurst }),
    ].map(({ label, request }) => ({
      label,
      field: showField(request.size, simulate(request).values),
    }));
  },
};
