import { availableParallelism } from 'node:os';
import { student975 } from '#shared/estimation/variations/blocks.ts';
import { sum } from '#shared/numerics/regression.ts';
import { requireWorking } from './programs.ts';
import { printRow } from './report.ts';

/** Does some work on the cores of a list such as "0,1", and gives the seconds that it took. */
type Job = (cores: string) => Promise<number>;

/** A multiple of four, so that each core is the single one as often before as after. */
const ROUNDS = 12;

const mean = (values: number[]) => sum(values) / values.length;
const geometricMean = (values: number[]) => Math.exp(mean(values.map(Math.log)));

/** The geometric mean with its 95% interval. */
function summary(ratios: number[]) {
  const logs = ratios.map(Math.log);
  const [centre, freedom] = [mean(logs), logs.length - 1];
  const reach =
    student975(freedom) * Math.sqrt(mean(logs.map((log) => (log - centre) ** 2)) / freedom);
  const [ratio, low, high] = [0, -reach, reach].map((step) => Math.exp(centre + step).toFixed(2));
  return `${ratio}, 95% interval ${low} to ${high}`;
}

/**
 * A shared machine's speed drifts, so each time is compared with its neighbour in the same round.
 * Two `small` jobs that share nothing show how much of a second core the machine really gives.
 */
export async function compareCores(name: string, job: Job, small: Job, least: number) {
  requireWorking(['taskset', '--cpu-list', '0', 'true'], 'taskset, on Linux');
  if (availableParallelism() < 2) return console.log('skipped: there is only one core');
  const [ones, twos, ceilings]: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    const core = String(round % 2);
    const steps = [async () => ones.push(await job(core)), async () => twos.push(await job('0,1'))];
    for (const step of round % 4 < 2 ? steps : steps.toReversed()) await step();
    ceilings.push((2 * (await small(core))) / mean(await Promise.all(['0', '1'].map(small))));
  }
  printRow({
    measure: `time on one core against two, ${name}`,
    ours: geometricMean(ones),
    baseline: geometricMean(twos),
    unit: 's',
    target: { text: `≥ ${least}`, isMet: (ratio) => ratio >= least },
  });
  const pairs = ones.map((one, n) => `${one.toFixed(1)}/${twos[n].toFixed(1)}`);
  console.log(`    seconds: ${pairs.join(' ')}`);
  console.log(`    ratio: ${summary(ones.map((one, n) => one / twos[n]))}`);
  console.log(`    two separate processes: ${summary(ceilings)}`);
}
