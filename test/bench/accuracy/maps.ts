import { brownianFrames } from '../../support/fields.ts';
import { drawFrame, mapOf, rampErrors } from '../../support/maps.ts';
import { mean } from '../../support/statistics.ts';
import { atMost, between, printHeading, printRow } from '../report.ts';

const FIELDS = 40;
const WINDOWS = [17, 33, 65, 129];
const HURSTS = [0.1, 0.5, 0.9];
const SIGNAL = { length: 2 ** 18, window: 257 };

function multifractional() {
  const fields = Array.from({ length: FIELDS }, (_, i) => rampErrors(1 + i, WINDOWS));
  WINDOWS.forEach((window, i) => {
    const absolute = fields.map((errors) => errors[i].absolute);
    const target = window === 33 ? atMost(0.04) : undefined;
    printHeading(`H = 0.5 + 0.4x, ${FIELDS} fields of 512², window ${window}`);
    printRow({ measure: 'bias', ours: mean(fields.map((errors) => errors[i].bias)) });
    printRow({ measure: 'mean absolute error', ours: mean(absolute), target });
    printRow({ measure: '  on the worst field', ours: Math.max(...absolute), target });
  });
}

function printSpread(measure, frames, hurst, window) {
  const maps = frames.map((frame) => mapOf(frame, { window }).summary);
  const squares = maps.map((map) => map.deviation ** 2 + (map.mean - hurst) ** 2);
  const stated = mean(maps.map(({ standardError }) => standardError));
  printRow({
    measure,
    ours: Math.sqrt(mean(squares)),
    baseline: stated,
    target: between(0.9, 1.1),
  });
}

export default function mapsAccuracy() {
  multifractional();
  HURSTS.forEach((hurst, row) => {
    printHeading(`H = ${hurst}: RMSE against the stated standard error`);
    const frames = brownianFrames(hurst, 512, FIELDS, 101 + row);
    for (const window of WINDOWS) printSpread(`window ${window}`, frames, hurst, window);
    const signal = drawFrame('fbm', [SIGNAL.length], { hurst }, 201 + row);
    printSpread(`signal, window ${SIGNAL.window}`, [signal], hurst, SIGNAL.window);
  });
}
