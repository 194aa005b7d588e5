import type { Cells } from '../periodogram/cells.ts';
import { MOST_BLUR, type WhittleSettings } from '../settings.ts';
import { densityOf } from './density.ts';
import { fieldMixtures, noiseMixture, WHITE, type BlurLaw, type Mixture } from './mixture.ts';

/** What the spectrum depends on, other than the amplitudes of its parts. Blurs are in pixels. */
export interface Form {
  hurst: number;
  blur: number;
  noiseBlur: number;
}

export const LIMITS: Record<keyof Form, [number, number]> = {
  hurst: [0.01, 0.99],
  // A sampled Gaussian this narrow leaves the pixels as they are.
  blur: [0.2, MOST_BLUR],
  noiseBlur: [0.4, MOST_BLUR],
};

/** A spectrum that is a sum of parts: the field, then any white noise, then any blurred noise. */
export interface Model {
  law: BlurLaw;
  free: (keyof Form)[];
  /** Added to the deviance when models are compared. */
  penalty: number;
  /** The form with the settings' own values in place of those that are not free. */
  complete(form: Form): Form;
  mixtures(form: Form): Mixture[];
  densities(form: Form): Float64Array[];
}

/** Noise has a blur of its own only where the data call for one at the 5% level. */
const OWN_BLUR_PENALTY = 3.84;

/** Remembers the latest results, since most steps of a fit change only one of the form's numbers. */
function remembered<T>(make: (key: number) => T): (key: number) => T {
  const known = new Map<number, T>();
  return (key) => {
    const value = known.get(key) ?? make(key);
    if (known.size > 32) known.clear();
    known.set(key, value);
    return value;
  };
}

function modelsOfLaw(cells: Cells, { noise, blur }: WhittleSettings, law: BlurLaw): Model[] {
  const field = remembered((width) => {
    const mixtureAt = fieldMixtures(cells, width, law);
    const density = densityOf(cells, mixtureAt(0.5));
    return { mixtureAt, densityAt: remembered((hurst) => density(mixtureAt(hurst).weights)) };
  });
  const blurredNoise = remembered((width) => {
    const mixture = noiseMixture(cells.axes, width, law);
    return { mixture, density: densityOf(cells, mixture)(mixture.weights) };
  });
  const white = { mixture: WHITE, density: cells.gains };
  const noises = ({ noiseBlur }: Form): (typeof white)[] => {
    if (noise === 'none') return [];
    return noise === 'white' ? [white] : [white, blurredNoise(noiseBlur)];
  };
  const given = typeof blur === 'number' ? blur : 0;
  const modelOf = (ownBlur: boolean, penalty: number): Model => ({
    free: (['hurst', 'blur', 'noiseBlur'] as const).filter(
      (name) => ({ hurst: true, blur: blur === 'auto', noiseBlur: ownBlur })[name],
    ),
    law,
    penalty,
    complete(form) {
      const width = blur === 'auto' ? form.blur : given;
      return { hurst: form.hurst, blur: width, noiseBlur: ownBlur ? form.noiseBlur : width };
    },
    mixtures: (form) => [
      field(form.blur).mixtureAt(form.hurst),
      ...noises(form).map(({ mixture }) => mixture),
    ],
    densities: (form) => [
      field(form.blur).densityAt(form.hurst),
      ...noises(form).map(({ density }) => density),
    ],
  });
  if (noise !== 'blurred') return [modelOf(false, 0)];
  if (blur !== 'auto' && given === 0) return [modelOf(true, 0)];
  return [modelOf(false, 0), modelOf(true, OWN_BLUR_PENALTY)];
}

/** The models that the settings allow. The likelihood chooses among them. */
export function modelsOf(cells: Cells, settings: WhittleSettings): Model[] {
  const sharp = settings.noise !== 'blurred' && (settings.blur === 'none' || settings.blur === 0);
  const laws: BlurLaw[] = sharp ? ['digital'] : ['digital', 'optical'];
  return laws.flatMap((law) => modelsOfLaw(cells, settings, law));
}

/** The same model with no field in it. */
export const noiseAlone = (model: Model): Model => ({
  ...model,
  free: model.free.filter((name) => name !== 'hurst'),
  mixtures: (form) => model.mixtures(form).slice(1),
  densities: (form) => model.densities(form).slice(1),
});
