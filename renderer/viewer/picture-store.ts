import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef, watch } from 'vue';
import { unpackFrame } from '#shared/raster/packing.ts';
import { call } from '../host/connection.ts';
import { steady, useLatestAnswer } from '../stores/latest-answer.ts';
import { useLibrary } from '../stores/library.ts';
import { useRegions } from '../stores/regions.ts';
import type { ColourMapName } from './colour-maps.ts';
import { automaticLevels, type Levels } from './levels.ts';
import { buildPyramid } from './pyramid.ts';

/** The pixels on show, and how they are shaded. */
export const usePicture = defineStore('picture', () => {
  const library = useLibrary();
  const regions = useRegions();
  const colourMap = ref<ColourMapName>('grey');
  /** Null until the user sets them. */
  const chosenLevels = shallowRef<Levels | null>(null);

  // The regions come first, because the selected one decides the frame.
  const wanted = steady(() =>
    library.image && regions.loaded ? { id: library.image.id, frame: regions.frame } : null,
  );

  const { answer, current, askAgain } = useLatestAnswer(wanted, async (input) => {
    const frame = unpackFrame(await call('images.frame', input));
    return markRaw({ pyramid: buildPyramid(frame), levels: automaticLevels(frame) });
  });

  // The last frame stays up while the next one loads, but never a frame of another image.
  const outcome = computed(() =>
    answer.value?.question.id === library.imageId ? answer.value.outcome : null,
  );
  const loaded = computed(() => (outcome.value?.ok ? outcome.value.value : null));

  watch(
    () => library.imageId,
    () => (chosenLevels.value = null),
  );

  return {
    colourMap,
    chosenLevels,
    current,
    retry: askAgain,
    pyramid: computed(() => loaded.value?.pyramid ?? null),
    failure: computed(() => (outcome.value?.ok === false ? outcome.value.error : null)),
    levels: computed(() => chosenLevels.value ?? loaded.value?.levels ?? { low: 0, high: 1 }),
    inverted: computed(() => library.image?.header.photometric === 'MONOCHROME1'),
    inColour: computed(() => loaded.value?.pyramid[0].channels === 3),
  };
});
