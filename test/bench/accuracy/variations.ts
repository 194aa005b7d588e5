import { brownianFrames, estimateOf } from '../../support/fields.ts';
import { mean } from '../../support/statistics.ts';
import { atMost, between, printHeading, printRow } from '../report.ts';

const SIDE = 256;
const HURSTS = [0.1, 0.3, 0.5, 0.7, 0.9];
const BATCHES = 10;
const BATCH = 100;

/** Every batch has a seed of its own, counted from 1, so that no two rows share their noise. */
const estimatesAt = (hurst, row) =>
  Array.from({ length: BATCHES }, (_, batch) =>
    brownianFrames(hurst, SIDE, BATCH, 1 + row * BATCHES + batch).map((frame) => estimateOf(frame)),
  ).flat();

export default function variationsAccuracy() {
  HURSTS.forEach((hurst, row) => {
    const estimates = estimatesAt(hurst, row);
    const errors = estimates.map((estimate) => estimate.hurst - hurst);
    const rmse = Math.sqrt(mean(errors.map((error) => error ** 2)));
    const percent = (holds) => (100 * estimates.filter(holds).length) / estimates.length;
    const coverage = percent(({ interval: [low, high] }) => low <= hurst && hurst <= high);
    const warned = percent(({ warnings }) => warnings.length > 0);
    printHeading(`H = ${hurst}, ${estimates.length} exact fields of ${SIDE}²`);
    printRow({ measure: 'bias', ours: mean(errors) });
    printRow({ measure: 'root mean square error', ours: rmse, target: atMost(0.0065) });
    printRow({ measure: 'coverage', ours: coverage, unit: '%', target: between(93, 97) });
    printRow({ measure: 'false warnings', ours: warned, unit: '%' });
  });
}
