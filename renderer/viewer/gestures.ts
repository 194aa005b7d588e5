import { useRegions } from '../stores/regions.ts';
import { handleAt, regionAt } from './hit-testing.ts';
import { dragLevels } from './levels.ts';
import { usePicture } from './picture-store.ts';
import {
  addCorner,
  boxBetween,
  dragHandle,
  handlesOf,
  midpointsOf,
  moveShape,
  snap,
  type BoxShape,
  type DrawnShape,
} from './shape-editing.ts';
import { useTools } from './tools-store.ts';
import { toImage, type Point } from './view.ts';
import { useViewport } from './viewport-store.ts';

/** What a press of the pointer goes on to do. Its points are on the screen. */
export interface Gesture {
  move?(to: Point): void;
  end?(): void | Promise<void>;
}

/** What the pointer and the keys do on the picture. */
export interface StageControls {
  begin(at: Point, button: number): Gesture;
  cursorAt(at: Point): string;
  press(event: KeyboardEvent): void | Promise<void>;
}

export const MIDDLE_BUTTON = 1;
export const RIGHT_BUTTON = 2;

export const onImage = (point: Point): Point => toImage(useViewport().view, point);

export function panning([x, y]: Point): Gesture {
  const viewport = useViewport();
  const { view } = viewport;
  return { move: (to) => viewport.pan([to[0] - x, to[1] - y], view) };
}

export function levelling([x, y]: Point): Gesture {
  const picture = usePicture();
  const { levels } = picture;
  return { move: (to) => (picture.chosenLevels = dragLevels(levels, to[0] - x, to[1] - y)) };
}

function drawingBox(kind: BoxShape['kind'], from: Point): Gesture {
  const tools = useTools();
  const anchor = onImage(from);
  return {
    move(to) {
      if (tools.tool !== kind) return;
      tools.draftBox = { kind, ...boxBetween(anchor, onImage(to), useViewport().size) };
    },
    async end() {
      const box = tools.draftBox;
      // A line has no area, and is most often a drag beside the image.
      if (box && box.width > 1 && box.height > 1) await tools.finish(box);
      else tools.draftBox = null;
    },
  };
}

function placingCorner(at: Point): Gesture {
  const tools = useTools();
  const { view, size } = useViewport();
  const corners = tools.draftCorners;
  const near = handleAt(corners, at, view);
  // A second click on the last corner closes the polygon too, so that a double click does.
  if (near === 0 || (near > 0 && near === corners.length - 1)) return { end: tools.closePolygon };
  tools.draftCorners = [...corners, snap(onImage(at), size)];
  return {};
}

function reshaping(shapeAt: (to: Point) => DrawnShape): Gesture {
  const regions = useRegions();
  return {
    move(to) {
      const shape = shapeAt(onImage(to));
      regions.dragging = true;
      if (JSON.stringify(shape) !== JSON.stringify(regions.selected?.shape))
        regions.edit({ shape });
    },
    end() {
      regions.dragging = false;
    },
  };
}

function draggingHandle(at: Point): Gesture | null {
  const tools = useTools();
  const { view, size } = useViewport();
  let shape = tools.editable;
  if (!shape) return null;
  let index = handleAt(handlesOf(shape), at, view);
  if (index < 0 && shape.kind === 'polygon') {
    const side = handleAt(midpointsOf(shape), at, view);
    if (side >= 0) [shape, index] = [addCorner(shape, side), side + 1];
  }
  if (index < 0) return null;
  const held = shape;
  tools.corner = index;
  return reshaping((to) => dragHandle(held, index, to, size));
}

function movingRegion(at: Point): Gesture | null {
  const regions = useRegions();
  const { size } = useViewport();
  const [x, y] = onImage(at);
  const region = regionAt(regions.regions, [x, y], size);
  useTools().corner = null;
  if (!region) return null;
  regions.selectedId = region.id;
  const { shape } = region;
  // A mask cannot move, and nor can a region as large as the image: dragging those pans.
  if (shape.kind === 'mask') return null;
  if (shape.kind !== 'polygon' && shape.width === size.width && shape.height === size.height)
    return null;
  return reshaping((to) => moveShape(shape, [to[0] - x, to[1] - y], size));
}

export function beginGesture(at: Point, button: number): Gesture {
  const { tool } = useTools();
  if (button === RIGHT_BUTTON) return levelling(at);
  if (button === MIDDLE_BUTTON || tool === 'pan') return panning(at);
  if (tool === 'levels') return levelling(at);
  if (tool === 'polygon') return placingCorner(at);
  if (tool !== 'select') return drawingBox(tool, at);
  return draggingHandle(at) ?? movingRegion(at) ?? panning(at);
}

/** Clockwise from the top left, as the handles are. The second half repeats the first. */
const RESIZE_CURSORS = ['nwse-resize', 'ns-resize', 'nesw-resize', 'ew-resize'];

/** The cursor over one of the shape's handles, or null away from them. */
export function handleCursor(shape: DrawnShape, at: Point): string | null {
  const handle = handleAt(handlesOf(shape), at, useViewport().view);
  if (handle < 0) return null;
  return shape.kind === 'polygon' ? 'pointer' : RESIZE_CURSORS[handle % 4];
}

/** The CSS cursor that says what a press here would do. */
export function cursorAt(at: Point): string {
  const { tool, editable } = useTools();
  const { view, size } = useViewport();
  if (tool === 'pan') return 'grab';
  if (tool === 'levels') return 'all-scroll';
  if (tool !== 'select') return 'crosshair';
  const onHandle = editable && handleCursor(editable, at);
  if (onHandle) return onHandle;
  if (editable?.kind === 'polygon' && handleAt(midpointsOf(editable), at, view) >= 0) return 'copy';
  const region = regionAt(useRegions().regions, onImage(at), size);
  return region && region.shape.kind !== 'mask' ? 'move' : 'grab';
}
