import { HurstError } from '../errors.ts';
import type { Warning } from '../estimation/estimate.ts';
import { completeMeasurement } from '../estimation/estimate-region.ts';
import { estimators } from '../estimation/registry.ts';
import type { Settings } from '../parameters.ts';
import type { PixelSpacing } from '../raster/header.ts';
import type { Protocol } from './protocol.ts';

type Range = [number, number];
type Spacing = NonNullable<PixelSpacing>;

/** A scale that is out by more than this factor is no longer the one that was asked for. */
const NEAR = 1.25;
const MOST_STEPS = 16;

const short = (value: number): number => Number(value.toPrecision(3));
export const rangeText = ([from, to]: Range): string => `${short(from)} to ${short(to)} mm`;
const isNear = (a: number, b: number): boolean => Math.max(a / b, b / a) <= NEAR;

/** The setting that holds a method's scales. Without one, it cannot take them in mm. */
export const scaleSetting = (method: string): 'lags' | 'band' | undefined =>
  (['lags', 'band'] as const).find((name) => Object.hasOwn(estimators[method].parameters, name));

/** The whole number, from 1 on, that is nearest on a logarithmic axis. */
function nearestLag(pixels: number): number {
  const below = Math.floor(pixels);
  return pixels ** 2 < below * (below + 1) ? below : below + 1;
}

/**
 * Every detector aims at the same ladder of lengths, whose rungs are at most √2 apart, so that the
 * fits weigh the scales alike. Lengths are taken along rows and columns.
 */
function lagsFor([from, to]: Range, [down, across]: Spacing): number[] {
  const pitch = Math.sqrt(down * across);
  const steps = Math.min(Math.max(Math.ceil(2 * Math.log2(to / from) - 1e-9), 1), MOST_STEPS);
  const rungs = Array.from({ length: steps + 1 }, (_, k) => from * (to / from) ** (k / steps));
  const lags = [...new Set(rungs.map((length) => nearestLag(length / pitch)))];
  return lags.length > 1 ? lags : [lags[0], lags[0] + 1];
}

/** The scales that the pixels allow: along each axis for lags, and wavelengths for a band. */
function reached(asked: Range, spacing: Spacing, lags: number[] | null): Range[] {
  if (lags) return spacing.map((pitch) => [lags[0] * pitch, Math.max(...lags) * pitch]);
  const shortestWave = 2 * Math.max(...spacing);
  return [[Math.max(asked[0], shortestWave), Math.max(asked[1], shortestWave)]];
}

/** The protocol with its settings spelt out. Refuses one that suits no image. */
export function checkProtocol(given: Protocol): Protocol {
  const protocol = completeMeasurement(given);
  const { method, settings, scalesMm } = protocol;
  const refuse = (message: string): HurstError => new HurstError('invalid-parameter', message);
  if (settings.series) throw refuse('A cohort holds images, so its protocol has no series.');
  if (!scalesMm) return protocol;
  if (scalesMm[0] >= scalesMm[1]) throw refuse('Scales: give two lengths, the smaller first.');
  if (scaleSetting(method)) return protocol;
  throw refuse(
    `Scales: the method ${method} takes none in mm. Leave them out, or choose another method.`,
  );
}

/** The settings that a checked protocol gives an image with this spacing. */
export function settingsFor(
  { method, settings, scalesMm }: Protocol,
  spacing: PixelSpacing,
): { settings: Settings; warnings: Warning[] } {
  if (!scalesMm) return { settings, warnings: [] };
  if (!spacing) {
    throw new HurstError(
      'no-spacing',
      'The file gives no pixel spacing, so scales in mm cannot be used on it. ' +
        'Give the scales in pixels, or use the original DICOM file.',
    );
  }
  const lags = scaleSetting(method) === 'lags' ? lagsFor(scalesMm, spacing) : null;
  const band = [1 / scalesMm[1], 1 / scalesMm[0]];
  const missed = reached(scalesMm, spacing, lags).find(
    (range) => !range.every((scale, end) => isNear(scale, scalesMm[end])),
  );
  const explain = (range: Range): Warning => ({
    code: 'scales-missed',
    message:
      `Pixels of ${spacingText(spacing)} cannot come near scales of ${rangeText(scalesMm)}: ` +
      `the nearest are ${rangeText(range)}. Choose scales that the coarsest detector can reach.`,
  });
  return {
    settings: { ...settings, ...(lags ? { lags } : { band }) },
    warnings: missed ? [explain(missed)] : [],
  };
}

export function spacingText([down, across]: Spacing): string {
  return `${[...new Set([across, down].map(short))].join('×')} mm`;
}
