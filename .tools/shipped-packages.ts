import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { root } from './run.js';

export interface Package {
  folder: string;
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

/** The libraries that the app's own code names. Electron brings its own notices. */
function importedNames(): string[] {
  const code = globSync('{main,renderer,shared}/**/*.{ts,vue,css}', { cwd: root })
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .join('\n');
  const bundled = Object.keys(manifest.devDependencies).filter((name) =>
    new RegExp(`(from|import) ?\\(?'${name}['/]`).test(code),
  );
  return [...Object.keys(manifest.dependencies), ...bundled].filter((name) => name !== 'electron');
}

/** As Node resolves it. An optional package may be absent. */
function locate(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : locate(name, dirname(from));
}

/** Those libraries and all that they depend on, by name. Bundling leaves some of them out. */
export function shippedPackages(): Package[] {
  const found = new Map<string, Package>();
  function visit(name: string, from: string): void {
    const folder = locate(name, from);
    if (!folder || found.has(folder) || name.startsWith('@types/')) return;
    const facts = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Package;
    found.set(folder, { ...facts, folder });
    for (const next of Object.keys({ ...facts.dependencies, ...facts.optionalDependencies })) {
      visit(next, folder);
    }
  }
  for (const name of importedNames()) visit(name, root);
  return [...found.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
