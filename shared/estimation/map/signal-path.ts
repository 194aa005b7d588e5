import { HurstError } from '../../errors.ts';
import { frameValues, greyFrame, type Frame } from '../../raster/frame.ts';
import type { ImageHeader, Series } from '../../raster/header.ts';
import type { Warning } from '../estimate.ts';
import { suggestSeries } from '../signal/suggest-series.ts';
import { seriesWarnings } from '../signal/warnings.ts';

/** Gaps stay where they are, so that the map lines up with the file and no window spans one. */
function runningSum(increments: Float64Array): Float64Array {
  let total = 0;
  return increments.map((step) => (Number.isFinite(step) ? (total += step) : NaN));
}

function assumed(series: Series): Warning {
  const reading = series === 'path' ? 'a path' : series;
  const message = `The signal is taken as ${reading}. Give --series to choose.`;
  return { code: 'series-assumed', message };
}

/** What is mapped of a file's frame: an image as it is, and a signal as a path. */
export function asPath(
  frame: Frame,
  { signal }: ImageHeader,
  chosen?: Series,
): { frame: Frame; series?: Series; warnings: Warning[] } {
  if (!signal) {
    if (!chosen) return { frame, warnings: [] };
    throw new HurstError('invalid-parameter', 'This is an image, so it has no --series.');
  }
  const series = chosen ?? signal.series;
  const values = frameValues(frame);
  const doubts = chosen ? seriesWarnings(chosen, suggestSeries(values)) : [assumed(series)];
  return {
    frame: greyFrame(frame, series === 'path' ? values : runningSum(values)),
    series,
    warnings: [...doubts, ...signal.faults.map(({ code, message }) => ({ code, message }))],
  };
}
