import { mean, quantileSorted, sampleStandardDeviation } from 'simple-statistics';
import { meanTest } from '../statistics/means.ts';
import { meanCurves } from './compare-curves.ts';
import { valueOf } from './compare-values.ts';
import type { Case, Comparison, GroupSummary, Quantity } from './comparison.ts';

function meanOver(regions: Case[], quantity: Quantity): number | null {
  const values = regions.flatMap(({ estimate }) => valueOf(estimate, quantity) ?? []);
  return values.length > 0 ? mean(values) : null;
}

/** One image's point: the mean of its regions, under the first one's row. */
function pointOf(regions: Case[], quantity: Quantity): GroupSummary['points'] {
  const [{ rowId, name }, ...others] = regions;
  const value = meanOver(regions, quantity);
  if (value === null) return [];
  const point = {
    rowId,
    name: others.length > 0 ? `${name} (mean of ${regions.length} regions)` : name,
    value,
    horizontal: meanOver(regions, 'horizontal'),
    vertical: meanOver(regions, 'vertical'),
  };
  return [point];
}

/** Every case must have the quantity. Only those measured in `unit` go into the curves. */
export function summariseGroup(
  name: string,
  cases: Case[],
  { quantity, unit }: Pick<Comparison, 'quantity' | 'unit'>,
): GroupSummary {
  const images = [...Map.groupBy(cases, ({ imageId }) => imageId).values()];
  const points = images.flatMap((regions) => pointOf(regions, quantity));
  const values = points.map(({ value }) => value).sort((a, b) => a - b);
  const centre = mean(values);
  const quartile = (share: number): number => quantileSorted(values, share);
  const paired = meanTest(
    images.flatMap((regions) => meanOver(regions, 'vertical-horizontal') ?? []),
  );
  const inUnit = images.map((regions) =>
    regions.map(({ estimate }) => estimate).filter(({ scales }) => scales.unit === unit),
  );
  const alone = values.length === 1;
  return {
    name,
    count: values.length,
    mean: centre,
    deviation: alone ? null : sampleStandardDeviation(values),
    interval: alone ? null : (meanTest(values)?.interval ?? [centre, centre]),
    quartiles: [quartile(0.25), quartile(0.5), quartile(0.75)],
    points,
    curves: meanCurves(inUnit),
    anisotropy: paired && { mean: paired.value, interval: paired.interval, pValue: paired.pValue },
  };
}
