import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { median } from '../measure.ts';
import { hurst, run } from '../programs.ts';
import { Missing, printHeading, printRow, unlessMissing } from '../report.ts';

const STUDY = 'study fbm --size 256 --sweep hurst=0.1:0.9:0.2 --repeats 200 --json'.split(' ');
const ROUNDS = 3;
const LEAST_GAIN = 1.7;

function timed(threads) {
  const start = performance.now();
  const { stdout } = run(hurst(...STUDY, '--threads', String(threads)));
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export default function study() {
  printHeading('A study of 1,000 fields of 256², start to exit');
  return unlessMissing(() => {
    if (availableParallelism() < 2) throw new Missing('a second core');
    // Taking turns spreads any other load over both.
    const rounds = Array.from({ length: ROUNDS }, () => [timed(1), timed(2)]);
    for (const [one, two] of rounds) assert.equal(one.stdout, two.stdout);
    printRow({
      measure: 'one thread, against two',
      ours: median(rounds.map(([one]) => one.seconds)),
      baseline: median(rounds.map(([, two]) => two.seconds)),
      unit: 's',
      target: { text: `≥ ${LEAST_GAIN}`, isMet: (gain) => gain >= LEAST_GAIN },
    });
  });
}
