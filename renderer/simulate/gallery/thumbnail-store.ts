import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import { seal } from '#shared/errors.ts';
import { call } from '../../host/connection.ts';
import { fieldData, type FieldData } from '../field-data.ts';
import { modelsOn, startOf } from '../form/choices.ts';
import { withSource } from '../form/moves.ts';
import { EXAMPLES } from '../spaces.ts';

/** A preview of each model as it starts on each space. */
export const useThumbnails = defineStore('thumbnails', () => {
  /** Null where the preview failed, which leaves a blank tile until the space is next chosen. */
  const fields = shallowReactive(new Map<string, FieldData | null>());
  let wanted: [model: string, space: string][] = [];
  let drawing = false;

  const fieldOf = (model: string, space: string): FieldData | null =>
    fields.get(`${model} ${space}`) ?? null;

  /** One at a time, which leaves a thread for the main picture. */
  async function drawMissing(chosen: string): Promise<void> {
    wanted = modelsOn(chosen).map((model) => [model, chosen]);
    if (drawing) return;
    drawing = true;
    for (let next; (next = wanted.shift());) {
      const [model, space] = next;
      if (fieldOf(model, space)) continue;
      const simulation = withSource(startOf(model, space), EXAMPLES[space]);
      const outcome = await seal(() => call('simulate.preview', { simulation }));
      fields.set(
        `${model} ${space}`,
        outcome.ok ? fieldData(outcome.value, simulation.size) : null,
      );
    }
    drawing = false;
  }

  return { fieldOf, drawMissing };
});
