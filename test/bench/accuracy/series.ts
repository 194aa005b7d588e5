import { suggestSeries } from '#shared/estimation/signal/suggest-series.ts';
import { brownianPaths, stepsOf } from '../../signals/files.ts';
import { atMost, printHeading, printRow } from '../report.ts';

const POINTS = 1024;
const COUNT = 1000;

export default function seriesAccuracy() {
  [0.1, 0.3, 0.5, 0.7, 0.9].forEach((hurst, row) => {
    const paths = brownianPaths(hurst, POINTS + 1, COUNT, 1 + row);
    printHeading(`H = ${hurst}, ${COUNT} signals of ${POINTS} points`);
    for (const [truth, signals] of Object.entries({
      path: paths,
      increments: paths.map(stepsOf),
    })) {
      const wrong = signals.map(suggestSeries).filter(({ series }) => series !== truth);
      const percent = ({ length }) => (100 * length) / COUNT;
      printRow({ measure: `${truth}: suggested rightly`, ours: 100 - percent(wrong), unit: '%' });
      const ours = percent(wrong.filter(({ sure }) => sure));
      printRow({ measure: `${truth}: sure and wrong`, ours, unit: '%', target: atMost(1) });
    }
  });
}
