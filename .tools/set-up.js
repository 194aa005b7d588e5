// Installs and builds whatever is missing or stale; `--build` builds regardless. It runs before
// anything is installed, so it keeps to plain JavaScript and to what Node 20.0 has built in.
import { ensureNode24, install, isInstalled } from './install.js';
import { run, SETTING_UP } from './run.js';
import { PARTS, staleParts } from './stamps.js';

function setUp() {
  if (!isInstalled()) install();
  const node = ensureNode24();
  const parts = process.argv.includes('--build') ? PARTS : staleParts();
  if (parts.length === 0) return;
  console.error('Building Hurst Studio…');
  run('The build', node, ['.tools/build.ts', ...parts]);
}

// Installing runs the `prepare` script, which is this file again.
if (!process.env[SETTING_UP]) {
  try {
    setUp();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
