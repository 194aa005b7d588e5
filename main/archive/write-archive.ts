import type { FileHandle } from 'node:fs/promises';
import { HurstError } from '#shared/errors.ts';
import { VERSION } from '../installation.ts';
import { now } from '../store/database.ts';
import { FORMAT, FORMAT_VERSION, isRowTooLarge, MANIFEST, MAX_ENTRIES } from './format.ts';
import { pixelEntry, tableEntry, unpackedLimit, type Manifest } from './format.ts';
import type { Pace } from './pace.ts';
import { imageBytes, type Pictures } from './row-schemas.ts';
import type { Snapshot } from './snapshot.ts';
import { faultFinder, type Row, type Table } from './table.ts';
import { TABLES } from './tables.ts';

interface Part {
  name: string;
  size: number;
  pieces(): Iterable<Uint8Array>;
}

/** Short rows go to the compressor together, as each piece costs it a trip to another thread. */
const PIECE_BYTES = 2 ** 16;

const lineOf = (row: unknown): Buffer => Buffer.from(`${JSON.stringify(row)}\n`);

function* linesOf(rows: Iterable<{ row: Row }>): Generator<Uint8Array> {
  const lines: Buffer[] = [];
  let size = 0;
  for (const { row } of rows) {
    const line = lineOf(row);
    lines.push(line);
    if ((size += line.length) < PIECE_BYTES) continue;
    yield Buffer.concat(lines.splice(0));
    size = 0;
  }
  if (size > 0) yield Buffer.concat(lines);
}

/** Checks each row as the reader will, so that nobody is handed an archive that will not import. */
async function partsOf(snapshot: Snapshot, table: Table, pace: Pace): Promise<Part[]> {
  const faultOf = faultFinder(table);
  const pixels: Part[] = [];
  let size = 0;
  for (const { id, row } of snapshot.rows(table)) {
    const line = lineOf(row);
    const fault = isRowTooLarge(line) ? 'it is too large' : faultOf(row);
    if (fault) {
      const cause = `number ${id} of its ${table.name} cannot be carried (${fault})`;
      throw new HurstError('database', `The project cannot be exported: ${cause}.`);
    }
    size += line.length;
    if (table.name === 'images') {
      const image = row as Pictures & { id: number; name: string };
      const pieces = (): Iterable<Uint8Array> => snapshot.pixels(id, image);
      pixels.push({ name: pixelEntry(image.id), size: imageBytes(image), pieces });
    }
    await pace.step(0);
  }
  const pieces = (): Iterable<Uint8Array> => linesOf(snapshot.rows(table));
  return [{ name: tableEntry(table.name), size, pieces }, ...pixels];
}

function manifestOf(snapshot: Snapshot): Part {
  const manifest: Manifest = {
    format: FORMAT,
    version: FORMAT_VERSION,
    appVersion: VERSION,
    exportedAt: now(),
    rows: Object.fromEntries(TABLES.map(({ name }) => [name, snapshot.ids(name).length])),
  };
  const line = lineOf(manifest);
  return { name: MANIFEST, size: line.length, pieces: () => [line] };
}

/** Writes the archive into an empty file, a piece at a time, and returns its size. */
export async function writeArchive(
  snapshot: Snapshot,
  file: FileHandle,
  pace: Pace,
): Promise<number> {
  const { ZipWriter } = await import('@zip.js/zip.js/lib/zip-core-custom.js');
  const parts = [manifestOf(snapshot)];
  for (const table of TABLES) {
    for (const part of await partsOf(snapshot, table, pace)) parts.push(part);
  }
  if (parts.length > MAX_ENTRIES) {
    throw new HurstError('too-large', 'The project has too many images for one archive.');
  }
  pace.expect(parts.reduce((total, { size }) => total + size, 0));

  async function* paced(part: Part): AsyncGenerator<Uint8Array> {
    for (const piece of part.pieces()) {
      await pace.step(piece.length);
      yield piece;
    }
  }
  let [written, unpacked] = [0, 0];
  const output = new WritableStream<Uint8Array>({
    async write(bytes) {
      await file.writeFile(bytes);
      written += bytes.length;
    },
  });
  const zip = new ZipWriter(output, { useWebWorkers: false });
  for (const part of parts) {
    // Blank images shrink a thousandfold, and a reader could not tell them from a zip bomb.
    const stored = (unpacked += part.size) > unpackedLimit(written);
    const source = { readable: ReadableStream.from(paced(part)), size: part.size };
    await zip.add(part.name, source, stored ? { level: 0 } : {});
  }
  await zip.close();
  return written;
}
