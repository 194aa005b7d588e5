import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder of a package as the file `from` would find it. None of its code is run. */
export function findPackage(name: string, from: string): string | null {
  try {
    return dirname(createRequire(from).resolve(`${name}/package.json`));
  } catch {
    return null;
  }
}
