// What the rows of an archive must satisfy, beyond the schemas of the contract.
import * as z from 'zod';
import { packedFrameSchema, runSchema } from '#shared/contract/records.ts';
import { SAMPLE_ARRAYS } from '#shared/raster/frame.ts';
import { imageHeaderSchema } from '#shared/raster/header.ts';
import { MAX_FRAME_PIXELS, MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { planSchema } from '#shared/study/plan.ts';

const { channels, sampleType, slope, intercept } = packedFrameSchema.shape;
const layoutSchema = z.strictObject({ channels, sample_type: sampleType, slope, intercept });
export type Layout = z.infer<typeof layoutSchema>;

const picturesSchema = z.object({ header: imageHeaderSchema, frames: z.array(layoutSchema) });
/** The part of an image's row that says how its pixels are laid out. */
export type Pictures = z.infer<typeof picturesSchema>;

export const frameBytes = ({ header }: Pictures, layout: Layout): number =>
  header.width *
  header.height *
  layout.channels *
  SAMPLE_ARRAYS[layout.sample_type].BYTES_PER_ELEMENT;

export const imageBytes = (image: Pictures): number =>
  image.frames.reduce((total, layout) => total + frameBytes(image, layout), 0);

export const imageRule = picturesSchema.pipe(
  z
    .custom<Pictures>()
    .refine(({ header, frames }) => frames.length === header.frames, 'its frames are miscounted')
    .refine(
      (image) =>
        image.header.width * image.header.height <= MAX_FRAME_PIXELS &&
        imageBytes(image) <= MAX_IMAGE_BYTES,
      'it is larger than an image can be',
    ),
);

const [firstKind, ...otherKinds] = runSchema.options.map(({ shape: { kind, request, result } }) =>
  z.object({ kind, request, result }),
);
export const runRule = z.discriminatedUnion('kind', [firstKind, ...otherKinds]);

/** JSON writes a number that is not finite as null. */
const figure = z.number().nullable();

export const designSchema = z.object({
  plan: planSchema,
  cells: z.array(
    z.object({
      at: z.record(z.string(), z.union([z.number(), z.string()])),
      theory: z.array(figure),
      once: z.boolean().optional(),
    }),
  ),
  notes: z.array(z.string()),
});

export const trialSchema = z.object({
  readings: z.array(z.union([z.array(figure), z.string()])),
  lawError: figure.optional(),
});
