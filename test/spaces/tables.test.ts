import { describe, expect, test } from 'vitest';
import { encodeNpy } from '#main/imaging/writers/npy.ts';
import { read } from './files.ts';

const npy = (shape, values) => encodeNpy({ shape, values: Float64Array.from(values) }).bytes;

describe('an edge list', () => {
  test.for([
    ['b,a,1.5 / a,c,2 / c,d,0.25 / a,e,1', 'bacde'],
    ['from,to,length / b,a,1.5 / a,c,2 / c,d,0.25 / a,e,1', 'bacde'],
    ['Roads of the town /  / Ort;Ziel;km / b;a;1,5 / a;c;2 / c;d;0,25 / a;e;1', 'bacde'],
    ['b a 1,5 / a c 2 / c d 0,25 / a e 1', 'bacde'],
    ['# edges / 7\t3\t1.5 / 3\t9\t2 / 9\t0\t.25 / 3\t1\t1', '73901'],
    ['r 3 1.5 / 3 9 2 / 9 0 .25 / 3 1 1', 'r3901'],
    ['7.0e+00 3.0e+00 1.5 / 3.0 9 2 / 9 0 .25 / 3 1 1', '73901'],
    ['Weight,Target,Kind,Source / 1.5,a,x,b / 2,c,x,a / 0.25,d,y,c / 1,e,y,a', 'bacde'],
    [',one,two,km / 0,b,a,1.5 / 1,a,c,2 / 2,c,d,0.25 / 3,a,e,1', 'bacde'],
    [
      '"from" "to" "w" / "1" "b" "a" 1.5 / "2" "a" "c" 2 / "3" "c" "d" 0.25 / "4" "a" "e" 1',
      'bacde',
    ],
    [npy([4, 3], [7, 3, 1.5, 3, 9, 2, 9, 0, 0.25, 3, 1, 1]), '73901'],
  ])('%# has its nodes in order of first appearance', async ([file, names]) => {
    const { labels, edges, space } = await read(file);
    expect([labels.join(''), edges.join(' '), space]).toEqual([
      names,
      '0,1,1.5 1,2,2 2,3,0.25 1,4,1',
      'tree',
    ]);
  });

  test.for([
    ['x y / y z / z x', 'x y z', /length 1/],
    ['source,target / a,b', 'a b', /Line 1 is taken as the header/],
    ['source,target / target,b', 'source target b', /Line 1 is taken as an edge/],
    ['p,q / 1,2 / 1,3', '1 2 3', /header/],
    ['1,2 / 1,3', '1 2 3', /could be an edge list or a matrix/],
    ['0,1 / 1,2', '0 1 2', /could be/],
    ['a,b,2', 'a b', /1 edge/],
    ['a,b,2 / b,c,3', 'a b c', /2 edges/],
    ['1,2,2 / 2,3,3', '1 2 3', /2 edges/],
    ['0 1 2 / 1 2 3 / 2 3 4', '0 1 2 3', /so it is an edge list/],
    ['0 1 1 / 2 0 1 / 0 3 1', '0 1 2 3', /so it is an edge list/],
    ['from,to,length / 0,1,5 / 2,0,3 / 1,2,0', '0 1 2', /header/],
    ['a,b / b,A / #1,a / b,c', 'a b A c', /only in case.*1 comment line, from line 3/],
  ])('%s is read, and the note says how', async ([text, names, note]) => {
    const { kind, labels, said } = await read(text);
    expect([kind, labels.join(' '), said]).toEqual(['graph', names, expect.stringMatching(note)]);
  });

  test.for([
    ['a,b / c,d / d,e', /either a header, or an edge that is not connected/],
    ['a,b,1 / c,d,1 / d,e,1', /not connected/],
    ['a,b,long / b,c,1 / c,d,1', /Line 1 needs the edge’s length, and "long" is not a number/],
    ['a,b,1 / b,c / c,d,1 / d,e,1', /Line 2 needs the edge’s length/],
    ['a,b / b,c,2 / c,d / d,e', /Line 1 needs the edge’s length/],
    ['a b 1 / b c / c d 1 / d e 1', /Line 2 has 2 cells/],
    ['a,b,1 / b,c,1,5 / c,d,1 / d,e,1', /Line 2 has 4 cells/],
    ['a,b / b,c / c,d / e', /Line 4 names only one end/],
    ['a,b,1 / b,c,-1', /negative length/],
    ['a,1 / b,1 / c,1', /a name and a number/],
    ['0.5,1 / 1,0.25 / 1,2', /"0.5" is no name for a node/],
    ['a;b;1.250 / b;c;2 / c;d;3 / d;e;1', /--decimal/],
    ['a,b,1,2 / b,c,1,2', /more than three columns/],
    ['<?xml version="1.0"?> / <graphml/>', /GraphML/],
    ['from,to', /no edges below/],
    ['', /no rows/],
  ])('%s is refused', async ([text, reason]) => {
    await expect(read(text)).rejects.toThrow(reason);
  });

  test('with a cycle is a metric, and no tree', async () => {
    expect((await read('a b / b c / c a')).space).toBe('metric');
    await expect(read('a b / b c / c a', { space: 'tree' })).rejects.toThrow(/closes a cycle/);
  });

  test('can be asked for where the rule finds a matrix', async () => {
    const text = '0 1 5 / 2 0 3 / 1 2 0';
    await expect(read(text)).rejects.toThrow(/not a metric.*--read-as edges/);
    expect((await read(text, { readAs: 'edges' })).edges).toHaveLength(3);
  });
});

describe('a distance matrix', () => {
  const DISTANCES = [0, 3, 4, 5.5, 3, 0, 5, 6, 4, 5, 0, 7, 5.5, 6, 7, 0];

  test.for([
    ['0,3,4,5.5 / 3,0,5,6 / 4,5,0,7 / 5.5,6,7,0', ',,,'],
    [',a,b,c,d / a,0,3,4,5.5 / b,3,0,5,6 / c,4,5,0,7 / d,5.5,6,7,0', 'a,b,c,d'],
    ['from,x,y,z,t / x,0,3,4,5.5 / y,3,0,5,6 / z,4,5,0,7 / t,5.5,6,7,0', 'x,y,z,t'],
    ['x y z w / 0 3 4 5.5 / 3 0 5 6 / 4 5 0 7 / 5.5 6 7 0', 'x,y,z,w'],
    ['a b c d / a 0 3 4 5.5 / b 3 0 5 6 / c 4 5 0 7 / d 5.5 6 7 0', 'a,b,c,d'],
    ['a;-;3;4;5,5 / b;3;-;5;6 / c;4;5;-;7 / d;5,5;6;7;-', 'a,b,c,d'],
    [',0,1,2,3 / 0,0,3,4,5.5 / 1,3,0,5,6 / 2,4,5,0,7 / 3,5.5,6,7,0', '0,1,2,3'],
    ['0,1,2,3 / 0,3,4,5.5 / 3,0,5,6 / 4,5,0,7 / 5.5,6,7,0', '0,1,2,3'],
    [',9,4,7,2 / 9,0,3,4,5.5 / 4,3,0,5,6 / 7,4,5,0,7 / 2,5.5,6,7,0', '9,4,7,2'],
    [',b,a,c,d / a,3,0,4,5.5 / b,0,3,5,6 / c,5,4,0,7 / d,6,5.5,7,0', 'a,b,c,d'],
    ['0 / 3 0 / 4 5 0 / 5.5 6 7 0', ',,,'],
    ['3 / 4 5 / 5.5 6 7', ',,,'],
    ['3,4,5.5 / 5,6 / 7', ',,,'],
    ['0,3,4,5.5 / ,0,5,6 / ,,0,7 / ,,,0', ',,,'],
    ['0 0 0 0 / 3 0 0 0 / 4 5 0 0 / 5.5 6 7 0', ',,,'],
    ['New York / b,3 / c,4,5 / d,5.5,6,7', 'New York,b,c,d'],
    ['  a b c / b 3 / c 4 5 / d 5.5 6 7', 'a,b,c,d'],
    [',a,b,c,d / a,,3,4,5.5 / b,,,5,6 / c,,,,7 / d,,,,', 'a,b,c,d'],
    [',b,c,d / a,3,4,5.5 / b,,5,6 / c,,,7', 'a,b,c,d'],
    ['  4 / a 0 3 4 5.5 / b 3 0 5 6 / c 4 5 0 7 / d 5.5 6 7 0', 'a,b,c,d'],
    ['4 / a 0 3 /   4 5.5 / b 3 0 /   5 6 / c 4 5 /   0 7 / d 5.5 6 /   7 0', 'a,b,c,d'],
    [
      '4 / Taxon 1 / Taxon 2   3 / Taxon 3   4 5 / Taxon 4   5.5 6 7',
      'Taxon 1,Taxon 2,Taxon 3,Taxon 4',
    ],
    [
      '4 / Homo sapie0 3 4 5.5 / b         3 0 5 6 / c         4 5 0 7 / d         5.5 6 7 0',
      'Homo sapie,b,c,d',
    ],
    ['4 / 0 3 4 5.5 / 3 0 5 6 / 4 5 0 7 / 5.5 6 7 0', ',,,'],
    [npy([4, 4], DISTANCES), ',,,'],
    [npy([6], [3, 4, 5.5, 5, 6, 7]), ',,,'],
  ])('%# gives the same distances', async ([file, names]) => {
    const { distances, labels, space } = await read(file);
    expect([distances, labels.join(), space]).toEqual([DISTANCES, names, 'metric']);
  });

  test.for([
    '0 1 2 / 1 0 3 / 2 3 0',
    'a,b,c / 0,1,2 / 1,0,3 / 2,3,0',
    '0,1 / 1,0',
    'a,0,1 / b,1,0',
  ])('%s is told from an edge list by its diagonal', async (text) => {
    expect(await read(text)).toMatchObject({
      kind: 'matrix',
      said: expect.stringMatching(/zeros on its diagonal/),
    });
  });

  test.for([
    ['0 1 2 / 1 0 1 / 2 1 5', /d\(point 3, point 3\) = 5 is not 0/],
    [',a,b,c / a,0,1,5 / b,1,0,1 / c,5,1,0', /d\("a", "c"\) = 5 is more than/],
    ['0 1 1 1 / 1 0 1 1 / 1 1 0 / 1 1 1 0', /line 3 has 3 filled cells/],
    ['0,1,1,1 / 1,0,,1 / 1,1,0,1 / 1,1,1,0', /line 2 has 3 filled cells/],
    ['0 1 1 1 / 1 0 1 1 / 1 1 0 1', /3 rows of 4 cells/],
    ['0 1 1 1 / 1 0 1 1 / 1 inf 0 1 / 1 1 1 0', /Line 3.*"inf"/],
    ['NaN,3,4,5 / 3,0,5,6 / 4,5,0,7 / 5,6,7,0', /line 1 has 3 filled cells/],
    [',3,4,5.5 / 3,0,5,6 / 4,5,0,7 / 5.5,6,7,0', /neither a square/],
    ['a,0,1,1 / b,1,0,1 / a,1,1,0', /two points named "a"/],
    [',b,a,x / a,0,1,1 / b,1,0,1 / c,1,1,0', /same names/],
    ['4 / a 0 1 1 / b 1 0 1 / c 1 1 0', /PHYLIP matrix of 4 points/],
    [npy([2, 2], [0, NaN, 1, 0]), /Row 1, column 2 holds NaN/],
  ])('%# is refused', async ([file, reason]) => {
    await expect(read(file)).rejects.toThrow(reason);
  });
});

describe('points', () => {
  const ROOT_HALF = Math.SQRT1_2;

  test.for([
    [
      'Lon,City,Lat (deg),t2m / 90,a,0,3 / 0,b,-45,4',
      undefined,
      'sphere',
      'a,b',
      [0, 1, 0, ROOT_HALF, 0, -ROOT_HALF],
    ],
    [
      'lat;lng / 45,0°S;0 / 0;90° W',
      undefined,
      'sphere',
      ',',
      [ROOT_HALF, 0, -ROOT_HALF, 0, -1, 0],
    ],
    [`# lat_rad lon_rad / 0 ${Math.PI} / 0 0`, undefined, 'sphere', ',', [-1, 0, 0, 1, 0, 0]],
    ['name,angle / a,90 / b,180', undefined, 'circle', 'a,b', [0, 1, -1, 0]],
    [`theta (rad) / 0 / ${Math.PI}`, 'circle', 'circle', ',', [1, 0, -1, 0]],
    ['0,1 / 0.6,0.8', 'circle', 'circle', ',', [0, 1, 0.6, 0.8]],
    ['a 1 0 0 0 / b 0 0.6 0 0.8', undefined, 'sphere', 'a,b', [1, 0, 0, 0, 0, 0.6, 0, 0.8]],
    [
      'z,y,x,value,remark / 1,0,0,9,seen / 0,0,1,9,seen',
      undefined,
      'sphere',
      ',',
      [0, 0, 1, 1, 0, 0],
    ],
    ['0,1,2 / 1.0,0,0 / 0,1,0', 'sphere', 'sphere', ',', [1, 0, 0, 0, 1, 0]],
    ['t,x,y / 1,0,0 / 1.25,0.75,0', undefined, 'hyperbolic', ',', [0, 0, 1, 0.75, 0, 1.25]],
    ['0 0 / 0.5 0', 'hyperbolic', 'hyperbolic', ',', [0, 0, 1, 4 / 3, 0, 5 / 3]],
    ['id,a,b,c / 7,1,2,3 / 8,4,5,6', 'projective', 'projective', '7,8', [1, 2, 3, 4, 5, 6]],
    [npy([2, 1, 3], [0, 0, 1, 0, 0.6, 0.8]), undefined, 'sphere', ',', [0, 0, 1, 0, 0.6, 0.8]],
  ])('%# are placed on their space', async ([file, given, space, names, coordinates]) => {
    const found = await read(file, { space: given });
    expect([found.space, found.labels.join()]).toEqual([space, names]);
    expect(found.coordinates).toEqual(coordinates.map((value) => expect.closeTo(value, 12)));
  });

  test.for([
    ['48.8,2.3 / 40.7,-74', 'sphere', /name the columns latitude and longitude/],
    ['lat,lon / 10,0 / 120,40', 'sphere', /Line 3: the latitude 120°/],
    ['lat,lon / 10,0 / 20,', 'sphere', /Line 3 needs a longitude/],
    ['lat,x / 10,0 / 20,1', 'sphere', /No column is named longitude/],
    ['angle / 0 / 1 / 3', 'circle', /degrees or radians/],
    ['1,0,0 / 0,2,0', 'sphere', /point 2 is not a unit vector/],
    ['1,0,0 / 1.25,0.75,0', 'hyperbolic', /first coordinate seems to be t/],
    ['0,0 / 0.5,0 / 1,0.5', 'hyperbolic', /point 3 does not/],
    ['x,y / 0,0 / 0.5,0 / 0,0.5', undefined, /Choose their space/],
    ['1,2,3 / 0,0,0', 'projective', /point 2/],
    ['1,2,3 / 4,5,six', 'projective', /Line 2 needs each coordinate/],
    ['x,y,z / 1,0,0 / 0,1,0', 'metric', /coordinates of points/],
    ['(A,B);', 'sphere', /holds a tree or a graph/],
    ['1,0 / 0,1', 'plane', /not read from a file/],
  ])('%s are refused', async ([text, space, reason]) => {
    await expect(read(text, { space })).rejects.toThrow(reason);
  });
});
