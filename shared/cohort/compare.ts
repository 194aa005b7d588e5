import type { Warning } from '../estimation/estimate.ts';
import { mannWhitneyTest } from '../statistics/mann-whitney.ts';
import { welchTest } from '../statistics/means.ts';
import { rocOf } from '../statistics/roc.ts';
import { counted } from '../text/numbers.ts';
import { summariseGroup } from './compare-summary.ts';
import { valueOf } from './compare-values.ts';
import { groupingWarnings, leftOutWarnings, unlikeWarnings, warnIf } from './compare-warnings.ts';
import type { Case, Comparison, ComparisonChoice, GroupSummary } from './comparison.ts';

/** Below this many images in a group, the intervals rest on the values being normal. */
const SMALL_GROUP = 10;

const byName = new Intl.Collator('en-GB', { numeric: true }).compare;

function ungroupedName(names: string[]): string {
  let name = names.length > 0 ? 'No group' : 'All images';
  while (names.includes(name)) name = `(${name})`;
  return name;
}

/** The two groups to test, or why there are none. */
function choosePair(groups: GroupSummary[], pair: string[] | null): GroupSummary[] | Warning {
  if (groups.length < 2) {
    const message =
      groups.length === 0
        ? 'No image has a group, so nothing is tested. Give the images groups to compare them.'
        : 'There is only one group, so nothing is tested. Put some images in a second group.';
    return { code: 'one-group', message };
  }
  if (pair && pair[0] === pair[1]) {
    return { code: 'one-group', message: 'Choose two different groups to test.' };
  }
  const testable = groups.filter(({ count }) => count > 1);
  const names = pair ?? (testable.length > 1 ? testable : groups).map(({ name }) => name);
  const chosen = names.slice(0, 2).map((name) => testable.find((group) => group.name === name));
  if (chosen[0] && chosen[1]) return [chosen[0], chosen[1]];
  const message =
    `The group “${names[chosen[0] ? 1 : 0]}” has fewer than two images with a value, ` +
    'so nothing is tested.';
  return { code: 'small-group', message };
}

function contrastOf([first, second]: GroupSummary[]): Comparison['contrast'] {
  const [a, b] = [first, second].map(({ points }) => points.map(({ value }) => value));
  const welch = welchTest(a, b);
  if (!welch) return null;
  const { value: difference, interval, ...test } = welch;
  return {
    pair: [first.name, second.name],
    difference,
    interval,
    welch: test,
    mannWhitney: mannWhitneyTest(a, b),
    roc: rocOf(a, b),
  };
}

function testGroups(
  groups: GroupSummary[],
  cases: Case[],
  choice: ComparisonChoice,
): Pick<Comparison, 'contrast' | 'warnings'> {
  const pair = choosePair(groups, choice.pair);
  if (!Array.isArray(pair)) return { contrast: null, warnings: [pair] };
  const contrast = contrastOf(pair);
  const [first, second] = pair.map(
    ({ name }) => new Set(cases.filter(({ group }) => group === name).map((one) => one.imageId)),
  );
  const shared = [...first].filter((id) => second.has(id)).length;
  const constant = pair.find(({ interval }) => interval?.[0] === interval?.[1]);
  const warnings = [
    ...warnIf(
      constant !== undefined,
      'constant',
      `${contrast ? `The values of “${constant?.name}” are all the same` : 'The values vary in neither group, so nothing is tested'}. ` +
        'Check that these are not copies of one image.',
    ),
    ...warnIf(
      shared > 0,
      'shared-images',
      `Both groups have regions in ${counted(shared, 'image')}. The tests take the groups as ` +
        'independent, which they are not. Export the table for a paired test.',
    ),
    ...warnIf(
      contrast !== null && Math.min(first.size, second.size) < SMALL_GROUP,
      'small-group',
      `A tested group has fewer than ${SMALL_GROUP} images. Welch’s test then relies on normal ` +
        'values, and the interval of the ROC area is rough.',
    ),
    ...warnIf(
      groups.length > 2,
      'many-groups',
      `Two of the ${groups.length} groups are tested. The p-values make no allowance for trying ` +
        'other pairs.',
    ),
  ];
  return { contrast, warnings };
}

/** Groups come in the order of their names, and the cases that have none come last. */
export function compareGroups(cases: Case[], choice: ComparisonChoice): Comparison {
  const { quantity } = choice;
  const answers = cases.filter(({ estimate }) => estimate.confident !== false);
  const usable = answers.filter(({ estimate }) => valueOf(estimate, quantity) !== null);
  const inMm = usable.filter(({ estimate }) => estimate.scales.unit === 'mm').length;
  const unit = 2 * inMm >= Math.max(usable.length, 1) ? 'mm' : 'px';

  const members = Map.groupBy(usable, ({ group }) => group || null);
  const names = [...members.keys()].filter((name) => name !== null).sort(byName);
  const summarise = (key: string | null): GroupSummary =>
    summariseGroup(key ?? ungroupedName(names), members.get(key) ?? [], { quantity, unit });
  const named = names.map(summarise);
  const tested = usable.length > 0 ? testGroups(named, usable, choice) : null;
  return {
    quantity,
    unit,
    groups: members.has(null) ? [...named, summarise(null)] : named,
    contrast: tested?.contrast ?? null,
    warnings: [
      ...leftOutWarnings(cases, answers, quantity),
      ...unlikeWarnings(usable, unit),
      ...groupingWarnings(members),
      ...(tested?.warnings ?? []),
    ],
  };
}
