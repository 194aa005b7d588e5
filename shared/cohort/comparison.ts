import * as z from 'zod';
import { warningSchema, type Estimate } from '../estimation/estimate.ts';

/** One measured region that counts towards a comparison. */
export interface Case {
  rowId: number;
  name: string;
  /** Rows with the same value are regions of one image, and so are not independent. */
  imageId: number;
  group: string | null;
  estimate: Estimate;
}

/** H over all directions, along the rows, down the columns, or the last less the one before. */
export const quantitySchema = z.enum(['hurst', 'horizontal', 'vertical', 'vertical-horizontal']);
export type Quantity = z.infer<typeof quantitySchema>;

export const comparisonChoiceSchema = z.object({
  quantity: quantitySchema,
  /** The two groups to test. Null takes the first two. */
  pair: z.tuple([z.string(), z.string()]).nullable(),
});
export type ComparisonChoice = z.infer<typeof comparisonChoiceSchema>;

const interval = z.tuple([z.number(), z.number()]);

const groupSchema = z.object({
  name: z.string(),
  count: z.int(),
  mean: z.number(),
  /** These two are null for a group of one. */
  deviation: z.number().nullable(),
  interval: interval.nullable(),
  quartiles: z.tuple([z.number(), z.number(), z.number()]),
  points: z.array(
    z.object({
      rowId: z.int(),
      name: z.string(),
      value: z.number(),
      horizontal: z.number().nullable(),
      vertical: z.number().nullable(),
    }),
  ),
  /** The geometric mean of the variation at each scale, over `count` images. */
  curves: z.array(
    z.object({
      angle: z.number(),
      points: z.array(z.object({ scale: z.number(), variation: z.number(), count: z.int() })),
    }),
  ),
  /** Vertical less horizontal H, paired within images. */
  anisotropy: z.object({ mean: z.number(), interval, pValue: z.number() }).nullable(),
});
export type GroupSummary = z.infer<typeof groupSchema>;

export const comparisonSchema = z.object({
  quantity: quantitySchema,
  /** Of the curves' scales. */
  unit: z.enum(['mm', 'px']),
  groups: z.array(groupSchema),
  /** The second group less the first. Null without two groups of at least two. */
  contrast: z
    .object({
      pair: z.tuple([z.string(), z.string()]),
      difference: z.number(),
      interval,
      welch: z.object({ t: z.number(), freedom: z.number(), pValue: z.number() }),
      mannWhitney: z.object({ u: z.number(), pValue: z.number(), exact: z.boolean() }),
      /** The area is the chance that a value of the second group exceeds one of the first. */
      roc: z.object({ area: z.number(), interval, curve: z.array(interval) }),
    })
    .nullable(),
  warnings: z.array(warningSchema),
});
export type Comparison = z.infer<typeof comparisonSchema>;
