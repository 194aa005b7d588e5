// Which image a mask or an ImageJ file belongs to, going by their names.
import { IMAGE_ENDING } from './file-kinds.ts';
import { addTo, baseOf, foldersOf, loosely } from './names.ts';

const MASK_WORD = 'masks?|segs?|segmentations?|labels?';
const ROI_WORD = 'roi[-_ ]?sets?|rois?|regions?';
const IMAGE_FOLDER = /^(images?|imgs?)$/i;

/** The word behind the image's name with anything after it, before that name, or on its own. */
const marksOf = (word: string): RegExp[] => [
  new RegExp(`^(.+)[-_. ](?:${word})(?:\\d+|[-_. ].*)?$`),
  new RegExp(`^(?:${word})(?:[-_. ]|(?=\\d))(.+)$`),
  new RegExp(`^()(?:${word})$`),
];
/** So that mask_1 finds image_1, and a_mask finds a_image. */
const IMAGE_MARK = /^(image|img)([-_. ]|(?=\d))|[-_. ](image|img)$/;
const MARKS = { mask: marksOf(MASK_WORD), regions: marksOf(ROI_WORD) };
const MASK_FOLDER = new RegExp(`(^|[-_ ])(${MASK_WORD})$`);
const ROLE_ENDING = new RegExp(`(^|[-_ ])(${MASK_WORD}|${ROI_WORD}|images?|imgs?)$`);

/** Its folders, without those that only say what kind of file they hold. */
const placeOf = (name: string): string =>
  foldersOf(loosely(name))
    .map((folder) => folder.replace(ROLE_ENDING, ''))
    .filter(Boolean)
    .map((folder) => `${folder}/`)
    .join('');

const stemOf = (name: string): string => loosely(baseOf(name)).replace(IMAGE_ENDING, '');

export const groupOf = (name: string): string | null =>
  foldersOf(name).find((folder) => !IMAGE_FOLDER.test(folder)) ?? null;

/** Whether its name leaves no doubt that it is a mask. "seg" and "label" have other meanings. */
export const isCalledMask = (name: string): boolean =>
  /(^|[-_. ])masks?(\d*$|[-_. ])/.test(stemOf(name)) ||
  foldersOf(loosely(name)).some((folder) => /(^|[-_ ])masks$|^mask$/.test(folder));

/** The names that its image could have, the likeliest first. '' is the only image beside it. */
export function ownerNames(name: string, kind: 'mask' | 'regions'): string[] {
  const stem = kind === 'mask' ? stemOf(name) : loosely(baseOf(name)).replace(/\.\w+$/, '');
  const marked = MARKS[kind].flatMap((mark) => mark.exec(stem)?.[1] ?? []);
  const isApart = kind === 'regions' || foldersOf(loosely(name)).some((f) => MASK_FOLDER.test(f));
  if (!isApart) return marked;
  return kind === 'mask' ? [loosely(baseOf(name)), stem, ...marked] : [stem, ...marked];
}

export class Owners<T> {
  private readonly byPath = new Map<string, T[]>();
  private readonly byStem = new Map<string, [place: string, owner: T][]>();

  /** `file` is the owner's, or the first of its slices. A series also goes by its folder's name. */
  add(owner: T, file: string, isSeries: boolean): void {
    const place = placeOf(file);
    const folder = foldersOf(file).join('/');
    const names = isSeries
      ? []
      : [loosely(baseOf(file)), stemOf(file), stemOf(file).replace(IMAGE_MARK, '')];
    const known = [...new Set(names)].map((stem) => [place, stem]);
    if (isSeries && folder) known.push([placeOf(folder), stemOf(folder)], [place, stemOf(folder)]);
    for (const [where, stem] of known) {
      addTo(this.byPath, where + stem, owner);
      addTo(this.byStem, stem, [where, owner]);
    }
    addTo(this.byPath, place, owner);
  }

  /** Those beside it or else, if it lies in a folder such as `masks`, in any subfolder beside that. */
  of(name: string, kind: 'mask' | 'regions'): T[] {
    const place = placeOf(name);
    const stems = ownerNames(name, kind);
    const isApart = foldersOf(loosely(name)).some((folder) => ROLE_ENDING.test(folder));
    const beside = stems.map((stem) => this.byPath.get(place + stem)).find(Boolean);
    if (beside || !isApart) return [...new Set(beside)];
    const further = stems.flatMap((stem) => this.byStem.get(stem) ?? []);
    return [
      ...new Set(further.flatMap(([where, owner]) => (where.startsWith(place) ? [owner] : []))),
    ];
  }
}
