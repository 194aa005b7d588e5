import * as z from 'zod';
import { curveSchema } from './estimate.ts';

/** A region's log-log plot far beyond the fitted lags, and what it says of the scales to fit. */
export const surveySchema = z.object({
  curves: z.array(curveSchema),
  /** Half the slope between each two neighbouring lags, as the mean over the directions. */
  slopes: z.array(
    z.object({
      lags: z.tuple([z.int(), z.int()]),
      /** The geometric mean of the scales behind it. */
      scale: z.number(),
      hurst: z.number(),
      interval: z.tuple([z.number(), z.number()]),
    }),
  ),
  /** A straight range, or why there is none: all are bent, or none is known well enough to tell. */
  suggestion: z.union([
    z.object({ lags: z.array(z.int()), from: z.number(), to: z.number(), hurst: z.number() }),
    z.literal(['none-straight', 'too-small']),
  ]),
});
export type Survey = z.infer<typeof surveySchema>;
