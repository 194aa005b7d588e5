import { badSpace, nameOf, type CurvedSpace, type PointSet } from './point-set.ts';
import type { SourceOf } from './source.ts';

type Distance = PointSet['distance'];

/** The angle between unit vectors, or between the lines through them. */
function angles(values: Float64Array, axes: number, ofLines: boolean): Distance {
  return (i, j) => {
    let [apart, together] = [0, 0];
    for (let a = i * axes, b = j * axes, end = a + axes; a < end; a++, b++) {
      apart += (values[a] - values[b]) ** 2;
      together += (values[a] + values[b]) ** 2;
    }
    const ratio = ofLines && apart > together ? together / apart : apart / together;
    return 2 * Math.atan(Math.sqrt(ratio));
  };
}

/** By way of Poincaré's ball, u = x/(1 + t), where sinh(d/2) = ½·|u − u′|·√((1 + t)(1 + t′)). */
function hyperbolicLengths(values: Float64Array, axes: number): Distance {
  const ball = values.map((value, n) => {
    const lift = 1 + values[n - (n % axes) + axes - 1];
    return n % axes === axes - 1 ? lift : value / lift;
  });
  return (i, j) => {
    let apart = 0;
    let [a, b] = [i * axes, j * axes];
    for (const end = a + axes - 1; a < end; a++, b++) apart += (ball[a] - ball[b]) ** 2;
    return 2 * Math.asinh(Math.sqrt(apart * ball[a] * ball[b]) / 2);
  };
}

export function embeddedSet(space: CurvedSpace, axes: number, values: Float64Array): PointSet {
  const distance =
    space === 'hyperbolic'
      ? hyperbolicLengths(values, axes)
      : angles(values, axes, space === 'projective');
  return { space, points: values.length / axes, distance, coordinates: { axes, values } };
}

/** Coordinates are often saved to four decimals. */
const ROUNDING = 1e-3;

/** The user's points, each moved onto the space if rounding has left it beside it. */
export function ownPoints(space: CurvedSpace, source: SourceOf<'points'>): PointSet {
  const { name, labels } = source;
  const values = Float64Array.from(source.coordinates);
  const axes = values.length / labels.length;
  if (!Number.isInteger(axes) || axes < 2 || (space === 'circle' && axes !== 2)) {
    throw badSpace(name, `each point needs 2 coordinates${space === 'circle' ? '' : ' or more'}.`);
  }
  labels.forEach((_, i) => {
    const point = values.subarray(i * axes, (i + 1) * axes);
    const refuse = (fault: string): Error => badSpace(name, `${nameOf(labels, i)} ${fault}.`);
    if (space === 'hyperbolic') {
      const [t, wanted] = [point[axes - 1], Math.hypot(1, ...point.subarray(0, -1))];
      if (!(Math.abs(t / wanted - 1) <= ROUNDING)) {
        throw refuse(
          `is not on the hyperboloid: its last coordinate is ${t}, and √(1 + |x|²) is ${wanted}`,
        );
      }
      point[axes - 1] = wanted;
      return;
    }
    const length = Math.hypot(...point);
    if (space === 'projective' ? length === 0 : Math.abs(length - 1) > ROUNDING) {
      throw refuse(`is not a unit vector: its length is ${Number(length.toPrecision(6))}`);
    }
    point.set(point.map((value) => value / length));
  });
  return { ...embeddedSet(space, axes, values), labels };
}
