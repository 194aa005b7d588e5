import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder =
  process.env.HURST_TEST_IMAGES ?? resolve(import.meta.dirname, '../../../shared/images');

export const hasPublicImages = existsSync(join(folder, 'expected.json'));

if (!hasPublicImages) {
  console.warn(`Skipping the tests on public images: there are none in ${folder}.`);
}

export const publicImage = (name) => join(folder, name);

/** The rows of a reference table, or none where the images are absent. */
export const publicTable = (name) =>
  hasPublicImages ? JSON.parse(readFileSync(publicImage(name), 'utf8')) : [];
