import * as z from 'zod';
import { idSchema, simulationSchema } from '../contract/records.ts';
import { settingsSchema } from '../parameters.ts';

const common = { repeats: z.int().positive(), seed: z.int().nonnegative() };

/** A simulation without its seed. */
const sourceSchema = simulationSchema.omit({ seed: true, count: true });
export type Source = z.infer<typeof sourceSchema>;

const accuracyPlanSchema = z.object({
  kind: z.literal('accuracy'),
  source: sourceSchema,
  /** A second model, which takes the settings that it shares with the first. */
  versus: z.string().nullable(),
  /** Every combination is drawn. The first is the charts' horizontal axis. */
  sweep: z.array(z.object({ name: z.string(), values: z.array(z.number()) })),
  /** Noise, blur and quantisation. */
  detector: settingsSchema,
  estimators: z.array(z.object({ method: z.string(), settings: settingsSchema })),
  ...common,
});
export type AccuracyPlan = z.infer<typeof accuracyPlanSchema>;

const limitPlanSchema = z.object({
  kind: z.literal('gaussian-limit'),
  settings: settingsSchema,
  ...common,
});
export type LimitPlan = z.infer<typeof limitPlanSchema>;

const boxSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
});

const spotPlanSchema = z.object({
  kind: z.literal('spots'),
  settings: settingsSchema,
  /** One more background. A file that is not stored has no id, and a null box is the centre. */
  image: z
    .object({
      id: idSchema.nullable(),
      name: z.string(),
      frame: z.int().nonnegative(),
      box: boxSchema.nullable(),
    })
    .nullable(),
  ...common,
});
export type SpotPlan = z.infer<typeof spotPlanSchema>;

/** Everything that decides a study's numbers. */
export const planSchema = z.discriminatedUnion('kind', [
  accuracyPlanSchema,
  limitPlanSchema,
  spotPlanSchema,
]);
export type Plan = z.infer<typeof planSchema>;

/** One combination of settings, which is drawn again and again. */
export interface Cell {
  at: Record<string, number | string>;
  /** What theory gives for it, in the study's own terms. Empty if there is no theory. */
  theory: number[];
  /** Nothing in it is random, so it is measured once. */
  once?: boolean;
}

/** A plan that has been checked and spelt out. */
export interface Design<P extends Plan = Plan> {
  plan: P;
  cells: Cell[];
  notes: string[];
}

/** Some numbers, or the reason why there are none. */
export type Reading = number[] | string;

/** What one field gave. */
export interface Trial {
  readings: Reading[];
  /** The largest relative error of its variogram, if its law is not exact. */
  lawError?: number;
}
