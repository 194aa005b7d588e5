import { HurstError } from '#shared/errors.ts';
import { quoted } from '../tables/cells.ts';
import { folded, listLabels } from '../tables/columns.ts';
import type { TextRow } from '../tables/read-text-table.ts';

const BOX = ['x', 'y', 'width', 'height'];
const IN_PIXELS = / ?([[(](px|pixels?)[\])]| px| pixels?)$/;

/** Which column holds what, by its index. */
export interface ManifestColumns {
  image: number;
  mask: number | undefined;
  group: number | undefined;
  /** Those of x, y, width and height. */
  box: number[] | undefined;
  /** The rest, each under a name of its own. */
  copied: [name: string, index: number][];
  notes: string[];
}

const wrong = (message: string): HurstError => new HurstError('invalid-parameter', message);

function indexOf(names: string[], wanted: string): number | undefined {
  const found = names.flatMap((name, i) => (name === wanted ? [i] : []));
  if (found.length < 2) return found[0];
  throw wrong(
    `Columns ${found.map((i) => i + 1).join(' and ')} are each named ${quoted(wanted)}, ` +
      'whatever the letter case. Rename or remove all but one.',
  );
}

/** A lone `height` may be a patient's, and a lone `X` is what R calls row numbers. */
function findBox(names: string[], notes: string[]): number[] | undefined {
  const found = BOX.map(
    (name) => indexOf(names, name) ?? (names.includes('y') ? indexOf(names, name[0]) : undefined),
  );
  if (found.every((index) => index !== undefined)) return found;
  const present = BOX.filter((_, i) => found[i] !== undefined);
  const absent = BOX.filter((name) => !present.includes(name));
  const inOtherUnits = names.filter((name) => /^[xy] ?[[(]/.test(name));
  if (inOtherUnits.length > 1) {
    throw wrong(`A box is given in pixels, and not as ${listLabels(inOtherUnits)}.`);
  }
  if (present.length > 1 && /^[xy]$/.test(present[0])) {
    throw wrong(
      `A box needs the columns x, y, width and height, and this lacks ${listLabels(absent)}. ` +
        `Add them, or rename ${listLabels(present)} if no box is meant.`,
    );
  }
  if (present.length > 0) {
    notes.push(
      `Without ${listLabels(absent)} there is no box, so ${listLabels(present)} is only copied.`,
    );
  }
  return undefined;
}

export function findColumns(header: TextRow, rows: TextRow[]): ManifestColumns {
  const names = header.cells.map((cell) =>
    folded(cell.replace(/^#(?=\s*image$)/i, '')).replace(IN_PIXELS, ''),
  );
  const notes: string[] = [];
  const [image = 0, mask, group] = ['image', 'mask', 'group'].map((name) => indexOf(names, name));
  const box = findBox(names, notes);
  const used = [image, mask, group, ...(box ?? [])];
  const copied = new Map<string, number>();
  header.cells.forEach((given, i) => {
    // Spreadsheets save the empty columns beside a table too.
    if (used.includes(i) || (!given && !rows.some(({ cells }) => cells[i]))) return;
    const plain = given || `column ${i + 1}`;
    const isTaken = (name: string): boolean =>
      copied.has(name) || (name !== given && header.cells.includes(name));
    let name = plain;
    for (let n = 2; isTaken(name); n++) name = `${plain}_${n}`;
    if (name !== plain)
      notes.push(
        `${quoted(plain)} names two columns, so column ${i + 1} is copied as ${quoted(name)}.`,
      );
    copied.set(name, i);
  });
  return { image, mask, group, box, copied: [...copied], notes };
}
