import type { Grid } from '../spaces/grid.ts';
import { operatorScalingBuffers, operatorScalingSampler } from '../synthesis/operator-scaling.ts';
import { exponentRange, hurstParameter, onEachAxis } from './common-parameters.ts';
import { perAxisSchema, upToOne } from './common-parameters.ts';
import { generalMethods } from './general-methods.ts';
import { fromOrigin, regularity } from './laws.ts';
import type { Model } from './model.ts';

type Scaling = { hurst: number; alpha: number[] };

const LABEL = 'Exponent α';

const onGrid = (grid: Grid, { hurst, alpha }: Scaling): Scaling => ({
  hurst,
  alpha: onEachAxis(LABEL, alpha, grid),
});

/** The variogram is (|x|^2α₁ + |y|^2α₂)^H (Biermé 2019, Proposition 8). */
export const operatorScaling: Model<Scaling> = {
  title: 'Operator-scaling field',
  summary: 'Scales at one rate along the rows and at another down the columns.',
  spaces: ['plane'],
  parameters: {
    hurst: hurstParameter(upToOne('this is a variogram only for H above 0 and at most 1.'), 1),
    alpha: {
      label: LABEL,
      help: 'The Hölder exponent along an axis is H times its α.',
      control: { kind: 'per-axis', ...exponentRange(1) },
      schema: perAxisSchema(upToOne('this is a variogram only for α above 0 and at most 1.')),
      initial: [0.6, 1],
    },
  },
  presets: {
    fibres: { label: 'Fibres', settings: { hurst: 0.6, alpha: [0.6, 1] } },
    bone: { label: 'Exponents 0.5 and 0.6', settings: { hurst: 0.6, alpha: [5 / 6, 1] } },
    minkowski: { label: 'Minkowski field', settings: { hurst: 0.8, alpha: [0.5, 0.5] } },
  },
  law(grid, settings) {
    const { hurst, alpha } = onGrid(grid, settings);
    const [first, second] = alpha;
    return {
      ...fromOrigin((x, y) => (Math.abs(x) ** (2 * first) + Math.abs(y) ** (2 * second)) ** hurst),
      ...regularity(grid, [hurst * first, hurst * second]),
      increments: 'scaling',
    };
  },
  methods: {
    intrinsic: {
      title: 'Intrinsic embedding',
      buffers: (grid, settings) => operatorScalingBuffers(onGrid(grid, settings), grid),
      sampler: (grid, settings, setUp) =>
        operatorScalingSampler(onGrid(grid, settings), grid, setUp),
    },
    ...generalMethods,
  },
};
