import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';
import manifest from '../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

/** The bundles lie side by side in out/. Tests also run this file from source. */
const fromSource = import.meta.url.endsWith('.ts');
const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const rendererFolder = beside(fromSource ? '../out/renderer' : 'renderer');

/** Threads and native code need real files, which a packaged app keeps beside its archive. */
export const workerFile = beside(fromSource ? 'jobs/worker.ts' : 'worker.cjs').replace(
  /app\.asar(?=[\\/])/,
  'app.asar.unpacked',
);

export const requireUnpacked = (name: string): unknown => createRequire(workerFile)(name);

export function dataFolder(): string {
  return resolve(process.env.HURST_STUDIO_HOME || envPaths('hurst-studio', { suffix: '' }).data);
}
