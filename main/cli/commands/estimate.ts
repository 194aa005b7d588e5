import { Option, type Command } from 'commander';
import type { Measurement } from '#shared/contract/records.ts';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { DEFAULT_METHOD, estimators } from '#shared/estimation/registry.ts';
import type { Parameters, Settings } from '#shared/parameters.ts';
import { seriesSchema, type Series } from '#shared/raster/header.ts';
import { estimateFile, estimateIntoProject } from '../../services/file-measuring.ts';
import {
  addParameterOptions,
  checkCall,
  flagOf,
  frameOption,
  inputFile,
  jsonOption,
  projectOption,
} from '../arguments.ts';
import { forEachFile, withContext } from '../batch.ts';
import { addCurvedOptions, checkFlat, estimateOnSpace } from '../curved-estimate.ts';
import { estimatesAsCsv, printEstimates } from '../estimate-display.ts';
import { shapeOptions, stretchOption, type ShapeOptions } from '../shape-options.ts';
import { addChoiceOptions, sayingWhatWasRead } from '../signal-options.ts';

interface Options extends ShapeOptions, SignalChoice {
  series?: Series;
  volume?: true;
  frame: number;
  method: string;
  project?: string;
  json?: true;
  csv?: true;
}

/** The command has the flags of every method, and a run takes only those of its own. */
function checkFlags(method: string, settings: Settings): void {
  const takes = (one: string, name: string): boolean => name in estimators[one].parameters;
  const foreign = Object.keys(settings).find((name) => !takes(method, name));
  if (foreign === undefined) return;
  const owners = Object.keys(estimators).filter((one) => takes(one, foreign));
  throw new HurstError(
    'invalid-parameter',
    `${flagOf(foreign)} belongs to --method ${owners.join(' or ')}, and the method is ${method}. ` +
      `Give --method ${owners[0]}, or leave out ${flagOf(foreign)}.`,
  );
}

function estimateAll(files: string[], measurement: Measurement, options: Options): Promise<void> {
  const mask = options.mask === undefined ? null : inputFile(options.mask);
  const { project, csv, json, column, decimal } = options;
  const { frame, method } = measurement;
  const text = csv
    ? estimatesAsCsv({ frame, method }, project !== undefined)
    : { all: printEstimates };
  return withContext((context) =>
    forEachFile(context, files, json ? 'json' : sayingWhatWasRead(text), async (file, turn) => {
      const request = { file: inputFile(file), mask, measurement, choice: { column, decimal } };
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
  shapeOptions(stretchOption()).forEach((option) => command.addOption(option));
  addChoiceOptions(command)
    .addOption(
      new Option(
        '--series <KIND>',
        'what a signal holds (default: whichever it looks like)',
      ).choices(seriesSchema.options),
    )
    .addOption(frameOption())
    .option('--volume', 'measure through all the frames, along x, y and z')
    .addOption(
      new Option('--method <NAME>', 'the estimator')
        .choices([...Object.keys(estimators), 'likelihood'])
        .default(DEFAULT_METHOD),
    );
  const tables = Object.values(estimators).map(({ parameters }) => parameters);
  const settings = addParameterOptions(
    command,
    Object.assign({}, ...tables.toReversed()) as Parameters,
  );
  addCurvedOptions(command);
  command
    .addOption(projectOption('keep the images and runs in this project'))
    .addOption(jsonOption())
    .addOption(new Option('--csv', 'print a CSV table').conflicts('json'))
    .action((files: string[], options: Options) => {
      if ('space' in options) return estimateOnSpace(command, files);
      const { roi, ellipse, polygon, stretch, frame, method, series, volume } = options;
      const given = { shape: roi ?? ellipse ?? polygon ?? stretch ?? null, frame, method };
      const input = { ...(series && { series }), ...(volume && { volume }) };
      const measurement = checkCall(command, () => {
        checkFlat(command);
        checkFlags(method, settings());
        return completeMeasurement({ ...given, settings: { ...settings(), ...input } });
      });
      return estimateAll(files, measurement, options);
    });
}
