import { onUnmounted, watch, type WatchSource } from 'vue';

/** Paints when a source changes, once a displayed frame at most. */
export function usePainter(sources: WatchSource[], paint: () => void): void {
  let request = 0;
  watch(sources, () => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(paint);
  });
  onUnmounted(() => cancelAnimationFrame(request));
}

/** Sizes the canvas to the pixels, and shows them. */
export function showPixels(canvas: HTMLCanvasElement | null, pixels: ImageData): void {
  if (!canvas) return;
  if (canvas.width !== pixels.width) canvas.width = pixels.width;
  if (canvas.height !== pixels.height) canvas.height = pixels.height;
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
}
