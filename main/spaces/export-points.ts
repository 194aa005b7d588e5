import { HurstError } from '#shared/errors.ts';
import { shapeOf, type AnySimulation } from '#shared/models/catalogue.ts';
import { MAX_BUFFER_BYTES } from '#shared/raster/limits.ts';
import { product } from '#shared/spaces/grid.ts';
import type { EncodedField } from '../imaging/writers/encoded-field.ts';
import { encodeNpy } from '../imaging/writers/npy.ts';
import { toCsv } from '../services/tables.ts';
import { isCsv } from './export-formats.ts';
import { coordinatesOf, pointColumns, type Column } from './point-columns.ts';

/** The longest that a double prints, with its comma. */
const CELL_BYTES = 26;
const MOST_POINTS = 2 ** 26;

const shapeOfOne = (simulation: AnySimulation): number[] => shapeOf({ ...simulation, count: null });

function valueColumns({ count }: AnySimulation, points: number, values: Float64Array): Column[] {
  return Array.from({ length: count ?? 1 }, (_, k): Column => [
    count ? `value_${k + 1}` : 'value',
    (n) => values[k * points + n],
  ]);
}

/** A row for each point, in the values' order, in digits that read back exactly. */
export function encodeByPoint(simulation: AnySimulation, values?: Float64Array): EncodedField {
  const points = product(shapeOfOne(simulation));
  const columns = [
    ...pointColumns(simulation),
    ...(values ? valueColumns(simulation, points, values) : []),
  ];
  const names = simulation.source?.labels.map(
    (name) => name && toCsv([{ name }], false).slice(0, -2),
  );
  const header = ['point', ...(names ? ['name'] : []), ...columns.map(([name]) => name)].join();
  const words = names?.join() ?? '';
  const most = (points + 1) * (columns.length + 2) * CELL_BYTES + Buffer.byteLength(words);
  if (most > MAX_BUFFER_BYTES) {
    throw new HurstError('too-large', 'There are too many values for a .csv file. Use .npy.');
  }
  const text = Buffer.alloc(most);
  // Excel needs the mark to read letters beyond ASCII, and some scripts trip over it.
  let length = text.write(`${/\P{ASCII}/u.test(words) ? '\uFEFF' : ''}${header}\n`);
  for (let n = 0; n < points; n++) {
    const cells = columns.map(([, cell]) => cell(n)).join();
    length += text.write(`${n + 1},${names ? `${names[n] ?? ''},` : ''}${cells}\n`, length);
  }
  return { bytes: text.subarray(0, length), notes: [] };
}

/** In .npy, the shape of one field with the coordinates on a last axis. */
export function encodePoints(fileName: string, simulation: AnySimulation): EncodedField {
  // A grid that is too large to draw can still be asked for its points.
  if (product(shapeOfOne(simulation)) > MOST_POINTS) {
    throw new HurstError('too-large', `At most ${MOST_POINTS} points can be written.`);
  }
  if (isCsv(fileName)) return encodeByPoint(simulation);
  const { axes, values } = coordinatesOf(simulation);
  return encodeNpy({ shape: [...shapeOfOne(simulation), axes], values });
}
