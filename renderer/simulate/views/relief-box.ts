import { significant } from '#shared/text/numbers.ts';
import type { Mesh } from './relief-mesh.ts';
import type { Projection } from './relief-painting.ts';

export interface ReliefBox {
  /** An SVG path of the floor and the upright axis. */
  outline: string;
  labels: { x: number; y: number; text: string }[];
}

/** How far outside the box the labels lie. */
const GAP = 0.06;

/** The axes of a relief: x and y on the floor's nearer edges, and the value at its left corner. */
export function reliefBox(
  [halfX, halfY, halfZ]: Mesh['half'],
  [min, max]: number[],
  project: Projection,
): ReliefBox {
  const corners = [
    [-halfX, -halfY],
    [halfX, -halfY],
    [halfX, halfY],
    [-halfX, halfY],
  ];
  const place = (x: number, y: number, z = -halfZ): number[] => project(x, y, z).slice(0, 2);
  const [post] = corners.toSorted((a, b) => place(a[0], a[1])[0] - place(b[0], b[1])[0]);
  const [foot, head] = [-halfZ, halfZ].map((z) => place(post[0], post[1], z));
  const label = (text: string, [x, y]: number[]): ReliefBox['labels'][0] => ({ x, y, text });

  const nearY = (halfY + GAP) * (place(0, 1)[1] >= place(0, -1)[1] ? 1 : -1);
  const nearX = (halfX + GAP) * (place(1, 0)[1] >= place(-1, 0)[1] ? 1 : -1);
  const labels = [
    ...['0', 'x', significant(2 * halfX, 2)].map((text, n) =>
      label(text, place((n - 1) * halfX, nearY)),
    ),
    ...['0', 'y', significant(2 * halfY, 2)].map((text, n) =>
      label(text, place(nearX, (n - 1) * halfY)),
    ),
  ];
  // Seen from above, the upright axis has no room for labels.
  if (foot[1] - head[1] > 44) {
    const beside = Math.max(foot[0] - 22, 17);
    labels.push(
      label(significant(min, 2), [beside, foot[1] - 8]),
      label('Value', [beside, (foot[1] + head[1]) / 2 - 4]),
      label(significant(max, 2), [beside, head[1]]),
    );
  }
  return { outline: `M${corners.map(([x, y]) => place(x, y)).join('L')}ZM${foot}L${head}`, labels };
}
