import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { openInput } from '#main/signals/open-input.ts';
import { seal } from '#shared/errors.ts';
import { mangled } from '../support/mangled.ts';
import { SAMPLES } from './samples.ts';

it.each(['time,a\n0,97', 'time,a\n0,7.5\nNA,3'])('%j has no time step', async (text) => {
  const { header } = await openInput(Buffer.from(text), { column: 'a' });
  expect(header.signal.time).toBeNull();
});

it.each(SAMPLES)('a cut or altered $name is read, or refused with a cause', async (sample) => {
  await sample.read(sample.file);
  let refused = 0;
  const isExplained = async (bytes) => {
    const { error } = await seal(() => sample.read(bytes));
    expect(error?.code, error?.message).not.toBe('internal');
    if (error) refused++;
  };
  await fc.assert(fc.asyncProperty(mangled(sample.file), isExplained), { seed: 6, numRuns: 100 });
  expect(refused).toBeGreaterThan(0);
});
