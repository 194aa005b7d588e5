import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef, watch } from 'vue';
import type { MapFormat } from '#shared/contract/maps.ts';
import { greyFrame, samplesOf } from '#shared/raster/frame.ts';
import { call, host } from '../host/connection.ts';
import { steady, useLatestAnswer } from '../stores/latest-answer.ts';
import { useLibrary } from '../stores/library.ts';
import { useNotices } from '../stores/notices.ts';
import { useRegions } from '../stores/regions.ts';
import { usePicture } from '../viewer/picture-store.ts';
import { choicesFrom, fittedLevels, nearestWindow, type MapChoices } from './map-choices.ts';

const keyOf = (imageId: number): string => `map/${imageId}`;

/** The local H map of the frame on show, and the user's choices for it. */
export const useMap = defineStore('map', () => {
  const library = useLibrary();
  const regions = useRegions();
  const picture = usePicture();
  const notices = useNotices();
  const held = shallowRef<{ imageId: number; choices: MapChoices } | null>(null);
  let saving: Promise<unknown> = Promise.resolve();

  /** Null until those of the open image are read. */
  const choices = computed(() =>
    held.value?.imageId === library.imageId ? held.value.choices : null,
  );
  const shown = computed(() => choices.value?.shown ?? false);

  async function recall(): Promise<void> {
    const { image } = library;
    if (!image) return;
    await saving;
    // Whatever keeps the choices from being read keeps the picture too, and it says so.
    const stored = await call('preferences.get', { key: keyOf(image.id) }).catch(() => null);
    if (image.id !== library.imageId || choices.value) return;
    held.value = { imageId: image.id, choices: choicesFrom(stored, image.header) };
  }
  watch(() => library.image?.id, recall, { immediate: true });

  /** Applies changes without storing them, for a slider on the move. */
  function preview(changes: Partial<MapChoices>): void {
    if (!library.image || !choices.value) return;
    const next = { ...choices.value, ...changes };
    const window = nearestWindow(next.window, next.lags, library.image.header);
    held.value = { imageId: library.image.id, choices: { ...next, window } };
  }

  function change(changes: Partial<MapChoices>): void {
    preview(changes);
    if (!held.value) return;
    const entry = { key: keyOf(held.value.imageId), value: held.value.choices };
    saving = saving.then(() => call('preferences.set', entry)).catch(notices.report);
  }

  const wanted = steady(() => {
    if (!library.image || !choices.value || !regions.loaded) return null;
    const { window, lags } = choices.value;
    return { imageId: library.image.id, frame: regions.frame, window, lags };
  });

  const { answer, current, askAgain } = useLatestAnswer(
    wanted,
    async (request) => {
      const { summary, bytes } = await call('maps.compute', request);
      return markRaw({ summary, frame: greyFrame(summary, samplesOf(bytes, 'float32')) });
    },
    () => !shown.value,
  );

  // The last map stays up while one with new settings is computed, but never over other pixels.
  const map = computed(() => {
    if (!answer.value || !shown.value || !picture.current) return null;
    const { question, outcome } = answer.value;
    const same = question.imageId === library.imageId && question.frame === regions.frame;
    return same && outcome.ok ? outcome.value : null;
  });

  // They outlast a change of frame, so that the panel keeps its height and the picture its place.
  const warnings = computed(() =>
    answer.value?.outcome.ok && answer.value.question.imageId === library.imageId
      ? answer.value.outcome.value.summary.warnings
      : [],
  );

  const failure = computed(() =>
    current.value && answer.value?.outcome.ok === false ? answer.value.outcome.error : null,
  );

  const levels = computed(
    () =>
      choices.value?.levels ?? (map.value ? fittedLevels(map.value.summary) : { low: 0, high: 1 }),
  );

  async function toggle(): Promise<void> {
    change({ shown: !shown.value });
    if (failure.value) await askAgain();
  }

  /** Returns what the format changed. */
  async function save(format: MapFormat): Promise<string[]> {
    if (!wanted.value) return [];
    const { name, bytes, notes } = await call('maps.export', { ...wanted.value, format });
    if (!(await host.save(name, bytes))) return [];
    notices.show({ text: `Exported ${name}` });
    return notes;
  }

  return {
    choices,
    shown,
    map,
    current,
    warnings,
    failure,
    levels,
    preview,
    change,
    toggle,
    save,
    retry: askAgain,
  };
});
