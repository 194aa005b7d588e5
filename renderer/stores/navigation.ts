import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import * as z from 'zod';
import { call } from '../host/connection.ts';
import { useLibrary } from './library.ts';
import { useRegions } from './regions.ts';

const placeSchema = z.object({
  screen: z.enum(['start', 'analyse', 'simulate', 'study', 'experiments', 'spaces', 'cohort']),
  projectId: z.int().nullable(),
  imageId: z.int().nullable(),
  regionId: z.int().nullable(),
});
type Place = z.infer<typeof placeSchema>;
export type Screen = Place['screen'];

/** Where the user is. The services remember it: a browser's own storage is lost with the port. */
export const useNavigation = defineStore('navigation', () => {
  const library = useLibrary();
  const regions = useRegions();
  const screen = ref<Screen>('start');
  const dialog = ref<'about' | 'shortcuts' | null>(null);
  const restored = ref(false);
  const makingSample = ref(false);
  /** A project that has just been made, and whose name is open for editing. */
  const namingProjectId = ref<number | null>(null);

  const place = computed((): Place => ({
    screen: screen.value,
    projectId: library.projectId,
    imageId: library.imageId,
    regionId: regions.selectedId,
  }));

  async function go(to: Partial<Place>): Promise<void> {
    const from = screen.value;
    await library.open(to.projectId ?? null, to.imageId);
    if (to.regionId) regions.selectedId = to.regionId;
    // A screen that the user has chosen meanwhile stands.
    if (screen.value === from) screen.value = to.screen ?? 'analyse';
  }

  async function restore(): Promise<void> {
    try {
      const saved = placeSchema.safeParse(await call('preferences.get', { key: 'place' }));
      await go(saved.data ?? { screen: 'start' });
    } finally {
      restored.value = true;
    }
  }

  async function newProject(): Promise<void> {
    namingProjectId.value = (await library.createProject()).id;
    screen.value = 'analyse';
  }

  async function openSample(): Promise<void> {
    if (makingSample.value) return;
    makingSample.value = true;
    try {
      await go({ projectId: (await call('projects.sample', {})).id });
    } finally {
      makingSample.value = false;
    }
  }

  let remembering: Promise<unknown> = Promise.resolve();
  const remember = (): Promise<null> =>
    call('preferences.set', { key: 'place', value: place.value });

  watch(place, () => restored.value && (remembering = remembering.then(remember, remember)));
  watch(screen, regions.flush);

  return {
    screen,
    dialog,
    restored,
    makingSample,
    namingProjectId,
    go,
    restore,
    newProject,
    openSample,
  };
});
