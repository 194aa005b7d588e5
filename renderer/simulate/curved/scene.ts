import type { Bearing } from '#shared/layout/projections.ts';
import { samplesOf, type Size } from '#shared/raster/frame.ts';
import { clamp, type Point } from '../../viewer/view.ts';
import type { Sheet } from './sheet.ts';

export interface Camera extends Bearing {
  zoom: number;
  /** In screen pixels. */
  pan: Point;
}

export const FIRST_CAMERA: Camera = { turn: 0, tilt: Math.PI / 7, zoom: 1, pan: [0, 0] };

export interface Label {
  at: Point;
  text: string;
  anchor?: 'start' | 'end';
  /** In degrees, clockwise. */
  slant?: number;
}

/** What lies over the picture. The lines are SVG paths. */
export interface Overlay {
  grid?: string;
  outline?: string;
  labels: Label[];
}

/** A space as one camera sees it, in screen pixels. */
export interface Scene {
  paint(sheet: Sheet): void;
  overlay(): Overlay;
  /** Null if it is hidden. */
  placeOf(point: number): Point | null;
}

export interface Framing {
  scale: number;
  centre: Point;
  /** From a picture, in which y runs up, to the screen. */
  show(place: Point): Point;
}

/** A thumbnail has no labels to leave room for. */
export const isThumbnail = ({ width, height }: Size): boolean => Math.max(width, height) <= 128;

/** Fits a picture that reaches `half` from its centre, with margins in screen pixels. */
export function framingOf(half: Point, camera: Camera, screen: Size, margins: Point): Framing {
  const sides = [screen.width, screen.height];
  const fits = sides.map((side, axis) => {
    const margin = isThumbnail(screen) ? 3 : Math.min(margins[axis], side / 4);
    return (side / 2 - margin) / Math.max(half[axis], 1e-9);
  });
  const scale = camera.zoom * Math.min(...fits);
  const [cx, cy] = sides.map((side, axis) => side / 2 + camera.pan[axis]);
  return { scale, centre: [cx, cy], show: ([x, y]) => [cx + scale * x, cy - scale * y] };
}

/** The picture moves only as far as zooming has pushed it off the screen. */
export function panned(camera: Camera, [dx, dy]: Point, { width, height }: Size): Camera {
  const [across, down] = [width, height].map((side) => ((camera.zoom - 1) * side) / 2);
  const [x, y] = camera.pan;
  return { ...camera, pan: [clamp(x + dx, -across, across), clamp(y + dy, -down, down)] };
}

const MOST_ZOOM = 20_000;

/** Keeps the screen point `about` on the same part of the picture. */
export function zoomed(camera: Camera, factor: number, about: Point, screen: Size): Camera {
  const zoom = clamp(camera.zoom * factor, 1, MOST_ZOOM);
  const [dx, dy] = [screen.width, screen.height].map(
    (side, axis) => (about[axis] - side / 2 - camera.pan[axis]) * (1 - zoom / camera.zoom),
  );
  return panned({ ...camera, zoom }, [dx, dy], screen);
}

/** The surface follows the pointer. */
export function turned(camera: Camera, [dx, dy]: Point, { width, height }: Size): Camera {
  const perPixel = 2.2 / (camera.zoom * Math.min(width, height));
  const tilt = clamp(camera.tilt + dy * perPixel, -Math.PI / 2, Math.PI / 2);
  return { ...camera, turn: camera.turn - dx * perPixel, tilt };
}

export const onScreen = ([x, y]: Point, { width, height }: Size): boolean =>
  x >= 0 && y >= 0 && x <= width && y <= height;

/** A line through the points, broken at each null. */
export const pathThrough = (points: (Point | null)[]): string =>
  points
    .map((at, n) => (at ? `${points[n - 1] ? 'L' : 'M'}${at.map((x) => x.toFixed(1))}` : ''))
    .join('');

export const floatsOf = (bytes: Uint8Array): Float32Array =>
  samplesOf(bytes, 'float32') as Float32Array;

export const integersOf = (bytes: Uint8Array): Int32Array =>
  samplesOf(bytes, 'int32') as Int32Array;

/** The greatest size of each of the two coordinates. */
export function extentOf(places: Float32Array): Point {
  const extent: Point = [0, 0];
  for (let n = 0; n < places.length; n++)
    extent[n % 2] = Math.max(extent[n % 2], Math.abs(places[n]));
  return extent;
}
