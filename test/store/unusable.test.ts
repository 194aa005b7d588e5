// Each trouble is met by the built command and by the built desktop app, on real files.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase } from '#main/store/database.ts';
import { unzip, withLargeImage } from '../archive/zips.ts';
import { launchDesktop, startDesktop } from '../desktop/start-desktop.ts';
import { fixturePath, inDatabase, rowsIn, storedDatabase } from '../fixtures/stored.ts';
import { PROJECT, scratchFolder } from '../launch/scratch.ts';

const ARCHIVE = fixturePath('archive-1.hurst');
const NOBODY = 65534;
const PAGE = 4096;

function hurst(home, words, options = {}) {
  const env = { ...process.env, HURST_STUDIO_HOME: home };
  const call = [join(PROJECT, 'out/hurst.cjs'), ...words];
  return spawnSync(process.execPath, call, { env, encoding: 'utf8', timeout: 60_000, ...options });
}

function homeWith(version, home = scratchFolder()) {
  const path = join(home, 'studio.sqlite');
  writeFileSync(path, storedDatabase(version));
  return { home, path };
}

function expectRefusal({ status, stderr }, path, cause) {
  expect(stderr).toMatch(cause);
  expect([status, stderr]).toEqual([1, expect.stringContaining(path)]);
}

async function expectErrorBox(home, cause) {
  const { exited, dialog } = launchDesktop({ home });
  expect(await exited).toBe(1);
  expect(dialog.showErrorBox.mock.lastCall[1]).toMatch(cause);
}

const overwrite = (path, from, to) =>
  writeFileSync(path, readFileSync(path).fill('damage', from, to));

function spoil(path, table) {
  const page = inDatabase(path, (db) =>
    db.prepare('SELECT pageno FROM dbstat WHERE name = ? ORDER BY path DESC').pluck().get(table),
  );
  overwrite(path, (page - 1) * PAGE, page * PAGE);
}

/** As a crash leaves it, with the last changes still in the log. */
function fromTheFuture(path) {
  const live = homeWith(2).path;
  inDatabase(live, (db) => {
    db.pragma('user_version = 99');
    copyFileSync(`${live}-wal`, `${path}-wal`);
  });
}

test.each([
  ['a damaged header', /is damaged/, (path) => overwrite(path, 0, 100)],
  ['a damaged page in the middle', /is damaged/, (path) => spoil(path, 'frame_chunks')],
  ['a newer version', /newer Hurst Studio/, fromTheFuture],
])('%s is explained, and not a byte is changed', async (_, cause, harm) => {
  const { home, path } = homeWith(2);
  harm(path);
  const before = readFileSync(path);
  expectRefusal(hurst(home, ['projects', 'import', ARCHIVE]), path, cause);
  await expectErrorBox(home, cause);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(home).join()).not.toMatch(/backup|part/);
});

test('a project is rescued without its damaged image', () => {
  const { home, path } = homeWith(4);
  spoil(path, 'preferences');
  spoil(path, 'frame_chunks');
  const before = readFileSync(path);
  const out = join(scratchFolder(), 'saved.hurst');
  const saved = hurst(home, ['projects', 'export', 'Bone', '--rescue', '--out', out, '--json']);
  const { lost } = JSON.parse(saved.stdout);
  expect(saved.stderr).toContain(`${lost[0]} is damaged, and was left out`);
  const [whole, kept] = [ARCHIVE, out].map(
    (zip) => JSON.parse(unzip(readFileSync(zip))[0][1]).rows,
  );
  expect(kept).toMatchObject({ images: whole.images - lost.length, runs: whole.runs });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('in a large file, damaged pixels are found when they are read, and writing then stops', async () => {
  // Deleted items stay, as sweeping them away would move pages about.
  vi.useFakeTimers({ toFake: ['Date'], now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  // The file is made large by empty space at its end, which costs nothing to write.
  const damaged = (table) => {
    const made = homeWith(4);
    spoil(made.path, table);
    truncateSync(made.path, 2 ** 27);
    return made;
  };
  expect(() => openDatabase(damaged('runs').path)).toThrow(/is damaged/);
  const { call, quit } = await startDesktop({ home: damaged('frame_chunks').home });
  const { id: projectId } = (await call('projects.list')).find(({ name }) => name === 'Bone');
  const { id } = (await call('images.list', { projectId })).at(-1);
  await expect(call('images.frame', { id, frame: 0 })).rejects.toThrow(/is damaged/);
  await expect(call('projects.create')).rejects.toThrow(/is damaged/);
  expect((await call('runs.list')).total).toBeGreaterThan(0);
  await quit();
});

test.skipIf(process.platform === 'win32')(
  'a read-only folder is explained, and left alone',
  ({ skip }) => {
    const { home, path } = homeWith(2);
    chmodSync(home, 0o555);
    // Nothing is read-only to root.
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY, cwd: home } : {};
    try {
      const byCommand = hurst(home, ['projects', 'import', ARCHIVE], user);
      skip(
        Boolean(byCommand.error) || /Cannot find module/.test(byCommand.stderr),
        'Another user cannot run the command from here',
      );
      expectRefusal(byCommand, path, /read-only/);
      expectRefusal(hurst(home, ['serve'], user), path, /read-only/);
    } finally {
      chmodSync(home, 0o700);
    }
    expect(readdirSync(home)).toEqual(['studio.sqlite']);
    expect(readFileSync(path).equals(storedDatabase(2))).toBe(true);
  },
);

test('a full disk is explained at each step, and loses nothing', async ({ skip }) => {
  const disk = join(scratchFolder(), 'disk');
  mkdirSync(disk);
  const { status } = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=3m', 'tmpfs', disk]);
  skip(status !== 0, 'Only root on Linux can mount the small disk that this test fills');
  onTestFinished(() => void spawnSync('umount', ['--lazy', disk]));
  const { home, path } = homeWith(2, disk);
  const filler = join(disk, 'filler');
  function fillUp(leaving) {
    rmSync(filler, { force: true });
    expect(() => writeFileSync(filler, Buffer.alloc(4e6))).toThrow(/ENOSPC/);
    truncateSync(filler, readFileSync(filler).length - leaving);
  }

  fillUp(0);
  expectRefusal(hurst(home, ['projects']), path, /the disk is full/);
  fillUp(100_000);
  await expectErrorBox(home, /needs a backup of 1 MB, and the disk is full/);
  expect(readFileSync(path).equals(storedDatabase(2))).toBe(true);
  expect(readdirSync(home).join()).not.toMatch(/backup|part/);

  rmSync(filler);
  const { call, bridge, dialog, quit } = await startDesktop({ home });
  const { id: projectId } = (await call('projects.list')).find(({ name }) => name === 'Bone');
  const [{ id }] = (await call('runs.list', { projectId })).runs;
  const before = rowsIn(path);
  const file = { name: 'large.hurst', bytes: withLargeImage(readFileSync(ARCHIVE), 8e6) };
  await expect(call('archives.import', { file })).rejects.toThrow(/needs 9 MB.*Free some space/);
  fillUp(0);
  const note = randomBytes(500_000).toString('hex');
  await expect(call('runs.annotate', { id, note })).rejects.toThrow(/the disk is full/);
  const filePath = join(disk, 'Bone.hurst');
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
  const save = async () =>
    call('archives.export', {
      projectId,
      destination: (await bridge.destination('Bone.hurst')).value,
    });
  await expect(save()).rejects.toThrow(/Bone.hurst cannot be written: the disk is full/);
  expect(readdirSync(disk).join()).not.toMatch(/Bone|part/);
  expect(rowsIn(path)).toEqual(before);

  rmSync(filler);
  expect((await save()).size).toBe(readFileSync(filePath).length);
  await call('runs.annotate', { id, note: 'There is room again' });
  await quit();
});
