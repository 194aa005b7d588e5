import { z } from 'zod';
import { HurstError } from './errors.ts';

export interface Choice {
  value: string | number;
  label: string;
}

/** How a parameter is entered, in a form and as a flag. */
export type Control =
  | { kind: 'number'; min: number; max: number; step: number }
  | { kind: 'choice'; choices: Choice[] }
  | { kind: 'numbers' }
  | { kind: 'choice-or-numbers'; choices: Choice[]; numbersLabel: string };

/** One setting of a model or an estimator: the source of its form field, flag and validation. */
export interface Parameter<T = unknown> {
  label: string;
  help: string;
  control: Control;
  schema: z.ZodType<T>;
  initial: T;
}

export type Parameters<T = Record<string, unknown>> = { [K in keyof T]: Parameter<T[K]> };

/** Parameter values as they are sent and stored. */
export const settingsSchema = z.record(
  z.string(),
  z.union([z.number(), z.string(), z.boolean(), z.array(z.number())]),
);
export type Settings = z.infer<typeof settingsSchema>;

/** Fills in what `given` leaves out, and refuses unknown names and invalid values. */
export function resolveSettings(parameters: Parameters, given: Settings): Settings {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(parameters, name));
  if (unknown) throw new HurstError('invalid-parameter', `There is no setting "${unknown}" here.`);
  const entries = Object.entries(parameters).map(([name, { label, schema, initial }]) => {
    const parsed = schema.safeParse(given[name] ?? initial);
    if (parsed.success) return [name, parsed.data];
    throw new HurstError('invalid-parameter', `${label}: ${parsed.error.issues[0].message}`);
  });
  return Object.fromEntries(entries) as Settings;
}

/** Reads "1, 2, 4". Returns null unless every item is a decimal number. */
export function parseNumbers(text: string): number[] | null {
  const items = text.trim().split(/\s*,\s*|\s+/);
  const decimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
  return items.every((item) => decimal.test(item)) ? items.map(Number) : null;
}

/** Reads typed text as a value of the control's kind, or returns null. */
export function parseSetting(control: Control, text: string): Settings[string] | null {
  const numbers = parseNumbers(text);
  if (control.kind === 'number') return numbers?.length === 1 ? numbers[0] : null;
  if (control.kind === 'numbers') return numbers;
  const choice = control.choices.find(({ value }) => String(value) === text.trim().toLowerCase());
  return choice?.value ?? (control.kind === 'choice' ? null : numbers);
}
