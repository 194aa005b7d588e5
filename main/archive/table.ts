import * as z from 'zod';
import { idSchema } from '#shared/contract/records.ts';

/** A row as the archive holds it: by column, with JSON columns spelt out. */
export type Row = Record<string, unknown>;

/** The new number of a table's row, or null if that row does not travel. */
export type Renumber = (table: string, id: number) => number | null;

export interface Column {
  schema: z.ZodType;
  /** The database holds it as JSON text. */
  json?: true;
  /** The table whose row it numbers. */
  of?: string;
}

/** How one table of the database travels. */
export interface Table {
  name: string;
  /** Picks the rows of the project `:project`, but for the images in the list `:lost`. */
  where: string;
  columns: Record<string, Column>;
  /** The columns that stay behind, and what an imported row has in them. */
  leftOut?: Record<string, number | null>;
  /** Fields of the archive's rows that are no columns. */
  extras?: string[];
  /** A condition that involves several columns. */
  rule?: z.ZodType;
  /** Renumbers what a JSON column refers to. */
  renumberWithin?(row: Row, renumber: Renumber): Row;
}

export const plain = (schema: z.ZodType): Column => ({ schema });
export const json = (schema: z.ZodType): Column => ({ schema, json: true });
export const rowOf = (table: string): Column => ({ schema: idSchema, of: table });
export const optional = (column: Column): Column => ({
  ...column,
  schema: column.schema.nullable(),
});

export const text = plain(z.string());
export const flag = plain(z.literal([0, 1]));

export const LIVE = 'project_id = :project AND deleted_at IS NULL';
export const LIVE_IMAGES = `SELECT id FROM images
  WHERE ${LIVE} AND complete AND id NOT IN (SELECT value FROM json_each(:lost))`;

export function renumbered(table: Table, row: Row, renumber: Renumber): Row {
  const changed = { ...row };
  for (const [name, { of }] of Object.entries(table.columns)) {
    if (of && row[name] !== null) changed[name] = renumber(of, row[name] as number);
  }
  return table.renumberWithin?.(changed, renumber) ?? changed;
}

/** A function that says what is wrong with a row, or null. */
export function faultFinder(table: Table): (row: unknown) => string | null {
  const shape = Object.entries(table.columns).map(([name, { schema }]) => [name, schema]);
  const extras = (table.extras ?? []).map((name) => [name, z.unknown()]);
  const columns = z.strictObject(Object.fromEntries([...shape, ...extras]));
  return (row) => {
    const issue = (columns.safeParse(row).error ?? table.rule?.safeParse(row).error)?.issues[0];
    return issue ? [issue.path.join('.'), issue.message].filter(Boolean).join(': ') : null;
  };
}

/** Its JSON columns, turned from text into values or back. */
export function withJson(table: Table, row: Row, turn: (value: never) => unknown): Row {
  const changed = { ...row };
  for (const [name, { json }] of Object.entries(table.columns)) {
    if (json && row[name] !== null) changed[name] = turn(row[name] as never);
  }
  return changed;
}
