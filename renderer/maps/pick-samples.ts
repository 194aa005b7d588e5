import type { Frame, Size } from '#shared/raster/frame.ts';
import type { View } from '../viewer/view.ts';

/** The pixel under the centre of each screen pixel along an axis, or −1 off the image. */
function pixelsUnder(origin: number, zoom: number, extent: number, screen: number): Int32Array {
  return new Int32Array(screen).map((_, i) => {
    const pixel = Math.floor((i + 0.5 - origin) / zoom);
    return pixel >= 0 && pixel < extent ? pixel : -1;
  });
}

/**
 * Writes into `target` the sample under each screen pixel, and NaN off the image. A map is already
 * a mean over its window, so it needs no averaging, and each colour is a value that it really has.
 */
export function pickSamples(frame: Frame, view: View, screen: Size, target: Float32Array): void {
  const { samples, width, height } = frame;
  const columns = pixelsUnder(view.left, view.zoomX, width, screen.width);
  const rows = pixelsUnder(view.top, view.zoomY, height, screen.height);
  target.fill(NaN);
  for (let y = 0; y < rows.length; y++) {
    if (rows[y] < 0) continue;
    const start = rows[y] * width;
    for (let x = 0, t = y * columns.length; x < columns.length; x++, t++) {
      if (columns[x] >= 0) target[t] = samples[start + columns[x]];
    }
  }
}
