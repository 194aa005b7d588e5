import { createHash } from 'node:crypto';
import { InvalidArgumentError, Option } from 'commander';
import { VERSION } from '../../installation.ts';

/** Both count from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Where a row of a shard belongs in the whole. Everything counts from 1. */
export interface Mark {
  shard: number;
  shards: number;
  input: number;
  inputs: number;
  /** Among the rows of its input. */
  row: number;
  rows: number;
  /** The same for all shards of one call. */
  job: string;
  /** Whether the scales were given in mm, on which the cohort's warnings depend. */
  inMm: boolean;
}

/** One shard's share of the inputs. */
export interface Share<T> {
  items: T[];
  /** The mark of a row, from 0, of the share's item at `position`. Absent without `--shard`. */
  markOf?: (position: number, row: number, rows: number) => string;
}

function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 1/4.');
}

export const shardOption = (): Option =>
  new Option('--shard <I/N>', 'measure only share I of N, from 1, for hurst merge to join')
    .argParser(parseShard)
    .conflicts('project');

/** Inputs are dealt out in turn, so that a run of large files does not fall to one shard. */
export const shardOf = (input: number, shards: number): number => ((input - 1) % shards) + 1;

/** `call` and `describe` give all that decides the output, and no path that differs by machine. */
export function shareOf<T>(
  all: T[],
  shard: Shard | undefined,
  { call, describe, inMm }: { call: unknown; describe(item: T): unknown; inMm?: boolean },
): Share<T> {
  if (!shard) return { items: all };
  const { index, count } = shard;
  const hash = createHash('sha256').update(JSON.stringify([VERSION, call]));
  for (const item of all) hash.update(JSON.stringify(describe(item)));
  const job = hash.digest('hex').slice(0, 12);
  return {
    items: all.filter((_, i) => shardOf(i + 1, count) === index),
    markOf: (position, row, rows) =>
      `${index}/${count} input ${index + position * count}/${all.length} ` +
      `row ${row + 1}/${rows}${inMm ? ' mm' : ''} job ${job}`,
  };
}

const MARK = /^(\d+)\/(\d+) input (\d+)\/(\d+) row (\d+)\/(\d+)( mm)? job ([0-9a-f]{12})$/;

export function parseMark(text: unknown): Mark | null {
  const match = typeof text === 'string' ? MARK.exec(text) : null;
  if (!match) return null;
  const [shard, shards, input, inputs, row, rows] = match.slice(1, 7).map(Number);
  const isSound = shard === shardOf(input, shards) && input <= inputs && row >= 1 && row <= rows;
  const mark = { shard, shards, input, inputs, row, rows, job: match[8], inMm: Boolean(match[7]) };
  return isSound && shard >= 1 ? mark : null;
}
