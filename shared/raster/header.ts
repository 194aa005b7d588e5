import * as z from 'zod';
import { HurstError } from '../errors.ts';

export const seriesSchema = z.enum(['path', 'increments']);
export type Series = z.infer<typeof seriesSchema>;

/** A fault in a signal's file. It concerns the samples from `from` to `to`, counted from 0. */
export const faultSchema = z.object({
  code: z.string(),
  message: z.string(),
  from: z.int(),
  to: z.int(),
});
export type Fault = z.infer<typeof faultSchema>;

/** A signal is kept as an image one row high, with its values as the file gives them. */
const signalSchema = z.object({
  /** Null if the file has only one. */
  column: z.string().nullable(),
  /** Set if the user chose the decimal mark. */
  decimal: z.enum(['point', 'comma']).optional(),
  /** What a new stretch is taken for. Each stretch and run records its own choice. */
  series: seriesSchema,
  /** The time column, and its usual step: in seconds if it holds dates. */
  time: z.object({ column: z.string(), step: z.number(), dates: z.boolean() }).nullable(),
  faults: z.array(faultSchema),
});

/** What is known of an image besides its pixels. It never holds anything that names a patient. */
export const imageHeaderSchema = z.object({
  format: z.enum([
    'dicom',
    'png',
    'tiff',
    'nifti',
    'pgm',
    'jpeg',
    'bmp',
    'npy',
    'text',
    'simulated',
  ]),
  width: z.int().positive(),
  height: z.int().positive(),
  frames: z.int().positive(),
  /** In DICOM's order: from one row to the next (vertical), then from one column to the next. */
  pixelSpacingMm: z.tuple([z.number().positive(), z.number().positive()]).nullable(),
  /** ImagerPixelSpacing is measured at the detector, so it includes the magnification. */
  spacingSource: z.enum(['PixelSpacing', 'ImagerPixelSpacing', 'pixdim']).nullable(),
  /** From one frame to the next, if they are slices and the file gives it. */
  sliceSpacingMm: z.number().positive().optional(),
  /** The frames to a volume, if the file holds several volumes one after another. */
  slices: z.int().positive().optional(),
  /** The channels and slices of an ImageJ hyperstack, whose frames run through them in that order. */
  hyperstack: z.tuple([z.int().positive(), z.int().positive()]).optional(),
  /** Of a series of files: its frames in the order of their instance numbers, as ImageJ stacks them. */
  stackOrder: z.array(z.int().nonnegative()).optional(),
  signal: signalSchema.optional(),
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

/** A signal from a file, or a simulated path. */
export const isSignal = ({ signal, format, height }: ImageHeader): boolean =>
  signal !== undefined || (format === 'simulated' && height === 1);

export function checkFrameIndex({ frames }: ImageHeader, index: number): void {
  if (index < frames) return;
  const range = frames === 1 ? 'only frame 0' : `frames 0 to ${frames - 1}`;
  throw new HurstError('no-such-frame', `There is no frame ${index}: the image has ${range}.`);
}
