import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef, watch } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { catalogue } from '#shared/models/catalogue.ts';
import type { Source } from '#shared/spaces/source.ts';
import { call } from '../host/connection.ts';
import type { ColourMapName } from '../viewer/colour-maps.ts';
import { useDrawing } from './drawing.ts';
import { FormMemory } from './form-memory.ts';
import { lacksFile, startOf } from './form/choices.ts';
import { onSpace } from './form/moves.ts';

/** The form of the Simulate screen, and the field that it gives. */
export const useSimulation = defineStore('simulation', () => {
  /** Shallow, as it can hold a picture or a whole space. Null until the screen is first opened. */
  const simulation = shallowRef<Simulation | null>(null);
  const sliding = ref(false);
  const colourMap = ref<ColourMapName>('viridis');
  const viewName = ref('');
  const memory = new FormMemory();
  let recalled: Promise<Simulation | null> | undefined;
  /** The file that each space had when it was left. */
  const sources = new Map<string, Source | undefined>();

  const drawable = computed(() =>
    simulation.value && !lacksFile(simulation.value) ? simulation.value : null,
  );
  const drawing = useDrawing(drawable, sliding, {
    preview: (asked) => call('simulate.preview', { simulation: asked }),
    draw: (asked) => call('simulate.draw', { simulation: asked }),
  });

  /** Starts from `wanted`, or else from where the user left off. */
  async function open(wanted?: Simulation): Promise<void> {
    if (wanted?.source) markRaw(wanted.source);
    let saved: Simulation | null = null;
    try {
      saved = await (recalled ??= memory.recall());
    } finally {
      simulation.value = wanted ?? simulation.value ?? saved ?? startOf(Object.keys(catalogue)[0]);
    }
  }

  function moveTo(space: string): void {
    if (!simulation.value) return;
    sources.set(simulation.value.space, simulation.value.source);
    simulation.value = onSpace(simulation.value, space, sources.get(space));
  }

  watch([simulation, sliding], ([form, moving]) => form && !moving && memory.remember(form));

  return { simulation, drawable, sliding, colourMap, viewName, open, moveTo, ...drawing };
});
