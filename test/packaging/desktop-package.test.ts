import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { extractFile, listPackage, statFile } from '@electron/asar';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { drop, startDesktop } from '../desktop/start-desktop.ts';
import { noiseImage, PROJECT, scratchFolder } from '../launch/scratch.ts';
import { hasPublicImages, publicImage, publicTable } from '../support/public-images.ts';

/** In Electron's binary the fuses follow this marker, a version byte and their count. */
const FUSE_HEADER = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

const ONE_FOR_EACH_CODEC = [
  'J2K_pixelrep_mismatch.dcm',
  'HTJ2KLossless_08_RGB.dcm',
  'JLSL_16_15_1_1F.dcm',
  'hopper_gray.jpg',
  'RG2_JPLY_fixed.dcm',
];

describe.skipIf(process.platform === 'win32')('the desktop package', () => {
  let folder, app, archive, packed, unpacked;

  beforeAll(async () => {
    folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'hurst-package-')));
    // A placeholder for Electron keeps electron-builder from downloading it.
    const placeholder = join(folder, 'electron');
    fs.mkdirSync(join(placeholder, 'resources'), { recursive: true });
    fs.writeFileSync(join(placeholder, 'electron'), `${FUSE_HEADER}????????`, { mode: 0o755 });
    fs.writeFileSync(join(placeholder, 'version'), manifest.devDependencies.electron);
    const builder = join(PROJECT, 'node_modules/electron-builder/cli.js');
    const settings = [`-c.electronDist=${placeholder}`, `-c.directories.output=${folder}`];
    await promisify(execFile)(
      process.execPath,
      [builder, '--linux', '--x64', '--dir', ...settings],
      {
        cwd: PROJECT,
        env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
      },
    );

    // Node cannot read an archive, so a folder of the same name and contents takes its place.
    app = join(folder, 'linux-unpacked/resources/app.asar');
    archive = join(folder, 'linux-unpacked/resources/archive.asar');
    fs.renameSync(app, archive);
    const names = listPackage(archive).map((name) => name.slice(1));
    const files = names.filter((name) => !statFile(archive, name).files);
    unpacked = files.filter((name) => fs.existsSync(join(`${app}.unpacked`, name)));
    packed = files.filter((name) => !statFile(archive, name).unpacked);
    for (const name of packed) {
      fs.mkdirSync(dirname(join(app, name)), { recursive: true });
      fs.writeFileSync(join(app, name), extractFile(archive, name));
    }
  });
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

  test('holds the app, with its worker, codecs and SQLite binary unpacked', () => {
    for (const name of [manifest.main, 'out/preload.cjs', 'out/renderer/index.html']) {
      expect(packed).toContain(name);
    }
    expect(unpacked).toContain('out/worker.cjs');
    expect(unpacked).toContain('node_modules/better-sqlite3/prebuilds/linux-x64.node');
    for (const name of Object.keys(manifest.dependencies)) {
      const wanted = name.includes('codec') ? '.wasm' : 'package.json';
      expect(unpacked).toContainEqual(expect.stringMatching(`^node_modules/${name}/.*${wanted}$`));
    }
  });

  test('leaves out the command, its Node, the development tools and the sources', () => {
    const unwanted = /^(out\/(cli|hurst)\.|node_modules\/(node|electron|vite|vue)\/|main\/|test\/)/;
    expect([...packed, ...unpacked].filter((name) => unwanted.test(name))).toEqual([]);
  });

  test('has its fuses set', () => {
    const binary = fs.readFileSync(join(folder, 'linux-unpacked/hurst-studio'), 'latin1');
    // In order: as Node, cookies, NODE_OPTIONS, inspector, integrity, asar only, snapshot, file:.
    expect(binary).toBe(`${FUSE_HEADER}000011?0`);
  });

  test('measures an image with its own worker and SQLite', async () => {
    const desktop = await startDesktop({ appPath: app });
    const project = await desktop.call('projects.create');
    const file = join(scratchFolder({ 'noise.pgm': noiseImage() }), 'noise.pgm');
    const { id } = await drop(desktop, project.id, file);
    const measurement = { shape: null, frame: 0, method: 'variations', settings: {} };
    const { hurst, interval } = await desktop.call('measure.preview', { imageId: id, measurement });
    // Twice the 95% interval's width is about eight standard errors.
    expect(Math.abs(hurst)).toBeLessThan(2 * (interval[1] - interval[0]));
  });

  test.skipIf(!hasPublicImages).each(ONE_FOR_EACH_CODEC)('decodes %s', async (name) => {
    const desktop = await startDesktop({ appPath: app });
    const project = await desktop.call('projects.create');
    const { id } = await drop(desktop, project.id, publicImage(name));
    const { width, height } = publicTable('expected.json').find(({ file }) => file === name);
    expect(await desktop.call('images.frame', { id, frame: 0 })).toMatchObject({ width, height });
  });
});
