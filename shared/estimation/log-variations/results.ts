import * as z from 'zod';

/** What the log-variations add to an estimate. */
export const logVariationResults = {
  logVariations: z
    .object({
      /** W of Istas 2012, (6.1), which depends on the unit of the values. Null if it has no value. */
      oneScale: z.number().nullable(),
      /** The share of the increments at the first lag that are 0. */
      zeros: z.number(),
      /** The neighbourhood that was measured, from the region's corner. Null for all of it. */
      around: z.object({ x: z.int(), y: z.int(), radius: z.int(), pixels: z.int() }).nullable(),
    })
    .optional(),
};
