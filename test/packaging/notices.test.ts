import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLES } from '../../.tools/stamps.js';
import { PROJECT } from '../launch/scratch.ts';

const built = (name) => readFileSync(join(PROJECT, 'out', name), 'utf8');
const notices = built('renderer/third-party-notices.txt');

test('the notices name every package that the bundler took in', () => {
  // esbuild heads each module with its path.
  const code = Object.keys(BUNDLES).map(built).join('\n');
  const paths = code.matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm);
  const bundled = [...new Set([...paths].map(([, name]) => name))];
  expect(bundled).toContain('fft.js');
  expect(bundled.filter((name) => !notices.includes(`#\n${name} `))).toEqual([]);
});

test('each notice has its terms, those of the font and the codecs included', () => {
  const sections = notices.split(/^#{72}\n/m).slice(1);
  const titled = (name) => sections.find((text) => text.startsWith(name));
  expect(titled('@fontsource-variable/inter')).toMatch(/Open Font License/i);
  expect(titled('echarts')).toMatch(/Apache Software Foundation/);
  expect(titled('OpenJPEG')).toMatch(/Redistribution and use/);
  expect(sections.filter((text) => text.length < 300)).toEqual([]);
});
