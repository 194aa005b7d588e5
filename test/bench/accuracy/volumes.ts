import { brownianVolumes, volumeEstimate } from '../../estimation/volume/volumes.ts';
import { mean } from '../../support/statistics.ts';
import { between, printHeading, printRow } from '../report.ts';

const BATCHES = Number(process.env.BATCHES ?? 10);
const BATCH = 100;
const CUBE = [24, 24, 24];

const CASES = [
  ...[0.1, 0.5, 0.9].map((hurst) => ({ hurst, size: CUBE, every: 1, title: '24³', more: {} })),
  {
    hurst: 0.5,
    size: [24, 24, 34],
    every: 3,
    title: 'a disc in 12 slices, 3 pixels apart',
    more: {
      shape: { kind: 'ellipse', x: 0, y: 0, width: 24, height: 24 },
      pixelSpacingMm: [1, 1],
      sliceSpacingMm: 3,
    },
  },
];

export default function volumesAccuracy() {
  CASES.forEach(({ hurst, size, every, title, more }, row) => {
    const estimates = Array.from({ length: BATCHES }, (_, batch) =>
      brownianVolumes(hurst, size, BATCH, 1 + row * BATCHES + batch).map((frames) =>
        volumeEstimate(
          frames.filter((_, z) => z % every === 0),
          more,
        ),
      ),
    ).flat();
    const percent = (holds) => (100 * estimates.filter(holds).length) / estimates.length;
    const errors = estimates.map((estimate) => estimate.hurst - hurst);
    printHeading(`H = ${hurst}, ${estimates.length} × ${title}`);
    printRow({ measure: 'bias', ours: mean(errors) });
    printRow({
      measure: 'root mean square error',
      ours: Math.sqrt(mean(errors.map((e) => e ** 2))),
    });
    ['pooled', 'x', 'y', 'z'].forEach((name, i) => {
      const ours = percent((estimate) => {
        const [low, high] = [estimate, ...estimate.axes][i].interval;
        return low <= hurst && hurst <= high;
      });
      printRow({ measure: `coverage, ${name}`, ours, unit: '%', target: between(93, 97) });
    });
    printRow({ measure: 'false warnings', ours: percent((e) => e.warnings.length > 0), unit: '%' });
  });
}
