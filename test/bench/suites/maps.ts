import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '#shared/numerics/random.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { buildDicom } from '../../support/dicom-builder.ts';
import { estimateOf } from '../../support/fields.ts';
import { mapOf } from '../../support/maps.ts';
import { median, medianMs, peakMegabytes } from '../measure.ts';
import { hurst, inScratchFolder } from '../programs.ts';
import { atMost, printHeading, printRow, under } from '../report.ts';

const SIZE = { width: 2560, height: 3328 };
const [SMALL, LARGE] = [33, 257];
/** The contenders take turns, so that a busy spell of the machine falls on all of them. */
const ROUNDS = 5;

const once = (work) => medianMs(work, { runs: 1, warmUps: 0 });

export default () =>
  inScratchFolder((folder) => {
    // Noise has no background, so every window is computed in full.
    const random = new Random(1);
    const pixels = new Uint16Array(SIZE.width * SIZE.height).map(
      () => 8192 + 1000 * random.normal(),
    );
    const frame = greyFrame(SIZE, pixels);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      estimate: once(() => estimateOf(frame)),
      [SMALL]: once(() => mapOf(frame, { window: SMALL })),
      [LARGE]: once(() => mapOf(frame, { window: LARGE })),
    }));
    const msOf = (name) => median(rounds.map((round) => round[name]));
    const compare = (measure, ours, baseline, most) =>
      printRow({
        measure,
        ours: msOf(ours),
        baseline: msOf(baseline),
        unit: 'ms',
        target: atMost(most),
      });

    printHeading(`Map of ${SIZE.width}×${SIZE.height}`);
    for (const window of [SMALL, LARGE])
      compare(`window ${window}, against one estimate`, window, 'estimate', 5);
    compare(`window ${LARGE}, against window ${SMALL}`, LARGE, SMALL, 1.3);

    const path = join(folder, 'image.dcm');
    writeFileSync(path, buildDicom({ ...SIZE, pixels }));
    for (const window of [SMALL, LARGE]) {
      const command = hurst(
        'map',
        path,
        '--window',
        String(window),
        '--out',
        join(folder, 'h.npy'),
      );
      const measure = `peak memory of hurst map, window ${window}`;
      printRow({ measure, ours: peakMegabytes(command), unit: 'MB', target: under(500) });
    }
  });
