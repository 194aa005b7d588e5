import * as z from 'zod';
import { warningSchema } from '../estimation/estimate.ts';
import { call } from './call.ts';
import { fieldFormatSchema } from './fields.ts';
import { bytesSchema, idSchema } from './records.ts';

export const mapSummarySchema = z.object({
  width: z.int(),
  height: z.int(),
  window: z.int(),
  lags: z.array(z.int()),
  /** The window's width and height. */
  windowMm: z.tuple([z.number(), z.number()]).nullable(),
  /** How many pixels have a value. The four figures that follow are over them. */
  defined: z.int(),
  mean: z.number(),
  deviation: z.number(),
  min: z.number(),
  max: z.number(),
  /** Of one pixel's H, on a fractional Brownian field with the map's mean H. */
  standardError: z.number(),
  warnings: z.array(warningSchema),
});
export type MapSummary = z.infer<typeof mapSummarySchema>;

const map = {
  imageId: idSchema,
  frame: z.int().nonnegative(),
  window: z.number(),
  lags: z.array(z.number()),
};

const mapFormatSchema = fieldFormatSchema.exclude(['points']);
export type MapFormat = z.infer<typeof mapFormatSchema>;

export const mapCalls = {
  /** Local H of a whole frame, as little-endian float32 with NaN where undefined. It is not kept. */
  'maps.compute': call(map, z.object({ summary: mapSummarySchema, bytes: bytesSchema })),
  /** The same map in double precision, as a file. The notes say what the format changed. */
  'maps.export': call(
    { ...map, format: mapFormatSchema },
    z.object({ name: z.string(), bytes: bytesSchema, notes: z.array(z.string()) }),
  ),
};
