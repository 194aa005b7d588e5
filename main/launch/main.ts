#!/usr/bin/env node
// The `hurst` executable. It is kept apart from the command, which an old Node must never load.
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { handOver } from './hand-over.ts';

/** On an older Node-API, SQLite's binary crashes the process. Version 10 came with Node 22.14. */
const NODE_API = 10;

if (Number(process.versions.napi) >= NODE_API) {
  const { directory } = module.enableCompileCache();
  // Worker threads learn of the cache through the environment alone.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  module.createRequire(import.meta.url)('./cli.cjs');
} else {
  void handOver(fileURLToPath(import.meta.url), process.argv.slice(2));
}
