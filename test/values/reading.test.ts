import { expect, test } from 'vitest';
import { encodeNpy } from '#main/imaging/writers/npy.ts';
import { encodeByPoint } from '#main/spaces/export-points.ts';
import { readValues } from '#main/values/read-values.ts';
import { sampleOf } from '#shared/estimation/curved/sample.ts';
import { estimateOf } from '../estimation/curved/samples.ts';
import { drawOn } from '../support/spaces.ts';

const fileOf = (content, name = 'values.csv') => ({ name, bytes: Buffer.from(content) });
const read = (content, space, more = {}) => readValues({ file: fileOf(content), space, ...more });
const from = fileOf('((Homo_sapiens:1,b:1):1,(c:1,d:1):1);', 'tree.nwk');

test.each([
  ['circle', [512], {}],
  ['sphere', [32, 16], {}],
  ['hyperbolic', [32, 16], { radius: 2 }],
  ['tree', [30], { edgePoints: 1, treeSeed: 4 }],
])('the CSV and the array of a field on the %s go back in', async (space, size, settings) => {
  const field = drawOn('fbm', space, size, { hurst: 0.3, ...settings });
  const wanted = estimateOf(field);
  const [header, ...rows] = `${encodeByPoint(field.simulation, field.values).bytes}`
    .trim()
    .split('\n');
  const reversed = [header, ...rows.reverse()].join('\n');
  for (const content of [reversed, encodeNpy(field).bytes]) {
    const { observations } = await read(content, space, { settings });
    const { method, hurst, interval } = estimateOf(sampleOf(observations));
    expect(method).toBe(wanted.method);
    expect(hurst).toBeCloseTo(wanted.hurst, 4);
    expect(interval[1]).toBeCloseTo(wanted.interval[1], 3);
  }
});

test('values at latitudes and longitudes are chosen by column, and gaps are named', async () => {
  const text = 'site;lat;lon;z;rain\nA;0;90;1,5;7\nB;90;0;NA;8\nC;0;0;2,5;9\n';
  expect(await read(text, 'sphere')).toMatchObject({ columns: ['z', 'rain'], observations: null });
  const { source, values, warnings } = (await read(text, 'sphere', { column: 'z' })).observations;
  expect(source.coordinates.map(Math.round)).toEqual([0, 1, 0, 0, 0, 1, 1, 0, 0]);
  expect([source.labels, values]).toEqual([
    ['A', 'B', 'C'],
    [1.5, null, 2.5],
  ]);
  expect(warnings[0].message).toBe('Lines with no value are left out (1): 3.');
});

test('tips are matched by name, and the strays on both sides are named', async () => {
  const text = 'mass,species\n3,c\n1,homo sapiens\n9,zebra\nNA,b\n';
  const { source, values, warnings } = (await read(text, 'tree', { from })).observations;
  expect(values.filter((value) => value !== null)).toEqual([1, 3]);
  expect(values[source.labels.indexOf('c')]).toBe(3);
  expect(warnings.map(({ message }) => message)).toEqual([
    'Names that are not in tree.nwk are left out (1): "zebra".',
    'Tips with no value are left out (2): "b", "d".',
  ]);
});

test('a first row with no value is not taken for the header', async () => {
  const { column, values } = (await read('tip,mass\nb,\nc,2\nd,3\n', 'tree', { from }))
    .observations;
  expect([column, values.filter((value) => value !== null)]).toEqual(['mass', [2, 3]]);
});

test.each([
  ['name,v\nb,1\nc,2\nb,3\n', 'tree', { from }, '"b" (lines 2 and 4)'],
  ['name,v\nx,1\ny,2\n', 'tree', { from }, 'No column names any point of tree.nwk'],
  ['v\n1\n2\n3\n4\n5\n', 'tree', { from }, 'There are 5 values, and tree.nwk has 7 points'],
  ['name,v\nb,1\nc,2\n', 'tree', {}, '--from'],
  ['10,20,1\n30,40,2\n50,60,3\n', 'sphere', {}, 'Name the columns latitude and longitude'],
  ['lat,lon,v\n95,0,1\n0,0,2\n', 'sphere', {}, 'Line 2: the latitude 95°'],
  ['lat,lon,v\n5,0,1\n0,0,2\n', 'sphere', { column: 'lat' }, 'says where the values lie'],
])('%j on the %s is refused', async (text, space, more, message) => {
  await expect(read(text, space, more)).rejects.toThrow(message);
});
