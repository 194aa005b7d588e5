import { InvalidArgumentError, Option, type Command } from 'commander';
import { flagOf } from '#shared/commands/flags.ts';
import type { Protocol, RegionSource } from '#shared/cohort/protocol.ts';
import { checkProtocol } from '#shared/cohort/scales.ts';
import type { Measurement } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { splitSettings } from '#shared/estimation/input-settings.ts';
import { parseNumbers } from '#shared/parameters.ts';
import { boundsOf } from '#shared/regions/spans.ts';
import type { Context } from '../../services/context.ts';
import { listProtocols } from '../../store/protocols.ts';
import { listLabels } from '../../tables/columns.ts';
import { shardOption, type Shard } from '../shards/shard.ts';

export interface CohortOptions {
  manifest?: string;
  tissue?: true;
  scalesMm?: [number, number];
  protocol?: string;
  shard?: Shard;
}

const OF_SIGNALS = ['column', 'decimal', 'series', 'stretch'];
/** A saved protocol settles all else. */
const BESIDE_PROTOCOL = ['protocol', 'manifest', 'shard', 'project', 'json', 'csv'];

function parseScales(text: string): [number, number] {
  const [from, to, ...rest] = parseNumbers(text) ?? [];
  if (from > 0 && to > from && rest.length === 0) return [from, to];
  throw new InvalidArgumentError('Give two lengths in mm, the smaller first, such as 0.2,0.8.');
}

export const tissueOption = (): Option =>
  new Option('--tissue', 'the tissue, found automatically, without background and labels');

export const addCohortOptions = (command: Command): Command =>
  command
    .option('--manifest <FILE>', 'a CSV table of images, with any masks, boxes and groups')
    .addOption(
      new Option('--scales-mm <A,B>', 'the scales as lengths, the same for every pixel spacing')
        .argParser(parseScales)
        .conflicts(['lags', 'band']),
    )
    .option('--protocol <NAME>', 'the region and settings that were saved in the app by this name')
    .addOption(shardOption());

export function checkCohortFlags(command: Command): void {
  const given = Object.keys(command.opts()).filter(
    (name) => command.getOptionValueSource(name) === 'cli',
  );
  const stray = given.find((name) => !BESIDE_PROTOCOL.includes(name));
  if (stray && given.includes('protocol')) {
    const message = `${flagOf(stray)} does not go with --protocol, which has its own region and settings.`;
    throw new HurstError('invalid-parameter', message);
  }
  const ofSignal = given.find((name) => OF_SIGNALS.includes(name));
  if (ofSignal && given.includes('project')) {
    const message = `${flagOf(ofSignal)} is for signals, and a project's cohort holds only images. Give the files by name.`;
    throw new HurstError('invalid-parameter', message);
  }
}

function regionOf({ shape }: Measurement, { tissue }: CohortOptions): RegionSource {
  if (!shape) return { kind: tissue ? 'tissue' : 'given' };
  // It was drawn on no image, so the least that would hold it stands in.
  const { x, y, width, height } = boundsOf(shape);
  const size = { width: Math.max(x + width, 1), height: Math.max(y + height, 1) };
  return { kind: 'template', shape, ...size, placing: 'pixels' };
}

/** With no flag for a region, it takes those that come with the images. */
export function protocolOfFlags(measurement: Measurement, options: CohortOptions): Protocol {
  const { input, method: own } = splitSettings(measurement.settings);
  return checkProtocol({
    region: regionOf(measurement, options),
    frame: measurement.frame,
    method: measurement.method,
    settings: { ...own, ...(input.volume && { volume: true }) },
    scalesMm: options.scalesMm ?? null,
  });
}

export function savedProtocol(context: Context, name: string): Protocol {
  const saved = context.hasStore ? listProtocols(context.db) : [];
  const alike = saved.filter((one) => one.name.toLowerCase() === name.trim().toLowerCase());
  const found = alike.length === 1 ? alike[0] : alike.find((one) => one.name === name);
  if (found) return checkProtocol(found.protocol);
  const known =
    saved.length > 0
      ? `The saved ones are ${listLabels(saved.map((one) => one.name))}.`
      : 'None is saved yet. Save one in the Cohort screen.';
  throw new HurstError('not-found', `There is no protocol "${name}". ${known}`);
}
