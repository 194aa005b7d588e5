import { HurstError } from '#shared/errors.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { textAt } from './bytes.ts';
import { truncated, unsupported } from './refusals.ts';

export type FileFormat = Exclude<ImageHeader['format'], 'simulated' | 'text'>;

const SIGNATURES: [FileFormat, string][] = [
  ['png', '\x89PNG\r\n\x1a\n'],
  ['npy', '\x93NUMPY'],
  ['jpeg', '\xff\xd8\xff'],
  ['tiff', 'II*\0'],
  ['tiff', 'MM\0*'],
  ['tiff', 'II+\0'],
  ['tiff', 'MM\0+'],
  // NIfTI is the one format read through gzip. Unpacked, it starts with its header's size.
  ['nifti', '\x1f\x8b'],
  ['nifti', '\x5c\x01\0\0'],
  ['nifti', '\0\0\x01\x5c'],
  ['nifti', '\x1c\x02\0\0'],
  ['nifti', '\0\0\x02\x1c'],
];

const OTHER_FORMATS: [string, RegExp][] = [
  ['GIF images', /^GIF8[79]a/],
  ['WebP images', /^RIFF.{4}WEBP/s],
  ['HEIF, AVIF or MP4 files', /^.{4}ftyp/s],
  ['JPEG 2000 outside DICOM', /^(.{4}jP {2}|\xffO\xffQ)/s],
  ['PBM, PAM or PFM images', /^P[147fF]\s/],
  ['NRRD files', /^NRRD\d/],
];

const DICOM_PREAMBLE_BYTES = 128;

export function recogniseFormat(bytes: Uint8Array): FileFormat {
  // First, because a DICOM preamble may hold a TIFF header.
  if (textAt(bytes, DICOM_PREAMBLE_BYTES, 4) === 'DICM') return 'dicom';
  const start = textAt(bytes, 0, 32);
  const match = SIGNATURES.find(([, signature]) => start.startsWith(signature));
  if (match) return match[0];
  if (isBmp(start)) return 'bmp';
  if (isNetpbm(start)) return 'pgm';
  if (isBareDicom(start)) return 'dicom';

  if (SIGNATURES.some(([, signature]) => signature.startsWith(start))) {
    throw truncated('its header');
  }
  const other = OTHER_FORMATS.find(([, pattern]) => pattern.test(start));
  if (other) throw unsupported(other[0], 'Save the image as PNG or TIFF.');
  throw new HurstError(
    'unknown-format',
    start.startsWith('PK\x03\x04')
      ? 'This is a ZIP or .npz archive, not an image. Unpack it first.'
      : 'This is not a DICOM, PNG, TIFF, NIfTI, PGM, JPEG, BMP or NumPy (.npy) image.',
  );
}

/** Text can start with "BM" too, but has no zeros where a BMP gives the size of its header. */
function isBmp(start: string): boolean {
  return start.startsWith('BM') && '\0\0\0'.startsWith(start.slice(15, 18));
}

/** A text editor may have added a byte-order mark or blank lines, or saved it as UTF-16. */
function isNetpbm(start: string): boolean {
  const text = /^(\xff\xfe|\xfe\xff)/.test(start) ? start.slice(2).replaceAll('\0', '') : start;
  return /^(\xef\xbb\xbf)?\s*P[2356]([\s#]|$)/.test(text);
}

/** With no preamble, a data set starts with an early element of group 0002 or 0008. */
function isBareDicom(start: string): boolean {
  if (start.startsWith('DICM')) return true;
  const hasGroup = ['\x02\0', '\x08\0', '\0\x08'].includes(start.slice(0, 2));
  const hasVrOrShortLength = /^[A-Z]{2}/.test(start.slice(4)) || start.slice(5, 8) === '\0\0\0';
  return hasGroup && start.slice(2, 4).includes('\0') && hasVrOrShortLength;
}
