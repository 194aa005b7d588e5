import { HurstError } from '../errors.ts';
import { parseFormula } from '../formula/parse.ts';
import type { Point } from '../spaces/grid.ts';
import { formulaParameter } from './common-parameters.ts';
import { cholesky } from './general-methods.ts';
import { placeText } from './hurst-function.ts';
import { fromCovariance, squaredDistance } from './laws.ts';
import type { Model } from './model.ts';

const VARIABLES = { d: 6, x1: 0, y1: 1, z1: 2, x2: 3, y2: 4, z2: 5, s: 0, t: 3 };

/** Only a whole factorisation shows that a formula is a covariance, so no other method is offered. */
export const ownCovariance: Model<{ covariance: string }> = {
  title: 'Your own covariance',
  summary: 'Any covariance that you can write as a formula, on a small grid.',
  spaces: ['plane', 'line', 'volume'],
  parameters: {
    covariance: formulaParameter(
      'Covariance',
      'A formula in the distance d, or in the two points x1, y1, z1 and x2, y2, z2.',
      VARIABLES,
      '(1 + 8*d) * exp(-8*d)',
    ),
  },
  presets: {
    matern: { label: 'Matérn 3/2', settings: { covariance: '(1 + 8*d) * exp(-8*d)' } },
    bridge: {
      label: 'Brownian bridge along x',
      settings: { covariance: '(min(x1, x2) - x1*x2) * exp(-abs(y1 - y2))' },
    },
  },
  law(grid, { covariance }) {
    const formula = parseFormula(covariance, VARIABLES);
    const checked = (a: Point, b: Point): number => {
      const distance = Math.sqrt(squaredDistance(a, b));
      const [value, mirrored] = [formula([...a, ...b, distance]), formula([...b, ...a, distance])];
      if (Math.abs(value - mirrored) <= 1e-12 * Math.max(Math.abs(value), 1)) return value;
      const fault = Number.isFinite(value) ? 'changes when the points swap' : `is ${value}`;
      throw new HurstError(
        'invalid-parameter',
        `Covariance: it ${fault}, between ${placeText(grid, a)} and ${placeText(grid, b)}.`,
      );
    };
    return { ...fromCovariance(checked), holder: null, dimension: null, increments: 'varying' };
  },
  methods: { cholesky },
};
