import * as z from 'zod';
import { HurstError } from './errors.ts';

export interface Choice {
  value: string | number;
  label: string;
}

/** The usual values. The parameter's schema may allow others, which can be typed. */
export interface Range {
  min: number;
  max: number;
  step: number;
  slider?: 'linear' | 'log';
}

/** How a parameter is entered, in a form and as a flag. */
export type Control =
  | ({ kind: 'number' } & Range)
  /** A list with a number for each axis, x first. A single number serves every axis. */
  | ({ kind: 'per-axis' } & Range)
  | { kind: 'formula' }
  | { kind: 'picture' }
  /** With `bare`, the flag may be given alone, and then has that value. */
  | { kind: 'choice'; choices: Choice[]; bare?: string }
  | ({ kind: 'choice-or-number'; choices: Choice[]; numberLabel: string } & Range)
  | { kind: 'numbers' }
  | { kind: 'choice-or-numbers'; choices: Choice[]; numbersLabel: string };

/** One setting of a model or an estimator: the source of its form field, flag and validation. */
export interface Parameter<T = unknown> {
  label: string;
  help: string;
  control: Control;
  schema: z.ZodType<T>;
  initial: T;
  /** Shown in its field of numbers while that is empty. */
  placeholder?: string;
  /** The parameter that is ignored unless this one is null. */
  replaces?: string;
  /**
   * It is recorded only where it differs from `initial`. Runs and protocols are found by the text of
   * their settings, so a setting that is added to a released method must leave that text as it was.
   */
  unsaid?: true;
}

export type Parameters<T = Record<string, unknown>> = { [K in keyof T]: Parameter<T[K]> };

/** An image as a setting. It is held whole, so that a run outlives the file. */
export const pictureSchema = z
  .object({
    name: z.string(),
    width: z.int().positive(),
    height: z.int().positive(),
    values: z.array(z.number()),
    /** Whether the values are grey levels, and not quantities in their own right. */
    levels: z.boolean(),
  })
  .refine(({ width, height, values }) => values.length === width * height, 'its size is wrong.');
export type Picture = z.infer<typeof pictureSchema>;

/** Parameter values as they are sent and stored. */
export const settingsSchema = z.record(
  z.string(),
  z.union([z.number(), z.string(), z.boolean(), z.array(z.number()), pictureSchema, z.null()]),
);
export type Settings = z.infer<typeof settingsSchema>;

/** Fills in what `given` leaves out, and refuses unknown names and invalid values. */
export function resolveSettings(parameters: Parameters, given: Settings): Settings {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(parameters, name));
  if (unknown) throw new HurstError('invalid-parameter', `There is no setting "${unknown}" here.`);
  const entries = Object.entries(parameters).flatMap(
    ([name, { label, schema, initial, unsaid }]) => {
      const parsed = schema.safeParse(given[name] ?? initial);
      if (parsed.success) return unsaid && parsed.data === initial ? [] : [[name, parsed.data]];
      throw new HurstError('invalid-parameter', `${label}: ${parsed.error.issues[0].message}`);
    },
  );
  return Object.fromEntries(entries) as Settings;
}

/** Reads "1, 2, 4". Returns null unless every item is a decimal number. */
export function parseNumbers(text: string): number[] | null {
  const items = text.trim().split(/\s*,\s*|\s+/);
  const decimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
  return items.every((item) => decimal.test(item)) ? items.map(Number) : null;
}

/** Reads typed text as a value of the control's kind, or returns null. A picture stays a path. */
export function parseSetting(control: Control, text: string): Settings[string] | null {
  if (control.kind === 'formula' || control.kind === 'picture') return text;
  const numbers = parseNumbers(text);
  const single = numbers?.length === 1 ? numbers[0] : null;
  if (control.kind === 'number') return single;
  if (control.kind === 'numbers' || control.kind === 'per-axis') return numbers;
  const choice = control.choices.find(({ value }) => String(value) === text.trim().toLowerCase());
  if (control.kind === 'choice-or-number') return choice?.value ?? single;
  return choice?.value ?? (control.kind === 'choice' ? null : numbers);
}

/** The settings with each picture named, not spelt out, for a report or a table. */
export function briefSettings(settings: Settings): Settings {
  const isPicture = (value: unknown): boolean =>
    Boolean(value) && Object.hasOwn(value as object, 'values');
  return Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [
      name,
      isPicture(value) ? settingText(value) : value,
    ]),
  );
}

/** A setting in a line of text. A picture is named, not spelt out. */
export function settingText(value: Settings[string]): string {
  if (value === null) return 'none';
  if (Array.isArray(value)) return value.join(', ');
  return typeof value === 'object' ? `${value.name} (${value.width}×${value.height})` : `${value}`;
}
