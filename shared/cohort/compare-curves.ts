import { mean } from 'simple-statistics';
import type { Curve, Estimate } from '../estimation/estimate.ts';
import type { GroupSummary } from './comparison.ts';

/** Points as [ln scale, ln variation]. */
type LogCurve = [number, number][];

function logCurve({ points }: Curve): LogCurve {
  const logs = points.map(({ scale, variation }): [number, number] => [
    Math.log(scale),
    Math.log(variation),
  ]);
  return logs.filter((point) => point.every(Number.isFinite));
}

/** Where each point lies in the curve's range of scales, from 0 to 1. */
function placesOf(curve: LogCurve): number[] {
  const [from, to] = [curve[0][0], curve[curve.length - 1][0]];
  return curve.map(([x]) => (x - from) / (to - from));
}

function pointAt(curve: LogCurve, place: number): [number, number] {
  const places = placesOf(curve);
  const next = Math.max(
    1,
    places.findIndex((one) => one >= place),
  );
  const share = (place - places[next - 1]) / (places[next] - places[next - 1]);
  const [[x0, y0], [x1, y1]] = [curve[next - 1], curve[next]];
  return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
}

/**
 * Curves with the same lags are averaged lag by lag. Others are read at the same places in their
 * own ranges. Every point then rests on every curve, so that a bright image that reaches only some
 * scales cannot bend the mean.
 */
function meanCurve(curves: LogCurve[]): LogCurve {
  const longest = curves.reduce((best, curve) => (curve.length > best.length ? curve : best));
  return placesOf(longest).map((place) => {
    const points = curves.map((curve) => pointAt(curve, place));
    return [mean(points.map(([x]) => x)), mean(points.map(([, y]) => y))];
  });
}

/** A group's mean log-log curves (Biermé 2019, figure 17), from each image's regions. */
export function meanCurves(images: Estimate[][]): GroupSummary['curves'] {
  const byImage = images.map((regions) => regions.flatMap(({ directions }) => directions));
  const angles = [...new Set(byImage.flat().map(({ angle }) => angle))].sort((a, b) => a - b);
  return angles.flatMap((angle) => {
    const curves = byImage
      .map((directions) => directions.filter((one) => one.angle === angle).map(logCurve))
      .map((own) => own.filter((curve) => curve.length > 1))
      .filter((own) => own.length > 0)
      .map(meanCurve);
    if (curves.length === 0) return [];
    const points = meanCurve(curves).map(([x, y]) => ({
      scale: Math.exp(x),
      variation: Math.exp(y),
      count: curves.length,
    }));
    return [{ angle, points }];
  });
}
