import type { Command } from 'commander';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { aboutFile } from '#shared/errors.ts';
import { writeWhole } from '../../files/write-file.ts';
import { checkWritable } from '../../imaging/write-field.ts';
import { checkCall, frameOption, inputFile, jsonOption } from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { printNotice, printTable } from '../output.ts';
import { isSameFile } from '../same-file.ts';
import { addChoiceOptions } from '../signal-options.ts';

interface Options extends SignalChoice {
  out: string;
  frame: number;
  json?: true;
}

const table: Display<{ out: string; width: number; height: number; notes: string[] }> = {
  all([{ file, out, width, height, notes }]) {
    printTable([
      ['file', 'size', 'out'],
      [file, `${width}×${height}`, out],
    ]);
    notes.forEach(printNotice);
  },
};

export function addConvert(program: Command): void {
  addChoiceOptions(program.command('convert'))
    .description('write the values of one frame in another format')
    .argument('<FILE>')
    .requiredOption('--out <F>', 'the file to write; its extension picks the format')
    .addOption(frameOption())
    .addOption(jsonOption())
    .action((file: string, { out, frame, json, column, decimal }: Options, command: Command) => {
      checkCall(command, () => checkWritable(out));
      if (isSameFile(file, out)) command.error('error: --out would overwrite the input.');
      return withContext((context) =>
        forEachFile(context, [file], json ? 'json' : table, async () => {
          const { bytes, ...written } = await aboutFile(file, () =>
            context.pool.run('convert', {
              file: inputFile(file),
              frame,
              out,
              choice: { column, decimal },
            }),
          );
          await writeWhole(out, bytes);
          return { out, frame, ...written };
        }),
      );
    });
}
