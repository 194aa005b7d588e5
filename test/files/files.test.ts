import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readInput } from '#main/files/input-file.ts';
import { walk } from '#main/files/walk.ts';
import { writeWhole } from '#main/files/write-file.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { scratchFolder } from '../launch/scratch.ts';

const onUnix = it.skipIf(process.platform === 'win32');
const read = (...parts) => readInput({ name: 'input', path: join(...parts) });

describe('reading', () => {
  it('gives the cause of a failure', async () => {
    const folder = scratchFolder();
    await expect(read(folder, 'absent')).rejects.toThrow(/no such file/);
    await expect(read(folder)).rejects.toThrow(/it is a folder/);
  });

  onUnix('refuses a file over the limit by its size', async () => {
    const folder = scratchFolder({ sparse: '' });
    truncateSync(join(folder, 'sparse'), MAX_IMAGE_BYTES + 1);
    await expect(read(folder, 'sparse')).rejects.toMatchObject({ code: 'too-large' });
  });

  onUnix('takes a pipe', async () => {
    const pipe = join(scratchFolder(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const sent = Buffer.alloc(200_000, 'texture');
    const [bytes] = await Promise.all([read(pipe), writeFile(pipe, sent)]);
    expect(sent.equals(bytes)).toBe(true);
  });
});

describe('writing', () => {
  it('leaves no draft behind when it fails', async () => {
    const folder = scratchFolder({ 'taken.npy/inside': 'old' });
    const writing = writeWhole(join(folder, 'taken.npy'), Buffer.from('new'));
    await expect(writing).rejects.toMatchObject({ code: 'unwritable-file' });
    expect(readdirSync(folder)).toEqual(['taken.npy']);
  });

  onUnix('goes through a link, and keeps a private file private', async () => {
    const folder = scratchFolder({ real: 'old' });
    const [real, link] = [join(folder, 'real'), join(folder, 'link')];
    chmodSync(real, 0o600);
    symlinkSync(real, link);
    await writeWhole(link, Buffer.from('new'));
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect([readFileSync(real, 'utf8'), statSync(real).mode & 0o777]).toEqual(['new', 0o600]);
  });
});

describe('walking', () => {
  const names = async (path) => (await walk(path)).map(({ name }) => name);

  it('lists a folder in natural order, without its clutter', async () => {
    const files = ['im10', 'im2', 'hip/left', '.DS_Store', 'DICOMDIR', 'hip/Thumbs.db'];
    const folder = scratchFolder(Object.fromEntries(files.map((name) => [name, ''])));
    expect(await names(folder)).toEqual(['hip/left', 'im2', 'im10']);
    expect(await names(join(folder, 'hip', 'left'))).toEqual(['left']);
  });

  onUnix('is not led round a loop of links', async () => {
    const folder = scratchFolder({ image: '' });
    symlinkSync(folder, join(folder, 'loop'));
    expect(await names(folder)).toEqual(['image', 'loop']);
  });
});
