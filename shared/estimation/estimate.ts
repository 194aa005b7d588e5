import * as z from 'zod';
import { roseSchema } from './anisotropy/results.ts';
import { logVariationResults } from './log-variations/results.ts';
import { spectralResults } from './spectral/results.ts';
import { volumeResults } from './volume/results.ts';

export const warningSchema = z.object({ code: z.string(), message: z.string() });
export type Warning = z.infer<typeof warningSchema>;

const intervalSchema = z.tuple([z.number(), z.number()]);
export type Interval = z.infer<typeof intervalSchema>;

/** The points of a log-log plot in one direction. */
export const curveSchema = z.object({
  /** Degrees anticlockwise from a row, on the pixel lattice. */
  angle: z.number(),
  points: z.array(
    z.object({
      lag: z.int(),
      /** The lag's length in this direction, in the estimate's unit. */
      scale: z.number(),
      /** The mean square of the filtered values: for log-variations, the geometric mean. */
      variation: z.number(),
      /** How many filter positions lie wholly inside the region. */
      count: z.int(),
    }),
  ),
});
export type Curve = z.infer<typeof curveSchema>;

export const estimateSchema = z.object({
  method: z.string(),
  hurst: z.number(),
  /** 95%, as are all intervals. */
  interval: intervalSchema,
  standardError: z.number(),
  dimension: z.number(),
  /** The fitted line of a direction is ln(variation) = intercept + 2 · hurst · ln(scale). */
  directions: z.array(
    curveSchema.extend({ hurst: z.number(), interval: intervalSchema, intercept: z.number() }),
  ),
  anisotropy: z.object({ pValue: z.number() }).nullable(),
  scales: z.object({ from: z.number(), to: z.number(), unit: z.enum(['mm', 'px']) }),
  /** The number of pixels in the region. */
  pixels: z.int(),
  warnings: z.array(warningSchema),
  /** Present when the model failed its check, so that the interval comes from this many tiles. */
  tiles: z.int().optional(),
  /** False when the fit ended on a bound or cannot tell H from noise: `hurst` is then no answer. */
  confident: z.boolean().optional(),
  /** Beside a fit that corrects for noise or blur: the H of the default variations, which do not. */
  plainHurst: z.number().optional(),
  rose: roseSchema.optional(),
  ...logVariationResults,
  ...spectralResults,
  ...volumeResults,
});
export type Estimate = z.infer<typeof estimateSchema>;
