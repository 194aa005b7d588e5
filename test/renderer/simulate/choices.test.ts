import { expect, test } from 'vitest';
import { models } from '#shared/models/registry.ts';
import { completeSimulation, methodsOn } from '#shared/models/request.ts';
import { sliderScale } from '../../../renderer/controls/slider-scale.ts';
import { EXPORT_FORMATS } from '../../../renderer/simulate/export-formats.ts';
import * as form from '../../../renderer/simulate/form/choices.ts';

test.each(Object.keys(models))('every choice in the form of %s can be asked for', (name) => {
  const model = models[name];
  const start = form.startOf(name);
  expect(form.presetOf(start)).toBe(Object.keys(model.presets)[0]);
  for (const preset of Object.keys(model.presets))
    expect(form.presetOf(form.withPreset(start, preset))).toBe(preset);
  let simulation = start;
  for (const space of model.spaces) {
    simulation = form.onSpace(simulation, space);
    for (const method of Object.keys(methodsOn(model, space))) {
      // Completing it fills in the method's settings, which the next method would refuse.
      simulation = completeSimulation(form.byMethod(simulation, method));
      expect(simulation).toMatchObject({ space, method });
    }
  }
});

test('a size follows the method until the user sets it', () => {
  const start = form.startOf('fbm');
  expect(form.byMethod(start, 'cholesky').size[0]).toBeLessThan(start.size[0]);
  expect(form.byMethod({ ...start, size: [50, 20] }, 'cholesky').size).toEqual([50, 20]);
});

test('a per-axis setting gains an axis with the space', () => {
  const sheet = { ...form.startOf('sheet'), settings: { hurst: [0.2, 0.7] } };
  expect(form.presetOf(sheet)).toBeNull();
  expect(form.onSpace(sheet, 'volume').settings.hurst).toEqual([0.2, 0.7, 0.2]);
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
