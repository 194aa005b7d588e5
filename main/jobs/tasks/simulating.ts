import { totalmem } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import type { DrawnField, FieldCheck, ShownField } from '#shared/contract/fields.ts';
import type { Simulation, SimulationResult } from '#shared/contract/records.ts';
import { checkCurved } from '#shared/curved/check.ts';
import { showOnSet } from '#shared/layout/geometry.ts';
import { MOST_MEMORY } from '#shared/models/capacity.ts';
import { previewAny, type AnySimulation } from '#shared/models/catalogue.ts';
import { checkField } from '#shared/models/check.ts';
import { simulateAny, type AnyField } from '#shared/models/simulate-any.ts';
import type { Progress } from '#shared/progress.ts';
import type { Field } from '#shared/raster/field.ts';
import { bytesOf } from '#shared/raster/frame.ts';
import { showField } from '#shared/raster/shown-field.ts';
import { Work, type Crew } from '#shared/synthesis/work.ts';
import { sha256 } from '../../files/sha256.ts';
import { encodeField } from '../../imaging/write-field.ts';
import type { EncodedField } from '../../imaging/writers/encoded-field.ts';
import { crewOf } from '../crew.ts';

export interface Simulated {
  simulation: AnySimulation;
  result: SimulationResult;
  notes: string[];
  field: Field;
  /** Of a series: the power of each degree from 1 on. */
  spectrum?: number[];
}

export interface Order {
  simulation: Simulation;
  /** The ports of the workers that help. */
  helpers: MessagePort[];
  /** In their place, for a caller on the same thread. */
  crew?: Crew;
  /** Also prepare it for the window. */
  show?: boolean;
}

export interface Delivery extends Simulated {
  shown?: Pick<DrawnField, 'field' | 'check'>;
}

/** Half of the machine's memory, or of its container's. */
const memoryLimit = (): number =>
  Math.min(MOST_MEMORY, totalmem() / 2, (process.constrainedMemory() || Infinity) / 2);

function drawWith({ simulation, helpers, crew }: Order, progress: Progress): AnyField {
  try {
    const work = new Work(helpers.length > 0 ? crewOf(helpers) : crew, progress);
    return simulateAny(simulation, work, memoryLimit());
  } finally {
    for (const port of helpers) port.close();
  }
}

function shownOf(drawn: AnyField): ShownField {
  const { simulation, shape, values, law } = drawn;
  const size = shape.slice(simulation.count ? 1 : 0).toReversed();
  const shown =
    'set' in drawn ? showOnSet(drawn.set, values, simulation.size[0]) : showField(size, values);
  return { ...shown, heavyTailed: (law.stability ?? 2) < 2 };
}

export function simulate(order: Order, progress: Progress): Delivery {
  const drawn = drawWith(order, progress);
  const { simulation, law, shape, values } = drawn;
  const { notes = [], spectrum, ...accuracy } = drawn.accuracy;
  const check = (): FieldCheck => ('set' in drawn ? checkCurved(drawn) : checkField(drawn));
  return {
    simulation,
    result: { method: simulation.method, ...accuracy, shape, sha256: sha256(bytesOf(values)) },
    notes: [...(law.notes ?? []), ...notes],
    field: { shape, values },
    spectrum,
    shown: order.show ? { field: shownOf(drawn), check: check() } : undefined,
  };
}

export const preview = (request: Simulation): ShownField =>
  shownOf(simulateAny(previewAny(request)));

export const encode = (input: { field: Field; out: string }): Promise<EncodedField> =>
  encodeField(input.out, input.field);
