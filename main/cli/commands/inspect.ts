import type { Command } from 'commander';
import { aboutFile } from '#shared/errors.ts';
import type { TaskOutput } from '../../jobs/tasks.ts';
import { frameOption, inputFile, jsonOption } from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { printNotice, printTable, shortNumber } from '../output.ts';

const table: Display<TaskOutput<'inspect'>> = {
  all(images) {
    printTable([
      'file format size frames spacing photometric lossy min max mean'.split(' '),
      ...images.map((image) => [
        image.file,
        image.format,
        `${image.width}×${image.height}`,
        String(image.frames),
        image.pixelSpacingMm ? `${image.pixelSpacingMm.join(', ')} mm` : 'unknown',
        image.photometric,
        image.lossy ? 'yes' : 'no',
        ...[image.min, image.max, image.mean].map((value) => shortNumber(value)),
      ]),
    ]);
    for (const { file, notes } of images) notes.forEach((note) => printNotice(`${file}: ${note}`));
  },
};

export function addInspect(program: Command): void {
  program
    .command('inspect')
    .description('describe images')
    .argument('<FILE...>')
    .addOption(frameOption())
    .addOption(jsonOption())
    .action((files: string[], { frame, json }: { frame: number; json?: true }) =>
      withContext((context) =>
        forEachFile(context, files, json ? 'json' : table, (file) =>
          aboutFile(file, () => context.pool.run('inspect', { file: inputFile(file), frame })),
        ),
      ),
    );
}
