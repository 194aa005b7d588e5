import type { Sheet } from './sheet.ts';

export function putSheet({ width, height, pixels }: Sheet, canvas: HTMLCanvasElement): void {
  Object.assign(canvas, { width, height });
  const image = new ImageData(new Uint8ClampedArray(pixels.buffer), width, height);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
