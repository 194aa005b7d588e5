import { Option, type Command } from 'commander';
import type { Measurement } from '#shared/contract/records.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { DEFAULT_METHOD, estimators } from '#shared/estimation/registry.ts';
import type { Parameters } from '#shared/parameters.ts';
import { estimateFile, estimateIntoProject } from '../../services/file-measuring.ts';
import {
  addParameterOptions,
  checkCall,
  frameOption,
  inputFile,
  jsonOption,
  projectOption,
} from '../arguments.ts';
import { forEachFile, withContext } from '../batch.ts';
import { estimatesAsCsv, printEstimates } from '../estimate-display.ts';
import { shapeOptions, type ShapeOptions } from '../shape-options.ts';

interface Options extends ShapeOptions {
  frame: number;
  method: string;
  project?: string;
  json?: true;
  csv?: true;
}

function estimateAll(files: string[], measurement: Measurement, options: Options): Promise<void> {
  const mask = options.mask === undefined ? null : inputFile(options.mask);
  const { project, csv, json } = options;
  const { frame, method } = measurement;
  const text = csv
    ? estimatesAsCsv({ frame, method }, project !== undefined)
    : { all: printEstimates };
  return withContext((context) =>
    forEachFile(context, files, json ? 'json' : text, async (file, turn) => {
      const request = { file: inputFile(file), mask, measurement };
      const estimate = await (project === undefined
        ? estimateFile(context, request)
        : estimateIntoProject(context, project, request, turn));
      return { frame, ...estimate };
    }),
  );
}

export function addEstimate(program: Command): void {
  const command = program
    .command('estimate')
    .description('estimate H, with its 95% interval')
    .argument('<FILE...>');
  shapeOptions().forEach((option) => command.addOption(option));
  command
    .addOption(frameOption())
    .addOption(
      new Option('--method <NAME>', 'the estimator')
        .choices(Object.keys(estimators))
        .default(DEFAULT_METHOD),
    );
  const tables = Object.values(estimators).map(({ parameters }) => parameters);
  const settings = addParameterOptions(command, Object.assign({}, ...tables) as Parameters);
  command
    .addOption(projectOption('keep the images and runs in this project'))
    .addOption(jsonOption())
    .addOption(new Option('--csv', 'print a CSV table').conflicts('json'))
    .action((files: string[], options: Options) => {
      const { roi, ellipse, polygon, frame, method } = options;
      const given = { shape: roi ?? ellipse ?? polygon ?? null, frame, method };
      const measurement = checkCall(command, () =>
        completeMeasurement({ ...given, settings: settings() }),
      );
      return estimateAll(files, measurement, options);
    });
}
