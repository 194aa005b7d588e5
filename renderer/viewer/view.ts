import type { Size } from '#shared/raster/frame.ts';
import type { PixelSpacing } from '#shared/raster/header.ts';

export type Point = [x: number, y: number];

/** Where the image lies on the screen: its top left corner, and the size of one of its pixels. */
export interface View {
  left: number;
  top: number;
  zoomX: number;
  zoomY: number;
}

const FIT_MARGIN = 10;
const MAX_ZOOM = 128;
/** The image can be neither shrunk below this many screen pixels, nor panned further out. */
const LEAST_VISIBLE = 48;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export const toScreen = (view: View, [x, y]: Point): Point => [
  view.left + x * view.zoomX,
  view.top + y * view.zoomY,
];

export const toImage = (view: View, [x, y]: Point): Point => [
  (x - view.left) / view.zoomX,
  (y - view.top) / view.zoomY,
];

/** The whole image, centred and in its true proportions. */
export function fitView(image: Size, spacing: PixelSpacing, screen: Size): View {
  const aspect = spacing ? spacing[0] / spacing[1] : 1;
  const room = (length: number): number => Math.max(1, length - 2 * FIT_MARGIN);
  const zoomX = Math.min(
    room(screen.width) / image.width,
    room(screen.height) / (image.height * aspect),
    MAX_ZOOM,
  );
  const zoomY = zoomX * aspect;
  return {
    left: (screen.width - image.width * zoomX) / 2,
    top: (screen.height - image.height * zoomY) / 2,
    zoomX,
    zoomY,
  };
}

/** Zooms while the screen point `[x, y]` stays on the same part of the image. */
export function zoomView(view: View, factor: number, [x, y]: Point, image: Size): View {
  const longest = Math.max(image.width * view.zoomX, image.height * view.zoomY);
  const allowed = clamp(factor, LEAST_VISIBLE / longest, MAX_ZOOM / view.zoomX);
  return {
    left: x - (x - view.left) * allowed,
    top: y - (y - view.top) * allowed,
    zoomX: view.zoomX * allowed,
    zoomY: view.zoomY * allowed,
  };
}

export function panView(view: View, [dx, dy]: Point, image: Size, screen: Size): View {
  const keep = (start: number, length: number, room: number): number =>
    clamp(start, LEAST_VISIBLE - length, room - LEAST_VISIBLE);
  return {
    ...view,
    left: keep(view.left + dx, image.width * view.zoomX, screen.width),
    top: keep(view.top + dy, image.height * view.zoomY, screen.height),
  };
}

/** The same view in device pixels. */
export function scaleView({ left, top, zoomX, zoomY }: View, ratio: number): View {
  return { left: left * ratio, top: top * ratio, zoomX: zoomX * ratio, zoomY: zoomY * ratio };
}
