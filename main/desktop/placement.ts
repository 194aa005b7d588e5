import { readFileSync, writeFileSync } from 'node:fs';
import type { Rectangle } from 'electron';
import * as z from 'zod';

const FIRST_SIZE = { width: 1360, height: 860 };

const side = z.int().positive();
const placementSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: side, height: side }),
  maximised: z.boolean(),
});
export type Placement = z.infer<typeof placementSchema>;

/** Null on the first start, and for a damaged file. */
export function readPlacement(file: string): Placement | null {
  try {
    return placementSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return null;
  }
}

export function writePlacement(file: string, placement: Placement): void {
  try {
    writeFileSync(file, JSON.stringify(placement));
  } catch {
    // A full disk must not keep the window from closing.
  }
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/**
 * Bounds wholly inside the work area that holds most of the saved ones. A first window, or one
 * whose display has gone, is centred on the primary area.
 */
export function fitBounds(
  saved: Rectangle | undefined,
  primary: Rectangle,
  areas: Rectangle[],
): Rectangle {
  const home =
    saved &&
    areas
      .filter((area) => overlap(saved, area) > 0)
      .sort((a, b) => overlap(saved, b) - overlap(saved, a))
      .at(0);
  const area = home ?? primary;
  const width = Math.min((saved ?? FIRST_SIZE).width, area.width);
  const height = Math.min((saved ?? FIRST_SIZE).height, area.height);
  const place = (axis: 'x' | 'y', slack: number): number =>
    area[axis] +
    (home ? Math.min(Math.max(saved[axis] - area[axis], 0), slack) : Math.floor(slack / 2));
  return { x: place('x', area.width - width), y: place('y', area.height - height), width, height };
}
