import { HurstError } from '../errors.ts';
import { parseFormula, type Variables } from '../formula/parse.ts';
import { formulaParameter } from '../models/common-parameters.ts';
import type { Parameter } from '../parameters.ts';
import { nameOf, type CurvedSpace, type PointSet } from '../spaces/point-set.ts';

const variablesOn = (space: CurvedSpace): Variables =>
  space === 'tree' || space === 'metric' ? { r: 0 } : { r: 0, x: 1, y: 2, z: 3, t: 3 };

export function hurstFormula(space: CurvedSpace, lead: string, initial: string): Parameter<string> {
  const variables = variablesOn(space);
  const help =
    `${lead} a formula in r, the distance from the first point as a share of the greatest` +
    ('x' in variables ? ', or in the coordinates x, y and z.' : '.');
  return formulaParameter('Hurst function', help, variables, initial);
}

/** H at each point, and its range. A value that is not strictly between 0 and `top` is refused. */
export function hurstsOn(
  set: PointSet,
  text: string,
  top: number,
  reason: string,
): { hursts: Float64Array; range: [number, number] } {
  const formula = parseFormula(text, variablesOn(set.space));
  const { axes = 0, values } = set.coordinates ?? {};
  const radii = Float64Array.from({ length: set.points }, (_, i) => set.distance(0, i));
  const greatest = radii.reduce((most, radius) => Math.max(most, radius), Number.MIN_VALUE);
  const range: [number, number] = [top, 0];
  const hursts = radii.map((radius, i) => {
    const hurst = formula([
      radius / greatest,
      ...(values?.subarray(i * axes, (i + 1) * axes) ?? []),
      0,
    ]);
    if (!(hurst > 0 && hurst < top)) {
      const gives = `The formula gives H = ${Number(hurst.toPrecision(4))} at ${nameOf(set.labels, i)}.`;
      throw new HurstError('invalid-parameter', `${gives} ${reason}`);
    }
    range[0] = Math.min(range[0], hurst);
    range[1] = Math.max(range[1], hurst);
    return hurst;
  });
  return { hursts, range };
}
