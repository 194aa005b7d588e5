import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT, scratchFolder } from './scratch.ts';

const lockAt = (version) =>
  JSON.stringify({
    packages: { '': {}, 'node_modules/a': { version }, 'node_modules/b': { optional: true } },
  });

// Like the real npm, the stand-in runs the `prepare` script after installing.
const NPM = `import fs from 'node:fs';
  import { execFileSync } from 'node:child_process';
  console.log('did', process.argv[2]);
  const locked = JSON.parse(fs.readFileSync('package-lock.json')).packages['node_modules/a'];
  fs.mkdirSync('node_modules/a', { recursive: true });
  fs.writeFileSync('node_modules/a/package.json', JSON.stringify(locked));
  fs.writeFileSync('node_modules/.package-lock.json', '');
  execFileSync(process.execPath, ['.tools/set-up.js'], { stdio: 'inherit' });`;

const BUILD = `import fs from 'node:fs';
  import { buildAndStamp, BUNDLES } from './stamps.js';
  fs.mkdirSync('out/renderer', { recursive: true });
  for (const name of [...Object.keys(BUNDLES), 'renderer/index.html']) fs.writeFileSync('out/' + name, '');
  for (const part of process.argv.slice(2)) await buildAndStamp(part, () => console.log('did', part));`;

test('the set-up does what is needed, once, and nothing else', () => {
  const folder = scratchFolder({
    'package.json': '{ "type": "module" }',
    'package-lock.json': lockAt('1.0.0'),
    'main/a.ts': '',
    'npm-cli.js': NPM,
  });
  cpSync(join(PROJECT, '.tools'), join(folder, '.tools'), { recursive: true });
  writeFileSync(join(folder, '.tools/build.ts'), BUILD);
  const setUp = (...args) => {
    const outcome = spawnSync(process.execPath, [join(folder, '.tools/set-up.js'), ...args], {
      encoding: 'utf8',
      env: { ...process.env, npm_execpath: join(folder, 'npm-cli.js') },
    });
    expect(outcome).toMatchObject({ status: 0, stdout: '' });
    return [...outcome.stderr.matchAll(/^did (\w+)/gm)].map((match) => match[1]);
  };

  expect(setUp()).toEqual(['ci', 'bundles', 'renderer']);
  expect(setUp()).toEqual([]);
  expect(setUp('--build')).toEqual(['bundles', 'renderer']);
  writeFileSync(join(folder, 'main/a.ts'), 'changed');
  expect(setUp()).toEqual(['bundles']);
  rmSync(join(folder, 'out/renderer/index.html'));
  expect(setUp()).toEqual(['renderer']);
  writeFileSync(join(folder, 'package-lock.json'), lockAt('2.0.0'));
  expect(setUp()).toEqual(['install', 'bundles', 'renderer']);
});

test('the lock file names no registry, so that any mirror can serve it', () => {
  const { packages } = JSON.parse(readFileSync(join(PROJECT, 'package-lock.json'), 'utf8'));
  expect(Object.values(packages).filter(({ resolved }) => resolved)).toEqual([]);
});
