import type { Measured } from '#shared/estimation/anisotropy/results.ts';
import type { Estimate, Interval } from '#shared/estimation/estimate.ts';
import { axesOf, isOfSignal } from '#shared/estimation/extent.ts';
import { directionName } from '#shared/text/names.ts';
import {
  counted,
  decimalsFor,
  estimateText,
  fixed,
  intervalText,
  significant,
} from '#shared/text/numbers.ts';
import type { Fact } from '../text/facts.ts';

export interface PartialHurst {
  name: string;
  /** For a direction in the plane. */
  angle?: number;
  hurst: number;
  interval: Interval;
}

/** H by axis or by direction. A signal has one, which is the answer itself. */
export function partialHursts(estimate: Estimate): PartialHurst[] {
  if (estimate.confident === false || isOfSignal(estimate)) return [];
  return (
    estimate.axes?.map((one) => ({ ...one, name: `Along ${one.axis}` })) ??
    estimate.directions.map((one) => ({ ...one, name: directionName(one.angle) }))
  );
}

/** A fact for each entry that has a value. */
const present = (entries: Record<string, string | false | null | undefined>): Fact[] =>
  Object.entries(entries).flatMap(([label, value]): Fact[] => (value ? [[label, value]] : []));

const measuredText = ({ value, interval }: Measured): string => estimateText(value, interval);

function detectorFacts({ detector }: Estimate, step: string): Fact[] {
  if (!detector) return [];
  const { noise, blur, blurFitted, blurredNoise, noiseBlur } = detector;
  const width = (pixels: number): string => `σ = ${fixed(pixels, 2)} ${step}`;
  return present({
    'White noise': noise !== null && `σ = ${significant(noise, 3)}, fitted`,
    'Blurred noise': blurredNoise !== null && `σ = ${significant(blurredNoise, 3)}, fitted`,
    'Blur of that noise': noiseBlur !== null && width(noiseBlur),
    Blur: blur !== null && `${width(blur)}, ${blurFitted ? 'fitted' : 'as given'}`,
  });
}

const pValueText = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${significant(p, 2)}`);

export function estimateFacts(estimate: Estimate): Fact[] {
  const { hurst, interval, dimension, pixels, anisotropy, spectrum, logVariations } = estimate;
  const signal = isOfSignal(estimate);
  const answered = estimate.confident !== false;
  const { around, oneScale = null, zeros = 0 } = logVariations ?? {};
  const noun = ['point', 'pixel', 'voxel'][axesOf(estimate) - 1];
  return [
    ...detectorFacts(estimate, signal ? 'samples' : 'px'),
    ...present({
      'Test of isotropy': anisotropy && pValueText(anisotropy.pValue),
      'Spectral exponent β': answered && spectrum && fixed(spectrum.exponent, 2),
      'β before aliasing is corrected':
        answered && spectrum?.rawExponent !== undefined && fixed(spectrum.rawExponent, 2),
      'Fractal dimension':
        answered && hurst > 0 && hurst < 1 && fixed(dimension, decimalsFor(hurst, interval)),
      'One-scale W': oneScale !== null && `${fixed(oneScale, 2)}, which depends on the unit`,
      'Zero increments': zeros >= 0.005 && `${significant(100 * zeros, 2)}%`,
      'Measured on': counted(around?.pixels ?? pixels, noun),
    }),
  ];
}

export function roseFacts({ rose }: Estimate): Fact[] {
  if (!rose) return [];
  const { difference, scaling, orientation } = rose;
  const angle = orientation?.angle;
  const decimals = angle && angle.interval[1] - angle.interval[0] < 4 ? 1 : 0;
  return present({
    [`H at ${difference?.angles.join('° less H at ')}°`]: difference && measuredText(difference),
    'Main orientation':
      orientation &&
      (angle
        ? `${fixed(angle.value, decimals)}° (${intervalText(angle.interval, decimals)})`
        : 'None stands out'),
    'Coherence, 0 to 1': orientation && fixed(orientation.coherence, 2),
    'Scaling exponent, x': scaling && measuredText(scaling.x),
    'Scaling exponent, y': scaling && measuredText(scaling.y),
    'Their ratio': scaling && measuredText(scaling.ratio),
  });
}
