import { expect, test } from 'vitest';
import { fitView, panView, toImage, toScreen, zoomView } from '../../../renderer/viewer/view.ts';

const image = { width: 200, height: 100 };
const screen = { width: 620, height: 420 };

test('a fitted image is centred, in true proportion', () => {
  const view = fitView(image, [0.4, 0.1], screen);
  expect([view.zoomX, view.zoomY]).toEqual([1, 4]);
  expect(toScreen(view, [100, 50])).toEqual([310, 210]);
});

test.each([0.001, 0.5, 3, 1e6])('zooming by %f holds the point under the pointer', (factor) => {
  const view = fitView(image, null, screen);
  const [x, y] = toImage(zoomView(view, factor, [70, 300], image), [70, 300]);
  expect(x).toBeCloseTo(toImage(view, [70, 300])[0]);
  expect(y).toBeCloseTo(toImage(view, [70, 300])[1]);
});

test('the image cannot be panned out of sight', () => {
  const view = panView(fitView(image, null, screen), [1e5, -1e5], image, screen);
  expect(view.left).toBeLessThan(screen.width);
  expect(toScreen(view, [0, image.height])[1]).toBeGreaterThan(0);
});
