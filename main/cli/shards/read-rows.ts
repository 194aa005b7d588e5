import Papa from 'papaparse';
import type { Member } from '#shared/cohort/consistency.ts';
import { HurstError } from '#shared/errors.ts';
import { spacingInCells } from '../cohort/spacings.ts';
import { recordsOf, type Part, type PartRecord } from './part.ts';
import { parseMark, type Mark } from './shard.ts';

export interface ShardRow extends Pick<PartRecord, 'start' | 'length'> {
  mark: Mark;
  /** The CSV header above it, with any byte-order mark, or null in JSON. */
  header: string | null;
  failed: boolean;
  /** Of a cohort's measured row. */
  spacing: Member | undefined;
}

type Fields = Record<string, unknown>;

const BOM = /^\uFEFF+/;
const cellsOf = (text: string): string[] =>
  Papa.parse<string[]>(text.replace(BOM, ''), { delimiter: ',', newline: '\n' }).data[0] ?? [];

function jsonFields(text: string): Fields | null {
  try {
    return { ...(JSON.parse(text.replace(BOM, '')) as Fields) };
  } catch {
    return null;
  }
}

function csvFields(text: string, names: string[]): Fields | null {
  const cells = cellsOf(text);
  if (cells.length !== names.length) return null;
  const fields = Object.fromEntries(names.map((name, i) => [name, cells[i]]));
  return { shard: fields.shard, error: fields.error, ...spacingInCells(fields) };
}

const MARK_AT_END = { json: /,"shard":"[^"]*"}$/, csv: /,[^,"]*$/ };

/** A row or a header as a run without `--shard` prints it. */
export const unmarked = (text: string, isCsv: boolean): string =>
  isCsv
    ? `${text.replace(MARK_AT_END.csv, '')}\r\n`
    : `${text.replace(BOM, '').replace(MARK_AT_END.json, '}')}\n`;

/** The rows of one shard, or of several that were joined end to end. Throws at the first fault. */
export function* rowsOf(part: Part): Generator<ShardRow> {
  const isCsv = !part.read(0, 16).toString().trimStart().startsWith('{');
  let header: string | null = null;
  let names: string[] = [];
  for (const { text, line, start, length, ended } of recordsOf(part, isCsv)) {
    if (isCsv && /^\uFEFF*file,.*,shard$/s.test(text)) {
      [header, names] = [text, cellsOf(text)];
      continue;
    }
    const fields = isCsv ? csvFields(text, names) : jsonFields(text);
    const mark = MARK_AT_END[isCsv ? 'csv' : 'json'].test(text) ? parseMark(fields?.shard) : null;
    if (fields && mark) {
      const { pixelSpacingMm, spacingSource } = fields as Partial<Member>;
      const spacing =
        pixelSpacingMm === undefined
          ? undefined
          : { pixelSpacingMm, spacingSource: spacingSource ?? null };
      yield { mark, header, start, length, failed: Boolean(fields.error), spacing };
    } else if (!ended) {
      throw new HurstError(
        'truncated-file',
        `It is cut short in line ${line}. Run that shard again.`,
      );
    } else if (start === 0) {
      const advice =
        'Give the unchanged output of hurst estimate --shard I/N with --json or --csv.';
      throw new HurstError('unknown-format', `It is not a shard. ${advice}`);
    } else {
      const advice = 'Run that shard again, and keep its standard error out of the file.';
      throw new HurstError('damaged-file', `Line ${line} is not a row of a shard. ${advice}`);
    }
  }
}
