import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { DeletedItem, Item } from '#shared/contract/records.ts';
import { call } from '../host/connection.ts';
import { useLibrary } from './library.ts';
import { useNotices } from './notices.ts';
import { useRegions } from './regions.ts';

interface Deletion {
  items: Item[];
  label: string;
}

const same = (a: Item, b: Item): boolean => a.kind === b.kind && a.id === b.id;

/** Deleting, and taking it back. */
export const useTrash = defineStore('trash', () => {
  const library = useLibrary();
  const regions = useRegions();
  const notices = useNotices();
  const deleted = shallowRef<DeletedItem[]>([]);
  let history: Deletion[] = [];

  async function list(): Promise<void> {
    deleted.value = await call('trash.list', {});
  }

  async function refresh(): Promise<void> {
    await Promise.all([library.refresh().then(regions.load), list()]);
  }

  async function restore(items: Item[], label: string): Promise<void> {
    history = history.filter((past) => !past.items.every((a) => items.some((b) => same(a, b))));
    await call('trash.restore', { items: items.map(({ kind, id }) => ({ kind, id })) });
    await refresh();
    const [{ kind, id }] = items;
    if (kind === 'project' && !library.project) await library.open(id);
    if (kind === 'image' && library.images.some((image) => image.id === id)) library.imageId = id;
    if (kind === 'region' && regions.regions.some((one) => one.id === id)) regions.selectedId = id;
    notices.show({ text: `Restored ${label}` });
  }

  async function put(items: Item[], label: string): Promise<void> {
    // What is deleted cannot be measured, so its last edit would come back without a run.
    await regions.flush();
    await call('trash.put', { items });
    history.push({ items, label });
    await refresh();
    notices.show({
      text: `Deleted ${label}`,
      action: { label: 'Undo', run: () => restore(items, label) },
    });
  }

  const putOne = (kind: Item['kind'], { id, name }: { id: number; name: string }): Promise<void> =>
    put([{ kind, id }], `${kind} “${name}”`);

  async function undo(): Promise<void> {
    const last = history.at(-1);
    if (last) await restore(last.items, last.label);
    else
      notices.show({ text: 'There is no deletion to undo. Older ones are on the Start screen.' });
  }

  async function empty(): Promise<void> {
    await call('trash.empty', {});
    history = [];
    await list();
    notices.show({ text: 'The deleted items are gone for good' });
  }

  return { deleted, list, refresh, put, putOne, restore, undo, empty };
});
