import { Option, type Command } from 'commander';
import { flagOf } from '#shared/commands/flags.ts';
import type { Measurement } from '#shared/contract/records.ts';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { DEFAULT_METHOD, estimators } from '#shared/estimation/registry.ts';
import type { Parameters, Settings } from '#shared/parameters.ts';
import { seriesSchema, type Series } from '#shared/raster/header.ts';
import { collectAlone, withSteadyMemory } from '../../cohort/steady-memory.ts';
import { isFolder } from '../../files/walk.ts';
import { estimateFile, estimateIntoProject } from '../../services/file-measuring.ts';
import {
  addParameterOptions,
  checkCall,
  frameOption,
  inputFile,
  jsonOption,
  projectOption,
} from '../arguments.ts';
import { asJson, forEachFile, withContext } from '../batch.ts';
import {
  addCohortOptions,
  checkCohortFlags,
  protocolOfFlags,
  tissueOption,
  type CohortOptions,
} from '../cohort/options.ts';
import { addCurvedOptions, checkFlat, estimateOnSpace } from '../curved-estimate.ts';
import { estimatesAsCsv, printEstimates } from '../estimate-display.ts';
import { shapeOptions, stretchOption, type ShapeOptions } from '../shape-options.ts';
import { shareOf } from '../shards/shard.ts';
import { addChoiceOptions, sayingWhatWasRead } from '../signal-options.ts';

interface Options extends ShapeOptions, SignalChoice, CohortOptions {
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

function checkInputs(files: string[], { manifest }: Options): void {
  if (files.length > 0 === (manifest === undefined)) return;
  const message =
    manifest === undefined
      ? "missing required argument 'FILE'. Give files, a folder or --manifest."
      : `--manifest lists the images itself, so leave out ${files[0]}.`;
  throw new HurstError('invalid-parameter', message);
}

/** A folder among plain files is refused in its row, so that `hurst estimate *` has one output. */
const isCohort = (files: string[], { tissue, scalesMm, protocol }: Options): boolean =>
  (tissue ?? scalesMm ?? protocol) !== undefined || files.every(isFolder);

function estimateAll(files: string[], measurement: Measurement, options: Options): Promise<void> {
  const mask = options.mask === undefined ? null : inputFile(options.mask);
  const { project, csv, json, column, decimal } = options;
  const { frame, method } = measurement;
  const call = [measurement, options.mask, column, decimal];
  const { items, markOf } = shareOf(files, options.shard, { call, describe: (file) => file });
  let position = 0;
  const mark = markOf && (() => ({ shard: markOf(position++, 0, 1) }));
  const text = csv
    ? estimatesAsCsv({ frame, method }, project !== undefined, mark)
    : { all: printEstimates };
  return withContext((context) =>
    forEachFile(
      context,
      items,
      json ? asJson(mark) : sayingWhatWasRead(text),
      async (file, turn) => {
        const request = { file: inputFile(file), mask, measurement, choice: { column, decimal } };
        const estimate = await (project === undefined
          ? estimateFile(context, request)
          : estimateIntoProject(context, project, request, turn));
        return { frame, ...estimate };
      },
    ),
  );
}

export function addEstimate(program: Command): void {
  const command = program
    .command('estimate')
    .description('estimate H, with its 95% interval')
    .argument('[FILE...]', 'images or signals, or folders of images');
  shapeOptions(stretchOption(), tissueOption()).forEach((option) => command.addOption(option));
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
  addCohortOptions(command)
    .addOption(projectOption('keep the images and runs in this project'))
    .addOption(jsonOption())
    .addOption(new Option('--csv', 'print a CSV table').conflicts('json'))
    .action(async (files: string[], options: Options) => {
      checkCall(command, () => checkInputs(files, options));
      if ('space' in options) return estimateOnSpace(command, files);
      const { roi, ellipse, polygon, stretch, frame, method, series, volume } = options;
      const given = { shape: roi ?? ellipse ?? polygon ?? stretch ?? null, frame, method };
      const input = { ...(series && { series }), ...(volume && { volume }) };
      const measurement = checkCall(command, () => {
        checkFlat(command);
        checkFlags(method, settings());
        return completeMeasurement({ ...given, settings: { ...settings(), ...input } });
      });
      if (!isCohort(files, options)) return estimateAll(files, measurement, options);
      const protocol = checkCall(command, () => {
        checkCohortFlags(command);
        return protocolOfFlags(measurement, options);
      });
      const { estimateCohort } = await import('../cohort/estimate-cohort.ts');
      collectAlone();
      return withSteadyMemory(() =>
        withContext((context) => estimateCohort(context, files, protocol, options)),
      );
    });
}
