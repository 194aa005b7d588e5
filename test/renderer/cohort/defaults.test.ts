import { expect, test } from 'vitest';
import { mayBeSlice } from '../../../renderer/cohort/file-kinds.ts';
import {
  commonScales,
  defaultProtocol,
  templateFrom,
} from '../../../renderer/cohort/protocol/defaults.ts';

const CUT_OUT = { width: 400, height: 400 };
const FILM = { width: 2000, height: 2600 };

test('given regions come first, then tissue on whole films and all of a cut-out', () => {
  const kindOf = (...given) => defaultProtocol(...given).region.kind;
  const regionsOn = (...images) => images.map((imageId, i) => ({ imageId, regionId: i + 1 }));
  expect(kindOf(regionsOn(1, 2), [FILM, FILM, FILM])).toBe('given');
  expect(kindOf(regionsOn(1, 1), [FILM, FILM, CUT_OUT])).toBe('tissue');
  expect(kindOf([], [FILM, CUT_OUT, CUT_OUT])).toBe('whole');
});

test('scales in mm start at the coarsest pixel', () => {
  const rows = [[0.1, 0.1], null, [0.15, 0.2]].map((pixelSpacingMm) => ({ pixelSpacingMm }));
  expect(commonScales(rows)).toEqual([0.2, 1.6]);
  expect(commonScales([rows[1]])).toBeNull();
});

test('a template takes a drawn shape, but neither a mask nor the whole image', () => {
  const ellipse = { kind: 'ellipse', x: 5, y: 6, width: 70, height: 80 };
  expect(templateFrom(ellipse, CUT_OUT)).toMatchObject({ shape: ellipse, ...CUT_OUT });
  const whole = { kind: 'rectangle', x: 0, y: 0, ...CUT_OUT };
  const middle = { kind: 'rectangle', x: 100, y: 100, width: 200, height: 200 };
  for (const shape of [null, whole, { kind: 'mask', ...CUT_OUT, runs: [0, 160_000] }])
    expect(templateFrom(shape, CUT_OUT).shape).toEqual(middle);
});

test('slices are suspected under the names that scanners give them', () => {
  const slices = ['a.DCM', 'x.ima', 'v1.2/IM0001', '1.2.840.113619.7', 'MR.001'];
  const names = [...slices, 'a.png', 'dicom/a.nii.gz', 'a.jp2', 'table.csv'];
  expect(names.filter((name) => mayBeSlice({ name }))).toEqual(slices);
});
