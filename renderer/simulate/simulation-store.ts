import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { models } from '#shared/models/registry.ts';
import { call } from '../host/connection.ts';
import type { ColourMapName } from '../viewer/colour-maps.ts';
import { useDrawing } from './drawing.ts';
import { FormMemory } from './form-memory.ts';
import { startOf } from './form/choices.ts';

/** The form of the Simulate screen, and the field that it gives. */
export const useSimulation = defineStore('simulation', () => {
  /** Shallow, as a setting can be a picture. Null until the screen is first opened. */
  const simulation = shallowRef<Simulation | null>(null);
  const sliding = ref(false);
  const colourMap = ref<ColourMapName>('viridis');
  const viewName = ref('');
  const memory = new FormMemory();
  let recalled: Promise<Simulation | null> | undefined;

  const drawing = useDrawing(simulation, sliding, {
    preview: (asked) => call('simulate.preview', { simulation: asked }),
    draw: (asked) => call('simulate.draw', { simulation: asked }),
  });

  /** Starts from `wanted`, or else from where the user left off. */
  async function open(wanted?: Simulation): Promise<void> {
    let saved: Simulation | null = null;
    try {
      saved = await (recalled ??= memory.recall());
    } finally {
      simulation.value = wanted ?? simulation.value ?? saved ?? startOf(Object.keys(models)[0]);
    }
  }

  watch([simulation, sliding], ([form, moving]) => form && !moving && memory.remember(form));

  return { simulation, sliding, colourMap, viewName, open, ...drawing };
});
