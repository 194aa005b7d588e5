import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { addEstimate } from '#main/cli/commands/estimate.ts';
import { addMerge } from '#main/cli/commands/merge.ts';
import { Pool } from '#main/jobs/pool.ts';
import { tasks } from '#main/jobs/tasks.ts';
import { scratchFolder } from '../launch/scratch.ts';

/**
 * `estimate` and `merge` in a folder of the given files, with their tasks, on this thread. That
 * spares the second that a process and its workers take to start. Calls must not overlap.
 */
export function batchIn(files = {}) {
  const folder = scratchFolder(files);
  const home = join(folder, 'home');
  const before = process.cwd();
  process.chdir(folder);
  vi.stubEnv('HURST_STUDIO_HOME', home);
  vi.spyOn(Pool.prototype, 'run').mockImplementation(async (name, input) =>
    structuredClone(await tasks[name](structuredClone(input), () => undefined)),
  );
  onTestFinished(() => {
    process.chdir(before);
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  async function hurst(line) {
    const printed = { stdout: '', stderr: '' };
    const spies = Object.keys(printed).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text) => (printed[name] += text)),
    );
    const program = new Command('hurst').exitOverride();
    [addEstimate, addMerge].forEach((add) => add(program));
    try {
      await program.parseAsync(line.split(' '), { from: 'user' });
      return { ...printed, status: process.exitCode ?? 0 };
    } catch (error) {
      if (error instanceof CommanderError) return { ...printed, status: 2 };
      throw error;
    } finally {
      process.exitCode = undefined;
      spies.forEach((spy) => spy.mockRestore());
    }
  }

  async function json(line) {
    const outcome = await hurst(`${line} --json`);
    const lines = outcome.stdout.split('\n').slice(0, -1);
    return { ...outcome, rows: lines.map((one) => JSON.parse(one)) };
  }

  return { folder, home, hurst, json };
}
