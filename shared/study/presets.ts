import type { AccuracyPlan, Plan } from './plan.ts';

export interface StudyPreset {
  title: string;
  summary: string;
  /** Where the papers have it. */
  source: string;
  plan: Plan;
}

/** Where a study of one's own begins. */
export const FIRST_PLAN: AccuracyPlan = {
  kind: 'accuracy',
  source: { model: 'fbm', space: 'plane', size: [128, 128], settings: {} },
  versus: null,
  sweep: [{ name: 'hurst', values: [0.1, 0.3, 0.5, 0.7, 0.9] }],
  detector: {},
  estimators: [{ method: 'variations', settings: {} }],
  repeats: 100,
  seed: 1,
};

const variations = (order: number, lags: number[]): AccuracyPlan['estimators'][number] => ({
  method: 'variations',
  settings: { order, lags },
});

export const studyPresets: Record<string, StudyPreset> = {
  'poisson-brownian': {
    title: 'Poisson against Brownian',
    summary: 'Bias and spread of first-order variations, with lags (1, 2) and (1, 4).',
    source: 'Biermé, Demichel and Estrade 2013, figure 2',
    plan: {
      ...FIRST_PLAN,
      // The paper's step is 2⁻¹¹ on [0, 1].
      source: { model: 'poisson', space: 'line', size: [2049], settings: { intensity: 1 } },
      versus: 'fbm',
      sweep: [{ name: 'hurst', values: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45] }],
      estimators: [variations(1, [1, 2]), variations(1, [1, 4])],
    },
  },
  'gaussian-limit': {
    title: 'Poisson nearing Gaussian',
    summary: 'The discs’ edges vanish as the intensity grows, and the law nears the normal.',
    source: 'Biermé 2019, figure 20',
    plan: { kind: 'gaussian-limit', settings: {}, repeats: 40, seed: 1 },
  },
  'three-quarters': {
    title: 'Slowing above H = ¾',
    summary: 'First-order variations converge more slowly there, and second-order ones do not.',
    source: 'Istas 2012, 6.4.1; Biermé 2019, Theorem 6',
    plan: {
      ...FIRST_PLAN,
      source: { model: 'fbm', space: 'line', size: [1024], settings: {} },
      sweep: [
        { name: 'size', values: [256, 1024, 4096, 16384, 65536] },
        { name: 'hurst', values: [0.6, 0.9] },
      ],
      estimators: [variations(1, [1, 2]), variations(2, [1, 2])],
      repeats: 300,
    },
  },
  spots: {
    title: 'Spot detectability',
    summary: 'In a fractional texture a larger spot needs more contrast. In white noise, less.',
    source: 'Biermé 2019, figure 19',
    plan: { kind: 'spots', settings: {}, image: null, repeats: 30, seed: 1 },
  },
};
