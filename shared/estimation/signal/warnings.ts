import type { Fault, Series } from '../../raster/header.ts';
import type { Warning } from '../estimate.ts';
import type { Stretch } from './path.ts';
import { suggestSeries, type Suggestion } from './suggest-series.ts';

const GAP_HANDLING: Record<Series, string> = {
  path: 'The path is measured around them.',
  increments: 'The increments on either side are joined, which pulls H a little towards 0.5.',
};

export function seriesWarnings(series: Series, suggestion: Suggestion): Warning[] {
  if (!suggestion.sure || suggestion.series === series) return [];
  const message =
    series === 'path'
      ? 'The signal is taken as a path, but it stays near one level, as increments do. H then ' +
        'reads near 0 whatever it is. If these are steps, returns or noise, choose increments.'
      : 'The signal is taken as increments, but it wanders, as a path does. H then reads 1 or ' +
        'more whatever it is. If these are positions, levels or prices, choose path.';
  return [{ code: 'series-mismatch', message }];
}

/** `general` are the warnings that the same values would get as an image. */
export function signalWarnings(
  { start, values, points }: Stretch,
  series: Series,
  faults: Fault[],
  general: Warning[],
): Warning[] {
  const own = faults
    .filter(({ from, to }) => from < start + values.length && to >= start)
    .filter(({ code }) => code !== 'gaps' || points < values.length)
    .map(({ code, message }) => ({
      code,
      message: code === 'gaps' ? `${message} ${GAP_HANDLING[series]}` : message,
    }));
  const reworded = general
    .filter(({ code }) => code !== 'missing-pixels' || !own.some((one) => one.code === 'gaps'))
    .map(({ code, message }) => ({
      code,
      message: message.replace(/\bregion\b/g, 'stretch').replace(/\bpixel/g, 'sample'),
    }));
  return [...seriesWarnings(series, suggestSeries(values)), ...own, ...reworded];
}
