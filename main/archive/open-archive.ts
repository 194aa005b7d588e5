import { HurstError } from '#shared/errors.ts';
import { VERSION } from '../installation.ts';
import { damaged, FORMAT_VERSION, isRowTooLarge, MANIFEST, manifestSchema } from './format.ts';
import { MAX_MANIFEST_BYTES, MAX_ROW_BYTES, pixelEntry, quoted, stampSchema } from './format.ts';
import { tableEntry, type Manifest } from './format.ts';
import { notAnArchive, openZip, type Member } from './open-zip.ts';
import type { Source } from './source.ts';
import { TABLES } from './tables.ts';

export interface Archive {
  manifest: Manifest;
  /** What it unpacks to, without its manifest. */
  bytes: number;
  member(name: string): Member;
}

const NEWLINE = 10;
const utf8 = new TextDecoder('utf-8', { fatal: true });

function parse(bytes: Uint8Array, place: string): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch {
    throw damaged(`${place} is not JSON`);
  }
}

async function readManifest(member: Member | undefined): Promise<Manifest> {
  if (!member || member.size > MAX_MANIFEST_BYTES) throw notAnArchive();
  const pieces: Uint8Array[] = [];
  await member.read((piece) => void pieces.push(piece));
  const value = parse(Buffer.concat(pieces), MANIFEST);
  const stamp = stampSchema.safeParse(value).data;
  if (!stamp) throw notAnArchive();
  if (stamp.version > FORMAT_VERSION) {
    throw new HurstError(
      'unsupported-encoding',
      `A newer Hurst Studio (${stamp.appVersion}) wrote this archive, in format ${stamp.version}. ` +
        `Version ${VERSION} reads up to format ${FORMAT_VERSION}: update the app to import it.`,
    );
  }
  const manifest = manifestSchema.safeParse(value).data;
  if (manifest?.rows.projects === 1 && TABLES.every(({ name }) => name in manifest.rows)) {
    return manifest;
  }
  throw damaged(`${MANIFEST} does not describe one project`);
}

/** Opens an archive that this version can read, and that holds the files that it should. */
export async function openArchive(source: Source): Promise<Archive> {
  const members = await openZip(source);
  const manifest = await readManifest(members.get(MANIFEST));
  const member = (name: string): Member => {
    const found = members.get(name);
    if (found) return found;
    throw damaged(`${name} is missing`);
  };
  const strangers = new Set(members.keys());
  strangers.delete(MANIFEST);
  let bytes = 0;
  const expect = (name: string): void => {
    bytes += member(name).size;
    strangers.delete(name);
  };
  for (const { name } of TABLES) expect(tableEntry(name));
  for (let image = 1; image <= manifest.rows.images; image++) expect(pixelEntry(image));
  for (const name of strangers) throw damaged(`${quoted(name)} does not belong in it`);
  return { manifest, bytes, member };
}

/** Hands over each line of a table as a value, with its size and a name for messages. */
export async function readLines(
  archive: Archive,
  table: string,
  take: (value: unknown, line: { number: number; place: string; bytes: number }) => Promise<void>,
): Promise<void> {
  const name = tableEntry(table);
  const pieces: Uint8Array[] = [];
  let [number, bytes] = [1, 0];
  await archive.member(name).read(async (piece) => {
    for (let start = 0; start < piece.length;) {
      const place = `line ${number} of ${name}`;
      const end = piece.indexOf(NEWLINE, start) + 1 || piece.length;
      pieces.push(piece.subarray(start, end));
      bytes += end - start;
      start = end;
      if (piece[end - 1] !== NEWLINE && bytes <= MAX_ROW_BYTES) return;
      const line = Buffer.concat(pieces.splice(0));
      if (isRowTooLarge(line)) throw damaged(`${place} is too large`);
      await take(parse(line, place), { number: number++, place, bytes });
      bytes = 0;
    }
  });
  if (bytes > 0 || number - 1 !== archive.manifest.rows[table]) {
    throw damaged(`${name} does not have the rows that ${MANIFEST} counts`);
  }
}
