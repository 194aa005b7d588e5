import { extent } from 'simple-statistics';
import type { Warning } from '../estimation/estimate.ts';
import { counted, scaleText } from '../text/numbers.ts';
import { QUANTITY_NAMES, valueOf } from './compare-values.ts';
import type { Case, Comparison, Quantity } from './comparison.ts';

/** Scales within this factor of each other are taken as the same. */
const SAME_SCALE = 1.1;

export const warnIf = (holds: boolean, code: string, message: string): Warning[] =>
  holds ? [{ code, message }] : [];

/** About the cases that cannot be used. */
export function leftOutWarnings(all: Case[], answers: Case[], quantity: Quantity): Warning[] {
  const lacking = answers.filter(({ estimate }) => valueOf(estimate, quantity) === null).length;
  const flat = answers.filter(({ estimate }) => valueOf(estimate, 'vertical-horizontal') === null);
  const advice = 'To have both directions, measure by quadratic variations.';
  return [
    ...warnIf(
      answers.length < all.length,
      'no-answer',
      `The comparison leaves out ${counted(all.length - answers.length, 'region')} whose fit ` +
        'gave no confident H. If one group has more of these, its mean may be biased.',
    ),
    ...warnIf(
      flat.length > 0,
      'no-directions',
      lacking > 0
        ? `The comparison leaves out ${counted(lacking, 'region')} with no ` +
            `${QUANTITY_NAMES[quantity]}. ${advice}`
        : `The charts by direction leave out ${counted(flat.length, 'region')} without both a ` +
            `horizontal and a vertical H. ${advice}`,
    ),
  ];
}

/** About cases that were not measured alike. */
export function unlikeWarnings(cases: Case[], unit: Comparison['unit']): Warning[] {
  if (cases.length === 0) return [];
  const methods = [...new Set(cases.map(({ estimate }) => estimate.method))];
  const scales = cases.map(({ estimate }) => estimate.scales).filter((one) => one.unit === unit);
  const ends = [extent(scales.map(({ from }) => from)), extent(scales.map(({ to }) => to))];
  const [from, to] = ends.map((end) => [...new Set(end.map(scaleText))].join('–'));
  return [
    ...warnIf(
      methods.length > 1,
      'mixed-methods',
      `The compared values come from different methods (${methods.join(', ')}), which can ` +
        'disagree on one image. Measure all with one protocol.',
    ),
    ...warnIf(
      scales.length < cases.length,
      'mixed-units',
      `Some scales are in mm and others in pixels. The mean curves are in ${unit}, and leave out ` +
        `${counted(cases.length - scales.length, 'region')}. The tests use all, though they may ` +
        'not have been measured at the same sizes.',
    ),
    ...warnIf(
      ends.some(([least, most]) => most > SAME_SCALE * least),
      'mixed-scales',
      `The compared fits start at ${from} ${unit} and end at ${to} ${unit}. The H of real tissue ` +
        'changes with scale, so a difference between groups may come from that. ' +
        (unit === 'mm'
          ? 'Give scales in mm that every detector can reach.'
          : 'Measure all with one protocol.'),
    ),
  ];
}

/** About how the cases fall into images and groups. */
export function groupingWarnings(groups: Map<string | null, Case[]>): Warning[] {
  const several = [...groups.values()]
    .flatMap((cases) => [...Map.groupBy(cases, ({ imageId }) => imageId).values()])
    .filter((regions) => regions.length > 1);
  const names = [...groups.keys()].filter((name) => name !== null);
  const plain = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s/g, '');
  const alike = [...Map.groupBy(names, plain).values()].find((same) => same.length > 1);
  const ungrouped = groups.get(null)?.length ?? 0;
  return [
    ...warnIf(
      several.length > 0,
      'averaged-regions',
      `Regions of one image are not independent, so ${counted(several.flat().length, 'region')} ` +
        `in ${counted(several.length, 'image')} were averaged to one value an image.`,
    ),
    ...warnIf(
      ungrouped > 0 && names.length > 0,
      'ungrouped',
      `The tests leave out ${counted(ungrouped, 'region')} with no group.`,
    ),
    ...warnIf(
      alike !== undefined,
      'similar-groups',
      `The groups ${alike?.map((name) => `“${name}”`).join(' and ')} differ only in case or ` +
        'spacing, and are kept apart. If they are one group, give them one name.',
    ),
  ];
}
