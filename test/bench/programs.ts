import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Missing } from './report.ts';

/** A program and its arguments. */
export type Command = string[];

const HURST = fileURLToPath(new URL('../../out/hurst.cjs', import.meta.url));

export const hurst = (...args: string[]): Command => [process.execPath, HURST, ...args];

/** Returns what the command printed, and throws if it fails. `env` adds to the environment. */
export function run([program, ...args]: Command, env = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: Infinity,
  });
  if (status !== 0) throw error ?? new Error(`${program} failed:\n${stderr}`);
  return { stdout, stderr };
}

export function requireWorking([program, ...args]: Command, toInstall: string) {
  if (spawnSync(program, args, { stdio: 'ignore' }).status !== 0) throw new Missing(toInstall);
}

/** The command that runs Python source, once its `modules` are known to be there. */
export function python(source: string, modules: string[], ...args: string[]): Command {
  const imports = modules.map((name) => `import ${name}`).join('\n');
  requireWorking(['python3', '-c', imports], ['Python 3', ...modules].join(', '));
  return ['python3', '-c', source, ...args];
}

/** The command that runs R source, once its `packages` are known to be there. */
export function rScript(source: string, packages: string[], ...args: string[]): Command {
  const loads = ['base', ...packages].map((name) => `library(${name})`).join(';');
  requireWorking(['Rscript', '-e', loads], ['R', ...packages].join(', '));
  return ['Rscript', '-e', source, ...args];
}

/** Gives `work` a folder, and removes it afterwards. */
export async function inScratchFolder<T>(work: (folder: string) => T) {
  const folder = mkdtempSync(join(tmpdir(), 'hurst-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
