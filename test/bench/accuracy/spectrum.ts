import { brownian, measure } from '../../estimation/spectral/specimens.ts';
import { runTrials } from '../spectral-trials.ts';

const CASES = [
  { title: '256², exact', size: [256, 256], draws: 300 },
  { title: '1,024 points, exact', size: [1024, 1], draws: 1000 },
];

export default function spectrumAccuracy() {
  CASES.forEach(({ title, size, draws }, index) =>
    runTrials({
      title,
      hursts: [0.1, 0.5, 0.9],
      draws,
      firstSeed: 100_000 * (index + 1),
      measurer: (hurst) => (seed) => measure(brownian(hurst, size, seed), 'spectrum'),
    }),
  );
}
