import type { Protocol } from '#shared/cohort/protocol.ts';
import type { Template } from '#shared/cohort/template.ts';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import { DEFAULT_METHOD } from '#shared/estimation/registry.ts';
import type { Size } from '#shared/raster/frame.ts';
import type { Shape } from '#shared/regions/shape.ts';

/** An image no larger than this is taken for a region that has been cut out already. */
const LARGEST_CUT_OUT = 768;
/** In pixels of the coarsest detector, as the default lags are. */
const SCALE_RANGE = [1, 8];

/** One region that was drawn in Analyse does not make a cohort of given regions. */
export function defaultProtocol(rows: CohortRow[], sizes: Size[]): Protocol {
  const given = rows.filter(({ regionId, adjusted }) => regionId !== null && !adjusted);
  const hasGivenRegions = 2 * new Set(given.map(({ imageId }) => imageId)).size > sizes.length;
  const large = sizes.filter(({ width, height }) => Math.max(width, height) > LARGEST_CUT_OUT);
  const kind = hasGivenRegions ? 'given' : 2 * large.length > sizes.length ? 'tissue' : 'whole';
  return { region: { kind }, frame: 0, method: DEFAULT_METHOD, settings: {}, scalesMm: null };
}

/** Scales that every detector of the cohort can resolve. Null if no image gives its pixels' size. */
export function commonScales(rows: CohortRow[]): [number, number] | null {
  const coarsest = rows.reduce((most, row) => Math.max(most, ...(row.pixelSpacingMm ?? [])), 0);
  if (coarsest === 0) return null;
  const [from, to] = SCALE_RANGE.map((pixels) => Number((pixels * coarsest).toPrecision(4)));
  return [from, to];
}

/** From a drawn shape, or else a rectangle in the middle, half as wide and high as the image. */
export function templateFrom(shape: Shape | null, { width, height }: Size): Template {
  const whole = shape?.kind === 'rectangle' && shape.width >= width && shape.height >= height;
  const middle: Shape = {
    kind: 'rectangle',
    x: Math.floor(width / 4),
    y: Math.floor(height / 4),
    width: Math.ceil(width / 2),
    height: Math.ceil(height / 2),
  };
  const drawn = shape && shape.kind !== 'mask' && !whole;
  return { kind: 'template', shape: drawn ? shape : middle, width, height, placing: 'relative' };
}
