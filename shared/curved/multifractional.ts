import { gammaln } from 'simple-statistics';
import { multifractional } from '../models/multifractional.ts';
import { CURVED_SPACES } from '../spaces/point-set.ts';
import { checkNegativeType } from './existence.ts';
import { scatteredMethods } from './methods.ts';
import type { CurvedModel } from './model.ts';
import { regularityOn } from './radial-models.ts';
import { hurstFormula, hurstsOn } from './varying-hurst.ts';

/** F(α) = 2Γ((α + 1)/2)/(α·sin(απ/2)·Γ(α)), by the reflection and duplication formulas. */
const factorOf = (alpha: number): number =>
  (2 ** (2 - alpha) * Math.exp(gammaln(1 - alpha / 2))) / (Math.sqrt(Math.PI) * alpha);

const RANGE =
  'On a space that is not flat, H must be strictly between 0 and 0.5 (Istas, multifractional ' +
  'fields, Theorem 3.1).';

/** With s = H(a) + H(b), the covariance is ½·F(2s)·(d(O, a)^s + d(O, b)^s − d(a, b)^s). */
export const curvedMultifractional: CurvedModel<{ hurstFunction: string }> = {
  title: multifractional.title,
  summary: 'The roughness changes from place to place, by a formula.',
  spaces: CURVED_SPACES,
  parameters: (space) => ({
    hurstFunction: hurstFormula(space, 'H, strictly between 0 and 0.5, as', '0.15 + 0.3*r'),
  }),
  presets: {
    ramp: { label: 'Smoother with distance', settings: { hurstFunction: '0.15 + 0.3*r' } },
    belt: { label: 'Rough belt', settings: { hurstFunction: '0.45 - 0.3*sin(pi*r)^4' } },
  },
  checkExistence: (set, _, setUp) =>
    checkNegativeType(set, 1, setUp, 'it needs a distance of negative type, with an index of 1'),
  law(set, { hurstFunction }) {
    const { hursts, range } = hurstsOn(set, hurstFunction, 0.5, RANGE);
    const radii = hursts.map((_, i) => set.distance(0, i));
    const variances = hursts.map((hurst, i) => factorOf(4 * hurst) * radii[i] ** (2 * hurst));
    return {
      variance: (i) => variances[i],
      variogram(i, j) {
        const s = hursts[i] + hursts[j];
        const powers = radii[i] ** s + radii[j] ** s - set.distance(i, j) ** s;
        return variances[i] + variances[j] - factorOf(2 * s) * powers;
      },
      ...regularityOn(set, range),
    };
  },
  methods: scatteredMethods,
};
