import type { Run, Simulation } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { completeAny, onCurvedSpace } from '#shared/models/catalogue.ts';
import type { Field } from '#shared/raster/field.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { product } from '#shared/spaces/grid.ts';
import { writeWhole } from '../files/write-file.ts';
import { saveField } from '../imaging/write-field.ts';
import { crewWithToucher } from '../jobs/page-toucher.ts';
import { simulate, type Delivery, type Order, type Simulated } from '../jobs/tasks/simulating.ts';
import { startHelpers, usualThreads, withHelpers } from '../jobs/teamwork.ts';
import { checkFieldFile, checkPointsFile, goesByPoint } from '../spaces/export-formats.ts';
import type { NewImage } from '../store/images.ts';
import { addRun } from '../store/runs.ts';
import type { Context } from './context.ts';
import { storeImage } from './images.ts';

export type SimulationRun = Extract<Run, { kind: 'simulation' }>;

/** A smaller field is drawn before a second thread could join in. */
const SHARED_FROM_POINTS = 2 ** 17;
/** Threads that must first start and compile their code pay off only from here. */
const NEW_THREADS_FROM_POINTS = 2 ** 21;
const TOUCHED_FROM_POINTS = 2 ** 19;

/** Across H rings, a point costs about H/8 times what it does on a flat grid. */
const costOf = ({ size, method }: Simulation): number =>
  product(size) * (method === 'rings' ? Math.max((size[1] ?? 1) / 8, 1) : 1);

const teamFor = (simulation: Simulation, threads: number): number =>
  costOf(simulation) < SHARED_FROM_POINTS ? 1 : threads;

interface Extras extends Pick<Order, 'show'> {
  threads?: number;
  /** Cancels the job, as the user can too. */
  signal?: AbortSignal;
}

export function simulateAsJob(
  context: Context,
  request: Simulation,
  { threads = usualThreads(), signal, ...extras }: Extras = {},
): Promise<Delivery> {
  const { pool, jobs } = context;
  const simulation = completeAny(request);
  return jobs.run('Simulating a field', (job) => {
    const watch = { ...job, signal: signal ? AbortSignal.any([signal, job.signal]) : job.signal };
    return withHelpers(pool, teamFor(simulation, threads), watch, (helpers, shared) =>
      pool.run('simulate', { simulation, helpers, ...extras }, shared, helpers),
    );
  });
}

export interface Destination {
  out: string;
  pointsOut?: string;
}

/** Returns the notes on how the stored values differ from the field's. */
async function save(
  { out, pointsOut }: Destination,
  { simulation, field }: Simulated,
): Promise<string[]> {
  const byPoint = goesByPoint(out, simulation);
  if (!byPoint && !pointsOut) return saveField(out, field);
  const writers = await import('../spaces/export-points.ts');
  if (pointsOut) await writeWhole(pointsOut, writers.encodePoints(pointsOut, simulation).bytes);
  if (!byPoint) return saveField(out, field);
  await writeWhole(out, writers.encodeByPoint(simulation, field.values).bytes);
  return [];
}

/**
 * For the command, which has no window to keep moving. This thread leads, because starting the pool
 * takes longer than drawing a million points.
 */
export async function simulateToFile(
  context: Context,
  request: Simulation,
  destination: Destination,
  threads?: number,
): Promise<Simulated> {
  const simulation = completeAny(request);
  checkFieldFile(destination.out, simulation);
  if (destination.pointsOut) checkPointsFile(destination.pointsOut, simulation);
  const cost = costOf(simulation) * (simulation.count ?? 1);
  const team = threads ?? (cost < NEW_THREADS_FROM_POINTS ? 1 : usualThreads());
  const helpers = startHelpers(teamFor(simulation, team) - 1);
  const spareCore = helpers.length === 0 && (threads ?? usualThreads()) > 1;
  const crew = spareCore && cost >= TOUCHED_FROM_POINTS ? crewWithToucher() : undefined;
  const simulated = await context.jobs
    .run('Simulating a field', async ({ progress }) =>
      simulate({ simulation, helpers, crew }, progress),
    )
    .finally(crew?.dismiss);
  return { ...simulated, notes: [...simulated.notes, ...(await save(destination, simulated))] };
}

/** Leading axes become frames. A path is one row. */
function pictureOf({ shape, values }: Field, axes: number): Pick<NewImage, 'header' | 'frames'> {
  const [width, height = 1] = shape.toReversed().slice(0, axes);
  const area = width * height;
  const frames = Array.from({ length: values.length / area }, (_, n) =>
    greyFrame({ width, height }, values.subarray(n * area, (n + 1) * area)),
  );
  return {
    frames,
    header: {
      format: 'simulated',
      width,
      height,
      frames: frames.length,
      ...(axes === 3 && shape.length > 3 && { slices: shape[1] }),
      pixelSpacingMm: null,
      spacingSource: null,
      photometric: 'MONOCHROME2',
      lossy: false,
      bitsStored: 64,
      tags: {},
      notes: [],
    },
  };
}

/** Stores the field as an image that can be analysed, unless the project has it already. */
export async function keepField(
  context: Context,
  projectId: number,
  name: string,
  { simulation, field, result }: Simulated,
): Promise<number> {
  if (onCurvedSpace(simulation)) {
    throw new HurstError('invalid-parameter', 'Only a field on a flat space can become an image.');
  }
  const picture = pictureOf(field, simulation.size.length);
  const { image } = await context.jobs.run(`Saving ${name}`, (watch) =>
    storeImage(context, { projectId, name, sha256: result.sha256, ...picture }, watch),
  );
  return image.id;
}

export function keepRun(
  context: Context,
  origin: Pick<Run, 'projectId' | 'imageId' | 'imageName'>,
  { simulation: request, result }: Simulated,
): SimulationRun {
  const absent = { inputSha256: null, regionId: null, regionName: null };
  const run = addRun(context.db, { kind: 'simulation', ...origin, ...absent, request, result });
  return run as SimulationRun;
}

/** Keeps the field and the run. */
export async function keepSimulation(
  context: Context,
  projectId: number,
  imageName: string,
  simulated: Simulated,
): Promise<SimulationRun & { imageId: number }> {
  const imageId = await keepField(context, projectId, imageName, simulated);
  return { ...keepRun(context, { projectId, imageId, imageName }, simulated), imageId };
}

/** Keeps the run, and the field too if it can be an image. */
export async function keepSimulated(
  context: Context,
  projectId: number,
  imageName: string,
  simulated: Simulated,
): Promise<SimulationRun> {
  return onCurvedSpace(simulated.simulation)
    ? keepRun(context, { projectId, imageId: null, imageName }, simulated)
    : keepSimulation(context, projectId, imageName, simulated);
}
