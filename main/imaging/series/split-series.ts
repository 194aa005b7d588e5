import type { InputFile } from '../../files/input-file.ts';
import { byPlane, normalOf, sameOrientation, sameSpacing, type Slice } from './slice.ts';

export interface Member {
  file: InputFile;
  slice: Slice;
}

/** Slices that can be stacked, and the words that tell them from the rest of their series. */
export interface Stack {
  members: Member[];
  labels: string[];
}

export const foldersOf = ({ name }: InputFile): string[] => name.split(/[\\/]/).slice(0, -1);

function splitBy({ members, labels }: Stack, labelOf: (member: Member) => string): Stack[] {
  const parts = [...Map.groupBy(members, labelOf)];
  return parts.map(([label, part]) => ({
    members: part,
    labels: parts.length > 1 ? [...labels, label] : labels,
  }));
}

/** For likeness within a tolerance, which no rounded key can express. */
function cluster(
  { members, labels }: Stack,
  alike: (a: Slice, b: Slice) => boolean,
  labelOf: (slice: Slice) => string,
): Stack[] {
  const parts: Member[][] = [];
  for (const member of members) {
    const part = parts.find(([first]) => alike(first.slice, member.slice));
    if (part) part.push(member);
    else parts.push([member]);
  }
  return parts.map((part) => ({
    members: part,
    labels: parts.length > 1 ? [...labels, labelOf(part[0].slice)] : labels,
  }));
}

function planeName(slice: Slice): string {
  const cosines = normalOf(slice).map(Math.abs);
  return ['sagittal', 'coronal', 'axial'][cosines.indexOf(Math.max(...cosines))];
}

const spacingName = ({ spacing }: Slice): string =>
  spacing ? `${spacing.join('×')} mm` : 'no spacing';

/** The last resort: every plane was taken equally often, and instances are numbered as taken. */
function splitRepeats(stack: Stack, planes: Member[][]): Stack[] {
  const ranks = new Map<Member, number>();
  const counts = new Set<number>();
  for (const plane of planes) {
    const numbers = plane.map(({ slice }) => slice.instance ?? 0);
    const distinct = [...new Set(numbers)].sort((a, b) => a - b);
    plane.forEach((member, i) => ranks.set(member, distinct.indexOf(numbers[i]) + 1));
    counts.add(distinct.length);
  }
  return counts.size > 1 ? [stack] : splitBy(stack, (member) => `repeat ${ranks.get(member)}`);
}

/** Whatever still shares a plane after this is a copy or a fault, which only its pixels can tell. */
function splitOccasions(stack: Stack): Stack[] {
  const planes = byPlane(stack.members);
  const depth = planes.reduce((most, plane) => Math.max(most, plane.length), 0);
  if (depth === 1) return [stack];
  const folderOf = ({ file }: Member): string => foldersOf(file).join('/');
  const occasions = stack.members[0].slice.occasions.map(
    (_, i) => (member: Member) => member.slice.occasions[i],
  );
  for (const labelOf of [folderOf, ...occasions]) {
    const parts = splitBy(stack, labelOf);
    // A tag that changes from slice to slice, as `AcquisitionNumber` may, would shatter a volume.
    const separates = planes.some((plane) => new Set(plane.map(labelOf)).size > 1);
    if (!separates || parts.length > depth) continue;
    return parts.flatMap((part) =>
      splitOccasions(labelOf === folderOf ? { ...part, labels: stack.labels } : part),
    );
  }
  return splitRepeats(stack, planes);
}

/** Parts the files of one series into those that can be volumes. */
export function splitSeries(members: Member[]): Stack[] {
  let stacks = cluster({ members, labels: [] }, sameOrientation, planeName);
  members[0].slice.kind.forEach((_, i) => {
    stacks = stacks.flatMap((stack) => splitBy(stack, ({ slice }) => slice.kind[i]));
  });
  return stacks
    .flatMap((stack) => cluster(stack, sameSpacing, spacingName))
    .flatMap(splitOccasions);
}
