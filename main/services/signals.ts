import type { CallInput, CallOutput } from '#shared/contract/calls.ts';
import type { signalCalls } from '#shared/contract/signals.ts';
import { aboutFile } from '#shared/errors.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { DEFAULT_METHOD } from '#shared/estimation/registry.ts';
import type { InputFile } from '../files/input-file.ts';
import { findOrCreateRegion } from '../store/regions.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import { importImage } from './images.ts';
import type { Inbox } from './inbox.ts';

async function importSignal(
  context: Context,
  file: InputFile,
  { projectId, column, decimal, series }: CallInput<'signals.import'>,
): Promise<CallOutput<'signals.import'>> {
  const { image, known } = await importImage(context, projectId, file, { column, decimal, series });
  const { signal, width } = image.header;
  if (!signal) return { image, known, region: null };
  const whole = completeMeasurement({
    imageId: image.id,
    name: 'Whole signal',
    shape: { kind: 'rectangle' as const, x: 0, y: 0, width, height: 1 },
    frame: 0,
    method: DEFAULT_METHOD,
    settings: { series: series ?? signal.series },
  });
  return { image, known, region: findOrCreateRegion(context.db, whole) };
}

export function signalHandlers(context: Context, inbox: Inbox): Handlers<keyof typeof signalCalls> {
  return {
    'signals.preview': ({ file, decimal }) =>
      aboutFile(file.name, () =>
        context.pool.run('previewTable', { file: inbox.redeem(file), decimal }),
      ),
    'signals.import': (input) => importSignal(context, inbox.redeem(input.file), input),
  };
}
