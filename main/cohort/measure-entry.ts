// What a worker does with one entry when nothing is stored.
import {
  applyProtocol,
  placeFixed,
  type AppliedRegion,
  type GivenRegion,
} from '#shared/cohort/apply-protocol.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { seriesWarnings } from '#shared/cohort/series-warnings.ts';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { aboutFile, seal, type Envelope } from '#shared/errors.ts';
import { framesOf } from '#shared/estimation/fit-to-input.ts';
import { noProgress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import { checkFrameIndex, type Series } from '#shared/raster/header.ts';
import { boundsOf } from '#shared/regions/spans.ts';
import { readInput } from '../files/input-file.ts';
import { openFiles } from '../imaging/series/open-files.ts';
import { estimate } from '../jobs/tasks/measuring.ts';
import { readRegionFile } from '../regions/read-region-file.ts';
import { reportOn } from '../signals/file-estimate.ts';
import { openInput } from '../signals/open-input.ts';
import type { Entry } from './entry.ts';
import type { RegionEstimate, RegionOutcome } from './region-outcome.ts';

export interface EntryRequest {
  entry: Entry;
  protocol: Protocol;
  /** For entries that are signals. */
  choice?: SignalChoice & { series?: Series };
}

/** A region that fails takes no other with it. An image that cannot be read throws. */
export async function measureEntry({
  entry,
  protocol,
  choice,
}: EntryRequest): Promise<RegionOutcome[]> {
  const { files } = entry;
  // Nothing is stored, so one file is spared its digest.
  const image = await (files.length > 1
    ? openFiles(files)
    : openInput(await readInput(files[0]), choice));
  const { header } = image;
  const { pixelSpacingMm, spacingSource } = header;
  checkFrameIndex(header, protocol.frame);
  const frame = await image.frame(protocol.frame);
  const attempt = <T>(work: () => T | Promise<T>): Promise<Envelope<T>> =>
    seal(() => aboutFile(entry.name, work));

  async function measure({ measurement, warnings }: AppliedRegion): Promise<RegionEstimate> {
    const frames: Frame[] = [];
    for (const index of framesOf(header, measurement)) {
      frames.push(index === protocol.frame ? frame : await image.frame(index));
    }
    const series = choice?.series && { series: choice.series };
    const settings = { ...measurement.settings, ...series };
    const input = { frames, facts: header, measurement: { ...measurement, settings } };
    const result = reportOn(estimate(input, noProgress), image, {
      ...measurement,
      settings: { ...series },
    });
    return {
      frame: measurement.frame,
      ...result,
      warnings: [...seriesWarnings(header), ...warnings, ...result.warnings],
      box: boundsOf(measurement.shape),
      pixelSpacingMm,
      spacingSource,
    };
  }

  const rows: RegionOutcome[] = [];
  async function addRows(given: GivenRegion[]): Promise<void> {
    for (const region of applyProtocol({ header, frame, protocol, given })) {
      rows.push({ region: region.name, outcome: await attempt(() => measure(region)) });
    }
  }

  if (protocol.region.kind !== 'given') return addRows([]).then(() => rows);
  const box = entry.whole ? placeFixed({ kind: 'whole' }, header) : entry.box;
  if (box) await addRows([{ name: 'Box', shape: box, frame: null }]);
  for (const file of entry.regionFiles) {
    const volume = Boolean(protocol.settings.volume);
    const read = await attempt(() =>
      readRegionFile({ file, image: header, frame: protocol.frame, volume }),
    );
    if (read.ok) await addRows(read.value);
    else rows.push({ region: file.name, outcome: read });
  }
  if (rows.length === 0) await addRows([]);
  return rows;
}
