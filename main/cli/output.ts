import { once } from 'node:events';
import type { Job } from '#shared/contract/records.ts';
import type { Failure } from '#shared/errors.ts';

export const EXIT_REFUSED = 1;
export const EXIT_WRONG_CALL = 2;

const CLEAR_LINE = '\r\u001b[K';
let progressShown = false;

/** Names come from files and users, and must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

export function showProgress([job]: Job[]): void {
  if (!process.stderr.isTTY) return;
  clearProgress();
  if (!job) return;
  const share = job.progress === null ? '…' : ` ${Math.round(100 * job.progress)}%`;
  process.stderr.write(printable(job.label).slice(0, process.stderr.columns - 6) + share);
  progressShown = true;
}

export function print(text: string): void {
  clearProgress();
  process.stdout.write(text);
}

/** Waits for a slow reader, so that lines do not pile up in memory. */
export async function drained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
}

export const printJson = (value: unknown): void => print(`${JSON.stringify(value)}\n`);

export function printNotice(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function printFailure({ message }: Failure): void {
  printNotice(`error: ${message}`);
  process.exitCode = EXIT_REFUSED;
}

export function printTable(rows: string[][]): void {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, i) =>
    cells.reduce((width, row) => Math.max(width, row[i].length), 0),
  );
  const lines = cells.map((row) => row.map((cell, i) => cell.padEnd(widths[i])).join('  '));
  print(lines.map((line) => `${line.trimEnd()}\n`).join(''));
}

export const shortNumber = (value: number, digits = 6): string =>
  String(Number(value.toPrecision(digits)));
