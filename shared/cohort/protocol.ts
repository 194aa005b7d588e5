import * as z from 'zod';
import { settingsSchema } from '../parameters.ts';
import { shapeSchema } from '../regions/shape.ts';

/** Where each image's regions come from. */
export const regionSourceSchema = z.discriminatedUnion('kind', [
  /** The masks, ImageJ regions or manifest boxes that came with it. */
  z.object({ kind: z.literal('given') }),
  z.object({ kind: z.literal('whole') }),
  /** The automatic tissue mask. */
  z.object({ kind: z.literal('tissue') }),
  z.object({
    kind: z.literal('template'),
    shape: shapeSchema,
    /** The size of the image that it was drawn on. */
    width: z.int().positive(),
    height: z.int().positive(),
    /** On an image of another size, it keeps its pixels, or its size about the same relative centre. */
    placing: z.enum(['pixels', 'relative']),
  }),
]);
export type RegionSource = z.infer<typeof regionSourceSchema>;

/** One way of measuring, for every image of a cohort. */
export const protocolSchema = z.object({
  region: regionSourceSchema,
  frame: z.int().nonnegative(),
  method: z.string(),
  settings: settingsSchema,
  /** Takes the place of the method's own scales, which are in pixels and so differ by detector. */
  scalesMm: z.tuple([z.number().positive(), z.number().positive()]).nullable(),
});
export type Protocol = z.infer<typeof protocolSchema>;
