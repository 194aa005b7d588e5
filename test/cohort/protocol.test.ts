import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { consistencyWarnings } from '#shared/cohort/consistency.ts';
import { checkProtocol, settingsFor } from '#shared/cohort/scales.ts';
import { placeTemplate } from '#shared/cohort/template.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { estimators } from '#shared/estimation/registry.ts';
import { maskOf, rasterise } from '#shared/regions/spans.ts';
import { box, protocolOf, template } from '../support/cohorts.ts';

const inMm = (method, scalesMm) => checkProtocol(protocolOf('whole', { method, scalesMm }));

describe('scales in mm', () => {
  it('give valid lags that are near them, or a warning', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const property = (pitch, from, ratio, method) => {
      const asked = [from, from * ratio];
      const { settings, warnings } = settingsFor(inMm(method, asked), [pitch, pitch]);
      expect(completeMeasurement({ method, settings }).settings).toEqual(settings);
      const errors = [0, -1].map((end) =>
        Math.abs(Math.log((settings.lags.at(end) * pitch) / asked.at(end))),
      );
      expect(warnings.length > 0).toBe(Math.max(...errors) > Math.log(1.25));
      if (from > 2 * pitch && ratio > 1.5) expect(warnings).toEqual([]);
    };
    const method = fc.constantFrom('variations', 'log-variations');
    fc.assert(
      fc.property(between(0.02, 1), between(0.01, 5), between(1.01, 500), method, property),
      { seed: 1 },
    );
  });

  it('warn of oblong pixels, and of waves shorter than two pixels', () => {
    expect(settingsFor(inMm('variations', [1, 4]), [0.1, 0.4]).warnings).toHaveLength(1);
    const { settings, warnings } = settingsFor(inMm('spectrum', [0.125, 2]), [0.1, 0.1]);
    expect(settings.band).toEqual([0.5, 8]);
    expect(warnings[0].message).toContain('the nearest are 0.2 to 2 mm');
  });

  it.each(Object.keys(estimators))('change the settings of %s', (method) => {
    const protocol = inMm(method, [1, 4]);
    expect(settingsFor(protocol, [0.1, 0.1]).settings).not.toEqual(protocol.settings);
  });

  it("become Whittle's band, which is otherwise left out, as stored runs and protocols have it", () => {
    const textOf = (settings) =>
      JSON.stringify(checkProtocol(protocolOf('whole', { method: 'whittle', settings })).settings);
    const stored = '{"noise":"white","blur":"none"}';
    expect([JSON.parse(stored), { noise: 'white', band: 'auto' }].map(textOf)).toEqual([
      stored,
      stored,
    ]);

    const { settings } = settingsFor(inMm('whittle', [0.5, 4]), [0.1, 0.1]);
    expect(JSON.stringify(settings)).toBe('{"noise":"none","blur":"none","band":[0.25,2]}');
    expect(textOf(settings)).toBe(JSON.stringify(settings));
  });
});

describe('a template', () => {
  const small = { width: 100, height: 80 };
  const large = { width: 200, height: 120 };
  const triangle = {
    kind: 'polygon',
    points: [
      [10, 10],
      [50, 10],
      [10, 42],
    ],
  };

  it.each([box(10, 10), { ...box(10, 10), kind: 'ellipse' }, triangle, maskOf(triangle, small)])(
    'keeps the pixels of a $kind, in place or about the same relative centre',
    (shape) => {
      const drawn = rasterise(shape, small);
      const placed = (placing) =>
        rasterise(placeTemplate(template(shape, placing, small), large), large);
      expect(placed('pixels')).toEqual(drawn);
      const { rows, box } = placed('relative');
      expect(rows).toEqual(drawn.rows);
      expect(
        Math.abs(box.x + box.width / 2 - 2 * (drawn.box.x + box.width / 2)),
      ).toBeLessThanOrEqual(1);
      expect(
        Math.abs(box.y + box.height / 2 - 1.5 * (drawn.box.y + box.height / 2)),
      ).toBeLessThanOrEqual(1);
    },
  );

  it('is pushed inside a smaller image, and never cut', () => {
    const corner = box(160, 88);
    expect(placeTemplate(template(corner, 'relative', large), small)).toEqual(box(60, 48));
    const mask = template(maskOf(corner, large), 'pixels', large);
    expect(() => placeTemplate(mask, small)).toThrow(/reaches outside/);
  });
});

it('warns of spacings and settings that differ, but not of rounding or of lags from mm', () => {
  const member = (mm, lags = [1, 2]) => ({
    pixelSpacingMm: mm && [mm, mm],
    spacingSource: mm && 'PixelSpacing',
    method: 'variations',
    settings: { lags },
  });
  const codes = (...input) => consistencyWarnings(...input).map(({ code }) => code);
  expect(codes([member(0.0941), member(0.094)])).toEqual([]);
  expect(consistencyWarnings([member(null), member(0.1), member(0.1)])[0].message).toContain(
    '0.1 mm (2 rows); unknown (1 row)',
  );
  const detectors = [member(0.1), member(0.05, [2, 4])];
  expect(codes(detectors)).toEqual(['spacing-differs', 'settings-differ']);
  expect(codes(detectors, true)).toEqual(['spacing-differs']);
});
