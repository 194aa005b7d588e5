import { expect, test } from 'vitest';
import { catalogue, completeAny, offerOf } from '#shared/models/catalogue.ts';
import { sliderScale } from '../../../renderer/controls/slider-scale.ts';
import { EXPORT_FORMATS, formatsFor } from '../../../renderer/simulate/export-formats.ts';
import * as form from '../../../renderer/simulate/form/choices.ts';
import { withHurstRange } from '../../../renderer/simulate/form/hurst-range.ts';
import { onSpace, withModel, withSource } from '../../../renderer/simulate/form/moves.ts';
import { EXAMPLES } from '../../../renderer/simulate/spaces.ts';
import { graphOf } from '../../support/spaces.ts';

const startOn = (model, space, settings) => ({
  ...withSource(form.startOf(model, space), EXAMPLES[space]),
  ...(settings && { settings }),
});

test.each(Object.keys(catalogue))('every choice in the form of %s can be asked for', (name) => {
  let simulation = form.startOf(name);
  for (const space of catalogue[name].spaces) {
    const start = startOn(name, space);
    const { presets, methods } = offerOf(start);
    expect(form.presetOf(start)).toBe(Object.keys(presets)[0]);
    for (const preset of Object.keys(presets))
      expect(form.presetOf(form.withPreset(start, preset))).toBe(preset);
    simulation = onSpace(simulation, space, EXAMPLES[space]);
    for (const method of Object.keys(methods)) {
      // Completing it fills in the method's settings, which the next method would refuse.
      simulation = completeAny(form.byMethod(simulation, method));
      expect(simulation).toMatchObject({ space, method });
      for (const model of form.modelsOn(space))
        expect(completeAny(withModel(simulation, model))).toMatchObject({ model, space });
    }
  }
});

test('a change of space keeps only what is valid there', () => {
  const moved = (hurst, space) =>
    onSpace({ ...startOn('fbm', 'plane', { hurst }), seed: 9 }, space);
  expect(moved(0.3, 'sphere')).toMatchObject({
    seed: 9,
    size: [256, 128],
    settings: { hurst: 0.3 },
  });
  expect([moved(0.8, 'sphere'), moved(0.8, 'tree')].map(({ settings }) => settings.hurst)).toEqual([
    0.45, 0.45,
  ]);
  expect(onSpace(form.startOf('sheet'), 'sphere').model).toBe('fbm');
  expect(onSpace(form.startOf('multifractional'), 'sphere').settings).toEqual({
    hurstFunction: '0.15 + 0.3*r',
  });
  expect(form.presetOf(onSpace(form.startOf('stable'), 'metric'))).toBe('mixture');
  const disc = startOn('fbm', 'hyperbolic', { hurst: 0.2, radius: 5 });
  expect(withModel(disc, 'cauchy').settings.radius).toBe(5);
  expect(onSpace(disc, 'sphere').settings).toEqual({ hurst: 0.2 });
});

test('a file goes with the user only to a space that it belongs to', () => {
  const path = graphOf([
    [0, 1],
    [1, 2],
  ]);
  const tree = withSource(completeAny(form.startOf('fbm', 'tree')), path);
  expect(completeAny(tree)).toMatchObject({ size: [3], settings: { edgePoints: 0 } });
  expect([onSpace(tree, 'metric').source, onSpace(tree, 'plane').source]).toEqual([
    path,
    undefined,
  ]);
  expect(onSpace(startOn('fbm', 'metric'), 'tree').source).toBeUndefined();
  expect(withSource(tree, undefined).size).toEqual([127]);
});

test('a preset brings its method and size, and takes them away again', () => {
  const start = form.startOf('fbm', 'sphere');
  const paper = form.withPreset(start, 'paper');
  expect(paper).toMatchObject({
    method: 'neighbours',
    size: [100, 100],
    settings: { coarse: 100 },
  });
  expect(form.withPreset(paper, 'smooth')).toEqual(start);
});

test.each([
  ['fbm', 'metric', {}, 0.4379, 0.43],
  ['fbm', 'sphere', {}, undefined, 0.5],
  ['stable', 'sphere', { stability: 1.6, construction: 'auto' }, undefined, 0.62],
  ['stable', 'sphere', { stability: 1.6, construction: 'sub-gaussian' }, undefined, 0.5],
  ['stable', 'plane', { stability: 1.6, construction: 'auto' }, undefined, 0.99],
  ['stable', 'plane', { stability: 0.8, construction: 'takenaka' }, undefined, 1.25],
  ['stable', 'metric', { stability: 0.8, construction: 'auto' }, 0.5, 0.5],
])('the slider of %s on the %s with %j ends at the bound', (model, space, settings, known, max) => {
  const simulation = startOn(model, space, settings);
  const { hurst } = withHurstRange(offerOf(simulation).parameters, simulation, known);
  expect(hurst.control.max).toBe(max);
});

test.each([
  ['sphere', ['csv', 'npy', 'points', 'tif']],
  ['projective', ['csv', 'npy', 'points']],
  ['tree', ['csv', 'npy']],
])('a field on the %s is exported as %j', (space, formats) => {
  expect(formatsFor(startOn('fbm', space)).map(([name]) => name)).toEqual(formats);
});

test('a size follows the method until the user sets it', () => {
  const start = form.startOf('fbm');
  expect(form.byMethod(start, 'cholesky').size[0]).toBeLessThan(start.size[0]);
  expect(form.byMethod({ ...start, size: [50, 20] }, 'cholesky').size).toEqual([50, 20]);
});

test('a per-axis setting gains an axis with the space', () => {
  const sheet = { ...form.startOf('sheet'), settings: { hurst: [0.2, 0.7] } };
  expect(form.presetOf(sheet)).toBeNull();
  expect(onSpace(sheet, 'volume').settings.hurst).toEqual([0.2, 0.7, 0.2]);
});

test('a log slider has the geometric mean in its middle, and each position its own value', () => {
  const { max, valueAt, positionOf } = sliderScale({ min: 0.01, max: 100, step: 1, slider: 'log' });
  expect([0, max / 2, max].map(valueAt)).toEqual([0.01, 1, 100]);
  for (let n = 0; n <= max; n++) expect(positionOf(valueAt(n))).toBe(n);
});

test.each([
  [[32767, 4], []],
  [[32768], ['nii']],
  [
    [4, 4, 4],
    ['png', 'csv'],
  ],
])('a field of %j cannot be exported as %j', (size, formats) => {
  const barred = Object.keys(EXPORT_FORMATS).filter((name) =>
    EXPORT_FORMATS[name].obstacle?.(size),
  );
  expect(barred).toEqual(formats);
});
