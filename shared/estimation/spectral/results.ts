import * as z from 'zod';

/** What the estimators that work on the spectrum add to an estimate. */
export const spectralResults = {
  spectrum: z
    .object({
      /** Frequencies are in cycles per this unit. */
      unit: z.enum(['mm', 'px']),
      /** Mean power in rings of frequency, rising. */
      points: z.array(
        z.object({
          frequency: z.number(),
          measured: z.number(),
          /** Null outside the fitted range. */
          fitted: z.number().nullable(),
          /** The part of `fitted` that is noise, where noise was fitted. */
          noise: z.number().optional(),
        }),
      ),
      /** β, where power falls as frequency^−β. */
      exponent: z.number(),
      /** The slope of the measured points, before `exponent` was corrected for aliasing. */
      rawExponent: z.number().optional(),
    })
    .optional(),
  /** Standard deviations: of noise in the image's own values, and of blur in pixels. */
  detector: z
    .object({
      /** The white part of the noise. */
      noise: z.number().nullable(),
      blur: z.number().nullable(),
      blurFitted: z.boolean(),
      /** The part of the noise that is itself blurred, and its blur. */
      blurredNoise: z.number().nullable(),
      noiseBlur: z.number().nullable(),
    })
    .optional(),
};
