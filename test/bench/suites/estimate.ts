import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brownianFrames, estimateOf } from '../../support/fields.ts';
import { median, medianMs } from '../measure.ts';
import { inScratchFolder, python, run } from '../programs.ts';
import { atMost, printHeading, printRow } from '../report.ts';

const SIDE = 512;
const RUNS = 15;
/** The contenders take turns, so that a busy spell of the machine falls on all of them. */
const ROUNDS = 5;

/** The 16 mean squares of the default estimate, with no fit, interval or warnings. */
const BARE_VARIATIONS = `
import json, sys, timeit
import numpy as np

x = np.fromfile(sys.argv[1]).reshape(${SIDE}, ${SIDE})

def variations(u):
    a, b, c = slice(None, -2 * u), slice(u, -u), slice(2 * u, None)
    whole = slice(None)
    directions = [
        ((whole, a), (whole, b), (whole, c)),
        ((a, c), (b, b), (c, a)),
        ((a, whole), (b, whole), (c, whole)),
        ((a, a), (b, b), (c, c)),
    ]
    return [np.mean((x[p] - 2 * x[q] + x[r]) ** 2) for p, q, r in directions]

def by_lag():
    return [variations(u) for u in (1, 2, 3, 4)]

print(json.dumps({
    "byLag": by_lag(),
    "ms": 1000 * np.median(timeit.repeat(by_lag, number=1, repeat=${RUNS})),
}))
`;

/** By default glibc hands NumPy's temporaries back to the system, and page faults take most time. */
const KEEP_MEMORY = { MALLOC_MMAP_THRESHOLD_: '1000000000', MALLOC_TRIM_THRESHOLD_: '1000000000' };

function checkSameVariations({ directions }, byLag) {
  directions.forEach(({ points }, direction) =>
    points.forEach(({ variation }, lag) =>
      assert(Math.abs(variation / byLag[lag][direction] - 1) < 1e-9, 'NumPy found other values'),
    ),
  );
}

export default () =>
  inScratchFolder((folder) => {
    const [frame] = brownianFrames(0.5, SIDE, 1, 1);
    const path = join(folder, 'field.f64');
    writeFileSync(path, frame.samples);
    const numpy = python(BARE_VARIATIONS, ['numpy'], path);
    const runNumpy = (env = {}) => JSON.parse(run(numpy, env).stdout);
    checkSameVariations(estimateOf(frame), runNumpy().byLag);

    const rounds = Array.from({ length: ROUNDS }, () => ({
      ours: medianMs(() => estimateOf(frame), { runs: RUNS, warmUps: 5 }),
      plain: runNumpy().ms,
      tuned: runNumpy(KEEP_MEMORY).ms,
    }));
    const msOf = (name) => median(rounds.map((round) => round[name]));
    const row = { ours: msOf('ours'), unit: 'ms' };
    printHeading(`Default estimate of ${SIDE}², with its interval`);
    printRow({
      ...row,
      measure: "NumPy's bare variations",
      baseline: msOf('plain'),
      target: atMost(1),
    });
    printRow({
      ...row,
      measure: 'the same, with malloc keeping its memory',
      baseline: msOf('tuned'),
    });
  });
