import { useDebounceFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { protocolSchema, type Protocol } from '#shared/cohort/protocol.ts';
import type { CallInput } from '#shared/contract/calls.ts';
import type { SavedProtocol } from '#shared/contract/cohorts.ts';
import { estimators } from '#shared/estimation/registry.ts';
import { isSignal } from '#shared/raster/header.ts';
import { call } from '../../host/connection.ts';
import { useLibrary } from '../../stores/library.ts';
import { useNotices } from '../../stores/notices.ts';
import { useCohort } from '../cohort-store.ts';
import { defaultProtocol } from './defaults.ts';

const REST_MS = 300;

const keyOf = (projectId: number): string => `cohort-draft-${projectId}`;

const byKey = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
    : value;

/** The same for two protocols that differ only in leaving defaults unsaid. */
function fingerprint(protocol: Protocol): string {
  const parameters = Object.entries(estimators[protocol.method]?.parameters ?? {});
  const initial = Object.fromEntries(parameters.map(([name, one]) => [name, one.initial]));
  return JSON.stringify({ ...protocol, settings: { ...initial, ...protocol.settings } }, byKey);
}

/** The protocol in the form, which is the cohort's own until the user changes it. */
export const useProtocol = defineStore('cohort-protocol', () => {
  const library = useLibrary();
  const cohort = useCohort();
  const edited = shallowRef<Protocol | null>(null);
  const saved = shallowRef<SavedProtocol[]>([]);

  const applied = computed(() => cohort.cohort?.protocol ?? null);
  const draft = computed((last?: Protocol): Protocol => {
    const sizes = library.images.map(({ header }) => header).filter((one) => !isSignal(one));
    const next = edited.value ?? applied.value ?? defaultProtocol(cohort.rows, sizes);
    // Each refresh brings a new copy, which must not look like a change to those who watch it.
    return last && fingerprint(last) === fingerprint(next) ? last : next;
  });
  const isDraft = (other: Protocol): boolean => fingerprint(other) === fingerprint(draft.value);
  /** Whether the results on show come from another protocol. */
  const changed = computed(() => applied.value !== null && !isDraft(applied.value));
  const alike = computed(() => saved.value.filter(({ protocol }) => isDraft(protocol)));

  const remember = useDebounceFn(
    (projectId: number, value: Protocol | null) =>
      call('preferences.set', {
        key: keyOf(projectId),
        value: value as CallInput<'preferences.set'>['value'],
      }).catch(useNotices().report),
    REST_MS,
  );

  /** A template that has been drawn but not yet measured with outlasts the window. */
  function set(next: Protocol | null): void {
    edited.value = next;
    if (library.projectId !== null) void remember(library.projectId, next);
  }

  const edit = (changes: Partial<Protocol>): void => set({ ...draft.value, ...changes });
  const revert = (): void => set(null);

  async function recall(projectId: number | null): Promise<void> {
    edited.value = null;
    if (projectId === null) return;
    const kept = protocolSchema.safeParse(await call('preferences.get', { key: keyOf(projectId) }));
    if (projectId === library.projectId && kept.success) edited.value ??= kept.data;
  }

  async function list(): Promise<void> {
    saved.value = await call('protocols.list', {});
  }

  async function save(name: string, protocol = draft.value): Promise<SavedProtocol> {
    const kept = await call('protocols.save', { name, protocol });
    await list();
    return kept;
  }

  async function remove({ id, name, protocol }: SavedProtocol): Promise<void> {
    await call('protocols.delete', { id });
    await list();
    async function run(): Promise<void> {
      await save(name, protocol);
      useNotices().show({ text: `Restored protocol “${name}”` });
    }
    const action = { label: 'Undo', run };
    useNotices().show({ text: `Deleted protocol “${name}”`, action });
  }

  watch(() => library.projectId, recall, { flush: 'sync', immediate: true });
  watch(applied, (now) => now && edited.value && isDraft(now) && revert());

  return { draft, applied, changed, saved, alike, edit, revert, list, save, remove };
});
