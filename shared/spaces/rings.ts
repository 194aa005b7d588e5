export type RingSpace = 'circle' | 'sphere' | 'hyperbolic';

/** `width` equally spaced points on each of some rings about a centre. It is plain data. */
export interface Rings {
  space: RingSpace;
  width: number;
  /** Each ring's distance from the north pole or the disc's centre. The circle is the equator. */
  radii: number[];
}

/** The sphere's rings are the middles of equal bands. The disc's last ring lies at `radius`. */
export function ringsOf(space: RingSpace, [width, count = 1]: number[], radius: number): Rings {
  const radii = Array.from({ length: count }, (_, i) =>
    space === 'hyperbolic' ? (radius * (i + 1)) / count : (Math.PI * (i + 0.5)) / count,
  );
  return { space, width, radii };
}

/** The distance from one ring to the next, or along the circle. */
export const ringStep = ({ space, width, radii }: Rings): number =>
  space === 'circle' ? (2 * Math.PI) / width : radii[1] - radii[0];

/** A ring's length, over 2π. */
export const girthOf = (space: RingSpace, radius: number): number =>
  space === 'hyperbolic' ? Math.sinh(radius) : Math.sin(radius);

export function placeOn(space: RingSpace, radius: number, angle: number): number[] {
  const girth = girthOf(space, radius);
  const around = [girth * Math.cos(angle), girth * Math.sin(angle)];
  if (space === 'circle') return around;
  return [...around, space === 'sphere' ? Math.cos(radius) : Math.cosh(radius)];
}

export function ringCoordinates({ space, width, radii }: Rings): Float64Array {
  const axes = space === 'circle' ? 2 : 3;
  const values = new Float64Array(axes * width * radii.length);
  for (let n = 0; axes * n < values.length; n++) {
    const angle = (2 * Math.PI * (n % width)) / width;
    values.set(placeOn(space, radii[Math.floor(n / width)], angle), axes * n);
  }
  return values;
}

/** Distances between rings, by half-angle formulas, which hold for near and for opposite points. */
export class RingDistances {
  private readonly space: RingSpace;
  private readonly sines: Float64Array;
  private readonly cosines: Float64Array;

  constructor({ space, width }: Rings) {
    const halves = Float64Array.from({ length: Math.floor(width / 2) + 1 }, (_, k) => k / width);
    this.space = space;
    this.sines = halves.map((share) => Math.sin(Math.PI * share) ** 2);
    this.cosines = halves.map((share) => Math.sin(Math.PI * (0.5 - share)) ** 2);
  }

  /** From a point at the first radius to those 0, 1, … width/2 places round at the second. */
  fill(first: number, second: number, distances: Float64Array): void {
    const { space, sines, cosines } = this;
    const girths = girthOf(space, first) * girthOf(space, second);
    const near = girthOf(space, (first - second) / 2) ** 2;
    if (space === 'hyperbolic') {
      for (let k = 0; k < sines.length; k++) {
        distances[k] = 2 * Math.asinh(Math.sqrt(near + girths * sines[k]));
      }
      return;
    }
    const far = Math.cos((first + second) / 2) ** 2;
    for (let k = 0; k < sines.length; k++) {
      distances[k] =
        2 * Math.atan(Math.sqrt((near + girths * sines[k]) / (far + girths * cosines[k])));
    }
  }
}
