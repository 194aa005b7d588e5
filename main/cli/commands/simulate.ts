import { randomInt } from 'node:crypto';
import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Simulation, SimulationResult } from '#shared/contract/records.ts';
import { models } from '#shared/models/registry.ts';
import { completeSimulation } from '#shared/models/simulate.ts';
import { checkWritable } from '../../imaging/write-field.ts';
import { keepSimulation, simulateToFile } from '../../services/simulating.ts';
import { findOrCreateProject } from '../../store/projects.ts';
import {
  addParameterOptions,
  checkCall,
  jsonOption,
  positiveNumber,
  projectOption,
  wholeNumber,
} from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { printNotice, printTable, shortNumber } from '../output.ts';

interface Options {
  out: string;
  space: string;
  size: number[];
  seed?: number;
  count?: number;
  project?: string;
  json?: true;
}

function parseSize(text: string): number[] {
  const sides = text.split(/[x×]/i);
  if (sides.length <= 3) return sides.map(positiveNumber);
  throw new InvalidArgumentError('Give N, WxH or WxHxD.');
}

const table: Display<Simulation & SimulationResult & { notes: string[] }> = {
  all([{ file, model, size, seed, method, exact, error, notes }]) {
    const law = exact ? 'exact' : `variogram within ${shortNumber(100 * error, 2)}%`;
    printTable([
      ['model', 'size', 'seed', 'method', 'law', 'file'],
      [model, size.join('×'), String(seed), method, law, file],
    ]);
    notes.forEach(printNotice);
  },
};

function run(request: Simulation, { out, project, json }: Options): Promise<void> {
  return withContext((context) =>
    forEachFile(context, [out], json ? 'json' : table, async () => {
      const simulation = completeSimulation(request);
      const { notes, ...simulated } = await simulateToFile(context, simulation, out);
      const report = { ...simulation, ...simulated.result, notes };
      if (!project) return report;
      const { id } = findOrCreateProject(context.db, project);
      const kept = await keepSimulation(context, id, basename(out), simulation, simulated);
      return { ...report, run: kept.id };
    }),
  );
}

export function addSimulate(program: Command): void {
  const simulate = program.command('simulate').description('simulate a random field');
  for (const [model, { title, parameters }] of Object.entries(models)) {
    const command = simulate.command(model).description(title);
    const settings = addParameterOptions(command, parameters);
    command
      .requiredOption('--out <F>', 'the file to write; its extension picks the format')
      .option('--space <NAME>', 'where the field lives', 'plane')
      .addOption(
        new Option('--size <N|WxH>', 'points on each side')
          .argParser(parseSize)
          .default([256], '256'),
      )
      .option('--seed <S>', 'the same seed gives the same field (default: random)', wholeNumber)
      .option('--count <N>', 'independent fields, on a new first axis', positiveNumber)
      .addOption(projectOption('keep the field and the run in this project'))
      .addOption(jsonOption())
      .action((options: Options) => {
        const { out, space, size, seed = randomInt(2 ** 32), count = null } = options;
        checkCall(command, () => checkWritable(out));
        return run({ model, space, size, seed, count, settings: settings() }, options);
      });
  }
}
