import { product, type Grid } from '../spaces/grid.ts';
import { noiseBuffers, sheetSampler } from '../synthesis/increments.ts';
import { exponentRange, inOpenRange, onEachAxis, perAxisSchema } from './common-parameters.ts';
import { generalMethods } from './general-methods.ts';
import { fromCovariance, regularity } from './laws.ts';
import type { Model } from './model.ts';

type Sheet = { hurst: number[] };

const LABEL = 'Hurst index';
const hurstsOf = (grid: Grid, { hurst }: Sheet): number[] => onEachAxis(LABEL, hurst, grid);

/** The covariance is the product, over the axes, of those of fractional Brownian motions. */
export const sheet: Model<Sheet> = {
  title: 'Fractional Brownian sheet',
  summary: 'A roughness of its own along each axis, and 0 on the first row and column.',
  spaces: ['plane', 'volume'],
  parameters: {
    hurst: {
      label: LABEL,
      help: 'One for each axis. x runs along a row, and y down a column.',
      control: { kind: 'per-axis', ...exponentRange(0.99) },
      schema: perAxisSchema(
        inOpenRange(1, 'a sheet exists only when each H is strictly between 0 and 1.'),
      ),
      initial: [0.5],
    },
  },
  presets: {
    brownian: { label: 'Brownian sheet', settings: { hurst: [0.5] } },
    rough: { label: 'Rough', settings: { hurst: [0.2] } },
  },
  law(grid, settings) {
    const hursts = hurstsOf(grid, settings);
    const motion = (s: number, t: number, hurst: number): number =>
      (s ** (2 * hurst) + t ** (2 * hurst) - Math.abs(s - t) ** (2 * hurst)) / 2;
    return {
      ...fromCovariance((a, b) => product(hursts.map((hurst, i) => motion(a[i], b[i], hurst)))),
      ...regularity(grid, hursts),
      increments: 'varying',
    };
  },
  methods: {
    circulant: {
      title: 'Circulant embedding',
      buffers: noiseBuffers,
      sampler: (grid, settings, setUp) => sheetSampler(grid, hurstsOf(grid, settings), setUp),
    },
    ...generalMethods,
  },
};
