import type { CurvedModel } from './model.ts';
import { curvedMultifractional } from './multifractional.ts';
import * as radial from './radial-models.ts';
import { curvedStable } from './stable.ts';

export const curvedModels: Record<string, CurvedModel> = {
  fbm: radial.curvedBrownian,
  exponential: radial.curvedExponential,
  logarithmic: radial.curvedLogarithmic,
  cauchy: radial.curvedCauchy,
  chordal: radial.chordal,
  multifractional: curvedMultifractional,
  stable: curvedStable,
};
