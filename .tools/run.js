import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Set for every command that the set-up runs. */
export const SETTING_UP = 'HURST_STUDIO_SETTING_UP';

/**
 * Runs a command in the project's folder. All that it prints goes to standard error, because
 * scripts read the standard output of `npm pack`.
 * @param {string} task What to call the command if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {boolean} [shell]
 */
export function run(task, command, args, shell = false) {
  const env = { ...process.env, [SETTING_UP]: '1' };
  const { status, error } = spawnSync(command, args, { cwd: root, env, shell, stdio: [0, 2, 2] });
  if (status !== 0) throw new Error(`${task} failed${error ? `: ${error.message}` : ''}.`);
}

/**
 * Runs npm on this project, whatever flags an outer npm has left in the environment.
 * @param {string} task
 * @param {string[]} args
 */
export function npm(task, args) {
  const all = [...args, '--global=false', '--dry-run=false'];
  const script = process.env.npm_execpath;
  if (script && basename(script) === 'npm-cli.js') run(task, process.execPath, [script, ...all]);
  // On Windows npm is a batch file, which only a shell can start.
  else run(task, ['npm', ...all].join(' '), [], true);
}
