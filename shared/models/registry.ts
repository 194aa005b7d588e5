import { anisotropic } from './anisotropic.ts';
import { cauchy, exponential, logarithmic } from './bernstein.ts';
import { directional } from './directional.ts';
import { filteredNoise } from './filtered-noise.ts';
import { fractionalBrownian } from './fractional-brownian.ts';
import { fractionalGaussianNoise } from './fractional-noise.ts';
import { gaussian } from './gaussian.ts';
import type { Model } from './model.ts';
import { multifractional } from './multifractional.ts';
import { operatorScaling } from './operator-scaling.ts';
import { ownCovariance } from './own-covariance.ts';
import { poisson } from './poisson.ts';
import { sheet } from './sheet.ts';
import { stable } from './stable.ts';

export const models: Record<string, Model> = {
  fbm: fractionalBrownian,
  sheet,
  anisotropic,
  directional,
  'operator-scaling': operatorScaling,
  multifractional,
  poisson,
  stable,
  exponential,
  cauchy,
  gaussian,
  logarithmic,
  fgn: fractionalGaussianNoise,
  'filtered-noise': filteredNoise,
  covariance: ownCovariance,
};
