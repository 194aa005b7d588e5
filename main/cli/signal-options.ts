import { Option, type Command } from 'commander';
import type { FileEstimate } from '../signals/file-estimate.ts';
import type { Display } from './batch.ts';
import { printNotice } from './output.ts';

export const addChoiceOptions = (command: Command): Command =>
  command
    .option('--column <NAME>', "a table's column, by its name or its number from 1")
    .addOption(
      new Option('--decimal <MARK>', 'the decimal mark, where a table leaves it open').choices([
        'point',
        'comma',
      ]),
    );

/** Adds to a display, on standard error, which column was measured and what was left out. */
export function sayingWhatWasRead<T extends FileEstimate>(display: Display<T>): Display<T> {
  return {
    ...display,
    each(file, outcome) {
      display.each?.(file, outcome);
      if (!outcome.ok) return;
      const { column, series, notes = [] } = outcome.value;
      const reading = series === 'path' ? 'a path' : series;
      if (column) printNotice(`${file}: Column "${column}" is measured, as ${reading}.`);
      notes.forEach((note) => printNotice(`${file}: ${note}`));
    },
  };
}
