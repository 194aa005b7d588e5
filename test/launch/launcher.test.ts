import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECT, scratchFolder } from './scratch.ts';

const NEWER_NODE = `#!/bin/sh\nHANDED_OVER=yes exec "${process.execPath}" "$@"\n`;
const ECHO = `console.log(JSON.stringify([process.env.HANDED_OVER, ...process.argv.slice(2)]));
  process.exitCode = 2;`;
const withNode = { 'node_modules/node/package.json': '{}' };
const withBinary = { ...withNode, 'node_modules/node/bin/node': NEWER_NODE };

/** The arguments that run the built launcher beside a stand-in command, posing as Node 20. */
function onOldNode(command, files) {
  const folder = scratchFolder({
    'old.cjs': `Object.defineProperty(process.versions, 'napi', { value: '9' });`,
    'out/hurst.cjs': readFileSync(join(PROJECT, 'out/hurst.cjs')),
    'out/cli.cjs': command,
    ...files,
  });
  return ['--require', join(folder, 'old.cjs'), join(folder, 'out/hurst.cjs')];
}
// A test runner may add the project's packages to NODE_PATH.
const options = { encoding: 'utf8', env: { ...process.env, NODE_PATH: '' } };
const run = (args) => spawnSync(process.execPath, args, options);

describe.skipIf(process.platform === 'win32')('the launcher', () => {
  test('runs the command itself on a recent Node', () => {
    const launcher = onOldNode(ECHO, withBinary).at(-1);
    expect(run([launcher, 'inspect'])).toMatchObject({ status: 2, stdout: '[null,"inspect"]\n' });
  });

  test('hands over arguments and exit status on an old one', () => {
    const { status, stdout } = run([...onOldNode(ECHO, withBinary), 'a b', '--json', '']);
    expect([status, JSON.parse(stdout)]).toEqual([2, ['yes', 'a b', '--json', '']]);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('passes on %s', async (signal) => {
    const command = `process.on('${signal}', () => process.exit(7));
      console.log('ready');
      setTimeout(() => {}, 60_000);`;
    const launcher = spawn(process.execPath, onOldNode(command, withBinary), options);
    await once(launcher.stdout, 'data');
    launcher.kill(signal);
    expect(await once(launcher, 'exit')).toEqual([7, null]);
  });

  test('dies of the signal that killed the command', () => {
    const { signal } = run(onOldNode(`process.kill(process.pid, 'SIGTERM')`, withBinary));
    expect(signal).toBe('SIGTERM');
  });

  test("runs the package's install script if npm did not, and only once", () => {
    const script = `console.log('added 1 package');
      fs.mkdirSync('bin');
      fs.writeFileSync('bin/node', ${JSON.stringify(NEWER_NODE)}, { mode: 0o755 });`;
    const args = onOldNode(ECHO, {
      ...withNode,
      'node_modules/node/installArchSpecificPackage.js': `const fs = require('fs'); ${script}`,
    });
    const fetching = expect.stringContaining('Fetching Node 24');
    expect(run(args)).toMatchObject({ stdout: '["yes"]\n', stderr: fetching });
    expect(run(args)).toMatchObject({ stdout: '["yes"]\n', stderr: '' });
  });

  test.each([
    ['is absent', {}],
    ['fails', { ...withNode, 'node_modules/node/installArchSpecificPackage.js': 'throw 1' }],
    ['cannot run here', { ...withNode, 'node_modules/node/bin/node': '#!/no/such/loader\n' }],
  ])('says what to install if the package %s', (_, files) => {
    const advice = expect.stringContaining('Install Node 24');
    expect(run(onOldNode(ECHO, files))).toMatchObject({ status: 1, stdout: '', stderr: advice });
  });
});
