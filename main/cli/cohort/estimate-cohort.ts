// `hurst estimate` on a folder or a manifest, or with a protocol: a row for each image and region.
import { basename } from 'node:path';
import type { Protocol } from '#shared/cohort/protocol.ts';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import type { Series } from '#shared/raster/header.ts';
import { hasRegion, type Entry } from '../../cohort/entry.ts';
import type { Context } from '../../services/context.ts';
import { inputFile } from '../arguments.ts';
import { drained, printFailure, printNotice } from '../output.ts';
import { shareOf } from '../shards/shard.ts';
import { nameCopies } from './copied-columns.ts';
import { csvDisplay, jsonDisplay, tableDisplay } from './displays.ts';
import { gatherInputs } from './inputs.ts';
import { measureAll } from './measure-all.ts';
import { savedProtocol, type CohortOptions } from './options.ts';
import { Spacings } from './spacings.ts';

export interface CohortCall extends CohortOptions, SignalChoice {
  series?: Series;
  mask?: string;
  project?: string;
  json?: true;
  csv?: true;
}

/** A region from the call takes the place of those that came with the images. */
function settleRegions(entries: Entry[], protocol: Protocol, call: CohortCall): Protocol {
  const hasOwn = entries.some(hasRegion);
  if (hasOwn && (call.mask !== undefined || protocol.region.kind !== 'given')) {
    printNotice(
      'note: The masks, ImageJ regions or boxes of the images are not used, as another region is asked for.',
    );
  }
  if (call.mask !== undefined) {
    const regions = { regionFiles: [inputFile(call.mask)], box: null, whole: undefined };
    entries.forEach((entry) => Object.assign(entry, regions));
    return protocol;
  }
  const isWhole = protocol.region.kind === 'given' && !hasOwn && call.protocol === undefined;
  return isWhole ? { ...protocol, region: { kind: 'whole' } } : protocol;
}

const describe = ({ name, files, regionFiles, box, group, columns }: Entry): unknown => [
  [name, files.length, box, group, columns],
  regionFiles.map((file) => basename(file.name)),
];

export async function estimateCohort(
  context: Context,
  paths: string[],
  ofFlags: Protocol,
  call: CohortCall,
): Promise<void> {
  const { project, column, decimal, series } = call;
  const asked = call.protocol === undefined ? ofFlags : savedProtocol(context, call.protocol);
  const { entries, notes, ...gathered } = await gatherInputs(context, paths, call.manifest);
  const copied = nameCopies(gathered.copied);
  const renamed = copied
    .filter(([given, shown]) => given !== shown)
    .map(
      ([given, shown]) =>
        `The column "${given}" is copied as "${shown}", as a result has its name.`,
    );
  for (const note of [...notes, ...renamed]) printNotice(`note: ${note}`);
  if (entries.length === 0) {
    throw new HurstError('not-found', `${paths.join(', ')}: There are no images to measure.`);
  }
  const protocol = settleRegions(entries, asked, call);
  const request = { protocol, choice: { column, decimal, series } };
  const inMm = protocol.scalesMm !== null;
  const share = shareOf(entries, call.shard, { call: request, describe, inMm });
  const display = call.json ? jsonDisplay : call.csv ? csvDisplay : tableDisplay;
  const show = display({ entries, copied, method: protocol.method, kept: project !== undefined });
  const results =
    project === undefined
      ? measureAll(context, share.items, request)
      : (await import('./into-project.ts')).measureIntoProject(context, project, entries, protocol);

  const spacings = new Spacings();
  let position = 0;
  for await (const [entry, rows] of results) {
    for (const [i, row] of rows.entries()) {
      if (!row.outcome.ok) printFailure(row.outcome.error);
      else if (!row.stored?.excluded) spacings.add(row.outcome.value);
      show({
        ...row,
        entry: { ...entry, group: (row.stored ?? entry).group },
        mark: share.markOf?.(position, i, rows.length),
      });
    }
    position++;
    await drained();
  }
  spacings.warn(inMm);
}
