import { HurstError } from '../errors.ts';
import type { Warning } from '../estimation/estimate.ts';
import type { Frame } from '../raster/frame.ts';
import type { ImageHeader } from '../raster/header.ts';
import { maskFromRows } from './mask.ts';
import type { MaskShape } from './shape.ts';
import { appendSpan } from './spans.ts';
import { areaOf, areaWhere, grow, outside, piecesOf, rimOf, sizeOf } from './tissue/areas.ts';
import type { Area } from './tissue/areas.ts';
import { findBlanks, findStrokes } from './tissue/artefacts.ts';
import { findBackground } from './tissue/background.ts';
import { extentOf, readCells, SMALLEST_SIDE, type Cells } from './tissue/cells.ts';

/** As shares of the longer side: the skin line's is 3 to 6 mm on the usual detectors. */
const SKIN_MARGIN = 0.015;
const LABEL_MARGIN = 0.008;
/** What hangs on the body by a neck narrower than twice this, as a label may, is cut off. */
const NECK = 0.024;
/** Beside the largest part, as the other hand or knee is. A marker or a name plate is smaller. */
const LEAST_PART = 0.2;
const LEAST_SCRAP = 0.05;
const LITTLE_TISSUE = 0.05;
const FEWEST_CELLS_A_SIDE = 8;
const SECTIONS = ['CT', 'MR', 'US', 'PT', 'NM', 'OCT', 'OPT'];

const percent = (share: number): string => `${Math.round(100 * share)}%`;

function largeOf(pieces: number[][], shareOfLargest: number): number[][] {
  const largest = pieces.reduce((most, { length }) => Math.max(most, length), 0);
  return pieces.filter(({ length }) => length >= shareOfLargest * largest);
}

/** The large parts of what is not background, kept back from their edge and the image's. */
function findBody(cells: Cells, background: Area): { area: Area; doubts: string[] } {
  if (!background.includes(1)) return { area: outside(background), doubts: [] };
  const longer = Math.max(cells.width, cells.height);
  const rim = rimOf(cells);
  const around = areaWhere(cells, (i) => background[i] || rim[i]);
  const margin = Math.max(SKIN_MARGIN * longer, 1.5);
  const neck = Math.max(NECK * longer, margin);
  const cores = piecesOf(cells, outside(grow(cells, around, neck)));
  const large = largeOf(cores, LEAST_PART);
  const isDoubtful = largeOf(cores, LEAST_SCRAP).length > large.length;
  const doubts = isDoubtful ? ['a smaller part that lies apart was left out'] : [];
  if (large.length > 2) doubts.push(`it lies in ${large.length} separate parts`);
  return { area: grow(cells, areaOf(cells, large), neck - margin), doubts };
}

function maskOfCells(cells: Cells, area: Area, frame: Frame): MaskShape {
  const rows: number[][] = [];
  for (let y = 0; y < cells.height; y++) {
    const row: number[] = [];
    for (let x = 0; x < cells.width; x++) {
      const [start, end] = extentOf(x, cells.width, cells.side, frame.width);
      if (area[y * cells.width + x]) appendSpan(row, start, end);
    }
    const [, bottom] = extentOf(y, cells.height, cells.side, frame.height);
    while (rows.length < bottom) rows.push(row);
  }
  return maskFromRows(rows, frame);
}

const unsure = (doubts: string[]): Warning => ({
  code: 'tissue-unsure',
  message: `Check the tissue mask: ${doubts.join('; ')}.`,
});

/** The tissue of a radiograph or mammogram. Of an image that is all texture, that is all of it. */
export function findTissue(
  frame: Frame,
  header: ImageHeader,
): { shape: MaskShape; warnings: Warning[] } {
  const { width, height } = frame;
  if (Math.min(width, height) < FEWEST_CELLS_A_SIDE * SMALLEST_SIDE) {
    const shape: MaskShape = { kind: 'mask', width, height, runs: [0, width * height] };
    return { shape, warnings: [unsure(['the image is too small to judge, so all of it is used'])] };
  }
  const isSection = SECTIONS.includes(String(header.tags.Modality));
  const cells = readCells(frame, header.photometric === 'MONOCHROME1');
  const blank = findBlanks(cells);
  const background = findBackground(cells, blank, header.format !== 'dicom');
  const body = findBody(cells, background.area);
  const textured = areaWhere(cells, (i) => body.area[i] && !blank[i]);
  const strokes = findStrokes(cells, textured, !isSection);
  const reach = Math.max(LABEL_MARGIN * Math.max(cells.width, cells.height), 2);
  const [nearStroke, nearBlank] = [grow(cells, strokes, reach), grow(cells, blank, 1.5)];
  const clear = areaWhere(cells, (i) => body.area[i] && !nearStroke[i] && !nearBlank[i]);
  const tissue = areaOf(cells, largeOf(piecesOf(cells, clear), LEAST_SCRAP));

  const share = sizeOf(tissue) / tissue.length;
  if (share === 0) {
    throw new HurstError('region-empty', 'No tissue was found in this image. Draw a region on it.');
  }
  const lost = 1 - sizeOf(tissue) / sizeOf(body.area);
  const doubts = [...background.doubts, ...body.doubts];
  if (isSection) doubts.push('it is made for radiographs and mammograms');
  if (share < LITTLE_TISSUE) doubts.push(`it covers only ${percent(share)} of the image`);
  if (lost > 0.1) doubts.push(`${percent(lost)} of the body was left out as labels or saturation`);
  const warnings = doubts.length > 0 ? [unsure(doubts)] : [];
  return { shape: maskOfCells(cells, tissue, frame), warnings };
}
