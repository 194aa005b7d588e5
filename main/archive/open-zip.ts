import type { FileEntry } from '@zip.js/zip.js';
import { HurstError } from '#shared/errors.ts';
import { damaged, MAX_ENTRIES, quoted, unpackedLimit } from './format.ts';
import type { Source } from './source.ts';

/** A file in the zip. Its name is only ever a key: nothing is unpacked to a path. */
export interface Member {
  size: number;
  /** Hands over its bytes in pieces, never more than `size`, and ends by testing their checksum. */
  read(take: (piece: Uint8Array) => void | Promise<void>): Promise<void>;
}

/** The list of contents is read whole. Ours take about 80 bytes an entry. */
const MAX_READ_BYTES = 256 * MAX_ENTRIES;
const LEAVES_ARCHIVE = /^([\\/]|[a-z]:)|(^|[\\/])\.\.([\\/]|$)/i;

export const notAnArchive = (): HurstError =>
  new HurstError('unknown-format', 'It is not a Hurst Studio project archive.');

function memberOf(entry: FileEntry): Member {
  return {
    size: entry.uncompressedSize,
    async read(take) {
      const spoilt = damaged(`${quoted(entry.filename)} does not unpack to what was packed`);
      let size = 0;
      let failure: unknown;
      const writable = new WritableStream<Uint8Array>({
        async write(piece) {
          try {
            if ((size += piece.length) > entry.uncompressedSize) throw spoilt;
            await take(piece);
          } catch (error) {
            throw (failure = error);
          }
        },
      });
      await entry.getData(writable).catch((error: unknown) => {
        throw failure ?? (error instanceof HurstError ? error : spoilt);
      });
      if (size !== entry.uncompressedSize) throw spoilt;
    },
  };
}

async function listMembers(source: Source): Promise<Map<string, Member>> {
  const zip = await import('@zip.js/zip.js/lib/zip-core-custom.js');
  const reader = Object.assign(new zip.Reader(source), {
    size: source.size,
    readUint8Array(offset: number, length: number): Promise<Uint8Array> {
      if (length > MAX_READ_BYTES) throw damaged('its list of contents is too long');
      return source.read(offset, length);
    },
  });
  const archive = new zip.ZipReader(reader, {
    strictness: 'strict',
    // Names are judged below, to give the cause.
    filenameValidation: 'tolerant',
    checkCrc32: true,
    useWebWorkers: false,
  });
  const members = new Map<string, Member>();
  try {
    for await (const entry of archive.getEntriesGenerator()) {
      const name = quoted(entry.filename);
      if (LEAVES_ARCHIVE.test(entry.filename)) throw damaged(`the path ${name} leads outside it`);
      if (entry.symlink) throw damaged(`${name} is a link, which may lead outside it`);
      if (members.has(entry.filename)) throw damaged(`it holds ${name} twice`);
      if (entry.encrypted) {
        throw new HurstError('unsupported-encoding', 'The archive is locked with a password.');
      }
      if (members.size === MAX_ENTRIES) throw damaged('its list of contents is too long');
      if (!entry.directory) members.set(entry.filename, memberOf(entry));
    }
  } catch (error) {
    if (error instanceof HurstError) throw error;
    const ends = [zip.ERR_EOCDR_NOT_FOUND, zip.ERR_BAD_FORMAT];
    if (!ends.includes((error as Error).message)) throw damaged('its list of contents is spoilt');
    throw new HurstError('truncated-file', 'The archive is cut short. Copy or export it again.');
  }
  return members;
}

/** The files of a zip by name, if it is whole and safe to unpack. */
export async function openZip(source: Source): Promise<Map<string, Member>> {
  if (source.size === 0) throw new HurstError('empty-file', 'The file is empty.');
  if (!'PK'.startsWith(String.fromCharCode(...(await source.read(0, 2))))) throw notAnArchive();
  const members = await listMembers(source);
  const unpacked = [...members.values()].reduce((total, { size }) => total + size, 0);
  if (unpacked <= unpackedLimit(source.size)) return members;
  throw new HurstError(
    'too-large',
    `The archive would unpack to ${Math.round(unpacked / source.size)} times its size. ` +
      'Hurst Studio writes no such file, so it is damaged or a zip bomb.',
  );
}
