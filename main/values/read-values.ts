import type { ValuesRead } from '#shared/contract/curved-estimates.ts';
import { aboutFile, HurstError } from '#shared/errors.ts';
import { setOf } from '#shared/estimation/curved/sample.ts';
import { resolveSettings, type Settings } from '#shared/parameters.ts';
import { frameValues } from '#shared/raster/frame.ts';
import { SPACE_FACTS, spaceParameters } from '#shared/spaces/curved.ts';
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import { readInput, type InputFile } from '../files/input-file.ts';
import { openImage } from '../imaging/open-image.ts';
import { matrixOf } from '../signals/matrix.ts';
import { isTextFile } from '../signals/open-input.ts';
import { sheetOfTable } from '../signals/sheet.ts';
import { isNpy } from '../spaces/npy-sheet.ts';
import { readSpace, type SpaceFile } from '../spaces/read-space.ts';
import { isNumber, type DecimalMark } from '../tables/cells.ts';
import { findColumn } from '../tables/columns.ts';
import { mostly, readNumbers } from '../tables/read-numbers.ts';
import { readTable, type Table } from '../tables/read-table.ts';
import { HOW_TO_PLACE, namesPlaces, offerAtPlaces } from './at-places.ts';
import { offerByName } from './by-name.ts';
import { numbersPoints, offerByNumber } from './by-number.ts';
import { offerInOrder, type Numbers } from './in-order.ts';
import { refuse, type Offer } from './reading.ts';

export interface ValuesRequest {
  file: InputFile;
  space: CurvedSpace;
  /** The tree, graph, matrix or points that the values lie on. */
  from?: InputFile;
  column?: string;
  decimal?: DecimalMark;
  /** Of a grid or a generated tree, whose bare values do not tell them. */
  settings?: Settings;
}

/** A run holds its values as text. */
const MOST_VALUES = 2 ** 21;

function checkCount(count: number): void {
  if (count <= MOST_VALUES) return;
  throw new HurstError('too-large', `At most ${MOST_VALUES} values are read, and not ${count}.`);
}

async function readArray(bytes: Uint8Array): Promise<Numbers> {
  if (bytes.length > 0 && !isNpy(bytes)) {
    const message = 'This is neither plain text nor a .npy array. Save the values as CSV.';
    throw new HurstError('unknown-format', message);
  }
  const image = await openImage(bytes);
  const { width, height, frames } = image.header;
  checkCount(width * height);
  const values = new Float64Array(width * height * frames);
  for (let n = 0; n < frames; n++)
    values.set(frameValues(await image.frame(n)), n * width * height);
  return { size: [width, height, frames], values };
}

/** A table that holds nothing but values: one column of them, or a grid without names. */
function bareNumbers(table: Table, hasSource: boolean): Numbers | null {
  const { columns, lines } = table;
  if (columns.length === 1 && mostly(columns[0], isNumber)) {
    return { size: [1, lines.length, 1], values: readNumbers(table, 0) };
  }
  const frame = hasSource ? null : matrixOf(sheetOfTable(table));
  return frame && { size: [frame.width, frame.height, 1], values: frameValues(frame) };
}

async function offerOf(request: ValuesRequest, on: SpaceFile | undefined): Promise<Offer> {
  const { file, space, column, decimal, settings = {} } = request;
  const bytes = await readInput(file);
  if (!isTextFile(bytes)) return offerInOrder(await readArray(bytes), space, settings, on?.source);
  const table = readTable(bytes, { decimal });
  checkCount(table.lines.length);
  const hasPlaces = SPACE_FACTS[space].sources.includes('points');
  if (!hasPlaces && numbersPoints(table)) return offerByNumber(table, space, file.name, on?.source);
  if (hasPlaces && namesPlaces(table) && !on?.source.labels.some(Boolean)) {
    const wanted =
      column === undefined ? -1 : findColumn(table.names, table.columns.length, column);
    return offerAtPlaces(table, space, file.name, wanted);
  }
  const numbers = bareNumbers(table, on !== undefined);
  if (!numbers && on) return offerByName(table, on);
  if (!numbers) throw refuse(`Nothing says where the values lie. ${HOW_TO_PLACE[space]}`);
  const offer = offerInOrder(numbers, space, settings, on?.source);
  if (table.columns.length > 1) return offer;
  return { ...offer, find: (wanted) => findColumn(table.names, 1, wanted) };
}

/** Where several columns could hold the values and none is chosen, there are no observations. */
export async function readValues(request: ValuesRequest): Promise<ValuesRead> {
  const { file, from, space, column, decimal } = request;
  const on = from && (await readSpace(from, { space, decimal }));
  const { columns, placed } = await aboutFile(file.name, async () => {
    const { columns, indices, find, read } = await offerOf(request, on);
    if (column !== undefined) return { columns, placed: read(find(column)) };
    if (columns.length === 0) throw refuse('No column of numbers is left to be the values.');
    const usual = columns.length === 1 ? 0 : columns.findIndex((name) => /^value$/i.test(name));
    return { columns, placed: usual < 0 ? null : read(indices[usual]) };
  });
  if (!placed) return { columns, observations: null, notes: [] };
  const { notes, ...found } = placed;
  const settings = resolveSettings(spaceParameters(space, found.source?.kind), found.settings);
  const observations = { ...found, name: file.name, space, settings };
  setOf(observations);
  return { columns, observations, notes: [...(on?.notes ?? []), ...notes] };
}
