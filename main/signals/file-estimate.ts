import type { Measurement } from '#shared/contract/records.ts';
import type { Estimate, Warning } from '#shared/estimation/estimate.ts';
import { splitSettings } from '#shared/estimation/input-settings.ts';
import type { Suggestion } from '#shared/estimation/signal/suggest-series.ts';
import type { ImageHeader, Series } from '#shared/raster/header.ts';

/** An estimate of a file. That of a signal also says what was read, and as what. */
export type FileEstimate = Estimate & { column?: string | null; series?: Series; notes?: string[] };

function assumed({ series, sure }: Suggestion): Warning {
  const reading = series === 'path' ? 'a path' : 'increments';
  const reason = sure ? 'which it looks like' : 'though its values leave that in doubt';
  const message = `The signal is taken as ${reading}, ${reason}. Give --series path or --series increments to choose.`;
  return { code: 'series-assumed', message };
}

/** `asked` is the measurement as the caller gave it, with or without a series. */
export function reportOn(
  estimate: Estimate,
  { header, suggestion }: { header: ImageHeader; suggestion?: Suggestion },
  asked: Measurement,
): FileEstimate {
  const { notes, signal, format } = header;
  if (!signal || !suggestion) return format === 'text' ? { ...estimate, notes } : estimate;
  const { series } = splitSettings(asked.settings).input;
  return {
    column: signal.column,
    series: series ?? suggestion.series,
    ...estimate,
    warnings: [...(series ? [] : [assumed(suggestion)]), ...estimate.warnings],
    notes,
  };
}
