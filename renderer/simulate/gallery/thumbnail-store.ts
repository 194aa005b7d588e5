import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import { seal } from '#shared/errors.ts';
import { models } from '#shared/models/registry.ts';
import { call } from '../../host/connection.ts';
import { fieldData, type FieldData } from '../field-data.ts';
import { startOf } from '../form/choices.ts';

/** A preview of each model as it starts. */
export const useThumbnails = defineStore('thumbnails', () => {
  const fields = shallowReactive(new Map<string, FieldData>());
  let drawing = false;

  /** One at a time, which leaves a thread for the main picture. A failure leaves a blank tile. */
  async function drawMissing(): Promise<void> {
    if (drawing) return;
    drawing = true;
    for (const name of Object.keys(models).filter((model) => !fields.has(model))) {
      const simulation = startOf(name);
      const outcome = await seal(() => call('simulate.preview', { simulation }));
      if (outcome.ok) fields.set(name, fieldData(outcome.value, simulation.size));
    }
    drawing = false;
  }

  return { fields, drawMissing };
});
