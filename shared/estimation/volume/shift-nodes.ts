import type { AxisNodes } from '../variations/quadrature.ts';

/** A block of shifts is no longer than this many times its distance from the nearest cusp. */
const COARSENESS = 1.5;

const isMirrored = (taps: number[]): boolean =>
  [1, -1].some((sign) => taps.every((tap, k) => tap === sign * taps[taps.length - 1 - k]));

/**
 * Nodes for a sum over the shifts between two filters, with `steps` between their taps, along an
 * axis of `side` voxels. Shifts are taken singly near the cusps where two taps meet, and elsewhere
 * in blocks, each by its two Gauss points. The midpoints of `axisNodes` would leave a standard error
 * 3% too small here, as the far shifts weigh more in three dimensions.
 */
export function shiftNodes(
  side: number,
  taps: number[],
  steps: number[],
  reach: number,
): AxisNodes {
  const cusps = taps.flatMap((_, i) => taps.map((_, j) => i * steps[0] - j * steps[1]));
  const [countA, countB] = steps.map((step) => side - (taps.length - 1) * step);
  const centre = (countB - countA) / 2;
  // Shifts on either side of the centre then count alike.
  const folded = isMirrored(taps) || steps[0] + steps[1] === 0;
  const first = folded
    ? Math.ceil(centre)
    : Math.max(1 - countA, Math.floor(Math.min(...cusps) - reach));
  const end = Math.min(countB, Math.ceil(Math.max(...cusps) + reach));

  const nodes: AxisNodes = { shifts: [], weights: [] };
  for (let start = first; start < end;) {
    const room = cusps.map((cusp) =>
      cusp <= start
        ? COARSENESS * (start - cusp)
        : (COARSENESS * (cusp - start)) / (1 + COARSENESS),
    );
    const length = start === centre ? 1 : Math.max(1, Math.floor(Math.min(end - start, ...room)));
    const [middle, spread] = [start + (length - 1) / 2, Math.sqrt((length ** 2 - 1) / 12)];
    const shifts = length === 1 ? [start] : [middle - spread, middle + spread];
    for (const shift of shifts) {
      const pairs = Math.min(countA, countB - shift) - Math.max(0, -shift);
      nodes.shifts.push(shift);
      nodes.weights.push(((folded && shift !== centre ? 2 : 1) * pairs * length) / shifts.length);
    }
    start += length;
  }
  return nodes;
}
