import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { RegionSaver, SETTLE_MS } from '../../../renderer/stores/region-saver.ts';

const WRITE_MS = 10;
let log;
let saver;

beforeEach(() => {
  vi.useFakeTimers();
  log = [];
  saver = new RegionSaver({
    async write(id, { frame }) {
      log.push(`write ${id} frame ${frame}`);
      await new Promise((resolve) => setTimeout(resolve, WRITE_MS));
    },
    keepRun: async (id) => void log.push(`keep ${id}`),
  });
});

afterEach(() => vi.useRealTimers());

function edit(id, frame) {
  saver.change(id, { frame });
  saver.commit();
}

test('a series of edits is stored as it goes, and makes one run', async () => {
  for (const frame of [1, 2]) {
    edit(7, frame);
    await vi.advanceTimersByTimeAsync(SETTLE_MS / 2);
  }
  await vi.runAllTimersAsync();
  expect(log).toEqual(['write 7 frame 1', 'write 7 frame 2', 'keep 7']);
});

test('edits made during a write wait for it, and only the last is sent', async () => {
  for (const frame of [1, 2, 3]) {
    edit(7, frame);
    await vi.advanceTimersByTimeAsync(WRITE_MS / 4);
  }
  await vi.runAllTimersAsync();
  expect(log).toEqual(['write 7 frame 1', 'write 7 frame 3', 'keep 7']);
});

test('a flush waits for a run that is already being measured', async () => {
  const measuring = Promise.withResolvers();
  saver = new RegionSaver({ write: async () => {}, keepRun: () => measuring.promise });
  edit(7, 1);
  await vi.advanceTimersByTimeAsync(SETTLE_MS);
  void saver.flush().then(() => log.push('flushed'));
  await vi.runAllTimersAsync();
  expect(log).toEqual([]);
  measuring.resolve();
  await vi.runAllTimersAsync();
  expect(log).toEqual(['flushed']);
});

test('nothing is sent while a drag rests', async () => {
  saver.change(7, { frame: 1 });
  await vi.runAllTimersAsync();
  expect(log).toEqual([]);
});

test('a closing page sends everything at once, and only once', () => {
  saver.change(7, { frame: 1 });
  saver.leave();
  saver.leave();
  expect(log).toEqual(['write 7 frame 1', 'keep 7']);
});
