import { curvedEstimators } from '#shared/estimation/curved/registry.ts';
import type { CurvedEstimate } from '#shared/estimation/curved/schema.ts';
import { counted, decimalsFor, fixed } from '#shared/text/numbers.ts';
import type { Fact } from '../text/facts.ts';

const GEODESICS: Partial<Record<CurvedEstimate['space'], string>> = {
  circle: 'round the circle',
  sphere: 'along the meridians',
  hyperbolic: 'along the rays',
};

/** How H was found, in a line. */
export function methodText({ method, space, likelihood }: CurvedEstimate): string {
  const title = curvedEstimators[method]?.title ?? method;
  if (!likelihood) return title.replace('along geodesics', GEODESICS[space] ?? '');
  const { neighbours } = likelihood;
  return neighbours === null
    ? `${title}, exact`
    : `${title}, approximated: each point given up to ${neighbours} others`;
}

export function curvedFacts(estimate: CurvedEstimate): Fact[] {
  const { hurst, interval, dimension, points, confident, likelihood } = estimate;
  const facts: Fact[] = [['Measured on', counted(points, 'point')]];
  if (likelihood?.distance === 'chord') facts.push(['Distance', 'The straight chord']);
  if (dimension !== null && confident !== false && hurst > 0 && hurst < 1) {
    facts.push(['Fractal dimension', fixed(dimension, decimalsFor(hurst, interval))]);
  }
  return facts;
}
