import type { Size } from '#shared/raster/frame.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { rasterise, type Spans } from '#shared/regions/spans.ts';
import { toScreen, type Point, type View } from './view.ts';

/** How near the pointer must be to a handle, in screen pixels. */
const REACH = 7;

const rasterised = new WeakMap<Shape, Spans | null>();

/** The shape's pixels, or null if it has none on the image. Shapes never change, so it is kept. */
export function spansOf(shape: Shape, image: Size): Spans | null {
  if (!rasterised.has(shape)) {
    try {
      rasterised.set(shape, rasterise(shape, image));
    } catch {
      rasterised.set(shape, null);
    }
  }
  return rasterised.get(shape) ?? null;
}

function covers({ box, rows }: Spans, [x, y]: Point): boolean {
  const ends = rows[Math.floor(y) - box.y] ?? [];
  return ends.filter((end) => end <= x - box.x).length % 2 === 1;
}

/** The smallest region under a point of the image, so that one inside another can be reached. */
export function regionAt<T extends { shape: Shape }>(
  regions: T[],
  point: Point,
  image: Size,
): T | undefined {
  const under = regions.flatMap((region) => {
    const spans = spansOf(region.shape, image);
    return spans && covers(spans, point) ? [{ region, pixels: spans.pixels }] : [];
  });
  return under.sort((a, b) => a.pixels - b.pixels).at(0)?.region;
}

/** The index of the handle nearest to a point of the screen, or −1 if none is within reach. */
export function handleAt(handles: Point[], [x, y]: Point, view: View): number {
  const distances = handles.map((handle) => {
    const [handleX, handleY] = toScreen(view, handle);
    return Math.hypot(handleX - x, handleY - y);
  });
  const least = Math.min(...distances);
  return least <= REACH ? distances.indexOf(least) : -1;
}
