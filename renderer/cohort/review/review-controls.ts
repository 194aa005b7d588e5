import { computed, type Ref } from 'vue';
import { ARROWS } from '../../viewer/arrows.ts';
import {
  handleCursor,
  levelling,
  MIDDLE_BUTTON,
  onImage,
  panning,
  RIGHT_BUTTON,
  type Gesture,
  type StageControls,
} from '../../viewer/gestures.ts';
import { handleAt, regionAt } from '../../viewer/hit-testing.ts';
import { centredShape, nudged, PAN_STEP, SHIFT_FACTOR } from '../../viewer/picture-keys.ts';
import {
  boxBetween,
  dragHandle,
  handlesOf,
  moveShape,
  type BoxShape,
  type DrawnShape,
} from '../../viewer/shape-editing.ts';
import type { Point } from '../../viewer/view.ts';
import { useViewport } from '../../viewer/viewport-store.ts';
import { useCohort } from '../cohort-store.ts';
import { useReview } from './review-store.ts';

export type ReviewTool = 'select' | BoxShape['kind'];

/** As in Analyse, but a row has one region, so a new shape takes the place of the old. */
export function reviewControls(tool: Ref<ReviewTool>): StageControls {
  const review = useReview();
  const viewport = useViewport();
  const editable = computed(() => (review.shape?.kind === 'mask' ? null : review.shape));

  const reshaping = (shapeAt: (to: Point) => DrawnShape | null): Gesture => ({
    move(to) {
      const shape = shapeAt(onImage(to));
      if (shape && JSON.stringify(shape) !== JSON.stringify(review.shape)) review.edit(shape, true);
    },
    end() {
      tool.value = 'select';
      return review.save();
    },
  });

  /** A region as large as the image has nowhere to go, so dragging it pans. */
  function isMovable(shape: DrawnShape, at: Point): boolean {
    const { size } = viewport;
    const whole =
      shape.kind !== 'polygon' && shape.width === size.width && shape.height === size.height;
    return !whole && regionAt([{ shape }], onImage(at), size) !== undefined;
  }

  function begin(at: Point, button: number): Gesture {
    if (button === RIGHT_BUTTON) return levelling(at);
    if (button === MIDDLE_BUTTON) return panning(at);
    const [kind, shape, from, { size }] = [tool.value, editable.value, onImage(at), viewport];
    if (kind !== 'select')
      return reshaping((to) => {
        const box = boxBetween(from, to, size);
        return box.width > 1 && box.height > 1 ? { kind, ...box } : null;
      });
    if (!shape) return panning(at);
    const handle = handleAt(handlesOf(shape), at, viewport.view);
    if (handle >= 0) return reshaping((to) => dragHandle(shape, handle, to, size));
    if (!isMovable(shape, at)) return panning(at);
    return reshaping(([x, y]) => moveShape(shape, [x - from[0], y - from[1]], size));
  }

  function cursorAt(at: Point): string {
    const shape = editable.value;
    if (tool.value !== 'select') return 'crosshair';
    return (shape && (handleCursor(shape, at) ?? (isMovable(shape, at) && 'move'))) || 'grab';
  }

  function pressArrow([x, y]: Point, { shiftKey, altKey }: KeyboardEvent): void {
    const [dx, dy] = shiftKey ? [x * SHIFT_FACTOR, y * SHIFT_FACTOR] : [x, y];
    if (!editable.value) return viewport.pan([-dx * PAN_STEP, -dy * PAN_STEP]);
    const shape = nudged(editable.value, [dx, dy], altKey);
    if (JSON.stringify(shape) !== JSON.stringify(editable.value)) review.edit(shape);
  }

  async function press(event: KeyboardEvent): Promise<void> {
    const [arrow, { key }] = [ARROWS[event.key], event];
    if (event.ctrlKey || event.metaKey) return;
    if (!arrow && !['Enter', 'Escape', 'Delete', 'Backspace'].includes(key)) return;
    event.preventDefault();
    if (arrow) return pressArrow(arrow, event);
    if (key === 'Enter' && tool.value !== 'select') review.edit(centredShape(tool.value));
    if (key === 'Escape' && tool.value === 'select') useCohort().view = 'Table';
    tool.value = 'select';
    if (key === 'Delete' || key === 'Backspace') await review.reset();
  }

  return { begin, cursorAt, press };
}
