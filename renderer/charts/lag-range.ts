import type { Curve } from '#shared/estimation/estimate.ts';

/** A lag is longer on a diagonal, or along the long side of a pixel, so it spans several scales. */
export interface LagStop {
  lag: number;
  shortest: number;
  longest: number;
}

/** The first and the last stop that are fitted, by index. */
export type StopRange = [first: number, last: number];
export type End = 0 | 1;

export function lagStops(curves: Curve[]): LagStop[] {
  const byLag = Map.groupBy(
    curves.flatMap(({ points }) => points),
    ({ lag }) => lag,
  );
  return [...byLag]
    .map(([lag, points]) => {
      const scales = points.map(({ scale }) => scale);
      return { lag, shortest: Math.min(...scales), longest: Math.max(...scales) };
    })
    .sort((a, b) => a.lag - b.lag);
}

/** The lower end of a range lies at its lag's shortest scale, and the upper at its longest. */
export const scaleAt = (stop: LagStop, end: End): number =>
  end === 0 ? stop.shortest : stop.longest;

export function nearestStop(stops: LagStop[], end: End, scale: number): number {
  const distances = stops.map((stop) => Math.abs(Math.log(scaleAt(stop, end) / scale)));
  return distances.indexOf(Math.min(...distances));
}

export function rangeOf(stops: LagStop[], lags: number[]): StopRange {
  const [least, most] = [Math.min(...lags), Math.max(...lags)];
  const last = Math.max(
    1,
    stops.findLastIndex(({ lag }) => lag <= most),
  );
  const first = stops.findIndex(({ lag }) => lag >= least);
  return [first < 0 ? last - 1 : Math.min(first, last - 1), last];
}

/** An end stops short of the other, since a line needs two lags. */
export function moveEnd([first, last]: StopRange, end: End, to: number, count: number): StopRange {
  if (end === 0) return [Math.max(0, Math.min(to, last - 1)), last];
  return [first, Math.min(count - 1, Math.max(to, first + 1))];
}

export const lagsIn = (stops: LagStop[], [first, last]: StopRange): number[] =>
  stops.slice(first, last + 1).map(({ lag }) => lag);
