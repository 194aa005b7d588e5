import * as z from 'zod';
import { HurstError } from '../errors.ts';
import { parseFormula, type Variables } from '../formula/parse.ts';
import { FormulaError } from '../formula/tokens.ts';
import { pictureSchema, type Parameter, type Picture, type Range } from '../parameters.ts';
import type { Grid } from '../spaces/grid.ts';

export const numberSchema = z.number('give a number.');

/** Strictly between 0 and `top`. `reason` says why no field exists outside. */
export const inOpenRange = (top: number, reason: string): z.ZodNumber =>
  numberSchema.gt(0, reason).lt(top, reason);

export const upToOne = (reason: string): z.ZodNumber => numberSchema.gt(0, reason).lte(1, reason);

export const exponentRange = (max: number): Range => ({
  min: 0.01,
  max,
  step: 0.01,
  slider: 'linear',
});

export function hurstParameter(schema: z.ZodNumber, max = 0.99, initial = 0.5): Parameter<number> {
  return {
    label: 'Hurst index',
    help: 'The lower it is, the rougher the field.',
    control: { kind: 'number', ...exponentRange(max) },
    schema,
    initial,
  };
}

export const scaleParameter: Parameter<number> = {
  label: 'Scale',
  help: 'The unit of distance in the covariance, as a share of the longest side.',
  control: { kind: 'number', min: 0.005, max: 2, step: 0.005, slider: 'log' },
  schema: numberSchema
    .gt(0, 'a length must be above 0.')
    .min(1e-9, 'give at least 1e-9.')
    .max(1000, 'give at most 1000.'),
  initial: 1,
};

export const perAxisSchema = (each: z.ZodNumber): z.ZodType<number[]> =>
  z.preprocess(
    (given) => (typeof given === 'number' ? [given] : given),
    z.array(each, 'give a number for each axis.').min(1, 'give a number for each axis.'),
  );

export function onEachAxis(label: string, values: number[], { size }: Grid): number[] {
  if (values.length === 1) return size.map(() => values[0]);
  if (values.length === size.length) return values;
  throw new HurstError(
    'invalid-parameter',
    `${label}: give one number, or ${size.length} (one for each axis), and not ${values.length}.`,
  );
}

/** The parser recurses, and this keeps it far from the end of the stack. */
const LONGEST_FORMULA = 500;

export function formulaParameter(
  label: string,
  help: string,
  variables: Variables,
  initial: string,
): Parameter<string> {
  const schema = z
    .string('give a formula.')
    .trim()
    .min(1, { error: 'give a formula.', abort: true })
    .max(LONGEST_FORMULA, { error: `give at most ${LONGEST_FORMULA} characters.`, abort: true })
    .superRefine((text, context) => {
      try {
        parseFormula(text, variables);
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        context.addIssue(error.message);
      }
    });
  return { label, help, control: { kind: 'formula' }, schema, initial };
}

export function pictureParameter(
  label: string,
  help: string,
  replaces: string,
): Parameter<Picture | null> {
  const schema = pictureSchema.nullable();
  return { label, help, control: { kind: 'picture' }, schema, initial: null, replaces };
}
