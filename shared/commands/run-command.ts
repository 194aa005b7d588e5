import type { Run } from '../contract/records.ts';
import type { RunCommand } from '../contract/reports.ts';
import { HurstError } from '../errors.ts';
import { NoFlags } from './flags.ts';
import { stepsOf, type Origin } from './run-steps.ts';
import { shellLine, type Shell } from './shell.ts';

function spelledOut(run: Run, origin: Origin | null, shell: Shell): RunCommand {
  const { calls, files } = stepsOf(run, origin);
  const lines = calls.flatMap((words) => shellLine(['hurst', ...words], shell) ?? []);
  if (lines.length < calls.length)
    throw new NoFlags('its flags cannot be written safely on a line');
  const note = files.length > 0 ? `Run it where it can find ${files.join(' and ')}.` : '';
  return { lines, note };
}

/** The command that repeats a run. `origin` is null unless the run is of an image that is kept. */
export function runCommand(run: Run, origin: Origin | null, shell: Shell): RunCommand {
  try {
    return spelledOut(run, origin, shell);
  } catch (error) {
    if (!(error instanceof NoFlags || error instanceof HurstError)) throw error;
    const reason = error instanceof NoFlags ? error.message : 'this version has no flags for it';
    const first = run.kind === 'estimate' && !origin ? ' Restore the image first.' : '';
    const note = `This repeats it from the project, as ${reason}.${first}`;
    return { lines: [`hurst runs rerun ${run.id}`], note };
  }
}
