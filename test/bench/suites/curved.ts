import { join } from 'node:path';
import { peakMegabytes } from '../measure.ts';
import { hurst } from '../programs.ts';
import { atMost, printHeading, printRow, under, unlessMissing } from '../report.ts';
import { near, withTimer } from '../simulations.ts';

const unit = 'ms';

async function exactSphere(time, folder: string) {
  printHeading('An exact 512×256 sphere, set-up included');
  printRow({
    measure: 'against an exact 1024² plane',
    baseline: await time('fbm', [1024, 1024], near(0.45), { warmUps: 15 }),
    ours: await time('fbm', [512, 256], near(0.45), { space: 'sphere', runs: 5 }),
    unit,
    target: atMost(12),
  });
  await unlessMissing(() => {
    const flags = ['--space', 'sphere', '--size', '512x256', '--out', join(folder, 'sphere.npy')];
    const ours = peakMegabytes(hurst('simulate', 'fbm', '--hurst', '0.45', ...flags));
    printRow({ measure: 'peak memory of the command', ours, unit: 'MB', target: under(600) });
  });
}

async function neighbours(time) {
  printHeading('Neighbours: 100,000 points, against 10,000 by N log N');
  const growth = (10 * Math.log(1e5)) / Math.log(1e4);
  for (const [space, small, large] of [
    ['sphere', [125, 80], [400, 250]],
    ['tree', [1e4], [1e5]],
  ]) {
    const options = { space, method: 'neighbours', runs: 3, warmUps: 1 };
    const baseline = growth * (await time('fbm', small, near(0.45), options));
    const ours = await time('fbm', large, near(0.45), { ...options, warmUps: 0 });
    printRow({ measure: space, ours, baseline, unit, target: atMost(1) });
  }
}

export default () =>
  withTimer(async (time, folder: string) => {
    await exactSphere(time, folder);
    await neighbours(time);
  });
