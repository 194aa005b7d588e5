import { totalmem } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import type { DrawnField, ShownField } from '#shared/contract/fields.ts';
import type { Simulation, SimulationResult } from '#shared/contract/records.ts';
import { MOST_MEMORY } from '#shared/models/capacity.ts';
import { checkField } from '#shared/models/check.ts';
import { previewOf, type CompleteSimulation } from '#shared/models/request.ts';
import { simulate as draw, type SimulatedField } from '#shared/models/simulate.ts';
import type { Progress } from '#shared/progress.ts';
import type { Field } from '#shared/raster/field.ts';
import { bytesOf } from '#shared/raster/frame.ts';
import { showField } from '#shared/raster/shown-field.ts';
import { Work } from '#shared/synthesis/work.ts';
import { sha256 } from '../../files/sha256.ts';
import { encodeField } from '../../imaging/write-field.ts';
import type { EncodedField } from '../../imaging/writers/encoded-field.ts';
import { crewOf } from '../crew.ts';

export interface Simulated {
  simulation: CompleteSimulation;
  result: SimulationResult;
  notes: string[];
  field: Field;
}

export interface Order {
  simulation: Simulation;
  /** The ports of the workers that help. */
  helpers: MessagePort[];
  /** Also prepare it for the window. */
  show?: boolean;
}

export interface Delivery extends Simulated {
  shown?: Pick<DrawnField, 'field' | 'check'>;
}

/** Half of the machine's memory, or of its container's. */
const memoryLimit = (): number =>
  Math.min(MOST_MEMORY, totalmem() / 2, (process.constrainedMemory() || Infinity) / 2);

function drawWith({ simulation, helpers }: Order, progress: Progress): SimulatedField {
  try {
    const work = new Work(helpers.length > 0 ? crewOf(helpers) : undefined, progress);
    return draw(simulation, work, memoryLimit());
  } finally {
    for (const port of helpers) port.close();
  }
}

export function simulate(order: Order, progress: Progress): Delivery {
  const drawn = drawWith(order, progress);
  const { simulation, law, exact, error, shape, values } = drawn;
  const field = { shape, values };
  return {
    simulation,
    result: { method: simulation.method, exact, error, shape, sha256: sha256(bytesOf(values)) },
    notes: law.notes ?? [],
    field,
    shown: order.show
      ? { field: showField(simulation.size, values), check: checkField(drawn) }
      : undefined,
  };
}

export function preview(request: Simulation): ShownField {
  const { simulation, values } = draw(previewOf(request));
  return showField(simulation.size, values);
}

export const encode = (input: { field: Field; out: string }): Promise<EncodedField> =>
  encodeField(input.out, input.field);
