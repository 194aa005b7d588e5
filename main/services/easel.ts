import type { CallInput, CallOutput } from '#shared/contract/calls.ts';
import type { DrawnField } from '#shared/contract/fields.ts';
import type { Simulation } from '#shared/contract/records.ts';
import { completeAny, onCurvedSpace } from '#shared/models/catalogue.ts';
import { fieldName } from '#shared/models/naming.ts';
import type { Simulated } from '../jobs/tasks/simulating.ts';
import { checkFieldFile, goesByPoint } from '../spaces/export-formats.ts';
import { hasCoordinates } from '../spaces/point-columns.ts';
import { getProject } from '../store/projects.ts';
import { findSimulationRun, linkImage } from '../store/runs.ts';
import type { Context } from './context.ts';
import { keepField, keepRun, simulateAsJob, type SimulationRun } from './simulating.ts';

/** Cancelling ends a warm worker, so a draw that is no longer wanted gets this long to finish. */
const GRACE_MS = 400;
const MOST_HELD_BYTES = 2 ** 28;

const keyOf = (simulation: Simulation): string => JSON.stringify(completeAny(simulation));

/** The field that the window shows. It is held, so that keeping or exporting it draws nothing. */
export class Easel {
  private readonly context: Context;
  private held: { key: string; simulated: Simulated } | undefined;
  private drawing = new AbortController();

  constructor(context: Context) {
    this.context = context;
  }

  async draw(request: Simulation): Promise<DrawnField> {
    const earlier = this.drawing;
    setTimeout(() => earlier.abort(), GRACE_MS).unref();
    this.drawing = new AbortController();
    const { signal } = this.drawing;
    const key = keyOf(request);
    const { shown, ...simulated } = await simulateAsJob(this.context, request, {
      show: true,
      signal,
    });
    if (signal === this.drawing.signal) {
      const small = simulated.field.values.byteLength <= MOST_HELD_BYTES;
      this.held = small ? { key, simulated } : undefined;
    }
    const { simulation, result, notes } = simulated;
    return { simulation, result, notes, ...(shown as NonNullable<typeof shown>) };
  }

  private async fieldOf(simulation: Simulation): Promise<Simulated> {
    const { held, context } = this;
    return held?.key === keyOf(simulation) ? held.simulated : simulateAsJob(context, simulation);
  }

  async keep({
    projectId,
    simulation,
    asImage,
  }: CallInput<'simulate.keep'>): Promise<SimulationRun> {
    const { context } = this;
    getProject(context.db, projectId);
    const simulated = await this.fieldOf(simulation);
    const imageName = fieldName(simulated.simulation);
    const imageId = asImage ? await keepField(context, projectId, imageName, simulated) : null;
    const known = findSimulationRun(context.db, projectId, simulated);
    if (!known) return keepRun(context, { projectId, imageId, imageName }, simulated);
    return (imageId === null ? known : linkImage(context.db, known.id, imageId)) as SimulationRun;
  }

  /** The points of a tree, a graph or a matrix have no coordinates, and come as a table. */
  async export(input: CallInput<'simulate.export'>): Promise<CallOutput<'simulate.export'>> {
    const simulation = completeAny(input.simulation);
    const { model, space, size, seed } = simulation;
    const { jobs, pool } = this.context;
    const place = `${onCurvedSpace(simulation) ? `${space}-` : ''}${size.join('x')}`;
    if (input.format === 'points') {
      const name = `points-${place}.${hasCoordinates(simulation) ? 'npy' : 'csv'}`;
      const encoded = await jobs.run(`Exporting ${name}`, (watch) =>
        pool.run('encodePoints', { simulation, out: name }, watch),
      );
      return { name, ...encoded };
    }
    const name = `${model}-${place}-seed-${seed}.${input.format}`;
    checkFieldFile(name, simulation);
    const { field } = await this.fieldOf(simulation);
    const encoded = await jobs.run(`Exporting ${name}`, (watch) =>
      goesByPoint(name, simulation)
        ? pool.run('encodeByPoint', { simulation, values: field.values }, watch)
        : pool.run('encode', { field, out: name }, watch),
    );
    return { name, ...encoded };
  }
}
