import { Option, type Command } from 'commander';
import type { MapSummary } from '#shared/contract/maps.ts';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { completeMapSettings, mapParameters } from '#shared/estimation/map/settings.ts';
import { seriesSchema, type Series } from '#shared/raster/header.ts';
import { checkWritable } from '../../imaging/write-field.ts';
import type { WrittenMap } from '../../jobs/tasks/maps.ts';
import {
  addParameterOptions,
  checkCall,
  frameOption,
  inputFile,
  jsonOption,
} from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { printNotice, printTable, shortNumber } from '../output.ts';
import { isSameFile } from '../same-file.ts';
import { shapeOptions, type ShapeOptions } from '../shape-options.ts';
import { addChoiceOptions } from '../signal-options.ts';

interface Options extends ShapeOptions, SignalChoice {
  series?: Series;
  out: string;
  frame: number;
  json?: true;
}

function windowText({ window, windowMm }: MapSummary): string {
  const sides = new Set(windowMm?.map((side) => shortNumber(side, 3)));
  return windowMm ? `${window} px, ${[...sides].join('×')} mm` : `${window} px`;
}

const table: Display<WrittenMap & { out: string }> = {
  all([map]) {
    const { file, out, width, height } = map;
    const share = `${shortNumber((100 * map.defined) / (width * height), 3)}%`;
    const figures = [map.mean, map.deviation, map.standardError].map((value) => value.toFixed(3));
    printTable([
      ['file', 'size', 'window', 'defined', 'mean H', 'spread', 'standard error', 'out'],
      [file, `${width}×${height}`, windowText(map), share, ...figures, out],
    ]);
    if (map.column) printNotice(`Column "${map.column}" is mapped.`);
    map.warnings.forEach(({ message }) => printNotice(`warning: ${message}`));
    map.notes.forEach(printNotice);
  },
};

export function addMap(program: Command): void {
  const command = program
    .command('map')
    .description('write local H at every pixel, with NaN where it is undefined')
    .argument('<FILE>')
    .requiredOption('--out <F>', 'the file to write; its extension picks the format');
  const given = addParameterOptions(command, mapParameters);
  shapeOptions().forEach((option) => command.addOption(option));
  addChoiceOptions(command)
    .addOption(new Option('--series <KIND>', 'what a signal holds').choices(seriesSchema.options))
    .addOption(frameOption())
    .addOption(jsonOption())
    .action((file: string, options: Options) => {
      const { out, frame, json, mask, roi, ellipse, polygon, column, decimal, series } = options;
      checkCall(command, () => checkWritable(out));
      const settings = checkCall(command, () => completeMapSettings(given()));
      if ([file, mask ?? file].some((input) => isSameFile(input, out))) {
        command.error('error: --out would overwrite the input.');
      }
      const request = {
        file: inputFile(file),
        mask: mask === undefined ? null : inputFile(mask),
        shape: roi ?? ellipse ?? polygon ?? null,
        frame,
        settings,
        choice: { column, decimal },
        series,
        out,
      };
      return withContext((context) =>
        forEachFile(context, [file], json ? 'json' : table, async () => {
          const summary = await context.jobs.run(`Mapping ${file}`, (watch) =>
            context.pool.run('mapFile', request, watch),
          );
          return { out, frame, ...summary };
        }),
      );
    });
}
