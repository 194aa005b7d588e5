import { describe, expect, it } from 'vitest';
import { shellLine } from '#shared/commands/shell.ts';
import { BOX, DEFAULTS } from '../support/studio.ts';
import { buildDicom } from '../support/dicom-builder.ts';
import { boxMask, textureFile, texturePixels } from '../support/texture-files.ts';
import { studioIn, wordsOf } from './in-process.ts';

const AWKWARD = `-it's $HOME \`x\` é*;.dcm`;
const VALUES = [...texturePixels()];
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const FILES = {
  [AWKWARD]: textureFile(),
  'stack.dcm': buildDicom({ width: 24, height: 20, frames: 16, pixels: texturePixels() }),
  'mask.pgm': boxMask(BOX),
  'log.csv': `a;my $b\n${lines(300, (i) => `${i % 7};${VALUES[i]},5`)}`,
  'edges.csv': `from,to,length\n${lines(40, (i) => `n${i >> 1},n${i + 1},${1 + (i % 3)}`)}`,
  'traits.csv': `name,size,weight\n${lines(41, (i) => `n${i},${VALUES[i]},${VALUES[i + 99]}`)}`,
  'places.csv': `latitude,longitude,rain\n${lines(40, (i) => `${4 * i - 79},${(i * 137) % 360},${VALUES[i]}`)}`,
};

const outcomeOf = ({ sha256, hurst, interval, directions, rose }) =>
  hurst === undefined ? sha256 : { hurst, interval, directions, rose };

/** Gives the run's lines to a shell, and holds the last one's result against the run's. */
async function expectRepeated({ ask, json }, id) {
  const { lines: shown } = await ask('runs.command', { id });
  const calls = shown.map((line) => wordsOf(line).slice(1));
  expect(calls[0][0], shown.join()).not.toBe('runs');
  let again;
  for (const words of calls) again = await json(...words, '--project', 'Again');
  const [original, repeated] = await Promise.all(
    [id, again.run].map((id) => ask('runs.get', { id })),
  );
  expect(outcomeOf(repeated.result), shown.join()).toEqual(outcomeOf(original.result));
}

describe('the command of a run', () => {
  it('gives the same numbers, for every kind of region, input and method', async () => {
    const studio = studioIn(FILES);
    const calls = [
      [`./${AWKWARD}`, '--roi 8,4,72,64 --filter -1,2,-1 --lags 1,3 --compare 45,135'],
      [`./${AWKWARD}`, '--ellipse 3,4,80,70 --method log-variations --point 30,30 --radius 20'],
      [`./${AWKWARD}`, '--polygon 1.25,2,90,7.5,44.123456789,78 --method spectrum --band 0.05,0.3'],
      ['stack.dcm', '--frame 3'],
      ['stack.dcm', '--volume --lags 1,2 --roi 2,1,20,18'],
      ['log.csv', '--column 2 --stretch 10,270 --series increments --method whittle --noise'],
      ['traits.csv', '--space tree --from edges.csv --column weight --neighbours 7'],
      ['places.csv', '--space sphere'],
    ];
    for (const [file, flags] of calls) {
      const { run } = await studio.json('estimate', file, ...flags.split(' '), '--project', 'P');
      await expectRepeated(studio, run);
    }
  });

  it('draws the same field, and draws it first where it was then measured', async () => {
    const studio = studioIn(FILES);
    const { ask, json } = studio;
    const draw = async (flags) => {
      const words = ['simulate', ...flags.split(' '), '--out', 'f.npy', '--project', 'P'];
      const { run: id } = await json(...words);
      await expectRepeated(studio, id);
      return ask('runs.get', { id });
    };
    await draw('sheet --size 12x9 --hurst 0.2,0.7 --count 2');
    await draw('multifractional --space line --size 64 --hurst-function 0.3+0.4*(x^2)');
    const { imageId, projectId } = await draw('fbm --size 40x32 --hurst 0.3');
    const shape = { ...BOX, width: 30, height: 25 };
    const region = await ask('regions.create', { imageId, name: 'R', shape, ...DEFAULTS });
    await expectRepeated(studio, (await ask('measure.region', { regionId: region.id })).id);
    for (const place of [
      '--from edges.csv --edge-points 1',
      '--space hyperbolic --size 12x9 --radius 1.5',
      '--space tree --size 40 --tree-seed 5',
    ]) {
      const { request: data } = await draw(`fbm --hurst 0.3 ${place}`);
      const kept = await ask('curved.keep', { projectId, measurement: { data, settings: {} } });
      await expectRepeated(studio, kept.id);
    }
  });

  it('is a rerun where no flags will do', async () => {
    const { ask, json, hurst } = studioIn({ ...FILES, 'a.dcm': textureFile() });
    await json('estimate', 'a.dcm', '--mask', 'mask.pgm', '--project', 'P');
    await json(
      ...'simulate multifractional --size 8 --hurst-map mask.pgm --out f.npy --project P'.split(
        ' ',
      ),
    );
    for (const [id, reason] of [
      [1, 'a stored mask'],
      [2, 'a picture'],
    ]) {
      const {
        lines: [line],
        note,
      } = await ask('runs.command', { id });
      expect(note).toContain(reason);
      expect(await json(...wordsOf(line).slice(1))).toMatchObject({ identical: true });
    }
    expect(await hurst('runs', 'show', '1')).toContain('\n  hurst runs rerun 1\n');
    expect((await json('runs', 'show', '2')).command.lines).toEqual(['hurst runs rerun 2']);
  });

  it('is quoted so that no shell reads a name as its own', () => {
    const words = [AWKWARD, '~', '=x', 'a\\', "\\'", '{a,b}', '', '!1', '#', '1,2'];
    expect(wordsOf(shellLine(words, 'posix'))).toEqual(words);
    expect(shellLine(['--lags', '1,2', '1e3', "a & b's", 'x.dcm', '7'], 'windows')).toBe(
      `--lags "1,2" "1e3" "a & b's" x.dcm 7`,
    );
    for (const word of ['$x', '%x%', 'a"b', 'a”b', 'a&b', 'a\\', 'a`']) {
      expect(shellLine([word], 'windows')).toBeNull();
    }
    for (const word of ['a\nb', '\u202Ecod', 'x'.repeat(5000)])
      expect(shellLine([word], 'posix')).toBeNull();
  });
});
