import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, medianMs, peakMegabytes, processMs } from '../measure.ts';
import { hurst, python, rScript, run } from '../programs.ts';
import { atMost, printHeading, printRow, under, unlessMissing } from '../report.ts';
import { near, withTimer } from '../simulations.ts';

const STEIN = readFileSync(new URL('../peers/stein.py', import.meta.url), 'utf8');

/** Prints the milliseconds of the call alone. */
const randomFields = (model: string, axes: number, side: number) =>
  rScript(
    `suppressMessages(library(RandomFields)); RFoptions(spConform = FALSE, maxGB = 4, printlevel = 0)
     x <- seq(0, 1, length.out = ${side})
     took <- system.time(RFsimulate(${model}, ${Array(axes).fill('x').join(', ')}, grid = TRUE))
     cat("", 1000 * took[["elapsed"]])`,
    ['RandomFields'],
  );

const printedMs = (command) => Number(run(command).stdout.trim().split(/\s+/).at(-1));

const timesFaster = (factor: number) => ({
  text: `≤ 1/${factor}`,
  isMet: (ratio: number) => ratio <= 1 / factor,
});

async function againstPeers(time, folder: string) {
  printHeading('An exact field with H = 0.5, set-up included');
  const unit = 'ms';
  const ours = await time('fbm', [1024, 1024], near(0.5), { runs: 15, warmUps: 15 });
  const oneThread = await time('fbm', [1024, 1024], near(0.5), { threads: 1 });
  printRow({ measure: '1024², against one thread', ours, baseline: oneThread, unit });
  await unlessMissing(() => {
    const { published, wrapped, pruned } = JSON.parse(
      run(python(STEIN, ['scipy'], '1024', '0.5')).stdout,
    );
    printRow({
      measure: '1024², SciPy as published',
      ours,
      baseline: published,
      unit,
    });
    printRow({
      measure: '1024², SciPy on our torus and every core',
      ours,
      baseline: wrapped,
      unit,
      target: timesFaster(3),
    });
    printRow({ measure: '1024², SciPy with all of our savings', ours, baseline: pruned, unit });
  });
  const path = await time('fbm', [2 ** 20], near(0.7));
  await unlessMissing(() => {
    const plane = randomFields('RPintrinsic(RMfbm(alpha = 1))', 2, 1024);
    let call = 0;
    const whole = medianMs(() => (call = printedMs(plane)), { runs: 1, warmUps: 0 });
    printRow({
      measure: '1024², RPintrinsic',
      ours,
      baseline: call,
      unit,
      target: timesFaster(30),
    });
    const command = hurst('simulate', 'fbm', '--size', '1024', '--out', join(folder, 'field.npy'));
    printRow({
      measure: '1024², the whole process, R',
      ours: processMs(command, { runs: 7, warmUps: 1 }),
      baseline: whole,
      unit,
      target: timesFaster(15),
    });
    const line = randomFields('RMfbm(alpha = 1.4)', 1, 2 ** 20);
    printRow({
      measure: 'a path of 2²⁰ points with H = 0.7, RandomFields',
      ours: path,
      baseline: median([0, 1, 2].map(() => printedMs(line))),
      unit,
      target: timesFaster(5),
    });
  });
}

async function otherModels(time) {
  printHeading('512², against the fractional Brownian field');
  const size = [512, 512];
  const baseline = await time('fbm', size, near(0.5));
  const cases = [
    ['turning bands, H = 0.5', 'anisotropic', near(0.5)],
    ['turning bands, H = 0.1', 'anisotropic', near(0.1)],
    ['operator scaling', 'operator-scaling', near(0.6)],
    ['multifractional', 'multifractional', (nudge) => ({ hurstFunction: `${0.5 + nudge}+0.4*x` })],
    ['Poisson, H = 0.25', 'poisson', near(0.25)],
    ['Poisson, H = 0.49', 'poisson', near(0.49)],
  ];
  for (const [measure, model, settings] of cases) {
    const ours = await time(model, size, settings, { runs: 5 });
    printRow({ measure, ours, baseline, unit: 'ms', target: atMost(10) });
  }
}

async function largeField(time, folder: string) {
  printHeading('4096²');
  const cost = (side: number) => side ** 2 * Math.log(side ** 2);
  const options = { runs: 3, warmUps: 1 };
  const ours = await time('fbm', [4096, 4096], near(0.5), options);
  // A field of 1024² is drawn in memory that earlier ones have used, and larger ones in fresh pages.
  for (const [side, target] of [[2048, atMost(1)], [1024]]) {
    const baseline =
      ((await time('fbm', [side, side], near(0.5), options)) * cost(4096)) / cost(side);
    printRow({
      measure: `time, against ${side}² scaled by N log N`,
      ours,
      baseline,
      unit: 'ms',
      target,
    });
  }
  await unlessMissing(() => {
    for (const index of ['0.5', '0.99']) {
      const flags = ['--hurst', index, '--size', '4096', '--out', join(folder, 'large.npy')];
      const ours = peakMegabytes(hurst('simulate', 'fbm', ...flags));
      printRow({ measure: `peak memory, H = ${index}`, ours, unit: 'MB', target: under(1200) });
    }
  });
}

export default () =>
  withTimer(async (time, folder: string) => {
    await againstPeers(time, folder);
    await otherModels(time);
    await largeField(time, folder);
  });
