import { expect, test } from 'vitest';
import { greyFrame } from '#shared/raster/frame.ts';
import { COLOUR_MAPS, colourTable } from '../../../renderer/viewer/colour-maps.ts';
import { colourise } from '../../../renderer/viewer/colourise.ts';
import { automaticLevels, dragLevels } from '../../../renderer/viewer/levels.ts';

const line = (samples) => greyFrame({ width: samples.length, height: 1 }, samples);

function shade(samples, levels, { inverted = false, slope = 1, intercept = 0 } = {}) {
  const target = new Uint8ClampedArray(4 * samples.length);
  colourise(
    Float32Array.from(samples),
    { channels: 1, slope, intercept },
    levels,
    colourTable('grey', inverted),
    target,
  );
  return samples.map((_, i) => (target[4 * i + 3] === 0 ? 'clear' : target[4 * i]));
}

test('levels apply to true values, and NaN is clear', () => {
  const shades = shade(
    [0, 500, 550, 600, 9000, NaN],
    { low: 0, high: 200 },
    { slope: 2, intercept: -1000 },
  );
  expect(shades).toEqual([0, 0, 128, 255, 255, 'clear']);
});

test('an inverted table shows low values as white', () => {
  expect(shade([0, 1], { low: 0, high: 1 }, { inverted: true })).toEqual([255, 0]);
});

test.each(Object.keys(COLOUR_MAPS))('%s grows lighter all the way', (name) => {
  const bytes = new Uint8Array(colourTable(name, false).buffer);
  const luma = (i) => 0.2126 * bytes[4 * i] + 0.7152 * bytes[4 * i + 1] + 0.0722 * bytes[4 * i + 2];
  for (let i = 8; i < 256; i += 8) expect(luma(i)).toBeGreaterThan(luma(i - 8));
});

test('automatic levels leave out background and a burnt-in label', () => {
  const tissue = (i) => 2000 + (i % 1000);
  const samples = Uint16Array.from({ length: 500_000 }, (_, i) =>
    i < 350_000 ? 0 : i < 370_000 ? 65535 : tissue(i),
  );
  const { low, high } = automaticLevels(line(samples));
  expect([low, high].map((value) => Math.round(value / 50) * 50)).toEqual([2000, 3000]);
});

test.each([
  [[0, 1, 1, 0], { low: 0, high: 1 }],
  [[7, 7], { low: 6.5, high: 7.5 }],
  [[NaN, Infinity], { low: 0, high: 1 }],
])('automatic levels of %j have a width', (samples, levels) => {
  expect(automaticLevels(line(Float32Array.from(samples)))).toEqual(levels);
});

test('no drag turns the window over', () => {
  const { low, high } = dragLevels({ low: 0, high: 10 }, -3000, 0);
  expect(high).toBeGreaterThan(low);
});
