import * as z from 'zod';

/** What an estimate on a whole volume adds. */
export const volumeResults = {
  axes: z
    .array(
      z.object({
        axis: z.enum(['x', 'y', 'z']),
        hurst: z.number(),
        interval: z.tuple([z.number(), z.number()]),
        /** The log-log plot and its line, as for a direction. */
        intercept: z.number().optional(),
        points: z
          .array(
            z.object({ lag: z.int(), scale: z.number(), variation: z.number(), count: z.int() }),
          )
          .optional(),
      }),
    )
    .optional(),
};
