import { expect, test } from 'vitest';
import { greyFrame, samplesOf } from '#shared/raster/frame.ts';
import { mapOf } from '../support/maps.ts';
import { onJob, startWithRegion } from '../support/studio.ts';
import { TEXTURE, texturePixels } from '../support/texture-files.ts';

test('a map is a job that can be cancelled, and then computed', async () => {
  const { studio, ask, refusal, image } = await startWithRegion();
  const request = { imageId: image.id, frame: 0, window: 15, lags: [1, 2, 3] };
  onJob(
    studio,
    ({ label }) => label === 'Mapping texture.dcm',
    ({ id }) => ask('jobs.cancel', { id }),
  );
  expect((await refusal('maps.compute', request)).code).toBe('cancelled');

  const { bytes } = await ask('maps.compute', request);
  const { values } = mapOf(greyFrame(TEXTURE, texturePixels()), { window: 15 });
  expect(samplesOf(bytes, 'float32')).toEqual(Float32Array.from(values));
  expect((await ask('maps.export', { ...request, format: 'csv' })).name).toBe(
    'texture-local-h-window-15-lags-1-2-3.csv',
  );
  expect((await refusal('maps.compute', { ...request, frame: 1 })).code).toBe('no-such-frame');
});
