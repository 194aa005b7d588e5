import type { Command } from 'commander';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { aboutFile } from '#shared/errors.ts';
import type { TaskOutput } from '../../jobs/tasks.ts';
import { frameOption, inputFile, jsonOption } from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { print, printNotice, printTable, shortNumber } from '../output.ts';
import { addChoiceOptions } from '../signal-options.ts';

type Inspected = TaskOutput<'inspect'> & { file: string };

function printColumns(tables: Inspected[]): void {
  print('\n');
  printTable([
    ['file', 'column', 'holds', 'points', 'looks like'],
    ...tables.flatMap(({ file, columns = [] }) =>
      columns.map(({ label, role, points, suggestion }) => [
        file,
        label,
        role,
        String(points ?? '-'),
        suggestion ? suggestion.series + (suggestion.sure ? '' : ', perhaps') : '-',
      ]),
    ),
  ]);
  for (const { file, columns = [] } of tables) {
    const messages = columns.flatMap(({ problems }) => problems);
    new Set(messages).forEach((message) => printNotice(`warning: ${file}: ${message}`));
  }
}

const table: Display<TaskOutput<'inspect'>> = {
  all(images) {
    printTable([
      'file format size frames spacing photometric lossy min max mean'.split(' '),
      ...images.map((image) => [
        image.file,
        image.format,
        `${image.width}×${image.height}`,
        String(image.frames),
        image.pixelSpacingMm
          ? `${[...image.pixelSpacingMm, image.sliceSpacingMm ?? []].flat().join(', ')} mm`
          : 'unknown',
        image.photometric,
        image.lossy ? 'yes' : 'no',
        ...[image.min, image.max, image.mean].map((value) => shortNumber(value)),
      ]),
    ]);
    if (images.some(({ columns }) => columns)) printColumns(images);
    for (const { file, notes } of images) notes.forEach((note) => printNotice(`${file}: ${note}`));
  },
};

export function addInspect(program: Command): void {
  addChoiceOptions(program.command('inspect'))
    .description('describe images and signals')
    .argument('<FILE...>')
    .addOption(frameOption())
    .addOption(jsonOption())
    .action(
      (
        files: string[],
        { frame, json, ...choice }: SignalChoice & { frame: number; json?: true },
      ) =>
        withContext((context) =>
          forEachFile(context, files, json ? 'json' : table, (file) =>
            aboutFile(file, () =>
              context.pool.run('inspect', { file: inputFile(file), frame, choice }),
            ),
          ),
        ),
    );
}
