import { describe, expect, test } from 'vitest';
import { encodeNpy } from '#main/imaging/writers/npy.ts';
import { encodeByPoint, encodePoints } from '#main/spaces/export-points.ts';
import { completeAny } from '#shared/models/catalogue.ts';
import { csvRows } from '../cli/command.ts';
import { read } from '../spaces/files.ts';
import { drawOn, graphOf } from '../support/spaces.ts';
import { onJob, startStudio } from '../support/studio.ts';

const on = (space, size, settings = {}, more = {}) => ({
  model: 'fbm',
  space,
  size,
  seed: 1,
  count: null,
  settings,
  ...more,
});
const fileOf = (text) => ({ name: 'mine', bytes: new TextEncoder().encode(text) });
const rowsOf = ({ bytes }) => csvRows(new TextDecoder().decode(bytes));

describe('the calls on spaces', () => {
  test('read a file, index it whatever the model’s settings, and export a field on it', async () => {
    const { ask, refusal } = startStudio();
    const { source } = await ask('spaces.read', {
      file: fileOf('(A,B,"=C,D",É)r;'),
      space: 'tree',
    });
    expect(
      await ask('spaces.index', { simulation: on('tree', [2], { hurst: 99 }, { source }) }),
    ).toMatchObject({
      points: 5,
      fractionalIndex: expect.closeTo(1 + Math.log2(4 / 3), 6),
    });
    const simulation = on('tree', [2], {}, { source });
    const table = await ask('simulate.export', { simulation, format: 'csv' });
    expect(rowsOf(table).map(({ name }) => name)).toEqual(['r', 'A', 'B', "'=C,D", 'É']);
    expect(rowsOf(table).map(({ value }) => +value)).toEqual([
      ...drawOn('fbm', 'tree', [2], {}, { source }).values,
    ]);
    expect((await ask('simulate.export', { simulation, format: 'points' })).name).toBe(
      'points-tree-5.csv',
    );

    const { bytes } = await ask('simulate.export', {
      simulation: on('circle', [4]),
      format: 'points',
    });
    const { values } = drawOn('fbm', 'circle', [4]).set.coordinates;
    expect(Buffer.from(bytes).equals(encodeNpy({ shape: [4, 2], values }).bytes)).toBe(true);

    const { message } = await refusal('spaces.read', {
      file: fileOf('a,b,1\nc,d,1'),
      space: 'metric',
    });
    expect(message).toMatch(/^mine: it is not connected/);

    const either = {
      file: fileOf('0;1;1.250\n1;2;700\n2;0;900'),
      space: 'metric',
      readAs: 'edges',
    };
    expect((await refusal('spaces.read', either)).message).toMatch(/Choose the decimal mark/);
    for (const [decimal, length] of [
      ['point', 1.25],
      ['comma', 1250],
    ]) {
      const { edges } = (await ask('spaces.read', { ...either, decimal })).source;
      expect(edges[0]).toEqual([0, 1, length]);
    }
  });

  test('refuse an index that would take too long, and cancel one under way', async () => {
    const { studio, ask, refusal } = startStudio();
    expect(await refusal('spaces.index', { simulation: on('sphere', [256, 128]) })).toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/at most 2000 points/),
    });
    onJob(
      studio,
      ({ progress }) => progress > 0,
      ({ id }) => ask('jobs.cancel', { id }),
    );
    expect((await refusal('spaces.index', { simulation: on('tree', [700]) })).code).toBe(
      'cancelled',
    );
  });
});

describe('a table of points', () => {
  test('has latitudes and longitudes, a column for each field, and can be read back', async () => {
    const { simulation, values, set } = drawOn('fbm', 'sphere', [4, 2], {}, { count: 2 });
    const table = encodeByPoint(simulation, values);
    const row = rowsOf(table)[7];
    expect(Object.keys(row).join()).toBe('point,x,y,z,latitude,longitude,value_1,value_2');
    expect([row.latitude, row.longitude, row.value_1, row.value_2].map(Number)).toEqual([
      expect.closeTo(-45, 10),
      expect.closeTo(-90, 10),
      values[7],
      values[15],
    ]);
    expect((await read(table.bytes)).coordinates).toEqual(
      [...set.coordinates.values].map((one) => expect.closeTo(one, 12)),
    );
  });

  test('tells a point inside an edge by the edge and the distance along it', () => {
    const source = graphOf([
      [0, 1, 3],
      [2, 1, 6],
      [0, 2, 6],
    ]);
    const rows = rowsOf(
      encodePoints('p.csv', completeAny(on('metric', [2], { edgePoints: 2 }, { source }))),
    );
    expect(rows.slice(2, 7).map((row) => Object.values(row).join())).toEqual([
      '3,p2,6,,,',
      '4,,1,1,2,1',
      '5,,2,1,2,2',
      '6,,7,3,2,2',
      '7,,5,3,2,4',
    ]);
  });

  test('of a flat grid has x along a row', () => {
    const values = Float64Array.of(0, 0, 0.5, 0, 1, 0, 0, 0.5, 0.5, 0.5, 1, 0.5);
    expect(encodePoints('p.npy', completeAny(on('plane', [3, 2])))).toEqual(
      encodeNpy({ shape: [2, 3, 2], values }),
    );
  });
});
