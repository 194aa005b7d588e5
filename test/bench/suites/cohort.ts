import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { simulate } from '#shared/models/simulate.ts';
import { buildDicom } from '../../support/dicom-builder.ts';
import { median, peakMegabytes } from '../measure.ts';
import { hurst, inScratchFolder } from '../programs.ts';
import { atMost, printHeading, printRow, under, unlessMissing } from '../report.ts';
import { compareCores } from '../two-cores.ts';

const SIDE = 400;
const [FEW, MANY] = [200, 2000];
const ROUNDS = 5;
const SOURCE_SIDE = 512;

/** Each image is another window of its group's field, as a project would keep equal files once. */
function writeCohort(folder, count) {
  for (const [group, hurst] of Object.entries({ cases: 0.3, controls: 0.5 })) {
    const size = [SOURCE_SIDE, SOURCE_SIDE];
    const request = {
      model: 'fbm',
      space: 'plane',
      size,
      seed: 1,
      count: null,
      settings: { hurst },
    };
    const field = Int16Array.from(simulate(request).values, (value) => 5000 * value);
    const pixels = new Int16Array(SIDE * SIDE);
    mkdirSync(join(folder, group), { recursive: true });
    for (let n = 0; n < count / 2; n++) {
      const corner = Math.floor(n / 100) * SOURCE_SIDE + (n % 100);
      for (let y = 0; y < SIDE; y++) {
        pixels.set(field.subarray(corner + y * SOURCE_SIDE).subarray(0, SIDE), y * SIDE);
      }
      writeFileSync(
        join(folder, group, `${n}.dcm`),
        buildDicom({ width: SIDE, height: SIDE, pixels }),
      );
    }
  }
}

/** The calls take turns, so that a change in the machine's load falls on all of them. */
function mediansInTurn(...calls) {
  const rounds = Array.from({ length: ROUNDS }, () => calls.map((call) => call()));
  return calls.map((_, n) => ({
    seconds: median(rounds.map((round) => round[n].seconds)),
    megabytes: median(rounds.map((round) => round[n].megabytes)),
  }));
}

export default () =>
  inScratchFolder(async (folder) => {
    const home = join(folder, 'home');
    for (const count of [FEW, MANY]) writeCohort(join(folder, String(count)), count);

    const estimate = (count, flags) =>
      hurst('estimate', join(folder, String(count)), '--csv', ...flags);

    function measure(count, flags) {
      const start = performance.now();
      const megabytes = peakMegabytes(estimate(count, flags), { HURST_STUDIO_HOME: home });
      const seconds = (performance.now() - start) / 1000;
      rmSync(home, { recursive: true, force: true });
      return { megabytes, seconds };
    }

    const secondsOn = (cores, count, flags) =>
      inScratchFolder(async (ownHome) => {
        const start = performance.now();
        await promisify(execFile)('taskset', ['--cpu-list', cores, ...estimate(count, flags)], {
          env: { ...process.env, HURST_STUDIO_HOME: ownHome },
          maxBuffer: Infinity,
        });
        return (performance.now() - start) / 1000;
      });

    for (const flags of [[], ['--project', 'Bench']]) {
      printHeading(['hurst estimate FOLDER', ...flags.slice(0, 1), `(${SIDE}×${SIDE})`].join(' '));
      const [few, many] = mediansInTurn(...[FEW, MANY].map((count) => () => measure(count, flags)));
      const sizes = `${MANY} images against ${FEW}`;
      printRow({
        measure: `time, ${sizes}`,
        ours: many.seconds,
        baseline: few.seconds,
        unit: 's',
        target: atMost(MANY / FEW),
      });
      printRow({
        measure: `peak memory, ${sizes}`,
        ours: many.megabytes,
        baseline: few.megabytes,
        unit: 'MB',
        target: under(1.2),
      });
      const [job, small] = [MANY, FEW].map((count) => (cores) => secondsOn(cores, count, flags));
      await unlessMissing(() => compareCores(`${MANY} images`, job, small, 1.7));
    }
  });
