import { Option, type Command } from 'commander';
import { CURVED_SPACES } from '#shared/spaces/point-set.ts';
import type { TaskOutput } from '../../jobs/tasks.ts';
import type { SpaceChoice } from '../../spaces/read-space.ts';
import { inputFile, jsonOption } from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { printNotice, printTable } from '../output.ts';
import { spaceFileOptions } from '../space-options.ts';

const table: Display<TaskOutput<'indexFile'>> = {
  all(results) {
    printTable([
      ['file', 'space', 'points', 'fractional index', 'largest H'],
      ...results.map(({ file, space, points, fractionalIndex, maxHurst }) =>
        [file, space, points, fractionalIndex ?? 'infinite', maxHurst ?? 'infinite'].map(String),
      ),
    ]);
    for (const { file, notes } of results) notes.forEach((note) => printNotice(`${file}: ${note}`));
  },
};

export function addIndex(program: Command): void {
  const command = program
    .command('index')
    .description('give the fractional index, and so the largest H, of a finite space')
    .argument('<FILE...>', 'a Newick tree, an edge list, a distance matrix or points')
    .option('--tips', 'of a tree’s tips alone, without its inner nodes')
    .addOption(
      new Option('--space <NAME>', 'where the points lie (default: told from the file)').choices(
        CURVED_SPACES,
      ),
    );
  for (const option of [...spaceFileOptions(), jsonOption()]) command.addOption(option);
  command.action(
    (files: string[], { json, ...choice }: SpaceChoice & { tips?: true; json?: true }) =>
      withContext((context) =>
        forEachFile(context, files, json ? 'json' : table, async (file) => {
          const result = await context.jobs.run(`Computing the index of ${file}`, (watch) =>
            context.pool.run('indexFile', { file: inputFile(file), ...choice }, watch),
          );
          return { ...result, infinite: result.fractionalIndex === null };
        }),
      ),
  );
}
