// The circle, the sphere and the hyperbolic plane: a grid is a coloured surface, and other points are dots.
import type { GeometryOf } from '#shared/contract/fields.ts';
import { RING_WIDTH, type Projection } from '#shared/layout/projections.ts';
import type { Size } from '#shared/raster/frame.ts';
import { clamp, type Point } from '../../viewer/view.ts';
import type { Graticule } from './graticules.ts';
import { polarOn, type Surface } from './names.ts';
import { extentOf, floatsOf, framingOf, type Camera, type Framing, type Scene } from './scene.ts';
import type { Sheet } from './sheet.ts';

/** The greatest distance from the centre. */
export function reachOf(geometry: Surface): number {
  if (geometry.kind === 'rings') return geometry.radii[geometry.radii.length - 1];
  return 1.03 * extentOf(floatsOf(geometry.places))[0] || 1;
}

/** Colours are interpolated between the four points around a pixel, and the nearest owns it. */
function paintGrid(
  sheet: Sheet,
  { width, radii }: GeometryOf<'rings'>,
  { inverse }: Projection,
  { scale, centre: [cx, cy] }: Framing,
): void {
  const { values, pixels, owners, ratio } = sheet;
  const channels = new Uint8Array(pixels.buffer);
  const last = radii.length - 1;
  const perRadius = last && last / (radii[last] - radii[0]);
  const place = { radius: 0, angle: 0, light: 1 };
  for (let row = 0, n = 0; row < sheet.height; row++) {
    const y = (cy - (row + 0.5) / ratio) / scale;
    for (let column = 0; column < sheet.width; column++, n++) {
      if (!inverse(((column + 0.5) / ratio - cx) / scale, y, place)) continue;
      const out = clamp((place.radius - radii[0]) * perRadius, 0, last);
      const turns = place.angle / (2 * Math.PI);
      const round = (turns - Math.floor(turns)) * width;
      const left = Math.min(Math.floor(round), width - 1);
      const right = left + 1 === width ? 0 : left + 1;
      const ring = Math.floor(out);
      const near = ring * width;
      const far = ring < last ? near + width : near;
      const u = round - left;
      const v = out - ring;
      pixels[n] = sheet.colourOf(
        (1 - v) * ((1 - u) * values[near + left] + u * values[near + right]) +
          v * ((1 - u) * values[far + left] + u * values[far + right]),
      );
      owners[n] = (v < 0.5 ? near : far) + (u < 0.5 ? left : right);
      if (place.light < 1) for (let k = 4 * n; k < 4 * n + 3; k++) channels[k] *= place.light;
    }
  }
}

const MOST_CORNERS = 4096;

/** Inside the ring, the values against the angle: the higher, the farther out. */
function paintTrace(sheet: Sheet, polar: (point: number) => Point, { show, scale }: Framing): void {
  const { values } = sheet;
  const step = Math.ceil(values.length / MOST_CORNERS);
  const points = Array.from({ length: Math.ceil(values.length / step) }, (_, n) => n * step);
  points.sort((a, b) => polar(a)[1] - polar(b)[1]);
  const heights = points.map((point) => values[point]);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const corners = points.map((point) => {
    const share = high > low ? (values[point] - low) / (high - low) : 0.5;
    const [out, angle] = [(1 - RING_WIDTH) * (0.35 + 0.58 * share), polar(point)[1]];
    return show([out * Math.cos(angle), out * Math.sin(angle)]);
  });
  const radius = scale > 100 ? 1.01 : 0.6;
  sheet.cased(radius, () =>
    points.forEach((from, n) => {
      const next = (n + 1) % points.length;
      const chain = { from, to: points[next], first: 0, inner: 0 };
      sheet.line(...corners[n], ...corners[next], radius, chain);
    }),
  );
}

/** Dots that cover about a quarter of a picture of this half-width. */
export const dotRadius = (half: number, count: number): number =>
  clamp((0.5 * half) / Math.sqrt(count), 0.7, 6.5);

export function surfaceScene(
  geometry: Surface,
  projection: Projection,
  graticule: Graticule,
  camera: Camera,
  screen: Size,
): Scene {
  const framing = framingOf(projection.half, camera, screen, [30, 30]);
  const polar = polarOn(geometry);

  function placeOf(point: number): Point | null {
    const place = projection.forward(...polar(point));
    return place && framing.show(place);
  }

  function paintDots(sheet: Sheet): void {
    const count = sheet.values.length;
    const radius = dotRadius(framing.scale * projection.half[0], count);
    sheet.cased(radius, () => {
      for (let point = 0; point < count; point++) {
        const at = placeOf(point);
        if (at) sheet.dot(at[0], at[1], radius, point);
      }
    });
  }

  return {
    placeOf,
    overlay: () => graticule(projection, framing, reachOf(geometry)),
    paint(sheet) {
      if (geometry.space === 'circle') paintTrace(sheet, polar, framing);
      if (geometry.kind === 'rings') paintGrid(sheet, geometry, projection, framing);
      else paintDots(sheet);
    },
  };
}
