import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Command } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { addEstimate } from '#main/cli/commands/estimate.ts';
import { addReport } from '#main/cli/commands/report.ts';
import { addRuns } from '#main/cli/commands/runs.ts';
import { addSimulate } from '#main/cli/commands/simulate.ts';
import { Pool } from '#main/jobs/pool.ts';
import { tasks } from '#main/jobs/tasks.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { startStudio } from '../support/studio.ts';

const COMMANDS = { estimate: addEstimate, report: addReport, runs: addRuns, simulate: addSimulate };

/** The words that a real shell makes of a line. */
export const wordsOf = (line, shell = 'sh') =>
  execFileSync(shell, ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);

/** The real command, on this thread. Gives what it printed, and throws if it fails. */
async function hurst(...words) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((printed[name] += text))),
  );
  const program = new Command('hurst').exitOverride();
  COMMANDS[words[0]](program);
  try {
    await program.parseAsync(words, { from: 'user' });
    if (process.exitCode) throw new Error(printed.stderr);
    return printed.stdout;
  } finally {
    process.exitCode = undefined;
    spies.forEach((spy) => spy.mockRestore());
  }
}

/**
 * The services and the command on one data folder, in a folder of the given files. Tasks run on
 * this thread, as starting a process and a worker for each of many calls would take a minute.
 */
export function studioIn(files = {}) {
  const [folder, before] = [scratchFolder(files), process.cwd()];
  const home = join(folder, 'home');
  process.chdir(folder);
  vi.stubEnv('HURST_STUDIO_HOME', home);
  const spy = vi
    .spyOn(Pool.prototype, 'run')
    .mockImplementation(async (name, input) =>
      tasks[name](structuredClone(input), () => undefined),
    );
  onTestFinished(() => {
    process.chdir(before);
    vi.unstubAllEnvs();
    spy.mockRestore();
  });
  const json = async (...words) => JSON.parse(await hurst(...words, '--json'));
  return { ...startStudio(home), home, hurst, json };
}
