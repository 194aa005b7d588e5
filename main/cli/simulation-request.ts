import { randomInt } from 'node:crypto';
import { basename } from 'node:path';
import type { Simulation } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { catalogue, offerOf, type Offer, type Space } from '#shared/models/catalogue.ts';
import { checkedSpace } from '#shared/models/request.ts';
import type { Settings } from '#shared/parameters.ts';
import { SPACE_FACTS } from '#shared/spaces/curved.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import type { Context } from '../services/context.ts';
import type { SpaceChoice } from '../spaces/read-space.ts';
import { inputFile } from './arguments.ts';
import type { ModelFlags } from './model-flags.ts';

export interface RequestOptions extends SpaceChoice {
  from?: string;
  size?: number[];
  method?: string;
  preset?: string;
  seed?: number;
  count?: number;
}

interface Place {
  space: Space;
  source?: Source;
  /** How the file was understood. */
  notes: string[];
}

async function placeOf(
  model: string,
  { from, size, space, readAs, decimal }: RequestOptions,
): Promise<Place> {
  const entry = catalogue[model];
  if (from !== undefined) {
    if (space !== undefined) checkedSpace(entry, space);
    const { readSpace } = await import('../spaces/read-space.ts');
    const read = await readSpace(inputFile(from), { space, readAs, decimal });
    const source = { ...read.source, name: basename(from) };
    return { space: checkedSpace(entry, read.space), source, notes: read.notes };
  }
  const chosen = checkedSpace(entry, space ?? (size?.length === 3 ? 'volume' : entry.spaces[0]));
  if (isCurved(chosen) && !SPACE_FACTS[chosen].usualSize) {
    throw new HurstError(
      'invalid-parameter',
      `The space "${chosen}" is read from a file. Give --from FILE.`,
    );
  }
  return { space: chosen, notes: [] };
}

/** Another method than the preset's own has no use for that one's settings. */
function presetOf(
  { presets, methods }: Offer,
  { preset, method }: RequestOptions,
): Partial<Simulation> {
  if (preset === undefined) return {};
  const { settings, size, method: own } = presets[preset];
  const unused = own && method && method !== own ? (methods[own].parameters ?? {}) : {};
  const kept = Object.entries(settings).filter(([name]) => !(name in unused));
  return { size, method: own, settings: Object.fromEntries(kept) };
}

/** The flags over the preset, with the space's file and each picture read from its path. */
export async function requestOf(
  context: Context,
  model: string,
  flags: ModelFlags,
  given: Settings,
  options: RequestOptions,
): Promise<{ request: Simulation; notes: string[] }> {
  const { space, source, notes } = await placeOf(model, options);
  const offer = offerOf({ model, space, source });
  flags.check(space, offer, Object.keys(given), options);
  const preset = presetOf(offer, options);
  const settings = { ...preset.settings, ...given };
  for (const [name, { control }] of Object.entries(offer.parameters)) {
    if (control.kind !== 'picture' || !(name in given)) continue;
    settings[name] = await context.pool.run('readPicture', inputFile(given[name] as string));
  }
  const { method = preset.method, seed = randomInt(2 ** 32), count = null } = options;
  const size = options.size ?? preset.size ?? offerOf({ model, space, source, method }).size;
  return { request: { model, space, size, seed, count, method, settings, source }, notes };
}
