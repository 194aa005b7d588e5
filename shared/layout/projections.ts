// Pictures of the circle, the sphere and the hyperbolic plane. A place on one is its distance from
// the north pole or the centre, and its angle about that. In a picture y runs up.

export interface Place {
  radius: number;
  angle: number;
  /** How brightly the surface is lit there, up to 1. */
  light: number;
}

export interface Projection {
  /** Half the width and half the height of the picture. */
  half: [number, number];
  /** Null where the place is hidden. */
  forward(radius: number, angle: number): [x: number, y: number] | null;
  /** Fills in `place`, as it is asked of every pixel. False where nothing is seen. */
  inverse(x: number, y: number, place: Place): boolean;
}

/** In radians: the angle that faces the viewer, and the viewer's height above the equator. */
export interface Bearing {
  turn: number;
  tilt: number;
}

const { abs, acos, atan2, cos, sin, sqrt, PI } = Math;

function found(place: Place, radius: number, angle: number, light = 1): true {
  place.radius = radius;
  place.angle = angle;
  place.light = light;
  return true;
}

/** From −π to π. */
export const centredAngle = (angle: number): number =>
  abs(angle) <= PI ? angle : angle - 2 * PI * Math.round(angle / (2 * PI));

/** The orthographic projection. */
export function globe({ turn, tilt }: Bearing): Projection {
  const [c, s] = [cos(tilt), sin(tilt)];
  return {
    half: [1, 1],
    forward(radius, angle) {
      const [ahead, z] = [sin(radius) * cos(angle - turn), cos(radius)];
      return ahead * c + z * s < 0 ? null : [sin(radius) * sin(angle - turn), z * c - ahead * s];
    },
    inverse(x, y, place) {
      if (x * x + y * y > 1) return false;
      const near = sqrt(Math.max(0, 1 - x * x - y * y));
      const z = Math.max(-1, Math.min(near * s + y * c, 1));
      return found(place, acos(z), turn + atan2(x, near * c - y * s), Math.min(1, 0.7 + near / 2));
    },
  };
}

/** Hammer's equal-area projection of the unit sphere. */
export const hammer: Projection = {
  half: [2 * Math.SQRT2, Math.SQRT2],
  forward(radius, angle) {
    const half = centredAngle(angle) / 2;
    const factor = sqrt(2 / (1 + sin(radius) * cos(half)));
    return [2 * factor * sin(radius) * sin(half), factor * cos(radius)];
  },
  inverse(x, y, place) {
    const square = 1 - (x * x) / 16 - (y * y) / 4;
    if (square < 0.5) return false;
    const z = sqrt(square);
    const height = Math.max(-1, Math.min(z * y, 1));
    return found(place, acos(height), 2 * atan2(z * x, 4 * square - 2));
  },
};

/** Poincaré's disc, out to the distance `reach`. A small reach is shown without the far rim. */
export function poincare(reach: number): Projection {
  const edge = Math.tanh(reach / 2);
  const half = Math.min(1, 1.35 * edge);
  return {
    half: [half, half],
    forward: (radius, angle) => [
      Math.tanh(radius / 2) * cos(angle),
      Math.tanh(radius / 2) * sin(angle),
    ],
    inverse(x, y, place) {
      const out = sqrt(x * x + y * y);
      return out <= edge && found(place, 2 * Math.atanh(out), atan2(y, x));
    },
  };
}

/** The sheet t² − x² − y² = 1 out to the distance `reach`, in parallel projection. */
export function hyperboloid(reach: number, { turn, tilt }: Bearing): Projection {
  const [c, s] = [cos(tilt), sin(tilt)];
  const middle = (Math.cosh(reach) + 1) / 2;
  const top = 1 + (Math.cosh(reach) - 1) * (1 + 1e-6);
  const size = Math.sinh(reach);
  // The picture is centred between the rim's highest point, and its lowest or the apex.
  const [rim, sway] = [(middle - 1) * c, size * abs(s)];
  const lift = (rim + sway + Math.min(-rim, rim - sway)) / 2;

  /** The line of sight meets the quadric where a·n² + 2b·n + k = 0. The nearer root hides the other. */
  function nearest(x: number, y: number): number {
    const level = y * c + middle;
    const a = s * s - c * c;
    const b = s * (level + y * c);
    const k = level * level - y * y * s * s - x * x - 1;
    const q = -b - (b < 0 ? -1 : 1) * sqrt(b * b - a * k);
    const within = (n: number): number =>
      n * s + level > 0 && n * s + level <= top ? n : -Infinity;
    return Math.max(within(q / a), within(k / q));
  }

  return {
    half: [size, size],
    forward(radius, angle) {
      const girth = Math.sinh(radius);
      const [ahead, z] = [girth * cos(angle - turn), Math.cosh(radius) - middle];
      const [x, y] = [girth * sin(angle - turn), z * c - ahead * s];
      return nearest(x, y) > ahead * c + z * s + 1e-4 * size ? null : [x, y - lift];
    },
    inverse(x, shown, place) {
      const y = shown + lift;
      const near = nearest(x, y);
      if (near === -Infinity) return false;
      const ahead = near * c - y * s;
      const square = ahead * ahead + x * x;
      const facing = abs(ahead * c - sqrt(1 + square) * s) / sqrt(1 + 2 * square);
      const light = Math.min(1, 0.6 + 0.8 * facing);
      return found(place, Math.asinh(sqrt(square)), turn + atan2(x, ahead), light);
    },
  };
}

export const RING_WIDTH = 0.16;

/** The circle as a band, whose outer edge is the unit circle. */
export const ring: Projection = {
  half: [1, 1],
  forward: (_, angle) => [(1 - RING_WIDTH / 2) * cos(angle), (1 - RING_WIDTH / 2) * sin(angle)],
  inverse(x, y, place) {
    const out = sqrt(x * x + y * y);
    return out <= 1 && out >= 1 - RING_WIDTH && found(place, PI / 2, atan2(y, x));
  },
};
