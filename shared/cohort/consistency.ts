import type { Measurement } from '../contract/records.ts';
import type { Warning } from '../estimation/estimate.ts';
import { settingText, type Settings } from '../parameters.ts';
import type { ImageHeader } from '../raster/header.ts';
import { spacingText } from './scales.ts';

/** One row. It has a method and settings once it has been measured. */
export type Member = Pick<ImageHeader, 'pixelSpacingMm' | 'spacingSource'> &
  Partial<Pick<Measurement, 'method' | 'settings'>>;

/** Files round the spacing of one detector in different ways. */
const SAME_SPACING = 1.01;
const MOST_LISTED = 4;

/** "a (3 rows), b (1 row)" with the commonest first, or null if all agree. */
function disagreement(values: string[]): string | null {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  if (counts.size < 2) return null;
  const listed = [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_LISTED)
    .map(([value, count]) => `${value} (${count} ${count === 1 ? 'row' : 'rows'})`);
  return (
    listed.join('; ') + (counts.size > MOST_LISTED ? `; ${counts.size - MOST_LISTED} more` : '')
  );
}

function spacingsDiffer(members: Member[]): boolean {
  const known = members.flatMap(({ pixelSpacingMm }) => (pixelSpacingMm ? [pixelSpacingMm] : []));
  if (known.length < members.length) return known.length > 0;
  return [0, 1].some((axis) => {
    const least = known.reduce((min, spacing) => Math.min(min, spacing[axis]), Infinity);
    return known.some((spacing) => spacing[axis] > SAME_SPACING * least);
  });
}

function spacingWarnings(members: Member[], inMm: boolean): Warning[] {
  const spacings = disagreement(
    members.map(({ pixelSpacingMm }) => (pixelSpacingMm ? spacingText(pixelSpacingMm) : 'unknown')),
  );
  if (!spacings || !spacingsDiffer(members)) return [];
  const advice = inMm
    ? 'The scales are in mm, but detectors also differ in noise and blur. Check that the groups share them alike.'
    : 'Scales in pixels then cover different lengths, which changes H. Give the scales in mm.';
  return [{ code: 'spacing-differs', message: `Pixel spacing differs: ${spacings}. ${advice}` }];
}

function sourceWarnings(members: Member[]): Warning[] {
  const sources = disagreement(members.flatMap(({ spacingSource }) => spacingSource ?? []));
  const message =
    `The spacing comes from different fields: ${sources}. ImagerPixelSpacing is measured at the ` +
    'detector and includes the magnification, so equal scales may not be equal in the body.';
  return sources ? [{ code: 'spacing-source-differs', message }] : [];
}

function settingWarnings(members: Member[], inMm: boolean): Warning[] {
  const all = members.flatMap(({ method, settings }): Settings[] =>
    method && settings ? [{ method, ...settings }] : [],
  );
  const differenceIn = (name: string): string[] => {
    const values = disagreement(all.map((settings) => settingText(settings[name] ?? null)));
    return values ? [`${name}: ${values}`] : [];
  };
  // Scales in mm are meant to give each detector its own lags.
  const names = [...new Set(all.flatMap(Object.keys))].filter((name) => !inMm || name !== 'lags');
  const methods = differenceIn('method');
  const differences = methods.length > 0 ? methods : names.flatMap(differenceIn);
  const message =
    `Settings differ in ${differences.join(', and in ')}. ` +
    'Measure all rows with one protocol before comparing them.';
  return differences.length > 0 ? [{ code: 'settings-differ', message }] : [];
}

/** What makes the rows of a cohort hard to compare. `inMm` says that its scales were given in mm. */
export function consistencyWarnings(members: Member[], inMm = false): Warning[] {
  return [
    ...spacingWarnings(members, inMm),
    ...sourceWarnings(members),
    ...settingWarnings(members, inMm),
  ];
}
