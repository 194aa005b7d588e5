import { runCommand } from '#shared/commands/run-command.ts';
import type { Origin } from '#shared/commands/run-steps.ts';
import type { Shell } from '#shared/commands/shell.ts';
import type { Image, Run, Simulation } from '#shared/contract/records.ts';
import type { RunCommand } from '#shared/contract/reports.ts';
import type { Database } from '../store/database.ts';
import { getImage } from '../store/images.ts';

/** The window is always on the machine that serves it. */
export const SHELL: Shell = process.platform === 'win32' ? 'windows' : 'posix';

/** A deleted run will do, as it still tells how the image was drawn. */
function simulationOf(db: Database, { id, sha256 }: Image): Simulation | undefined {
  const request = db
    .prepare<[number, string], string>(
      `SELECT request FROM runs
       WHERE image_id = ? AND kind = 'simulation' AND result ->> 'sha256' = ?`,
    )
    .pluck()
    .get(id, sha256);
  return request === undefined ? undefined : (JSON.parse(request) as Simulation);
}

function originOf(db: Database, { kind, imageId }: Run): Origin | null {
  if (kind !== 'estimate' || imageId === null) return null;
  const image = getImage(db, imageId);
  const { header } = image;
  return header.format === 'simulated'
    ? { header, simulation: simulationOf(db, image) }
    : { header };
}

export const commandOf = (db: Database, run: Run): RunCommand =>
  runCommand(run, originOf(db, run), SHELL);
