import type { CallInput, CallOutput } from '#shared/contract/calls.ts';
import type { DrawnField } from '#shared/contract/fields.ts';
import type { Simulation } from '#shared/contract/records.ts';
import { completeAny, shapeOf } from '#shared/models/catalogue.ts';
import { fieldName } from '#shared/models/naming.ts';
import { checkWritable } from '../imaging/write-field.ts';
import type { Simulated } from '../jobs/tasks/simulating.ts';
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

  async export(input: CallInput<'simulate.export'>): Promise<CallOutput<'simulate.export'>> {
    const simulation = completeAny(input.simulation);
    const { model, size, seed } = simulation;
    const name = `${model}-${size.join('x')}-seed-${seed}.${input.format}`;
    checkWritable(name, shapeOf(simulation));
    const { field } = await this.fieldOf(simulation);
    const { jobs, pool } = this.context;
    const encoded = await jobs.run(`Exporting ${name}`, (watch) =>
      pool.run('encode', { field, out: name }, watch),
    );
    return { name, ...encoded };
  }
}
