import { HurstError } from '#shared/errors.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import type { OpenImage } from './opened-image.ts';
import { recogniseFormat, type FileFormat } from './recognise-format.ts';
import { BYTE_LIMIT, damaged } from './refusals.ts';

export type { OpenImage };

interface Reader {
  open(bytes: Uint8Array): OpenImage | Promise<OpenImage>;
}

const READERS: Record<FileFormat, { name: string; load(): Promise<Reader> }> = {
  dicom: { name: 'DICOM', load: () => import('./readers/dicom/dicom.ts') },
  png: { name: 'PNG', load: () => import('./readers/png/png.ts') },
  tiff: { name: 'TIFF', load: () => import('./readers/tiff/tiff.ts') },
  nifti: { name: 'NIfTI', load: () => import('./readers/nifti.ts') },
  pgm: { name: 'PGM', load: () => import('./readers/pgm.ts') },
  jpeg: { name: 'JPEG', load: () => import('./readers/jpeg.ts') },
  bmp: { name: 'BMP', load: () => import('./readers/bmp.ts') },
  npy: { name: 'NumPy', load: () => import('./readers/npy.ts') },
};

/** Recognises an image by its content. `bytes` must stay as they are while frames are read. */
export async function openImage(bytes: Uint8Array): Promise<OpenImage> {
  if (bytes.length === 0) {
    throw new HurstError('empty-file', 'The file is empty. Copy or export it again.');
  }
  if (bytes.length > MAX_IMAGE_BYTES) {
    throw new HurstError('too-large', `The file is larger than the limit of ${BYTE_LIMIT}.`);
  }
  const { name, load } = READERS[recogniseFormat(bytes)];
  const reader = await load();
  // A Buffer's `slice` does not copy, so readers are given a plain array.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  const image = await orDamaged(`its ${name} header cannot be read`, () => reader.open(plain));
  return {
    header: image.header,
    frame: (index) => orDamaged(`its ${name} pixels cannot be decoded`, () => image.frame(index)),
  };
}

/** A library's own message is dropped: it may quote the header, and so name a patient. */
async function orDamaged<T>(cause: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof HurstError ? error : damaged(cause);
  }
}
