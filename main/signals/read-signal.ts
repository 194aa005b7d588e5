import type { ColumnRole } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import { suggestSeries, type Suggestion } from '#shared/estimation/signal/suggest-series.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { headerOf } from '../imaging/opened-image.ts';
import { quoted } from '../tables/cells.ts';
import { columnLabels, findColumn, listLabels } from '../tables/columns.ts';
import { findEmptyLines, findGaps, findJumps } from './faults.ts';
import { checkSampling } from './sampling.ts';
import { listPlaces, type Sheet } from './sheet.ts';

export interface Signal {
  header: ImageHeader;
  values: Float64Array;
  suggestion: Suggestion;
}

const HOLDS: Record<ColumnRole, string> = {
  signal: 'holds a signal',
  time: 'holds times',
  index: 'numbers the rows',
  constant: 'is constant',
  text: 'holds text',
  empty: 'is empty',
};

export const labelsOf = ({ names, kinds }: Sheet): string[] => columnLabels(names, kinds.length);

/** The columns that could be meant when none is named. */
export function candidatesOf(roles: ColumnRole[]): number[] {
  const having = (wanted: ColumnRole): number[] =>
    roles.flatMap((role, column) => (role === wanted ? [column] : []));
  return roles.includes('signal') ? having('signal') : having('constant');
}

/** The column that is named, or else the only one that is neither time, an index nor text. */
export function chooseColumn(sheet: Sheet, roles: ColumnRole[], wanted?: string): number {
  if (wanted !== undefined) return findColumn(sheet.names, roles.length, wanted);
  const candidates = candidatesOf(roles);
  if (candidates.length === 1) return candidates[0];
  const labels = labelsOf(sheet);
  const couldBeOne = sheet.format === 'text' && !sheet.names && roles.length === 2;
  const [first, second] = couldBeOne ? [sheet.cell(0, 0), sheet.cell(1, 0)] : [];
  const doubt = /^-?\d+,\d+$/.test(`${first},${second}`)
    ? ` If "${first},${second}" on line ${sheet.placeOf(0)} is one number, give --decimal comma.`
    : '';
  throw new HurstError(
    'invalid-parameter',
    candidates.length > 1
      ? `Several columns could be the signal: ${listLabels(candidates.map((i) => labels[i]))}. ` +
          `Choose one with --column.${doubt}`
      : `No column looks like a signal. ${roles
          .slice(0, 6)
          .map((role, i) => `${quoted(labels[i])} ${HOLDS[role]}`)
          .join(', ')}. ` + 'To measure one all the same, choose it with --column.',
  );
}

export function readSignal(sheet: Sheet, roles: ColumnRole[], column: number): Signal {
  const labels = labelsOf(sheet);
  const name = `Column ${quoted(labels[column])}`;
  if (sheet.kinds[column] === 'date') {
    const message = `${name} holds dates or times of day. Choose a column of numbers.`;
    throw new HurstError('invalid-parameter', message);
  }
  const given = sheet.numbers(column);
  const { time, order, faults } = checkSampling(sheet, roles, labels, column);
  const values = order ? Float64Array.from(order, (row) => given[row]) : given.slice();
  const where = (samples: number[]): string =>
    listPlaces(
      sheet.unit,
      samples.map((sample) => sheet.placeOf(order?.[sample] ?? sample)),
    );
  faults.push(...findGaps(values, where), ...findJumps(values, where));
  if (!roles.includes('time') && !roles.includes('index')) faults.push(...findEmptyLines(sheet));
  if (roles[column] === 'time' || roles[column] === 'index') {
    const message = `${name} looks like time or a row number. Columns are counted from 1.`;
    faults.unshift({ code: 'time-column', message, from: 0, to: values.length - 1 });
  }
  const suggestion = suggestSeries(values);
  const { series } = suggestion;
  const header = headerOf({
    format: sheet.format,
    width: values.length,
    height: 1,
    bitsStored: 64,
    notes: sheet.notes,
    signal: {
      column: labels.length > 1 ? labels[column] : null,
      ...(sheet.decimal && { decimal: sheet.decimal }),
      series,
      time,
      faults,
    },
  });
  return { header, values, suggestion };
}
