import { open, stat } from 'node:fs/promises';
import { toFailure } from '#shared/errors.ts';
import type { InputFile } from '../files/input-file.ts';
import { recogniseFormat } from '../imaging/recognise-format.ts';

export type FileKind = 'dicom' | 'image' | 'regions' | 'table' | 'workbook' | 'other';

/** Formats that are not read count as images too, so that they keep a row that says so. */
export const IMAGE_ENDING =
  /\.(png|tiff?|jpe?g|bmp|p[gpnb]m|npy|nii(\.gz)?|dcm|dicom|ima|gif|webp|jp2|j2k|heic|avif|nrrd|mh[ad])$/i;

const ENDINGS: [FileKind, RegExp][] = [
  ['dicom', /\.(dcm|dicom|ima)$/i],
  ['image', IMAGE_ENDING],
  ['regions', /\.(roi|zip)$/i],
  ['table', /\.(csv|tsv|tab|txt)$/i],
  ['workbook', /\.(xls[xmb]?|ods|numbers)$/i],
  // Any gzip file starts as a packed NIfTI does.
  ['other', /\.t?gz$/i],
];

/** Enough to pass a DICOM preamble. */
const START_BYTES = 256;

export async function startOf(file: InputFile, length: number): Promise<Uint8Array> {
  if ('bytes' in file) return file.bytes.subarray(0, length);
  // Opening a pipe would wait for ever.
  if (!(await stat(file.path)).isFile()) throw new Error('it is not a file');
  const handle = await open(file.path);
  try {
    const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

/** By its ending or, as DICOM files often have none, by its first bytes. */
async function kindOf(file: InputFile): Promise<FileKind> {
  const known = ENDINGS.find(([, ending]) => ending.test(file.name));
  if (known) return known[0];
  const start = await startOf(file, START_BYTES).catch(() => null);
  // It may be an image, or a folder of them. Its row will say why it cannot be read.
  if (!start) return 'image';
  try {
    return recogniseFormat(start) === 'dicom' ? 'dicom' : 'image';
  } catch (error) {
    return toFailure(error).code === 'unsupported-encoding' ? 'image' : 'other';
  }
}

export type Kinds = Map<InputFile, FileKind>;

export async function kindsOf(files: InputFile[]): Promise<Kinds> {
  const kinds: Kinds = new Map();
  for (const file of files) kinds.set(file, await kindOf(file));
  return kinds;
}

export const ofKind = (kinds: Kinds, ...wanted: FileKind[]): InputFile[] =>
  [...kinds.keys()].filter((file) => wanted.includes(kinds.get(file) ?? 'other'));
