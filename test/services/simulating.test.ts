import { MessageChannel, Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import { workerFile } from '#main/installation.ts';
import { crewOf } from '#main/jobs/crew.ts';
import { Context } from '#main/services/context.ts';
import { simulateAsJob } from '#main/services/simulating.ts';
import { simulate } from '#shared/models/simulate.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { requestOf } from '../support/laws.ts';
import { onJob, startStudio } from '../support/studio.ts';
import { patternFile } from '../support/texture-files.ts';

const simulation = requestOf('fbm', [48, 32], { hurst: 0.3 });
const floatsOf = ({ bytes }) => new Float32Array(bytes.slice().buffer);

describe('a large field', () => {
  test('has the same bits on any number of threads', async () => {
    const context = new Context(scratchFolder(), () => undefined);
    onTestFinished(() => context.close());
    for (const request of [
      requestOf('fbm', [400, 333], { hurst: 0.9 }),
      requestOf('fbm', [2 ** 17 + 5], { hurst: 0.2 }),
      requestOf('sheet', [60, 50, 45]),
      requestOf('operator-scaling', [400, 333]),
    ]) {
      const alone = Buffer.from(simulate(request).values.buffer);
      for (const threads of [2, 3]) {
        const { field } = await simulateAsJob(context, request, { threads });
        expect(alone.equals(Buffer.from(field.values.buffer))).toBe(true);
      }
    }
  });

  test('fails, and does not hang, when a helping thread does', () => {
    const { port1, port2 } = new MessageChannel();
    const helper = new Worker(workerFile, { workerData: port2, transferList: [port2] });
    onTestFinished(() => helper.terminate());
    const sleep = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    const unlisted = { name: 'unlisted', prepare: () => sleep };
    expect(() => crewOf([port1]).run(unlisted, {}, 1000, () => undefined)).toThrow('A thread');
  });

  test('can be cancelled, and the next is drawn', async () => {
    const { studio, ask, refusal } = startStudio();
    onJob(
      studio,
      ({ progress }) => progress > 0,
      ({ id }) => ask('jobs.cancel', { id }),
    );
    const large = requestOf('fbm', [3000, 3000]);
    expect(await refusal('simulate.draw', { simulation: large })).toMatchObject({
      code: 'cancelled',
    });
    expect((await ask('simulate.draw', { simulation })).result.exact).toBe(true);
  });
});

describe('the window’s field', () => {
  test('is drawn, kept once, sent to Analyse and rerun to the same bits', async () => {
    const { ask } = startStudio();
    const { id: projectId } = await ask('projects.create');
    const drawn = await ask('simulate.draw', { simulation });
    expect(floatsOf(drawn.field)).toEqual(Float32Array.from(simulate(simulation).values));

    const saved = await ask('simulate.keep', { projectId, simulation, asImage: false });
    expect(saved).toMatchObject({ imageId: null, request: { method: 'intrinsic' } });
    const sent = await ask('simulate.keep', { projectId, simulation, asImage: true });
    expect(sent.id).toBe(saved.id);
    const frame = await ask('images.frame', { id: sent.imageId, frame: 0 });
    expect(new Float64Array(frame.bytes.buffer)).toEqual(simulate(simulation).values);
    expect((await ask('runs.rerun', { id: sent.id })).identical).toBe(true);
  });

  test('is exported in formats that read back', async () => {
    const { ask } = startStudio();
    const { id: projectId } = await ask('projects.create');
    for (const format of ['npy', 'tif', 'png', 'nii']) {
      const { name, bytes } = await ask('simulate.export', { simulation, format });
      const { image } = await ask('images.import', { projectId, file: { name, bytes } });
      expect(image.header).toMatchObject({ width: 48, height: 32 });
      expect(image.header.bitsStored).toBe(format === 'png' ? 16 : 64);
    }
    const { bytes } = await ask('simulate.export', { simulation, format: 'csv' });
    const numbers = new TextDecoder().decode(bytes).trim().split(/[,\n]/).map(Number);
    expect(numbers).toEqual([...simulate(simulation).values]);
  });

  test('takes H from an image, which its run holds', async () => {
    const { ask } = startStudio();
    const { id: projectId } = await ask('projects.create');
    const file = { name: 'ramp.pgm', bytes: patternFile((x) => 2 * x) };
    const hurstMap = await ask('simulate.readPicture', { file });
    const mapped = requestOf('multifractional', [40, 40], { hurstMap, hurstRange: [0.3, 0.7] });
    const { check, notes } = await ask('simulate.draw', { simulation: mapped });
    expect(check.holder).toEqual([0.3, 0.7]);
    expect(notes).toEqual(['The grey levels of ramp.pgm, 0 to 190, give H from 0.3 to 0.7.']);
    const run = await ask('simulate.keep', { projectId, simulation: mapped, asImage: false });
    expect((await ask('runs.rerun', { id: run.id })).identical).toBe(true);
  });
});
