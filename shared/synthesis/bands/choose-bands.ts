import { sum } from '../../numerics/regression.ts';
import { shareBetween, topothesyOf, type AngularMeasure } from './angular-measure.ts';

/** A direction of the lattice: `right` columns across for `up` rows upwards. */
interface Direction {
  right: number;
  up: number;
}

export interface Band extends Direction {
  angle: number;
  weight: number;
}

/** The directions from `low` anticlockwise to `high`, which shares out its mass between the two. */
interface Sector {
  low: Direction;
  high: Direction;
  shares: [number, number];
  /** In proportion to the relative error that it causes, which is greatest across it. */
  harm: number;
}

const angleOf = ({ right, up }: Direction): number => Math.atan2(up, right);

/** A band's line is this many times as long as the grid's side. */
const lengthOf = ({ right, up }: Direction): number => Math.abs(right) + up;

const CHEAP_LENGTH = 2500;
const MOST_BANDS = 2000;
const LONGEST_BAND = 4096;

/** The shortest direction in the middle half of a sector, by descending the Stern–Brocot tree. */
function shortestWithin({ low, high }: Sector): Direction | null {
  const quarter = (angleOf(high) - angleOf(low)) / 4;
  const [from, to] = [angleOf(low) + quarter, angleOf(high) - quarter];
  const sign = from < Math.PI / 2 ? 1 : -1;
  const ends = [
    { right: sign, up: 0 },
    { right: 0, up: 1 },
  ];
  let [before, after] = sign > 0 ? ends : ends.toReversed();
  for (;;) {
    const middle = { right: before.right + after.right, up: before.up + after.up };
    if (lengthOf(middle) > LONGEST_BAND) return null;
    if (angleOf(middle) < from) before = middle;
    else if (angleOf(middle) > to) after = middle;
    else return middle;
  }
}

const bandsOf = (sectors: Sector[]): Band[] =>
  sectors
    .map(({ low, shares }, i) => {
      const weight = shares[0] + (sectors.at(i - 1)?.shares[1] ?? 0);
      return { ...low, angle: angleOf(low), weight };
    })
    .filter(({ weight }) => weight > 0);

/**
 * Rational directions and weights whose variogram Σ weight·|x·θ|^2H is within `tolerance` of the
 * measure's in every direction, unless that takes too many or too long bands. `error` is the gap.
 * There are at least `fewest`, while that is cheap.
 */
export function chooseBands(
  measure: AngularMeasure,
  hurst: number,
  tolerance: number,
  fewest = 0,
): { bands: Band[]; error: number } {
  const topothesy = topothesyOf(measure, hurst);
  const known = new Map<number, number>();
  const across = (angle: number): number => {
    const value = known.get(angle) ?? topothesy(angle + Math.PI / 2);
    known.set(angle, value);
    return value;
  };
  const sectorOf = (low: Direction, high: Direction): Sector => {
    const [from, to] = [angleOf(low), angleOf(high)];
    const shares = shareBetween(measure, from, to);
    const harm = ((shares[0] + shares[1]) * (to - from) ** (2 * hurst)) / across((from + to) / 2);
    return { low, high, shares, harm };
  };
  // The gap has a cusp across each band, and is smooth between those.
  const gapOf = (sectors: Sector[], bands: Band[], positions: number[]): number => {
    const gaps = sectors.flatMap(({ low, high }) =>
      positions.map((position) => {
        const angle = angleOf(low) + position * (angleOf(high) - angleOf(low));
        let total = 0;
        for (const band of bands)
          total += band.weight * Math.abs(Math.sin(band.angle - angle)) ** (2 * hurst);
        return Math.abs(total / across(angle) - 1);
      }),
    );
    return Math.max(...gaps);
  };

  const first = [1, 0, -1].map((right) => ({ right, up: 1 - Math.abs(right) }));
  let sectors = [sectorOf(first[0], first[1]), sectorOf(first[1], first[2])];
  for (;;) {
    const bands = bandsOf(sectors);
    const worst = Math.max(...sectors.map(({ harm }) => harm));
    const finer = sectors.flatMap((sector) => {
      const middle = sector.harm > 0.8 * worst ? shortestWithin(sector) : null;
      return middle ? [sectorOf(sector.low, middle), sectorOf(middle, sector.high)] : [sector];
    });
    const last = finer.length === sectors.length || bands.length >= MOST_BANDS;
    const enough = bands.length >= fewest || sum(bands.map(lengthOf)) > CHEAP_LENGTH;
    if (last || (enough && gapOf(sectors, bands, [0]) < tolerance)) {
      const error = gapOf(sectors, bands, [0, 0.25, 0.5, 0.75]);
      if (last || error < tolerance) return { bands, error };
    }
    sectors = finer;
  }
}
