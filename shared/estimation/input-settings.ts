import * as z from 'zod';
import { HurstError } from '../errors.ts';
import type { Settings } from '../parameters.ts';
import { seriesSchema } from '../raster/header.ts';

/** The settings that say how the input is read. They are recorded beside those of any method. */
const inputSettingsSchema = z.object({
  /** For a signal. Left out, it is a path. */
  series: seriesSchema.optional(),
  /** The region runs through every slice. */
  volume: z.literal(true).optional(),
});
export type InputSettings = z.infer<typeof inputSettingsSchema>;

export function splitSettings(settings: Settings): { input: InputSettings; method: Settings } {
  const { series, volume, ...method } = settings;
  const input = inputSettingsSchema.safeParse({
    ...(series && { series }),
    ...(volume && { volume }),
  });
  if (input.success) return { input: input.data, method };
  const message = 'The series must be path or increments, and volume true or left out.';
  throw new HurstError('invalid-parameter', message);
}
