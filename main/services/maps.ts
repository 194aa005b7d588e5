import { parse } from 'node:path';
import type { CallInput } from '#shared/contract/calls.ts';
import type { mapCalls } from '#shared/contract/maps.ts';
import type { Image } from '#shared/contract/records.ts';
import { aboutFile } from '#shared/errors.ts';
import { completeMapSettings } from '#shared/estimation/map/settings.ts';
import { checkWritable } from '../imaging/write-field.ts';
import type { FrameMap } from '../jobs/tasks/maps.ts';
import { getImage } from '../store/images.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import { loadFrame } from './images.ts';

type Request = CallInput<'maps.compute'>;

/** Says which map it is, as the formats have no place for its settings. */
function exportName({ name, header }: Image, { frame, window, lags }: Request): string {
  const which = header.frames > 1 ? `-frame-${frame}` : '';
  const stem = parse(name.replace(/\.gz$/i, '')).name;
  return `${stem}${which}-local-h-window-${window}-lags-${lags.join('-')}`;
}

export function mapHandlers(context: Context): Handlers<keyof typeof mapCalls> {
  const { db, jobs, pool } = context;

  async function taskInput(image: Image, { frame, window, lags }: Request): Promise<FrameMap> {
    const settings = completeMapSettings({ window, lags });
    const pixels = await loadFrame(context, image, frame);
    return { frame: pixels, facts: image.header, shape: null, settings };
  }

  return {
    'maps.compute': (request) => {
      const image = getImage(db, request.imageId);
      return jobs.run(`Mapping ${image.name}`, async (watch) =>
        pool.run('showMap', await taskInput(image, request), watch),
      );
    },
    'maps.export': (request) => {
      const image = getImage(db, request.imageId);
      const name = `${exportName(image, request)}.${request.format}`;
      checkWritable(name, [image.header.height, image.header.width]);
      return jobs.run(`Exporting ${name}`, (watch) =>
        aboutFile(image.name, async () => {
          const input = { ...(await taskInput(image, request)), out: name };
          return { name, ...(await pool.run('encodeMap', input, watch)) };
        }),
      );
    },
  };
}
