/** The scrolling, in pixels, that doubles the zoom. A pinch comes as much smaller steps. */
const WHEEL_DOUBLING = 300;
const PINCH_DOUBLING = 70;
const WHEEL_LINE = 33;

/** The factor by which a turn of the wheel, or a pinch, zooms. */
export function wheelZoom(event: WheelEvent): number {
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE);
  const doublings = -pixels / (event.ctrlKey ? PINCH_DOUBLING : WHEEL_DOUBLING);
  return 2 ** Math.max(-1, Math.min(doublings, 1));
}
