import { dirname } from 'node:path';
import { HurstError } from '#shared/errors.ts';
import { freeBytesAt } from '../files/system-errors.ts';

const DAMAGED =
  'it is damaged. Save what you can with "hurst projects export NAME --rescue". ' +
  'Then move it aside to start afresh, or restore a backup';
const FULL = 'the disk is full. Free some space and try again';
const READ_ONLY = 'it or its folder is read-only. Give yourself leave to write there';
const CAUSES: Record<string, string> = {
  FULL,
  READONLY: READ_ONLY,
  CANTOPEN: READ_ONLY,
  CORRUPT: DAMAGED,
  NOTADB: DAMAGED,
  BUSY: 'another program keeps it locked. Try again in a moment',
  IOERR: 'the disk reported an error. Check that it is connected and has room',
};

/** With less room than this, SQLite's failure to make or grow a journal is put down to that. */
const NEARLY_FULL_BYTES = 2 ** 16;

export const refusal = (path: string, cause: string): HurstError =>
  new HurstError('database', `The database ${path} cannot be used: ${cause}.`);

export const damage = (path: string): HurstError => refusal(path, DAMAGED);

const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code);

/** "BUSY" for SQLITE_BUSY_SNAPSHOT and the like, and "" for an error that is not SQLite's. */
export const kindOf = (error: unknown): string => /^SQLITE_([A-Z]+)/.exec(codeOf(error))?.[1] ?? '';

export const showsDamage = (error: unknown): boolean => CAUSES[kindOf(error)] === DAMAGED;

/** Turns SQLite's complaints about the file or the disk into advice. Other errors pass through. */
export function explainDatabaseError(error: unknown, path: string): unknown {
  const kind = kindOf(error);
  const vague = kind === 'IOERR' || kind === 'CANTOPEN';
  const cause = vague && freeBytesAt(dirname(path)) < NEARLY_FULL_BYTES ? FULL : CAUSES[kind];
  return cause ? refusal(path, cause) : error;
}
