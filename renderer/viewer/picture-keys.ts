import { useRegions } from '../stores/regions.ts';
import { useTrash } from '../stores/trash.ts';
import { ARROWS } from './arrows.ts';
import { dragLevels } from './levels.ts';
import { usePicture } from './picture-store.ts';
import {
  addCorner,
  boxBetween,
  dragHandle,
  extentOf,
  moveShape,
  removeCorner,
  resizeShape,
  shapeIn,
  type DrawnShape,
} from './shape-editing.ts';
import { useTools } from './tools-store.ts';
import { toImage, type Point } from './view.ts';
import { useViewport } from './viewport-store.ts';

export const SHIFT_FACTOR = 10;
/** In screen pixels. */
export const PAN_STEP = 24;
const LEVELS_STEP = 8;
const PLACED_RADIUS = 80;

export function nudged(
  shape: DrawnShape,
  [dx, dy]: Point,
  resize: boolean,
  corner: number | null = null,
): DrawnShape {
  const { size } = useViewport();
  if (resize) {
    const { width, height } = extentOf(shape);
    return resizeShape(shape, { width: width + dx, height: height + dy }, size);
  }
  if (shape.kind !== 'polygon' || corner === null) return moveShape(shape, [dx, dy], size);
  const [x, y] = shape.points[corner];
  return dragHandle(shape, corner, [x + dx, y + dy], size);
}

function pressArrow([x, y]: Point, { shiftKey, altKey }: KeyboardEvent): void {
  const { tool, editable, corner } = useTools();
  const picture = usePicture();
  const [dx, dy] = shiftKey ? [x * SHIFT_FACTOR, y * SHIFT_FACTOR] : [x, y];
  if (tool === 'levels')
    picture.chosenLevels = dragLevels(picture.levels, dx * LEVELS_STEP, dy * LEVELS_STEP);
  else if (tool === 'select' && editable)
    useRegions().edit({ shape: nudged(editable, [dx, dy], altKey, corner) });
  else useViewport().pan([-dx * PAN_STEP, -dy * PAN_STEP]);
}

/** A shape in the middle of what is on show, for drawing without a pointer. */
export function centredShape(kind: DrawnShape['kind']): DrawnShape {
  const { view, centre, size } = useViewport();
  const corner = (offset: number): Point => toImage(view, [centre[0] + offset, centre[1] + offset]);
  return shapeIn(kind, boxBetween(corner(-PLACED_RADIUS), corner(PLACED_RADIUS), size));
}

async function pressEnter(): Promise<void> {
  const tools = useTools();
  const { tool } = tools;
  if (tools.draftCorners.length > 0) return tools.closePolygon();
  if (tool !== 'rectangle' && tool !== 'ellipse' && tool !== 'polygon') return;
  await tools.finish(centredShape(tool));
}

async function pressDelete(): Promise<void> {
  const tools = useTools();
  const regions = useRegions();
  const { editable, corner } = tools;
  if (tools.draftCorners.length > 0) tools.draftCorners = tools.draftCorners.slice(0, -1);
  else if (editable?.kind === 'polygon' && corner !== null)
    regions.edit({ shape: removeCorner(editable, corner) });
  else if (regions.selected) await useTrash().putOne('region', regions.selected);
}

function pressEscape(): void {
  const tools = useTools();
  tools.corner = null;
  tools.take('select');
}

function stepCorner(step: number): void {
  const tools = useTools();
  if (tools.editable?.kind !== 'polygon') return;
  const count = tools.editable.points.length;
  tools.corner = tools.corner === null ? 0 : (tools.corner + step + count) % count;
}

function insertCorner(): void {
  const tools = useTools();
  if (tools.editable?.kind !== 'polygon') return;
  const after = tools.corner ?? 0;
  useRegions().edit({ shape: addCorner(tools.editable, after) });
  tools.corner = after + 1;
}

const ACTIONS: Partial<Record<string, () => void | Promise<void>>> = {
  Enter: pressEnter,
  Escape: pressEscape,
  Delete: pressDelete,
  Backspace: pressDelete,
  '.': () => stepCorner(1),
  ',': () => stepCorner(-1),
  i: insertCorner,
};

/** The keys that act while the picture has the focus. */
export async function pressOnPicture(event: KeyboardEvent): Promise<void> {
  if (event.ctrlKey || event.metaKey) return;
  const arrow = ARROWS[event.key];
  const action = arrow ? () => pressArrow(arrow, event) : ACTIONS[event.key];
  if (!action) return;
  event.preventDefault();
  // A key that is held down must not go on to delete or make one region after another.
  if (arrow || !event.repeat) await action();
}
