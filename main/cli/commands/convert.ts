import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { aboutFile } from '#shared/errors.ts';
import { writeWhole } from '../../files/write-file.ts';
import { checkWritable } from '../../imaging/write-field.ts';
import { checkCall, frameOption, inputFile, jsonOption } from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { printNotice, printTable } from '../output.ts';

interface Options {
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

function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('write the values of one frame in another format')
    .argument('<FILE>')
    .requiredOption('--out <F>', 'the file to write; its extension picks the format')
    .addOption(frameOption())
    .addOption(jsonOption())
    .action((file: string, { out, frame, json }: Options, command: Command) => {
      checkCall(command, () => checkWritable(out));
      if (isSameFile(file, out)) command.error('error: --out would overwrite the input.');
      return withContext((context) =>
        forEachFile(context, [file], json ? 'json' : table, async () => {
          const { bytes, ...written } = await aboutFile(file, () =>
            context.pool.run('convert', { file: inputFile(file), frame, out }),
          );
          await writeWhole(out, bytes);
          return { out, frame, ...written };
        }),
      );
    });
}
