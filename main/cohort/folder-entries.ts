import type { InputFile } from '../files/input-file.ts';
import type { Context } from '../services/context.ts';
import { plainEntry, type Entry, type Gathered } from './entry.ts';
import { ofKind, type Kinds } from './file-kinds.ts';
import { unifyGroups } from './groups.ts';
import { WORKBOOK_ADVICE } from './manifest.ts';
import { listed } from './names.ts';
import { groupOf, isCalledMask, ownerNames, Owners } from './pairing.ts';
import { stackSlices } from './series.ts';

const namesOf = (files: { name: string }[]): string[] => files.map(({ name }) => name);

/** A name such as a_seg.png makes a mask only if there is an image for it to belong to. */
function masksAmong(pictures: InputFile[], dicom: Set<InputFile>): Set<InputFile> {
  const candidates = new Set(
    pictures.filter(({ name }) => isCalledMask(name) || ownerNames(name, 'mask').length > 0),
  );
  if (candidates.size === 0) return candidates;
  const owners = new Owners<InputFile>();
  for (const file of pictures.filter((one) => !candidates.has(one))) {
    owners.add(file, file.name, false);
    if (dicom.has(file)) owners.add(file, file.name, true);
  }
  return new Set(
    [...candidates].filter(({ name }) => isCalledMask(name) || owners.of(name, 'mask').length > 0),
  );
}

/** Gives each file to its image, and tells of those that have none or several. */
function pair(entries: Entry[], files: InputFile[], masks: Set<InputFile>): string[] {
  if (files.length === 0) return [];
  const owners = new Owners<Entry>();
  for (const entry of entries) owners.add(entry, entry.files[0].name, entry.files.length > 1);
  const [orphans, shared]: InputFile[][] = [[], []];
  for (const file of files) {
    const found = owners.of(file.name, masks.has(file) ? 'mask' : 'regions');
    if (found.length === 1) found[0].regionFiles.push(file);
    else (found.length === 0 ? orphans : shared).push(file);
  }
  const bare = entries.filter(({ regionFiles }) => regionFiles.length === 0);
  return [
    ...listed(
      'Masks, ImageJ regions or archives left out, as no image has their name',
      namesOf(orphans),
    ),
    ...listed('Masks or ImageJ regions left out, as they fit several images', namesOf(shared)),
    ...listed(
      'Images with no mask or ImageJ region',
      bare.length < entries.length ? namesOf(bare) : [],
    ),
  ];
}

/** The images of a folder that has no manifest. */
export async function folderEntries(context: Context, kinds: Kinds): Promise<Gathered> {
  const pictures = ofKind(kinds, 'image', 'dicom');
  const dicom = new Set(ofKind(kinds, 'dicom'));
  const masks = masksAmong(pictures, dicom);
  const images = pictures.filter((file) => !masks.has(file));
  const entries = (await stackSlices(context, images, dicom)).map(({ name, files, failure }) => ({
    ...plainEntry(name, files),
    group: groupOf(files[0].name),
    failure,
  }));
  const workbooks = listed('Workbooks left out', namesOf(ofKind(kinds, 'workbook')));
  const notes = [
    ...pair(entries, [...masks, ...ofKind(kinds, 'regions')], masks),
    ...unifyGroups(entries),
    ...workbooks.map((note) => `${note} Is one a manifest? ${WORKBOOK_ADVICE}`),
    ...listed(
      'Text files left out, as they are no manifest with an "image" column',
      namesOf(ofKind(kinds, 'table')),
    ),
    ...listed('Files left out, as they are not images', namesOf(ofKind(kinds, 'other'))),
  ];
  return { entries, notes, copied: [] };
}
