// Draws and measures a study's fields, on the flat spaces here and on the others next door.
import { toFailure } from '../../errors.ts';
import { completeMeasurement, estimateRegion } from '../../estimation/estimate-region.ts';
import type { Estimate } from '../../estimation/estimate.ts';
import { estimateVolume } from '../../estimation/volume/estimate-volume.ts';
import { checkCapacity, MOST_MEMORY } from '../../models/capacity.ts';
import { models } from '../../models/registry.ts';
import { completeSimulation, type CompleteSimulation } from '../../models/request.ts';
import { simulate, type SimulatedField } from '../../models/simulate.ts';
import { Random } from '../../numerics/random.ts';
import { greyFrame } from '../../raster/frame.ts';
import { gridOf, type Point } from '../../spaces/grid.ts';
import { isCurved } from '../../spaces/point-set.ts';
import type { AccuracyPlan, Source } from '../plan.ts';
import { addNoise, blurred, finenessOf, quantise, sizeToDraw, type Detector } from './detector.ts';
import { curvedLawOf, measureCurved } from './measure-curved.ts';
import { isNoise, type Regularity } from './truth.ts';

export interface Scene {
  source: Source;
  detector: Detector;
}

export interface MeasuredField {
  /** For each estimator: its estimate, or why it refused. */
  fits: (Pick<Estimate, 'hurst' | 'interval' | 'confident'> | string)[];
  lawError: number;
}

const FACTS = { pixelSpacingMm: null, lossy: false };

/** The simulation to draw, and the size at which it is measured. */
function requestFor({ source, detector }: Scene, seed: number): [CompleteSimulation, number[]] {
  const asked = completeSimulation({ ...source, seed, count: null });
  const size = sizeToDraw(asked.size, detector);
  return [completeSimulation({ ...source, size, seed, count: null }), asked.size];
}

/** The scene's law. Refuses a scene that cannot be drawn or measured, without drawing it. */
export function lawOf(scene: Scene, estimators: AccuracyPlan['estimators']): Regularity {
  if (isCurved(scene.source.space)) return curvedLawOf(scene);
  const [request] = requestFor(scene, 0);
  if (request.size.length === 3) {
    for (const one of estimators)
      completeMeasurement({ ...one, settings: { ...one.settings, volume: true } });
  }
  checkCapacity(request, MOST_MEMORY);
  return models[request.model].law(gridOf(request.size), request.settings);
}

/** The root mean square, by the law, of a step of one pixel: along every axis, and all over. */
function lagOneIncrement({ law, simulation }: SimulatedField, fineness: number): number {
  const { size, settings } = simulation;
  if (isNoise(law)) return Math.sqrt(law.variance([0, 0, 0])) * fineness ** Number(settings.hurst);
  const { step } = gridOf(size);
  // A Fibonacci lattice spreads the places evenly.
  const places = law.increments === 'varying' ? 377 : 1;
  let total = 0;
  for (let i = 0; i < places; i++) {
    const from = [1, 233, 89].map((turn, axis) =>
      Math.floor(((((i * turn) % places) + 0.5) / places) * ((size[axis] ?? fineness) - fineness)),
    );
    const moved = (along: number): Point =>
      from.map((k, axis) => Math.min((k + (axis === along ? fineness : 0)) * step, 1)) as Point;
    size.forEach((_, axis) => (total += law.variogram(moved(-1), moved(axis))));
  }
  return Math.sqrt(total / places / size.length);
}

/** One field as the detector gives it. A noise is summed first, as estimators take paths. */
export function drawScene(
  scene: Scene,
  seed: number,
): { size: number[]; values: Float64Array; lawError: number } {
  const { detector } = scene;
  const [request, size] = requestFor(scene, seed);
  const field = simulate(request);
  if (isNoise(field.law)) field.values.forEach((_, n, path) => (path[n] += path[n - 1] ?? 0));
  const values = blurred(field.values, size, detector);
  if (detector.noise > 0) {
    const deviation = detector.noise * lagOneIncrement(field, finenessOf(detector));
    // The simulation's own streams all begin with the seed and 0.
    addNoise(values, deviation, new Random(seed, 1));
  }
  if (detector.bits > 0) quantise(values, detector.bits);
  return { size, values, lawError: field.error };
}

/** Draws one field, and measures it with each estimator. */
export function measureField(
  scene: Scene,
  seed: number,
  estimators: AccuracyPlan['estimators'],
): MeasuredField {
  if (isCurved(scene.source.space)) return measureCurved(scene, seed, estimators);
  const { size, values, lawError } = drawScene(scene, seed);
  const [width, height = 1, depth = 1] = size;
  const frames = Array.from({ length: depth }, (_, z) =>
    greyFrame({ width, height }, values.subarray(z * width * height, (z + 1) * width * height)),
  );
  const fits = estimators.map((estimator) => {
    try {
      const measurement = { ...estimator, shape: null, frame: 0 };
      return depth > 1
        ? estimateVolume(frames, FACTS, measurement)
        : estimateRegion(frames[0], FACTS, measurement);
    } catch (error) {
      return toFailure(error).message;
    }
  });
  return { fits, lawError };
}
