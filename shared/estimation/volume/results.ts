import * as z from 'zod';

/** What an estimate on a whole volume adds. */
export const volumeResults = {
  axes: z
    .array(
      z.object({
        axis: z.enum(['x', 'y', 'z']),
        hurst: z.number(),
        interval: z.tuple([z.number(), z.number()]),
      }),
    )
    .optional(),
};
