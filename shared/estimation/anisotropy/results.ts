import * as z from 'zod';

const interval = z.tuple([z.number(), z.number()]);
const measured = z.object({ value: z.number(), interval });

/** The analysis of anisotropy. Its intervals come from the region itself, and assume no model. */
export const roseSchema = z.object({
  directions: z.array(
    z.object({
      angle: z.number(),
      /** The shortest step that way, in pixels to the right and up. */
      step: z.tuple([z.int(), z.int()]),
      hurst: z.number(),
      interval,
    }),
  ),
  /** H at the first angle less H at the second. Null if the region does not support both. */
  difference: measured.extend({ angles: z.tuple([z.number(), z.number()]) }).nullable(),
  /** Hα₁ and Hα₂ of an operator-scaling field on the image's axes. Null unless both are above 0. */
  scaling: z.object({ x: measured, y: measured, ratio: measured }).nullable(),
  /** Null where the region is too thin or too full of holes to tell. */
  orientation: z
    .object({
      /** The way that the structures run. Null if none stands out at the 5% level. */
      angle: measured.nullable(),
      /** 0 for no preferred direction, and 1 for parallel stripes. */
      coherence: z.number(),
    })
    .nullable(),
});
export type Rose = z.infer<typeof roseSchema>;
export type Measured = z.infer<typeof measured>;
