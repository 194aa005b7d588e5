import { HurstError } from '../../errors.ts';
import type { Warning } from '../estimate.ts';
import type { Pitch } from '../estimator.ts';
import { FEWEST_CYCLES } from './periodogram/cells.ts';
import type { Periodogram } from './periodogram/periodogram.ts';
import { frequencyOf, ringsOf, type Ring } from './rings.ts';
import type { BandSetting } from './settings.ts';

/** The frequencies that are fitted. */
export interface Band {
  /** 0 for a cell outside the band. */
  counts: Float64Array;
  rings: Ring[];
  /** There is one if the band asked for reaches well beyond what the region offers. */
  warnings: Warning[];
}

/** The automatic band ends at half of Nyquist's frequency, above which noise and blur prevail. */
const AUTOMATIC = { cycles: 3.5, nyquists: 0.5 };
const RING_RATIO = 1.08;
/** The logarithm of a ring's power is near enough to normal with this many independent terms. */
const RING_COUNT = 4;
const FEWEST_RINGS = 3;
/** A band that loses less than this factor at an end is not worth a warning. */
const SLACK = 1.2;

export function bandOf(
  periodogram: Periodogram,
  pitch: Pitch,
  asked: BandSetting,
  fewestCells = 0,
): Band {
  const { cycles, stretch, pixelSize } = periodogram;
  const nyquist = 0.5 / (pixelSize * Math.max(stretch, 1 / stretch));
  const frequencies = cycles.map((_, n) => frequencyOf(periodogram, n));
  const lowest = Math.min(...frequencies.filter((_, n) => cycles[n] >= FEWEST_CYCLES));
  const offered =
    `${Number(lowest.toPrecision(2))} to ${Number(nyquist.toPrecision(2))} cycles per ` +
    (pitch.unit === 'mm' ? 'mm' : 'pixel');
  const [from, to] = asked === 'auto' ? [0, AUTOMATIC.nyquists * nyquist] : asked;
  const fewest = asked === 'auto' ? AUTOMATIC.cycles : FEWEST_CYCLES;
  const counts = periodogram.counts.map((count, n) =>
    cycles[n] >= fewest && frequencies[n] >= from && frequencies[n] <= Math.min(to, nyquist)
      ? count
      : 0,
  );
  const rings = ringsOf(periodogram, counts, RING_RATIO, RING_COUNT);
  if (rings.length < FEWEST_RINGS && asked === 'auto') {
    throw new HurstError(
      'region-too-small',
      'The region is too small for a spectral slope. Enlarge it, or use the Whittle likelihood.',
    );
  }
  if (rings.length < FEWEST_RINGS || rings.flat().length < fewestCells) {
    throw new HurstError(
      'invalid-parameter',
      `Band: it holds too few of this region's frequencies, which run from ${offered}. ` +
        'Widen the band, or enlarge the region.',
    );
  }
  const isCut = asked !== 'auto' && (SLACK * from < lowest || to > SLACK * nyquist);
  const message =
    `The band reaches beyond this region's frequencies, ${offered}, and was cut to them. ` +
    'Compare results only over a band that every region holds.';
  return { counts, rings, warnings: isCut ? [{ code: 'band-cut', message }] : [] };
}
