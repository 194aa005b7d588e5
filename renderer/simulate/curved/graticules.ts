// The lines and numbers over each picture of a surface.
import { RING_WIDTH, type Projection } from '#shared/layout/projections.ts';
import { roundBelow, significant } from '#shared/text/numbers.ts';
import type { Point } from '../../viewer/view.ts';
import { sided } from './names.ts';
import { pathThrough, type Framing, type Label, type Overlay } from './scene.ts';

export type Graticule = (projection: Projection, framing: Framing, reach: number) => Overlay;

const PIECES = 180;
const RADIAN = Math.PI / 180;
const SPOKES = Array.from({ length: 12 }, (_, n) => 30 * n - 180);
const PARALLELS = [-60, -30, 0, 30, 60];

const curve = (at: (share: number) => Point | null): string =>
  pathThrough(Array.from({ length: PIECES + 1 }, (_, n) => at(n / PIECES)));

const around = (radius: number, degrees: number): Point => [
  radius * Math.cos(RADIAN * degrees),
  radius * Math.sin(RADIAN * degrees),
];

const ellipse = ({ show }: Framing, [across, up]: Point): string =>
  curve((share) => show([around(across, 360 * share)[0], around(up, 360 * share)[1]]));

function seen(
  { forward }: Projection,
  { show }: Framing,
  radius: number,
  angle: number,
): Point | null {
  const place = forward(radius, angle);
  return place && show(place);
}

function mesh(projection: Projection, framing: Framing, radii: number[], reach: number): string {
  const at = (radius: number, degrees: number): Point | null =>
    seen(projection, framing, radius, RADIAN * degrees);
  return [
    ...radii.map((radius) => curve((share) => at(radius, 359.999 * (share - 0.5)))),
    ...SPOKES.map((degrees) => curve((share) => at(reach * share, degrees))),
  ].join('');
}

const labelAt = (at: Point | null, text: string): Label[] => (at ? [{ at, text }] : []);

export const sphereGraticule: Graticule = (projection, framing) => {
  const at = (latitude: number, longitude: number): Point | null =>
    seen(projection, framing, RADIAN * (90 - latitude), RADIAN * longitude);
  const radii = PARALLELS.map((latitude) => RADIAN * (90 - latitude));
  return {
    grid: mesh(projection, framing, radii, Math.PI),
    outline: ellipse(framing, projection.half),
    labels: [
      ...PARALLELS.flatMap((latitude) => labelAt(at(latitude, 0), sided(latitude, 'NS'))),
      ...[-120, -60, 60, 120].flatMap((east) => labelAt(at(0, east), sided(east, 'EW'))),
      ...labelAt(at(90, 0), 'N'),
      ...labelAt(at(-90, 0), 'S'),
    ],
  };
};

/** Circles at round distances from the centre, and rays. */
export const hyperbolicGraticule: Graticule = (projection, framing, reach) => {
  const step = roundBelow(reach / 2.5);
  const radii = Array.from({ length: Math.floor(reach / step + 1e-6) }, (_, n) => step * (n + 1));
  const at = (radius: number): Point | null => seen(projection, framing, radius, 0);
  const roomy = radii.filter((radius) => {
    const [here, before] = [at(radius), at(radius - step)];
    return !here || !before || Math.hypot(here[0] - before[0], here[1] - before[1]) > 16;
  });
  return {
    grid: mesh(projection, framing, radii, reach),
    outline: curve((share) => seen(projection, framing, reach, 2 * Math.PI * share)),
    labels: roomy.flatMap((radius) => labelAt(at(radius), significant(radius, 3))),
  };
};

function angleLabels({ show, scale }: Framing, radius: number): Label[] {
  return SPOKES.map((degrees) => ({
    at: show(around(radius + 16 / scale, degrees + 180)),
    text: `${degrees + 180}°`,
  }));
}

/** The rim is infinitely far away. */
export const discGraticule: Graticule = (projection, framing, reach) => {
  const { grid, labels } = hyperbolicGraticule(projection, framing, reach);
  const [half] = projection.half;
  const angles = angleLabels(framing, half < 1 ? Math.tanh(reach / 2) : 1);
  return { grid, outline: ellipse(framing, [1, 1]), labels: [...labels, ...angles] };
};

export const ringGraticule: Graticule = (_, framing) => ({
  grid: SPOKES.map((degrees) =>
    pathThrough([0, 1].map((radius) => framing.show(around(radius, degrees)))),
  ).join(''),
  outline: [1, 1 - RING_WIDTH].map((radius) => ellipse(framing, [radius, radius])).join(''),
  labels: angleLabels(framing, 1),
});
