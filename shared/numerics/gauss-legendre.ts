/** The eight-point rule on (−1, 1), by its positive half. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

export interface Node {
  at: number;
  weight: number;
}

/** A rule for (0, end) in equal panels. The first is halved again and again, for a cusp at 0. */
export function gradedRule(end: number, panels: number, halvings: number): Node[] {
  const edges = [
    0,
    ...Array.from({ length: halvings }, (_, i) => (end / panels) * 2 ** (i - halvings)),
    ...Array.from({ length: panels }, (_, i) => (end * (i + 1)) / panels),
  ];
  return edges.slice(1).flatMap((to, i) => {
    const half = (to - edges[i]) / 2;
    return NODES.flatMap((node, k) =>
      [-node, node].map((x) => ({ at: to - half + x * half, weight: WEIGHTS[k] * half })),
    );
  });
}
