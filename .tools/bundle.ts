import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { root } from './run.js';

const forNode: BuildOptions = {
  platform: 'node',
  // The launcher has to run on the oldest Node, so as to hand over to a newer one.
  target: 'node20',
  define: {
    'import.meta.url': '__fileUrl',
    'import.meta.dirname': '__dirname',
    'import.meta.filename': '__filename',
  },
  // A banner comes before esbuild's own directive, which would then be void.
  banner: {
    js: `'use strict';\nconst __fileUrl = require('node:url').pathToFileURL(__filename).href;`,
  },
};

/** A sandboxed preload has neither Node's modules nor `__filename`. */
const forSandbox: BuildOptions = { platform: 'browser' };

/** Bundles `source` as out/`name`. The packages of `dependencies` load their own binaries. */
export async function bundle(name: string, source: string): Promise<void> {
  const outfile = join(root, 'out', name);
  const { outputFiles } = await build({
    ...(name === 'preload.cjs' ? forSandbox : forNode),
    absWorkingDir: root,
    entryPoints: [source],
    outfile,
    bundle: true,
    format: 'cjs',
    external: ['electron', ...Object.keys(manifest.dependencies)],
    logLevel: 'silent',
    write: false,
  });
  // A running app starts workers at any time, and must never read half a file.
  const draft = `${outfile}.${process.pid}`;
  const { text } = outputFiles[0];
  await mkdir(join(root, 'out'), { recursive: true });
  await writeFile(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  await rename(draft, outfile);
}
