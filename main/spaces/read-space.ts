import { aboutFile, HurstError } from '#shared/errors.ts';
import { checkedSize, pointSetOf, SPACE_FACTS } from '#shared/spaces/curved.ts';
import { isCurved, type CurvedSpace } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import { readInput, type InputFile } from '../files/input-file.ts';
import type { DecimalMark } from '../tables/cells.ts';
import { decodeText, isText } from '../tables/decode-text.ts';
import { readEdgesOrMatrix, type Distances } from './edges-or-matrix.ts';
import { holdsPoints } from './holds-points.ts';
import { isNewick, readNewick } from './newick.ts';
import { isNpy, readNpySheet } from './npy-sheet.ts';
import { readPoints } from './points.ts';
import { malformed, type Found } from './reading.ts';
import { readSheet, type Sheet } from './sheet.ts';

export interface SpaceChoice {
  /** Left out, the file must tell it. */
  space?: string;
  readAs?: 'edges' | 'matrix';
  decimal?: DecimalMark;
}

export interface SpaceFile {
  source: Source;
  space: CurvedSpace;
  notes: string[];
  /** Of a Newick tree, whose root is no tip even if it has only one child. */
  tips?: number[];
}

type Contents = (Distances | Found<'points'>) &
  Partial<Pick<SpaceFile, 'space' | 'tips'> & Pick<Distances, 'doubt'>>;
type Choice = SpaceChoice & { space?: CurvedSpace };

const FORMATS = 'Give a Newick tree, or edges, distances or points as text or .npy.';
const OTHER_FORMATS: [string, RegExp][] = [
  ['XML, such as GraphML or phyloXML', /^\s*<[?!a-z][^>]*>\s*</i],
  ['JSON', /^\s*(\{\s*"|\[\s*[[{])/],
  ['a graph in DOT or GML', /^\s*(strict\s+)?(di)?graph\b[^\n,;]*\s*[{[]/i],
  ['a Pajek network', /^\s*\*(vertices|network)/i],
  ['a Matrix Market file', /^%%MatrixMarket/],
  ['a FASTA file of sequences', /^>.*\n[A-Z-]+\n/i],
];

function readTabled(sheet: Sheet, { space, readAs }: Choice): Contents {
  if (readAs) return readEdgesOrMatrix(sheet, readAs);
  if (space && SPACE_FACTS[space].sources.includes('points')) return readPoints(sheet, space);
  if (!holdsPoints(sheet)) return readEdgesOrMatrix(sheet);
  if (!space) return readPoints(sheet);
  throw malformed(`It holds the coordinates of points, which the space "${space}" does not take.`);
}

async function readContents(bytes: Uint8Array, choice: Choice): Promise<Contents> {
  if (isNpy(bytes)) return readTabled(await readNpySheet(bytes), choice);
  if (!isText(bytes))
    throw new HurstError(
      'unknown-format',
      `This is not text, or it holds control characters. ${FORMATS}`,
    );
  const { text, guessed } = decodeText(bytes);
  const other = OTHER_FORMATS.find(([, pattern]) => pattern.test(text));
  if (other) throw new HurstError('unknown-format', `This is ${other[0]}. ${FORMATS}`);
  const contents =
    isNewick(text) && !choice.readAs
      ? readNewick(text)
      : readTabled(readSheet(text, choice.decimal), choice);
  if (guessed)
    contents.notes.push('The file is not Unicode, so names are read as Western European.');
  return contents;
}

/** Refuses what is not a metric, not connected, or not on the space. */
export function checkSpace({ source, space }: Pick<SpaceFile, 'source' | 'space'>): void {
  pointSetOf({ space, source, size: checkedSize({ space, source, size: [] }), settings: {} });
}

/** Recognises the file by its content. Drawing on the space checks it, as does `checkSpace`. */
export async function readSpace(file: InputFile, choice: SpaceChoice = {}): Promise<SpaceFile> {
  const { space: given } = choice;
  if (given !== undefined && !isCurved(given)) {
    throw new HurstError('invalid-parameter', `The space "${given}" is not read from a file.`);
  }
  const {
    notes,
    doubt,
    tips,
    space: told,
    ...found
  } = await aboutFile(file.name, async () =>
    readContents(await readInput(file), { ...choice, space: given }),
  );
  const source = { ...found, name: file.name };
  const isTree = source.kind === 'graph' && source.edges.length < source.labels.length;
  const space = given ?? told ?? (isTree ? 'tree' : 'metric');
  try {
    if (doubt) checkSpace({ source, space });
  } catch (error) {
    throw error instanceof HurstError ? malformed(`${error.message} ${doubt}`) : error;
  }
  return { source, space, tips, notes: doubt ? [...notes, doubt] : notes };
}
