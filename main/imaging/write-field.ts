import { HurstError } from '#shared/errors.ts';
import type { Field } from '#shared/raster/field.ts';
import { writeWhole } from '../files/write-file.ts';
import type { EncodedField } from './writers/encoded-field.ts';

interface Writer {
  /** The most axes, not counting leading ones of length 1. */
  axes: number;
  longestAxis?: number;
  encode(field: Field): Promise<EncodedField>;
}

const nifti = { axes: 7, longestAxis: 32767 };

const tiff: Writer = {
  axes: Infinity,
  encode: async (field) => (await import('./writers/tiff.ts')).encodeTiff(field),
};

const WRITERS: Record<string, Writer> = {
  '.npy': { axes: Infinity, encode: async (f) => (await import('./writers/npy.ts')).encodeNpy(f) },
  '.tif': tiff,
  '.tiff': tiff,
  '.png': { axes: 2, encode: async (f) => (await import('./writers/png.ts')).encodePng(f) },
  '.pgm': { axes: 2, encode: async (f) => (await import('./writers/pgm.ts')).encodePgm(f) },
  '.nii': { ...nifti, encode: async (f) => (await import('./writers/nifti.ts')).encodeNifti(f) },
  '.nii.gz': {
    ...nifti,
    encode: async (f) => (await import('./writers/nifti.ts')).encodeGzippedNifti(f),
  },
  '.csv': { axes: 2, encode: async (f) => (await import('./writers/csv.ts')).encodeCsv(f) },
};

/** Refuses a name, or a shape for that name, before any time is spent on computing the field. */
export function checkWritable(fileName: string, shape: number[] = []): void {
  writerFor(fileName, shape);
}

/** Encodes a field in the format of the name's extension. The notes say what that changed. */
export async function encodeField(fileName: string, field: Field): Promise<EncodedField> {
  return writerFor(fileName, field.shape).encode(field);
}

/** Writes the file, and returns the notes. The values of a .npy file go out without a copy. */
export async function saveField(path: string, field: Field): Promise<string[]> {
  const { bytes, notes } =
    writerFor(path, field.shape) === WRITERS['.npy']
      ? { bytes: (await import('./writers/npy.ts')).npyParts(field), notes: [] }
      : await encodeField(path, field);
  await writeWhole(path, bytes);
  return notes;
}

function writerFor(fileName: string, shape: number[]): Writer {
  const extensions = Object.keys(WRITERS);
  const extension = extensions.find((ending) => fileName.toLowerCase().endsWith(ending));
  if (!extension) {
    throw new HurstError(
      'invalid-parameter',
      `The name of the output file must end in one of ${extensions.join(', ')}.`,
    );
  }
  const writer = WRITERS[extension];
  const { axes, longestAxis = Infinity } = writer;
  if (shape.slice(0, -axes).some((length) => length > 1)) {
    throw new HurstError(
      'invalid-parameter',
      `A ${extension} file cannot hold ${shape.length} axes, only ${axes}. Use .npy or .tif.`,
    );
  }
  if (shape.some((length) => length > longestAxis)) {
    throw new HurstError(
      'invalid-parameter',
      `A ${extension} file cannot hold more than ${longestAxis} points on an axis. Use .npy or .tif.`,
    );
  }
  return writer;
}
