import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { desktopHost } from '../../../renderer/host/desktop-host.ts';
import { plainCopy } from '../../../renderer/host/plain-copy.ts';

test('a plain copy can be cloned, and shares its bytes', () => {
  const bytes = Uint8Array.of(1, 2);
  const input = {
    settings: reactive({ lags: [1, 2] }),
    file: { bytes },
    shape: null,
    unset: undefined,
  };
  expect(() => structuredClone(input)).toThrow();
  expect(structuredClone(plainCopy(input))).toStrictEqual({
    settings: { lags: [1, 2] },
    file: { bytes },
    shape: null,
  });
  expect(plainCopy(input).file.bytes).toBe(bytes);
});

/** A name that ends in a slash is a folder's. */
const dropOf = (...names) => ({
  items: names.map((name) => ({
    getAsFile: () => ({ name: name.replace('/', '') }),
    webkitGetAsEntry: () => ({ isDirectory: name.endsWith('/') }),
  })),
});

test('folders that are dropped together keep their names', async () => {
  const admit = async ({ name }) => ({
    ok: true,
    value: [{ name: name.endsWith('.csv') ? name : 'a.dcm', ticket: name }],
  });
  const files = await desktopHost({ admit }).dropped(dropOf('control/', 'list.csv', 'fracture/'));
  expect(await Promise.all(files.map((file) => file.source()))).toEqual([
    { name: 'control/a.dcm', ticket: 'control' },
    { name: 'list.csv', ticket: 'list.csv' },
    { name: 'fracture/a.dcm', ticket: 'fracture' },
  ]);
});

test('a dropped item that is refused fails alone', async () => {
  const ticketed = [
    { name: 'a.dcm', ticket: '1' },
    { name: 'b.dcm', ticket: '2' },
  ];
  const admit = async ({ name }) =>
    name === 'scans'
      ? { ok: true, value: ticketed }
      : { ok: false, error: { code: 'unreadable-file', message: 'It is locked.' } };
  const [locked, ...rest] = await desktopHost({ admit }).dropped(dropOf('locked', 'scans/'));
  await expect(locked.source()).rejects.toThrow('It is locked.');
  expect(await Promise.all(rest.map((file) => file.source()))).toEqual(ticketed);
});
