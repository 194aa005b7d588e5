import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './run.js';

/** @typedef {{ version?: string, optional?: boolean, devOptional?: boolean }} LockedPackage */

/** @param {string} path From the project's folder. */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** Whether node_modules holds the lock file's packages, each at its locked version. */
export function isInstalled() {
  // npm writes this file last, so an interrupted first installation has none.
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  /** @type {Record<string, LockedPackage>} */
  const locked = readJson('package-lock.json').packages;
  return Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    const manifest = join(folder, 'package.json');
    // Most optional packages are binaries for other platforms.
    if (!existsSync(join(root, manifest))) return optional;
    return readJson(manifest).version === version;
  });
}

export function install() {
  console.error('Installing the packages of package-lock.json…');
  // `npm ci` empties node_modules first, and this script may be running on the Node in there.
  const command = existsSync(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci'];
  // The engine warnings would be about the system's Node, which the packages never run on.
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  npm('The installation', [...command, '--include=dev', '--include=optional', ...quiet]);
}

/** @returns {string} The executable of Node 24 or later, which runs TypeScript as it is. */
export function ensureNode24() {
  if (parseInt(process.versions.node, 10) >= 24) return process.execPath;
  const folder = join(root, 'node_modules/node');
  const node = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  // The package is only an install script that fetches the binary, and npm may have skipped it.
  if (existsSync(folder) && !existsSync(node)) {
    npm('Fetching Node 24', ['rebuild', 'node', '--ignore-scripts=false']);
  }
  if (existsSync(node)) return node;
  throw new Error(
    'npm could not install Node 24 here. Install it from https://nodejs.org and try again.',
  );
}
