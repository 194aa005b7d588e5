import * as z from 'zod';
import { HurstError } from '../errors.ts';

/** What is known of an image besides its pixels. It never holds anything that names a patient. */
export const imageHeaderSchema = z.object({
  format: z.enum(['dicom', 'png', 'tiff', 'nifti', 'pgm', 'jpeg', 'bmp', 'npy', 'simulated']),
  width: z.int().positive(),
  height: z.int().positive(),
  frames: z.int().positive(),
  /** In DICOM's order: from one row to the next (vertical), then from one column to the next. */
  pixelSpacingMm: z.tuple([z.number().positive(), z.number().positive()]).nullable(),
  /** ImagerPixelSpacing is measured at the detector, so it includes the magnification. */
  spacingSource: z.enum(['PixelSpacing', 'ImagerPixelSpacing', 'pixdim']).nullable(),
  /** DICOM's terms, for every format. MONOCHROME1 shows low values as white. */
  photometric: z.string(),
  lossy: z.boolean(),
  bitsStored: z.int().positive(),
  /** Technical tags from a fixed list, by keyword. */
  tags: z.record(z.string(), z.union([z.string(), z.number()])),
  /** Sentences on choices made in reading, such as an alpha channel left out. */
  notes: z.array(z.string()),
});

export type ImageHeader = z.infer<typeof imageHeaderSchema>;
export type PixelSpacing = ImageHeader['pixelSpacingMm'];

export function checkFrameIndex({ frames }: ImageHeader, index: number): void {
  if (index < frames) return;
  const range = frames === 1 ? 'only frame 0' : `frames 0 to ${frames - 1}`;
  throw new HurstError('no-such-frame', `There is no frame ${index}: the image has ${range}.`);
}
