/** Shifts along one axis, each weighted by the pairs of filter positions that it stands for. */
export interface AxisNodes {
  shifts: number[];
  weights: number[];
}

/** A block of shifts is no longer than this share of its distance from the nearest cusp. */
const COARSENESS = 0.75;

/**
 * Nodes for a sum over the shifts between two filters of `span` + 1 taps, `stepA` and `stepB`
 * apart, on an axis of `side` pixels. The summand has a cusp wherever two taps meet and is smooth
 * elsewhere, so shifts are taken singly near cusps, and in growing blocks up to `reach` beyond them.
 */
export function axisNodes(
  side: number,
  span: number,
  stepA: number,
  stepB: number,
  reach: number,
): AxisNodes {
  const cusps: number[] = [];
  for (let i = 0; i <= span; i++) for (let j = 0; j <= span; j++) cusps.push(i * stepA - j * stepB);

  const startA = Math.max(0, -span * stepA);
  const startB = Math.max(0, -span * stepB);
  const endA = side - Math.max(0, span * stepA);
  const endB = side - Math.max(0, span * stepB);
  const first = Math.max(startB - endA + 1, Math.floor(Math.min(...cusps) - reach));
  const last = Math.min(endB - startA - 1, Math.ceil(Math.max(...cusps) + reach));

  const nodes: AxisNodes = { shifts: [], weights: [] };
  for (let start = first; start <= last;) {
    // The block's radius is set by the gap from either of its ends to any cusp.
    let radius = (last - start) >> 1;
    for (const cusp of cusps) {
      const gap = cusp <= start ? start - cusp : (cusp - start) / (1 + COARSENESS);
      radius = Math.min(radius, Math.floor((COARSENESS * gap) / 2));
    }
    const shift = start + radius;
    const pairs = Math.min(endA, endB - shift) - Math.max(startA, startB - shift);
    nodes.shifts.push(shift);
    nodes.weights.push((2 * radius + 1) * pairs);
    start = shift + radius + 1;
  }
  return nodes;
}

/** Most pairs of filters have the same steps along an axis as some other pair. */
export class NodeCache {
  private readonly known = new Map<string, AxisNodes>();
  private readonly span: number;

  constructor(span: number) {
    this.span = span;
  }

  on(side: number, stepA: number, stepB: number, reach: number): AxisNodes {
    const key = `${side} ${stepA} ${stepB} ${reach}`;
    const nodes = this.known.get(key) ?? axisNodes(side, this.span, stepA, stepB, reach);
    this.known.set(key, nodes);
    return nodes;
  }
}
