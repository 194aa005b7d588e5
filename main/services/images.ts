import { setImmediate as breathe } from 'node:timers/promises';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { Image, PackedFrame } from '#shared/contract/records.ts';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { aboutFile } from '#shared/errors.ts';
import { portion } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import type { ImageHeader, Series } from '#shared/raster/header.ts';
import { packFrame } from '#shared/raster/packing.ts';
import type { InputFile } from '../files/input-file.ts';
import { cancelled, type Watch } from '../jobs/pool.ts';
import { readFrame } from '../store/frames.ts';
import { addImage, getImage, type NewImage } from '../store/images.ts';
import type { Context } from './context.ts';

const COPY_STEP_BYTES = 2 ** 20;

type Imported = CallOutput<'images.import'>;

export function storeImage(
  context: Context,
  image: NewImage,
  { signal, progress }: Watch,
): Promise<Imported> {
  return context.perform(() =>
    addImage(context.db, image, (fraction) => {
      if (signal?.aborted) throw cancelled();
      progress?.(fraction);
    }),
  );
}

/** Each column of a file is a signal of its own, and its runs go by this name. */
export const nameOf = (file: string, { signal }: ImageHeader): string =>
  signal?.column ? `${file}: ${signal.column.slice(0, 80)}` : file;

export function importImage(
  context: Context,
  projectId: number,
  file: InputFile,
  choice?: SignalChoice & { series?: Series },
): Promise<Imported> {
  const { name } = file;
  return context.jobs.run(`Importing ${name}`, ({ signal, progress }) =>
    aboutFile(name, async () => {
      const decoding = { signal, progress: portion(progress, 0, 0.7) };
      const decoded = await context.pool.run('decode', { ...file, choice }, decoding);
      const storing = { signal, progress: portion(progress, 0.7, 1) };
      return storeImage(
        context,
        { ...decoded, projectId, name: nameOf(name, decoded.header) },
        storing,
      );
    }),
  );
}

export async function loadFrame(context: Context, image: Image, index: number): Promise<Frame> {
  const { frames, loading } = context;
  const key = `${image.id}/${index}`;
  const known = frames.get(key) ?? loading.get(key);
  if (known) return known;
  const reading = context.perform(() => readFrame(context.db, image, index));
  loading.set(key, reading);
  try {
    const frame = await reading;
    frames.set(key, frame);
    return frame;
  } catch (error) {
    // Pixels that went because the user deleted the image are no sign of damage.
    getImage(context.db, image.id);
    throw error;
  } finally {
    loading.delete(key);
  }
}

/** Shared memory cannot cross to the window, and copying out of it is slow, so it goes in steps. */
export async function frameForWindow(
  context: Context,
  id: number,
  index: number,
): Promise<PackedFrame> {
  const image = getImage(context.db, id);
  const packed = packFrame(await aboutFile(image.name, () => loadFrame(context, image, index)));
  const bytes = new Uint8Array(packed.bytes.length);
  for (let start = 0; start < bytes.length; start += COPY_STEP_BYTES) {
    bytes.set(packed.bytes.subarray(start, start + COPY_STEP_BYTES), start);
    await breathe();
  }
  return { ...packed, bytes };
}
