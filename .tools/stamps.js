// A stamp in out/ holds a digest of the sources that a part was built from. Modification times
// would not do: git and archives both change them freely.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/** The source of each CommonJS bundle, by its name in out/. */
export const BUNDLES = {
  'hurst.cjs': 'main/launch/main.ts',
  'cli.cjs': 'main/cli/main.ts',
  'worker.cjs': 'main/jobs/worker.ts',
  'report.cjs': 'main/report/page.ts',
  'desktop.cjs': 'main/desktop/main.ts',
  'preload.cjs': 'main/desktop/preload.ts',
};

const COMMON = ['shared', '.tools', 'package.json', 'package-lock.json', 'tsconfig.base.json'];

const RECIPES = {
  bundles: { sources: ['main', ...COMMON], products: Object.keys(BUNDLES) },
  renderer: {
    sources: ['renderer', 'resources', 'vite.config.ts', ...COMMON],
    products: ['renderer/index.html'],
  },
};

/** @typedef {keyof typeof RECIPES} Part */
export const PARTS = /** @type {Part[]} */ (Object.keys(RECIPES));

/**
 * @param {string} path From the project's folder.
 * @returns {string[]}
 */
function filesAt(path) {
  const entry = statSync(join(root, path), { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [path] : [];
  const names = readdirSync(join(root, path)).filter((name) => name !== 'node_modules');
  return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
}

/** @param {Part} part */
function digest(part) {
  const hash = createHash('sha256');
  for (const file of RECIPES[part].sources.flatMap(filesAt)) {
    hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** @param {Part} part */
const stampFile = (part) => join(root, 'out', `${part}.stamp`);

export function staleParts() {
  return PARTS.filter(
    (part) =>
      !RECIPES[part].products.every((name) => existsSync(join(root, 'out', name))) ||
      !existsSync(stampFile(part)) ||
      readFileSync(stampFile(part), 'utf8') !== digest(part),
  );
}

/**
 * Builds a part and stamps it. A build that fails, or whose sources change under it, stays stale.
 * @param {Part} part
 * @param {() => Promise<unknown>} build
 */
export async function buildAndStamp(part, build) {
  const sources = digest(part);
  rmSync(stampFile(part), { force: true });
  await build();
  writeFileSync(stampFile(part), sources);
}
