import { sum } from '../../numerics/regression.ts';
import type { Warning } from '../estimate.ts';
import type { Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { gridOfBlocks, meanOf, tallyProbe, type Tally } from '../variations/blocks.ts';
import { isSound, readLines } from '../variations/lines.ts';
import { squaresOf, type Probe, type Reading } from '../variations/probes.ts';
import { plotOf } from '../variations/slopes.ts';
import { CELLS } from '../variations/waves.ts';
import { isSpread, reachOn } from './errors.ts';
import { LATTICE } from './lattice.ts';
import { mainOrientation } from './orientation.ts';
import type { Measured, Rose } from './results.ts';

export interface RoseRequest {
  taps: number[];
  lags: number[];
  compare: number[] | null;
}

const AXES = [0, 90];

/** Null if the region supports fewer than two directions. */
function measureRose(
  patch: Patch,
  pitch: Pitch,
  { taps, lags, compare }: RoseRequest,
): Rose | null {
  const length = (taps.length - 1) * Math.max(...lags);
  // A filter that spans more than a quarter of the region leaves too few independent values.
  const fitting = LATTICE.filter(
    ({ dx, dy }) => 4 * length * Math.abs(dx) <= patch.width && 4 * length * dy <= patch.height,
  );
  if (fitting.length < 2) return null;
  const cells = gridOfBlocks(patch, CELLS);
  const read = (probes: Probe[]): (Reading & { tally: Tally })[] =>
    probes.map((probe) => {
      const tally = tallyProbe(patch, cells, probe, squaresOf(patch, probe));
      return { ...probe, variation: meanOf(tally), count: sum(tally.counts), tally };
    });
  const lines = readLines(patch, pitch, taps, lags, read, fitting).filter(
    (line) => isSound(line) && isSpread(patch, line),
  );
  if (lines.length < 2) return null;

  const plot = plotOf(lines);
  const reachOf = reachOn(patch, cells, lines);
  const weightsAt = new Map(lines.map(({ angle }, index) => [angle, plot.weights([index], lags)]));
  /** `weights` give the value's change with the logarithms of the variations. */
  const measured = (weights: number[], value = plot.value(weights)): Measured => {
    const reach = reachOf(weights);
    return { value, interval: [value - reach, value + reach] };
  };

  const directions = fitting.flatMap(({ angle, dx, dy }): Rose['directions'] => {
    const weights = weightsAt.get(angle);
    if (!weights) return [];
    const { value, interval } = measured(weights);
    return [{ angle, step: dy === 0 ? [1, 0] : [0 - dx, dy], hurst: value, interval }];
  });

  function difference([from, less]: number[]): Rose['difference'] {
    const [first, second] = [weightsAt.get(from), weightsAt.get(less)];
    if (!first || !second) return null;
    return { angles: [from, less], ...measured(first.map((weight, n) => weight - second[n])) };
  }

  function scaling(): Rose['scaling'] {
    const [alongX, alongY] = AXES.map((angle) => weightsAt.get(angle));
    if (!alongX || !alongY) return null;
    const [x, y] = [measured(alongX), measured(alongY)];
    if (x.interval[0] <= 0 || y.interval[0] <= 0) return null;
    const ratio = x.value / y.value;
    const change = alongX.map((weight, n) => (weight - ratio * alongY[n]) / y.value);
    return { x, y, ratio: measured(change, ratio) };
  }

  const orientation = mainOrientation(patch, pitch);
  return { directions, difference: difference(compare ?? AXES), scaling: scaling(), orientation };
}

function roseWarnings(fit: Fit, patch: Patch, rose: Rose | null, pair: number[]): Warning[] {
  if (!rose) {
    const message =
      patch.height === 1
        ? 'A signal has one direction, so there is no rose.'
        : 'The region is too small for a rose at these lags. Enlarge it, or use smaller lags.';
    return [{ code: 'rose-missing', message }];
  }
  const warnings: Warning[] = [];
  if (!rose.difference) {
    const message =
      `${pair[0]}° and ${pair[1]}° cannot both be measured in this region at these lags. ` +
      'Compare two directions of the rose, or enlarge the region.';
    warnings.push({ code: 'difference-missing', message });
  }
  if (fit.warnings.some(({ code }) => code === 'not-straight')) {
    const message =
      'Oblique directions take longer steps, and here H changes with scale, so the rose mixes ' +
      'scale with direction. Compare directions with equal steps, such as two at right angles.';
    warnings.push({ code: 'rose-scales', message });
  }
  return warnings;
}

/** Adds the rose. The four main directions take its intervals, which do not assume isotropy. */
export function withRose(fit: Fit, patch: Patch, pitch: Pitch, request: RoseRequest): Fit {
  const rose = measureRose(patch, pitch, request);
  const warnings = [...fit.warnings, ...roseWarnings(fit, patch, rose, request.compare ?? AXES)];
  if (!rose) return { ...fit, warnings };
  const directions = fit.directions.map((direction) => {
    const { interval } =
      rose.directions.find(({ angle }) => angle === direction.angle) ?? direction;
    return { ...direction, interval };
  });
  return { ...fit, directions, rose, warnings };
}
