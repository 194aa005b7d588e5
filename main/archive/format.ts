// The layout of a `.hurst` file, which docs/storage.md describes for other programs.
import * as z from 'zod';
import { HurstError } from '#shared/errors.ts';

export const FORMAT = 'hurst-studio-project';

/** Raise it with any change that an older reader would refuse or misread. */
export const FORMAT_VERSION = 1;

export const MANIFEST = 'manifest.json';
export const tableEntry = (table: string): string => `tables/${table}.jsonl`;
export const pixelEntry = (image: number): string => `pixels/${image}.bin`;

/** Every version of the format keeps these fields, so that any reader can say what it has met. */
export const stampSchema = z.object({
  format: z.literal(FORMAT),
  version: z.int().positive(),
  appVersion: z.string().max(100),
});

export const manifestSchema = stampSchema.extend({
  exportedAt: z.iso.datetime(),
  /** How many each table has. */
  rows: z.record(z.string(), z.int().nonnegative()),
});
export type Manifest = z.infer<typeof manifestSchema>;

export const MAX_ENTRIES = 100_000;
export const MAX_MANIFEST_BYTES = 2 ** 16;

/** A run holds its input whole, which may be a matrix of ten million distances. */
export const MAX_ROW_BYTES = 2 ** 28;

/** Parsed, a value takes far more memory than the two or three bytes that may spell it. */
const MAX_ROW_VALUES = 2 ** 24;
const [COMMA, BRACKET, BRACE] = new TextEncoder().encode(',[{');

export function isRowTooLarge(line: Uint8Array): boolean {
  if (line.length <= MAX_ROW_VALUES) return false;
  let values = 0;
  for (let i = 0; i < line.length; i++) {
    if (line[i] === COMMA || line[i] === BRACKET || line[i] === BRACE) values++;
  }
  return line.length > MAX_ROW_BYTES || values > MAX_ROW_VALUES;
}

/** The most that an archive of this size may unpack to. The writer keeps to it, even for blanks. */
export const unpackedLimit = (archiveBytes: number): number => 2 ** 26 + 100 * archiveBytes;

export const damaged = (cause: string): HurstError =>
  new HurstError('damaged-file', `The archive is damaged: ${cause}.`);

/** Text from an archive, made fit for a message. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
