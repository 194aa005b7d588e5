import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Measurement, Region } from '#shared/contract/records.ts';
import { toFailure } from '#shared/errors.ts';
import { DEFAULT_METHOD } from '#shared/estimation/registry.ts';
import { volumeStart } from '#shared/estimation/volume/slices.ts';
import { isSignal } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { freeName, numberedName } from '#shared/text/names.ts';
import { call, host } from '../host/connection.ts';
import { useLibrary } from './library.ts';
import { useNotices } from './notices.ts';
import { RegionSaver, type Changes } from './region-saver.ts';

/** The result panel explains these failures already, or the region has been deleted. */
const EXPLAINED = /^(region-|invalid-parameter|not-found)/;

/** The open image's regions, the selected one, and the frame on show. */
export const useRegions = defineStore('regions', () => {
  const library = useLibrary();
  const { report } = useNotices();
  const regions = shallowRef<Region[]>([]);
  const loaded = ref(false);
  const selectedId = ref<number | null>(null);
  const selected = computed(() => regions.value.find(({ id }) => id === selectedId.value));
  const frame = ref(0);
  const dragging = ref(false);
  let loading = 0;

  const saver = new RegionSaver({
    async write(id, changes) {
      try {
        await call('regions.update', { id, ...changes });
      } catch (error) {
        report(error);
        // An edit that was not stored must not stay on show as if it had been.
        load().catch(report);
      }
    },
    async keepRun(regionId) {
      try {
        await call('measure.region', { regionId });
        await library.listProjects();
      } catch (error) {
        if (!EXPLAINED.test(toFailure(error).code)) report(error);
      }
    },
  });

  async function load(): Promise<void> {
    const turn = ++loading;
    const { imageId } = library;
    await saver.write();
    const list = imageId === null ? [] : await call('regions.list', { imageId });
    if (turn !== loading) return;
    regions.value = list;
    if (!selected.value) selectedId.value = list.at(0)?.id ?? null;
    loaded.value = true;
  }

  /** Selects a region that was made elsewhere. */
  async function show(id: number): Promise<void> {
    await load();
    if (regions.value.some((region) => region.id === id)) selectedId.value = id;
  }

  function patch(id: number, changes: Partial<Region>): void {
    regions.value = regions.value.map((one) => (one.id === id ? { ...one, ...changes } : one));
  }

  function edit(changes: Changes): void {
    if (!selected.value) return;
    saver.change(selected.value.id, changes);
    patch(selected.value.id, changes);
    if (!dragging.value) saver.commit();
  }

  /** A region that runs through a volume is the same on each of its frames. */
  function holdsFrame(region: Region | undefined, index: number): boolean {
    const header = library.image?.header;
    if (!header || !region?.settings.volume) return false;
    return volumeStart(header, region.frame) === volumeStart(header, index);
  }

  function showFrame(wanted: number): void {
    const next = Math.max(0, Math.min(wanted, (library.image?.header.frames ?? 1) - 1));
    if (next === frame.value) return;
    frame.value = next;
    if (!holdsFrame(selected.value, next)) edit({ frame: next });
  }

  function adopt(region: Region): void {
    if (region.imageId === library.imageId) {
      regions.value = [...regions.value.filter(({ id }) => id !== region.id), region];
      selectedId.value = region.id;
    }
    saver.commit(region.id);
  }

  const defaults = (): Omit<Measurement, 'shape'> => ({
    frame: frame.value,
    method: DEFAULT_METHOD,
    settings: { series: selected.value?.settings.series ?? null },
  });

  const isSignalOpen = (): boolean => library.image !== undefined && isSignal(library.image.header);

  async function create(shape: Shape, wantedName?: string): Promise<void> {
    if (library.imageId === null) return;
    const taken = regions.value.map(({ name }) => name);
    const noun = isSignalOpen() ? 'Stretch' : 'Region';
    const name = wantedName ? freeName(wantedName, taken) : numberedName(noun, taken);
    adopt(await call('regions.create', { imageId: library.imageId, name, shape, ...defaults() }));
  }

  async function createWhole(): Promise<void> {
    if (!library.image) return;
    const { width, height } = library.image.header;
    const name = isSignalOpen() ? 'Whole signal' : 'Whole image';
    await create({ kind: 'rectangle', x: 0, y: 0, width, height }, name);
  }

  async function importMask(): Promise<void> {
    const { imageId } = library;
    if (imageId === null || isSignalOpen())
      return useNotices().show({ text: 'Open an image first, then its mask.' });
    const file = await (await host.pick('mask')).at(0)?.source();
    if (file) adopt(await call('regions.importMask', { imageId, file, ...defaults() }));
  }

  async function rename(id: number, name: string): Promise<void> {
    patch(id, { name: (await call('regions.update', { id, name })).name });
  }

  function changeImage(): Promise<void> {
    regions.value = [];
    loaded.value = false;
    frame.value = 0;
    return load();
  }

  watch(() => library.imageId, changeImage, { flush: 'sync' });
  watch(
    selected,
    (region) => holdsFrame(region, frame.value) || (frame.value = region?.frame ?? frame.value),
    { flush: 'sync' },
  );
  watch(
    () => selected.value?.id,
    (_, left) => left !== undefined && saver.flush(),
  );
  watch(dragging, (moving) => moving || saver.commit());

  return {
    regions,
    loaded,
    selectedId,
    selected,
    frame,
    dragging,
    load,
    show,
    edit,
    showFrame,
    create,
    createWhole,
    importMask,
    rename,
    flush: () => saver.flush(),
    leave: () => saver.leave(),
    keepRun: () => saver.commit(selected.value?.id),
  };
});
